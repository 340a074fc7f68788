package dev.geobridge.jts.process;

import java.io.Serializable;

/** Hears how far a run has come, after each feature, on the thread that started it. */
@FunctionalInterface
public interface ProgressListener extends Serializable {
  /**
   * Takes the totals so far.
   *
   * @param bytes of text as UTF-8, after any decompression
   */
  void onProgress(long features, long bytes);
}
