package dev.geobridge.internal.stream;

import dev.geobridge.format.Container;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Records, in the order of the input. */
public interface RecordSource extends Closeable {
  /** The next record, or null at the end. Bad input is a refused record, never an exception. */
  @Nullable InputRecord next() throws IOException;

  /** The container that is most like the input, or null if that is one object and no more. */
  default @Nullable Container container() throws IOException {
    return null;
  }

  @Override
  default void close() throws IOException {}
}
