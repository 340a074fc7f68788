package dev.geobridge.internal.bind;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.geobridge.internal.json.CompactCursor;
import java.io.Reader;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Gives Gson the tokens of a compact object that holds no object or array, as most properties do.
 * Gson's own reader would decode the text and check it again, which takes several times as long.
 */
final class FlatReader extends JsonReader {
  private static final Reader UNUSED = Reader.nullReader();

  private final CompactCursor text;
  private JsonToken next = JsonToken.BEGIN_OBJECT;
  private @Nullable String name;

  FlatReader(byte[] object) {
    super(UNUSED);
    text = new CompactCursor(object);
  }

  @Override
  public JsonToken peek() {
    return next;
  }

  @Override
  public void beginObject() {
    expect(JsonToken.BEGIN_OBJECT);
    advance();
  }

  @Override
  public boolean hasNext() {
    return next != JsonToken.END_OBJECT && next != JsonToken.END_DOCUMENT;
  }

  @Override
  public void endObject() {
    expect(JsonToken.END_OBJECT);
    next = JsonToken.END_DOCUMENT;
    name = null;
  }

  @Override
  public void beginArray() {
    expect(JsonToken.BEGIN_ARRAY);
  }

  @Override
  public void endArray() {
    expect(JsonToken.END_ARRAY);
  }

  @Override
  public String nextName() {
    expect(JsonToken.NAME);
    name = text.name();
    next = text.token();
    return name;
  }

  @Override
  public String nextString() {
    if (next != JsonToken.NUMBER) {
      expect(JsonToken.STRING);
    }
    String value = next == JsonToken.NUMBER ? text.literal() : text.string();
    advance();
    return value;
  }

  @Override
  public boolean nextBoolean() {
    expect(JsonToken.BOOLEAN);
    boolean value = text.bool();
    advance();
    return value;
  }

  @Override
  public void nextNull() {
    expect(JsonToken.NULL);
    skipValue();
  }

  @Override
  public double nextDouble() {
    return Double.parseDouble(nextString());
  }

  @Override
  public long nextLong() {
    return new BigDecimal(nextString()).longValueExact();
  }

  @Override
  public int nextInt() {
    return Math.toIntExact(nextLong());
  }

  @Override
  public void skipValue() {
    text.skipValue();
    advance();
  }

  @Override
  public String getPath() {
    return name == null ? "$" : "$." + name;
  }

  private void advance() {
    next = text.hasNext('}') ? JsonToken.NAME : JsonToken.END_OBJECT;
  }

  private void expect(JsonToken token) {
    if (next != token) {
      throw new IllegalStateException("Expected " + token + " but was " + next);
    }
  }
}
