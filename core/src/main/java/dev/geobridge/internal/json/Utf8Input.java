package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.stream.JsonToken;
import dev.geobridge.internal.message.Quoting;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads strict JSON (RFC 8259) from UTF-8 bytes. After a {@link JsonFault}, the window stands at
 * the offending byte.
 */
public final class Utf8Input extends ByteWindow implements JsonInput {
  private static final int TRUSTED = Integer.MAX_VALUE;

  private final NumberScanner numbers = new NumberScanner();
  private final int nestingLimit;
  private final int numberLimit;
  private @Nullable PlainObjectScanner objects;
  private int depth;

  /**
   * Whether the innermost container has just begun. An outer one never has, so no stack is needed.
   */
  private boolean first;

  public Utf8Input(byte[] text, int from, int nestingLimit, int numberLimit, int sizeLimit) {
    super(text, from, sizeLimit);
    this.nestingLimit = nestingLimit;
    this.numberLimit = numberLimit;
  }

  public Utf8Input(InputStream source, int nestingLimit, int numberLimit, int sizeLimit) {
    super(source, sizeLimit);
    this.nestingLimit = nestingLimit;
    this.numberLimit = numberLimit;
  }

  /** A reader of text that has passed the limits before. */
  public static Utf8Input trusted(byte[] text, int from) {
    return new Utf8Input(text, from, TRUSTED, TRUSTED, TRUSTED);
  }

  /** Forgets the containers that a broken record left open. */
  public void startRecord() {
    depth = 0;
  }

  @Override
  public JsonToken peek() throws IOException {
    int next = skipSpace();
    return switch (next) {
      case '{' -> JsonToken.BEGIN_OBJECT;
      case '[' -> JsonToken.BEGIN_ARRAY;
      case '"' -> JsonToken.STRING;
      case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'N', 'I' -> JsonToken.NUMBER;
      case 't', 'f' -> JsonToken.BOOLEAN;
      case 'n' -> JsonToken.NULL;
      default -> throw JsonFault.unexpected(next, "a value");
    };
  }

  @Override
  public void beginObject() throws IOException {
    begin();
  }

  @Override
  public void beginArray() throws IOException {
    begin();
  }

  @Override
  public @Nullable String nextName() throws IOException {
    int quote = first ? at : at + 1;
    if (quote < end && bytes[quote] == '"' && (first || bytes[at] == ',')) {
      String known = KnownWords.name(bytes, quote + 1);
      if (known != null && known.length() + 3 <= end - quote) {
        at = quote + known.length() + 3;
        first = false;
        return known;
      }
    }
    return anyName();
  }

  private @Nullable String anyName() throws IOException {
    if (!hasNext('}')) {
      return null;
    }
    int next = skipSpace();
    if (next != '"') {
      throw JsonFault.unexpected(next, "a name in double quotes");
    }
    String name = nextString();
    next = skipSpace();
    if (next != ':') {
      throw JsonFault.unexpected(next, "':'");
    }
    at++;
    return name;
  }

  @Override
  public boolean nextElement() throws IOException {
    return hasNext(']');
  }

  @Override
  public String nextString() throws IOException {
    int start = at + 1;
    int stop = Words.endOfPlainText(bytes, start);
    if (stop < end && bytes[stop] == '"') {
      at = stop + 1;
      return KnownWords.string(bytes, start, stop - start);
    }
    return StringScanner.read(this);
  }

  @Override
  public String nextNumber() throws IOException {
    int length = numberLength();
    at += length;
    return new String(bytes, at - length, length, ISO_8859_1);
  }

  @Override
  public double nextDouble() throws IOException {
    int stop = numbers.scan(bytes, at);
    if (stop > 0 && stop < end && !continuesNumber(bytes[stop])) {
      at = stop;
      return numbers.value();
    }
    return Double.parseDouble(nextNumber());
  }

  @Override
  public boolean nextBoolean() throws IOException {
    boolean value = bytes[at] == 't';
    skip(literalLength(value ? "true" : "false"));
    return value;
  }

  @Override
  public void nextNull() throws IOException {
    skip(literalLength("null"));
  }

  @Override
  public void skipValue() throws IOException {
    if (peek() == JsonToken.NUMBER) {
      skip(numberLength());
    } else {
      JsonInput.super.skipValue();
    }
  }

  /** Passes over a value in memory whose syntax is known to be right, by counting brackets. */
  public void skipCheckedValue() throws IOException {
    int next = skipSpace();
    if (next != '[' && next != '{') {
      skipValue();
      return;
    }
    int open = 0;
    do {
      long word = Words.load(bytes, at);
      // Square and curly brackets differ in one bit.
      long folded = word | (Words.ONES * ('{' - '['));
      int closers = Long.bitCount(Words.matches(folded, '}'));
      if (closers < open && at + 8 <= end && Words.matches(word, '"') == 0) {
        open += Long.bitCount(Words.matches(folded, '{')) - closers;
        at += 8;
        continue;
      }
      byte b = bytes[at];
      if (b == '"') {
        int stop = Words.endOfString(bytes, at, end);
        at = stop < 0 ? end : stop;
      } else {
        open += b == '[' || b == '{' ? 1 : b == ']' || b == '}' ? -1 : 0;
        at++;
      }
    } while (open > 0 && at < end);
  }

