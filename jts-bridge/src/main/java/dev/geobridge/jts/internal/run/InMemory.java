package dev.geobridge.jts.internal.run;

import dev.geobridge.jts.internal.geometry.Interrupts;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Runs that touch neither disk nor network, and so have no checked exception to throw. */
public final class InMemory {
  /** A run. */
  public interface Run<T> {
    T call() throws IOException;
  }

  private InMemory() {}

  public static <T> T run(Run<T> run) {
    try {
      return run.call();
    } catch (IOException e) {
      Interrupts.check();
      throw new UncheckedIOException(e);
    }
  }
}
