package dev.geobridge.internal.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A host that reads the properties of typed features from its own parser, when the decoder asks.
 */
public interface PropertyBinder {
  /** Whether every feature is typed, and not only one whose properties name their type. */
  default boolean isDeclared() {
    return true;
  }

  /** Whether the host takes the object that comes next. */
  default boolean takesNext() throws IOException {
    return true;
  }

  /**
   * Reads the object that comes next.
   *
   * @param element the feature's index in its collection, or -1
   */
  @Nullable Object bindNext(long element) throws IOException;

  /** The value of an object that has no members. Nothing is read. */
  @Nullable Object bindEmpty(long element) throws IOException;
}
