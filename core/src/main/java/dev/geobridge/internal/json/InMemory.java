package dev.geobridge.internal.json;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;

/** Work that touches neither disk nor network, and so has no checked exception to throw. */
public interface InMemory<T> {
  T call() throws IOException;

  static <T> T run(InMemory<T> work) {
    try {
      return work.call();
    } catch (InterruptedIOException e) {
      throw new CancellationException("Interrupted");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
