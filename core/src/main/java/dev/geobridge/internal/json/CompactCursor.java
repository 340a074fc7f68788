package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonToken;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Steps through text that {@link JsonCopier} has made, which needs no checking. */
public final class CompactCursor {
  private final byte[] text;
  private int at;

  public CompactCursor(byte[] text) {
    this(text, 0);
  }

  public CompactCursor(byte[] text, int at) {
    this.text = text;
    this.at = at;
  }

  /** The holder's own array, which must not be changed. */
  public static byte[] textOf(CompactHolder<?> holder) {
    return holder.text;
  }

  /** Where the value of each member of an object starts, in order. */
  public static Map<String, Integer> index(byte[] object) {
    Map<String, Integer> index = new LinkedHashMap<>();
    for (CompactCursor in = new CompactCursor(object); in.hasNext('}'); in.skipValue()) {
      index.put(in.name(), in.at);
    }
    return index;
  }

  /** The kind of the value that these names lead to, or null if there is none. */
  public static @Nullable JsonToken tokenAt(byte[] text, String... names) {
    CompactCursor in = new CompactCursor(text);
    return in.follow(names) ? in.token() : null;
  }

  /** The text of such a value if it is a string, a number or a boolean, or else null. */
  public static @Nullable String scalarAt(byte[] text, String... names) {
    CompactCursor in = new CompactCursor(text);
    return switch (in.follow(names) ? in.token() : JsonToken.NULL) {
      case STRING -> in.string();
      case NUMBER, BOOLEAN -> in.literal();
      default -> null;
    };
  }

  public int offset() {
    return at;
  }

  /** The kind of the value that starts here. */
  public JsonToken token() {
    return switch (text[at]) {
      case '{' -> JsonToken.BEGIN_OBJECT;
      case '[' -> JsonToken.BEGIN_ARRAY;
      case '"' -> JsonToken.STRING;
      case 't', 'f' -> JsonToken.BOOLEAN;
      case 'n' -> JsonToken.NULL;
      default -> JsonToken.NUMBER;
    };
  }

  /** Steps over an opener or a comma, or over the closer if nothing more follows. */
  public boolean hasNext(char closer) {
    if (text[at] != closer && text[++at] != closer) {
      return true;
    }
    at++;
    return false;
  }

  /** Moves from the start of an object to a member's value, and returns where its name is or -1. */
  public int find(String name) {
    for (; hasNext('}'); skipValue()) {
      int quote = at;
      at = Words.endOfString(text, quote, text.length) + 1;
      if (Words.endOfPlainText(text, quote + 1) == at - 2
          ? Words.isName(text, quote, at - 1, name)
          : new CompactCursor(text, quote).string().equals(name)) {
        return quote;
      }
    }
    return -1;
  }

  /** Reads a name and its colon. */
  public String name() {
    int stop = Words.endOfPlainText(text, at + 1);
    if (text[stop] != '"') {
      String name = string();
      at++;
      return name;
    }
    String name = RecentStrings.of(text, at + 1, stop - at - 1);
    at = stop + 2;
    return name;
  }

  public String string() {
    int quote = at;
    int stop = Words.endOfPlainText(text, quote + 1);
    if (text[stop] == '"') {
      at = stop + 1;
      return new String(text, quote + 1, stop - quote - 1, ISO_8859_1);
    }
    at = Words.endOfString(text, quote, text.length);
    String raw = new String(text, quote + 1, at - quote - 2, UTF_8);
    return raw.indexOf('\\') < 0
        ? raw
        : InMemory.run(() -> Utf8Input.trusted(text, quote).nextString());
  }

  /** Reads the text of a number or a boolean. */
  public String literal() {
    int start = at;
    skipValue();
    return new String(text, start, at - start, ISO_8859_1);
  }

  public boolean bool() {
    boolean value = text[at] == 't';
    skipValue();
    return value;
  }

  /** Reads the text of any value. */
  public byte[] value() {
    int start = at;
    skipValue();
    return Arrays.copyOfRange(text, start, at);
  }

  /** Steps over a value inside an object or an array. */
  public void skipValue() {
    int stop = at;
    for (int depth = 0; ; ) {
      byte b = text[stop];
      boolean closes = b == '}' || b == ']';
      if (depth == 0 && (closes || b == ',')) {
        at = stop;
        return;
      }
      depth += closes ? -1 : b == '{' || b == '[' ? 1 : 0;
      stop = b == '"' ? Words.endOfString(text, stop, text.length) : stop + 1;
    }
  }

  private boolean follow(String... names) {
    for (String name : names) {
      if (token() != JsonToken.BEGIN_OBJECT || find(name) < 0) {
        return false;
      }
    }
    return true;
  }
}
