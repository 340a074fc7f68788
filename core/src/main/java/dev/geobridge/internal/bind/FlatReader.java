package dev.geobridge.internal.bind;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.geobridge.internal.json.CompactCursor;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Gives Gson the tokens of a compact object that holds no object or array, as most properties do.
 * Gson's own reader would decode the text and check it again, which takes several times as long.
 */
final class FlatReader extends JsonReader {

  private static final CompactCursor NO_TEXT = new CompactCursor(new byte[0]);

  /**
   * Idle readers, at a place that depends on the thread. Gson's constructor allocates a buffer,
   * which costs as much as all the rest of binding a small record.
   */
  private static final AtomicReferenceArray<@Nullable FlatReader> IDLE =
      new AtomicReferenceArray<>(1024);

  private CompactCursor text = NO_TEXT;
  private JsonToken next = JsonToken.END_DOCUMENT;
  private @Nullable String name;

  private FlatReader() {
    super(Reader.nullReader());
  }

  /** A reader that is the caller's alone until {@link #release}. */
  static FlatReader open(byte[] object) {
    FlatReader idle = IDLE.getAndSet(place(), null);
    FlatReader reader = idle == null ? new FlatReader() : idle;
    reader.text = new CompactCursor(object);
    reader.next = JsonToken.BEGIN_OBJECT;
    reader.name = null;
    return reader;
  }

  void release() {
    text = NO_TEXT;
    IDLE.setRelease(place(), this);
  }

  /** Places lie 16 apart, so that two threads do not share a line of the processor's cache. */
  private static int place() {
    return (Thread.currentThread().hashCode() * 16) & (IDLE.length() - 1);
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
