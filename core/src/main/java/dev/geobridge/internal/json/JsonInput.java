package dev.geobridge.internal.json;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that the one decoder reads, from our own bytes or from a host.
 *
 * <p>A value is read only after {@link #peek()} has said what it is. A {@code plain…} method is a
 * short cut: it takes what is quick to take, never fails, and leaves the rest to the tokens.
 */
public interface JsonInput {
  /** The kind of the next value. A bare NaN or Infinity counts as a number. */
  JsonToken peek() throws IOException;

  void beginObject() throws IOException;

  /** The next member's name, or null after consuming the end of the object. */
  @Nullable String nextName() throws IOException;

  void beginArray() throws IOException;

  /** Whether an element follows; if not, the end of the array is consumed. */
  boolean nextElement() throws IOException;

  String nextString() throws IOException;

  /** The number's text. */
  String nextNumber() throws IOException;

  double nextDouble() throws IOException;

  boolean nextBoolean() throws IOException;

  void nextNull() throws IOException;

  /** The next value as JSON text that can be decoded later, repeated keys and all. */
  byte[] capture() throws IOException;

  /** As {@link #capture()}, but without a copy if the input's own text will stay as it is. */
  default JsonSlice slice() throws IOException {
    return JsonSlice.of(capture());
  }

  /**
   * The string value of the next member of this name in the current object, if that is quick to
   * see; or else null. Nothing is consumed.
   */
  default @Nullable String plainStringAhead(String name) {
    return null;
  }

  /** Adds the positions that come next in the current array, as long as they are plain. */
  default void plainPositions(PackedNumbers positions) {}

  /** The next value as compact text if it is an object of plain scalars, or else null. */
  default byte @Nullable [] plainObject() {
    return null;
  }

  /** Starts a record, whose text counts against the size limit. */
  default void mark() {}

  /** The host that binds properties, or null if they are to stay text. */
  default @Nullable PropertyBinder binder() {
    return null;
  }

  /** Whether a host's parser, which this reader has to itself, has more after the value. */
  default boolean hasTrailingText() throws IOException {
    return false;
  }

  /** Closes such a parser. */
  default void close() throws IOException {}

  /** Passes over the next value, checking its syntax. */
  default void skipValue() throws IOException {
    switch (peek()) {
      case BEGIN_OBJECT -> {
        beginObject();
        while (nextName() != null) {
          skipValue();
        }
      }
      case BEGIN_ARRAY -> {
        beginArray();
        while (nextElement()) {
          skipValue();
        }
      }
      case STRING -> nextString();
      case NUMBER -> nextNumber();
      case BOOLEAN -> nextBoolean();
      default -> nextNull();
    }
  }
}
