package dev.geobridge.internal.decode;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Pieces, in the order of the input. */
public interface PieceSource {
  /** Refuses a top-level object that is not of this type. */
  void expect(Class<?> type);

  /** The next piece, or null at the end. Bad input is a refused piece, never an exception. */
  @Nullable Piece next() throws IOException;
}
