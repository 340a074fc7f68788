package dev.geobridge.finding;

import java.io.Serializable;

/**
 * Hears of each finding, in the order of the input, on the thread that asked for the work.
 *
 * <p>A listener on a shared codec is called from every thread that uses the codec. It is serialized
 * with its owner, which works if whatever it captures is serializable.
 */
@FunctionalInterface
public interface FindingListener extends Serializable {
  /** Takes one finding. An exception thrown here stops the work and reaches the caller. */
  void onFinding(Finding finding);
}
