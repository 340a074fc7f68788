package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes JSON as UTF-8, compact or indented, into memory or through a buffer to a stream. */
public final class Utf8Output implements JsonOutput {
  private static final int STREAM_BUFFER = 64 * 1024;
  private static final int STRING_CHUNK = 1024;

  /** What was written last, which decides what must come before the next value. */
  private enum Last {
    NOTHING_OR_NAME,
    OPENER,
    VALUE
  }

  private final boolean pretty;
  private final @Nullable OutputStream sink;
  private byte[] bytes = new byte[256];
  private int at;
  private int depth;
  private Last last = Last.NOTHING_OR_NAME;

  public Utf8Output(boolean pretty) {
    this(pretty, null);
  }

  public Utf8Output(boolean pretty, @Nullable OutputStream sink) {
    this.pretty = pretty;
    this.sink = sink;
  }

  /** An output in memory for a value that {@link #verbatim} will place this deep in another. */
  public static Utf8Output nested(boolean pretty, int depth, int capacity) {
    Utf8Output out = new Utf8Output(pretty);
    out.depth = depth;
    out.bytes = new byte[capacity];
    return out;
  }

  public void reset() {
    at = 0;
    depth = 0;
    last = Last.NOTHING_OR_NAME;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, at);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, at, UTF_8);
  }

  /** Hands what is buffered to the stream. */
  public void drain() throws IOException {
    if (sink != null) {
      int count = at;
      at = 0;
      sink.write(bytes, 0, count);
    }
  }

  /** Writes a byte between top-level values. */
  public void separator(char b) throws IOException {
    reserve(1);
    bytes[at++] = (byte) b;
    last = Last.NOTHING_OR_NAME;
  }

  @Override
  public void beginObject() throws IOException {
    open('{');
  }

  @Override
  public void endObject() throws IOException {
    close('}');
  }

  @Override
  public void beginArray() throws IOException {
    open('[');
  }

  @Override
  public void endArray() throws IOException {
    close(']');
  }

  @Override
  public void name(String name) throws IOException {
    string(name);
    reserve(2);
    at = punctuate(':', at);
    last = Last.NOTHING_OR_NAME;
  }

  @Override
  public void string(String value) throws IOException {
    beginValue(18);
    bytes[at++] = '"';
    if (KnownWords.write(value, bytes, at)) {
      at += value.length();
    } else {
      characters(value);
    }
    bytes[at++] = '"';
  }

  @Override
  public void number(String text) throws IOException {
    beginValue(text.length());
    for (int i = 0; i < text.length(); i++) {
      bytes[at++] = (byte) text.charAt(i);
    }
  }

  public void whole(long value) throws IOException {
    if (value == (int) value && Math.abs(value) < 100_000_000) {
      beginValue(DoubleWriter.ROOM);
      bytes[at] = '-';
      at = DoubleWriter.writeWhole((int) Math.abs(value), bytes, value < 0 ? at + 1 : at);
    } else {
      number(Long.toString(value));
    }
  }

  /** Writes a finite double as Java does, with a point even if it is whole. */
  public void fraction(double value) throws IOException {
    double magnitude = Math.abs(value);
    if (magnitude < 1e-3 || magnitude >= 1e7) {
      number(Double.toString(value));
      return;
    }
    beginValue(DoubleWriter.ROOM);
    at = DoubleWriter.write(value, bytes, at);
    if (value == Math.rint(value)) {
      bytes[at++] = '.';
      bytes[at++] = '0';
    }
  }

  @Override
  public void bool(boolean value) throws IOException {
    number(Boolean.toString(value));
  }

  @Override
  public void nullValue() throws IOException {
    number("null");
  }

  @Override
  public void pair(double x, double y) throws IOException {
    beginValue(2 * DoubleWriter.ROOM);
    byte[] out = bytes;
    out[at] = '[';
    int next = DoubleWriter.write(x, out, at + 1);
    next = DoubleWriter.write(y, out, punctuate(',', next));
    out[next] = ']';
    at = next + 1;
  }

  @Override
  public void numbers(double[] values) throws IOException {
    beginValue(values.length * DoubleWriter.ROOM + 2);
    bytes[at++] = '[';
    for (int i = 0; i < values.length; i++) {
      at = DoubleWriter.write(values[i], bytes, i == 0 ? at : punctuate(',', at));
    }
    bytes[at++] = ']';
  }

  @Override
  public void compact(byte[] text) throws IOException {
    if (pretty) {
      JsonOutput.super.compact(text);
    } else {
      verbatim(text);
    }
  }

  /** Writes a value that is already laid out for this place. */
  public void verbatim(byte[] text) throws IOException {
    beginValue(text.length);
    System.arraycopy(text, 0, bytes, at, text.length);
    at += text.length;
  }

  /** Writes a string's content, and leaves room for its closing quote. */
  private void characters(String value) throws IOException {
    for (int i = 0; i < value.length(); ) {
      int stop = Math.min(value.length(), i + STRING_CHUNK);
      reserve(6 * (stop - i) + 1);
      while (i < stop) {
        char c = value.charAt(i);
        if (c >= ' ' && c < 0x80 && c != '"' && c != '\\') {
          bytes[at++] = (byte) c;
          i++;
        } else if (c < 0x80 || Utf8.isLoneSurrogate(value, i)) {
          escape(c);
          i++;
        } else {
          int codePoint = value.codePointAt(i);
          encode(codePoint);
          i += Character.charCount(codePoint);
        }
      }
    }
  }

  private void escape(char c) {
    int known = "\"\\\b\f\n\r\t".indexOf(c);
    bytes[at++] = '\\';
    if (known >= 0) {
      bytes[at++] = (byte) "\"\\bfnrt".charAt(known);
      return;
    }
    bytes[at++] = 'u';
    for (int shift = 12; shift >= 0; shift -= 4) {
      bytes[at++] = (byte) Character.forDigit(c >> shift & 0xF, 16);
    }
  }

  private void encode(int codePoint) {
    int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    bytes[at++] = (byte) (0xFF80 >> following | codePoint >> (6 * following));
    for (int i = following - 1; i >= 0; i--) {
      bytes[at++] = (byte) (0x80 | (codePoint >> (6 * i) & 0x3F));
    }
  }

  private int punctuate(char mark, int index) {
    bytes[index] = (byte) mark;
    if (pretty) {
      bytes[index + 1] = ' ';
      return index + 2;
    }
    return index + 1;
  }

  private void open(char opener) throws IOException {
    beginValue(1);
    bytes[at++] = (byte) opener;
    depth++;
    last = Last.OPENER;
  }

  private void close(char closer) throws IOException {
    depth--;
    reserve(1);
    if (pretty && last == Last.VALUE) {
      newLine(1);
    }
    bytes[at++] = (byte) closer;
    last = Last.VALUE;
  }

  /** Writes the comma and indent that a value needs, and makes room for the value. */
  private void beginValue(int room) throws IOException {
    reserve(room + 1);
    if (last == Last.VALUE) {
      bytes[at++] = ',';
    }
    if (pretty && last != Last.NOTHING_OR_NAME) {
      newLine(room);
    }
    last = Last.VALUE;
  }

  private void newLine(int room) throws IOException {
    reserve(1 + 2 * depth + room);
    bytes[at++] = '\n';
    Arrays.fill(bytes, at, at + 2 * depth, (byte) ' ');
    at += 2 * depth;
  }

  private void reserve(int room) throws IOException {
    if (room > bytes.length - at) {
      makeRoom(room);
    }
  }

  private void makeRoom(int room) throws IOException {
    if (bytes.length >= STREAM_BUFFER) {
      drain();
    }
    if (room > bytes.length - at) {
      int doubled = (int) Math.min(2L * bytes.length, Integer.MAX_VALUE - 8);
      bytes = Arrays.copyOf(bytes, Math.max(doubled, Math.addExact(at, room)));
    }
  }
}
