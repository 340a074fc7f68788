package dev.geobridge.internal.host;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonToken;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.json.CharNumberScanner;
import dev.geobridge.internal.json.DoubleWriter;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.NumberScanner;
import dev.geobridge.internal.json.PackedNumbers;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One value of a parser that stands on a token, as Jackson's do. It never reads ahead, since the
 * parser's owner expects it back on the value's last token.
 */
public abstract class CursorInput extends LimitedInput {
  private static final int WIDEST_PLAIN_POSITION = 3;

  /** The token that has been seen but not taken. */
  private @Nullable JsonToken pending;

  /** Whether the parser's own token is still to come after that. */
  private boolean behind;

  // What the short cut took of a position that turned out not to be plain, to be given again.
  private final double[] taken = new double[WIDEST_PLAIN_POSITION];
  private int takenCount;
  private int givenCount;
  private @Nullable IOException postponed;

  private final boolean isJsonText;

  /**
   * The depth below which numbers are coordinates. A 32-bit float there is taken exactly, and
   * elsewhere as the host prints it.
   */
  private int coordinateDepth;

  /** Starts at the parser's present token, which is this one. */
  protected CursorInput(JsonToken first, Limits limits, boolean isJsonText) {
    super(limits);
    this.isJsonText = isJsonText;
    coordinateDepth = first == JsonToken.BEGIN_ARRAY ? 0 : Integer.MAX_VALUE;
    // After reading a type id, Jackson hands over an object that is already open.
    behind = first == JsonToken.NAME || first == JsonToken.END_OBJECT;
    pending = behind ? JsonToken.BEGIN_OBJECT : first;
  }

  /** The parser's token. {@code END_DOCUMENT} stands for anything that is no JSON. */
  protected abstract JsonToken token();

  /** Moves the parser on, and returns its token. */
  protected abstract JsonToken advance() throws IOException;

  /** The present name, string or number as text. */
  protected abstract String text() throws IOException;

  /** The parser's buffer, in which the present number's text lies. */
  protected abstract char[] buffer() throws IOException;

  protected abstract int textOffset() throws IOException;

  protected abstract int textLength() throws IOException;

  /** The parser's reading of the present number, or null for NaN and infinity. */
  protected abstract @Nullable BigDecimal finiteNumber() throws IOException;

  /** The parser's reading of the present number. */
  protected abstract double doubleValue() throws IOException;

  /** Whether the present number is a finite one of 32 bits. */
  protected abstract boolean isFloat32() throws IOException;

  protected abstract boolean isTrue();

  /** The present value in Base64 if it is bytes, or else null. */
  protected abstract @Nullable String base64() throws IOException;

  /** Whether the object that comes next starts with a member of this name. */
  protected final boolean startsWith(@Nullable String name) throws IOException {
    behind = true;
    return advance() == JsonToken.NAME && text().equals(name);
  }

  /** Notes that the host has read the value that was next. */
  protected final void passValue() {
    pending = null;
    behind = false;
  }

  @Override
  public final JsonToken peek() throws IOException {
    JsonToken next = pending;
    if (next == null) {
      next = behind ? catchUp() : advance();
      pending = next;
    }
    if (next == JsonToken.END_DOCUMENT) {
      if (depth() < coordinateDepth && base64() != null) {
        return JsonToken.STRING;
      }
      throw JsonFault.syntax(
          "Expected a JSON value, found bytes, a Java object or nothing; convert it to JSON first");
    }
    return next;
  }

  @Override
  public final void beginObject() throws IOException {
    descend();
    take();
  }

  @Override
  public final @Nullable String nextName() throws IOException {
    if (ends(JsonToken.END_OBJECT)) {
      return null;
    }
    String name = nextString();
    if (!isJsonText && depth() <= coordinateDepth) {
      coordinateDepth =
          name.equals("coordinates") || name.equals("bbox") ? depth() : Integer.MAX_VALUE;
    }
    return name;
  }

  @Override
  public final void beginArray() throws IOException {
    descend();
    take();
  }

  @Override
  public final boolean nextElement() throws IOException {
    return !ends(JsonToken.END_ARRAY);
  }

  @Override
  public final String nextString() throws IOException {
    boolean isBytes = pending == JsonToken.END_DOCUMENT;
    take();
    return limitedString(isBytes ? requireNonNull(base64()) : text());
  }

  @Override
  public final String nextNumber() throws IOException {
    take();
    return givenCount < takenCount ? DoubleWriter.toString(taken[givenCount++]) : numberText();
  }

  @Override
  public final double nextDouble() throws IOException {
    take();
    if (givenCount < takenCount) {
      return taken[givenCount++];
    }
    double plain = plainNumber();
    requireRoom(0);
    return Double.isNaN(plain) ? Double.parseDouble(numberText()) : plain;
  }

  @Override
  public final boolean nextBoolean() throws IOException {
    take();
    requireRoom(4);
    return isTrue();
  }

  @Override
  public final void nextNull() throws IOException {
    take();
    requireRoom(4);
  }

  @Override
  public final void plainPositions(PackedNumbers positions) {
    if (pending != null || behind || !mayDescend() || positions.width() > WIDEST_PLAIN_POSITION) {
      return;
    }
    try {
      JsonToken next = advance();
      while (next == JsonToken.BEGIN_ARRAY && count(1) && plainPosition(positions)) {
        next = advance();
      }
      pending = next;
    } catch (IOException e) {
      postponed = e;
      behind = true;
    }
  }

  /** Adds the position that has just begun, or keeps what it took and returns false. */
  private boolean plainPosition(PackedNumbers positions) throws IOException {
    int count = 0;
    JsonToken next = advance();
    while (next == JsonToken.NUMBER && count < WIDEST_PLAIN_POSITION) {
      double number = plainNumber();
      if (Double.isNaN(number)) {
        break;
      }
      taken[count++] = number;
      next = advance();
    }
    if (next != JsonToken.END_ARRAY || count < 2) {
      takenCount = count;
      givenCount = 0;
      behind = true;
      return false;
    }
    if (count == 2) {
      positions.add(taken[0], taken[1]);
    } else {
      positions.add(taken, count);
    }
    return true;
  }

  private JsonToken catchUp() throws IOException {
    if (postponed != null) {
      throw postponed;
    }
    if (givenCount < takenCount) {
      return JsonToken.NUMBER;
    }
    behind = false;
    return token();
  }

  /** The present number if it is a plain decimal, or else NaN. */
  private double plainNumber() throws IOException {
    if (!isJsonText) {
      double value = doubleValue();
      count(Double.BYTES);
      return Double.isFinite(value) ? value : Double.NaN;
    }
    int length = textLength();
    count(length);
    char[] buffer = buffer();
    int offset = textOffset();
    return allowsNumber(length)
        ? CharNumberScanner.scan(buffer, offset, offset + length)
        : Double.NaN;
  }

  private String numberText() throws IOException {
    String text = limitedNumber(text());
    if (!isJsonText && depth() >= coordinateDepth && isFloat32()) {
      return DoubleWriter.toString(doubleValue());
    }
    if (NumberScanner.isJsonNumber(text)) {
      return text;
    }
    // A lenient parser takes .5 and +1, and other formats have notations of their own.
    BigDecimal value = finiteNumber();
    if (value == null) {
      return "NaN";
    }
    return value.signum() == 0 && text.startsWith("-") ? "-" + value : value.toString();
  }

  private void take() throws IOException {
    peek();
    pending = null;
  }

  private boolean ends(JsonToken end) throws IOException {
    if (peek() != end) {
      return false;
    }
    pending = null;
    ascend();
    return true;
  }
}
