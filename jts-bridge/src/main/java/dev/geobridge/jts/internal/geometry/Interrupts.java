package dev.geobridge.jts.internal.geometry;

import java.util.concurrent.CancellationException;

/** Lets long work end when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if the thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted");
    }
  }
}
