package dev.geobridge.jackson;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonTokenId;

/**
 * One value of a Jackson parser, through the methods of Gson's reader that the decoder calls. It
 * never reads ahead, since Jackson expects its parser back on the value's last token.
 */
final class ParserReader extends JsonReader {
  private final JsonParser parser;

  /** The token that has been seen but not taken. */
  private @Nullable JsonToken pending;

  /** Whether the parser's current token has yet to be seen. */
  private boolean fresh = true;

  ParserReader(JsonParser parser) {
    super(Reader.nullReader());
    this.parser = parser;
    // After reading a type id, Jackson hands over an object that is already open.
    if (parser.hasTokenId(JsonTokenId.ID_PROPERTY_NAME)
        || parser.hasTokenId(JsonTokenId.ID_END_OBJECT)) {
      pending = JsonToken.BEGIN_OBJECT;
    }
  }

  @Override
  public JsonToken peek() throws IOException {
    if (pending == null) {
      if (!fresh) {
        parser.nextToken();
      }
      fresh = false;
      pending = current();
    }
    return pending;
  }

  @Override
  public boolean hasNext() throws IOException {
    JsonToken next = peek();
    return next != JsonToken.END_OBJECT && next != JsonToken.END_ARRAY;
  }

  @Override
  public void beginObject() throws IOException {
    take(JsonToken.BEGIN_OBJECT);
  }

  @Override
  public void endObject() throws IOException {
    take(JsonToken.END_OBJECT);
  }

  @Override
  public void beginArray() throws IOException {
    take(JsonToken.BEGIN_ARRAY);
  }

  @Override
  public void endArray() throws IOException {
    take(JsonToken.END_ARRAY);
  }

  @Override
  public String nextName() throws IOException {
    take(JsonToken.NAME);
    return parser.currentName();
  }

  /** As in Gson, this also gives a number's text. */
  @Override
  public String nextString() throws IOException {
    take(peek() == JsonToken.NUMBER ? JsonToken.NUMBER : JsonToken.STRING);
    return parser.getString();
  }

  @Override
  public boolean nextBoolean() throws IOException {
    take(JsonToken.BOOLEAN);
    return parser.getBooleanValue();
  }

  @Override
  public void nextNull() throws IOException {
    take(JsonToken.NULL);
  }

  private void take(JsonToken expected) throws IOException {
    if (peek() != expected) {
      throw new MalformedJsonException("Expected " + expected + ", found " + pending);
    }
    pending = null;
  }

  private JsonToken current() throws IOException {
    return switch (parser.currentTokenId()) {
      case JsonTokenId.ID_START_OBJECT -> JsonToken.BEGIN_OBJECT;
      case JsonTokenId.ID_END_OBJECT -> JsonToken.END_OBJECT;
      case JsonTokenId.ID_START_ARRAY -> JsonToken.BEGIN_ARRAY;
      case JsonTokenId.ID_END_ARRAY -> JsonToken.END_ARRAY;
      case JsonTokenId.ID_PROPERTY_NAME -> JsonToken.NAME;
      case JsonTokenId.ID_STRING -> JsonToken.STRING;
      case JsonTokenId.ID_NUMBER_INT, JsonTokenId.ID_NUMBER_FLOAT -> JsonToken.NUMBER;
      case JsonTokenId.ID_TRUE, JsonTokenId.ID_FALSE -> JsonToken.BOOLEAN;
      case JsonTokenId.ID_NULL -> JsonToken.NULL;
      case JsonTokenId.ID_EMBEDDED_OBJECT ->
          throw new MalformedJsonException(
              "Expected a JSON value, found bytes or a Java object; convert it to JSON first");
      default -> throw new EOFException("The input ends inside the GeoJSON value");
    };
  }
}