  /** Relies on the mark, which keeps the value's start in the window. */
  @Override
  public byte[] capture() throws IOException {
    skipSpace();
    long start = offset();
    skipValue();
    return Arrays.copyOfRange(bytes, at - (int) (offset() - start), at);
  }

  @Override
  public JsonSlice slice() throws IOException {
    if (!whole) {
      return JsonInput.super.slice();
    }
    skipSpace();
    int start = at;
    if (nestingLimit == TRUSTED) {
      skipCheckedValue();
    } else {
      skipValue();
    }
    return new JsonSlice(bytes, start, at);
  }

  @Override
  public @Nullable String plainStringAhead(String name) {
    return Lookahead.stringMember(bytes, at, end, name);
  }

  @Override
  public byte @Nullable [] plainObject() {
    if (depth >= nestingLimit) {
      return null;
    }
    if (objects == null) {
      objects = new PlainObjectScanner(numberLimit);
    }
    return objects.scan(this);
  }

  /** The hottest loop of reading: {@code [x,y]} and {@code [x,y,z]}, with any white space. */
  @Override
  public void plainPositions(PackedNumbers positions) {
    if (depth >= nestingLimit || positions.width() > 3) {
      return;
    }
    while (true) {
      int next = numberAfter('[', first ? at : after(',', at));
      double x = numbers.value();
      next = numberAfter(',', next);
      double y = numbers.value();
      int stop = after(']', next);
      if (stop > 0) {
        positions.add(x, y);
      } else {
        stop = after(']', numberAfter(',', next));
        if (stop < 0) {
          return;
        }
        positions.add(new double[] {x, y, numbers.value()}, 3);
      }
      at = stop;
      first = false;
    }
  }

  // Each of these three steps takes an index and gives the next one, or -1 once any has failed.

  private int numberAfter(char delimiter, int from) {
    int start = afterSpace(after(delimiter, from));
    return start < 0 ? -1 : numbers.scan(bytes, start);
  }

  private int after(char delimiter, int from) {
    int index = afterSpace(from);
    return index >= 0 && bytes[index] == delimiter ? index + 1 : -1;
  }

  private int afterSpace(int from) {
    for (int index = from; index >= 0 && index < end; index++) {
      if (bytes[index] > ' ' || !isSpace(bytes[index])) {
        return index;
      }
    }
    return -1;
  }

  private void begin() throws JsonFault {
    if (depth == nestingLimit) {
      throw JsonFault.tooDeep(nestingLimit);
    }
    depth++;
    at++;
    first = true;
  }

  private boolean hasNext(char closer) throws IOException {
    int next = skipSpace();
    boolean needsComma = !first;
    first = false;
    if (next == closer) {
      at++;
      depth--;
      return false;
    }
    if (needsComma) {
      if (next != ',') {
        throw JsonFault.unexpected(next, "',' or '" + closer + "'");
      }
      at++;
      if (skipSpace() == closer) {
        throw JsonFault.syntax(
            "JSON has no trailing comma; remove the one before '" + closer + "'");
      }
    }
    return true;
  }

  private int numberLength() throws IOException {
    int stop = NumberScanner.end(bytes, at);
    boolean complete = stop > 0 && stop < end && !continuesNumber(bytes[stop]);
    return complete && stop - at <= numberLimit ? stop - at : unusualNumberLength();
  }

  /** For a number that is at the edge of the window, too long, malformed or not finite. */
  private int unusualNumberLength() throws IOException {
    if (bytes[at] == 'N') {
      return literalLength("NaN");
    }
    if (bytes[at] == 'I' || (bytes[at] == '-' && byteAt(1) == 'I')) {
      return literalLength(bytes[at] == 'I' ? "Infinity" : "-Infinity");
    }
    int length = 0;
    while (continuesNumber(byteAt(length))) {
      if (++length > numberLimit) {
        throw JsonFault.numberTooLong(numberLimit);
      }
    }
    String text = new String(bytes, at, length, ISO_8859_1);
    if (NumberScanner.isJsonNumber(text)) {
      return length;
    }
    throw byteAt(length) < 0
        ? JsonFault.unexpected(-1, "the rest of a number")
        : JsonFault.syntax(
            Quoting.excerpt(text) + " is not a JSON number; write it like -0.5 or 5e-7");
  }

  private int literalLength(String literal) throws IOException {
    for (int i = 0; i < literal.length(); i++) {
      int found = byteAt(i);
      if (found != literal.charAt(i)) {
        throw found < 0
            ? JsonFault.unexpected(found, "the rest of " + literal)
            : JsonFault.syntax("Expected a value, found a bare word; text needs double quotes");
      }
    }
    return literal.length();
  }

  private static boolean continuesNumber(int b) {
    return (b >= '0' && b <= '9') || b == '.' || b == 'e' || b == 'E' || b == '-' || b == '+';
  }
}
