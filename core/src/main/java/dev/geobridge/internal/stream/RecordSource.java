package dev.geobridge.internal.stream;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Pieces, in the order of the input. */
public interface RecordSource {
  /** Refuses a top-level object that is not of this type. */
  void expect(Class<?> type);

  /** The next record, or null at the end. Bad input is a refused record, never an exception. */
  @Nullable DecodedRecord next() throws IOException;
}
