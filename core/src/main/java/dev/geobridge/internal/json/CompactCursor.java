package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.stream.JsonToken;

/** Steps through a compact object, which needs no checking. */
public final class CompactCursor {
  /** A value this short is likely a code, which other features have too. */
  private static final int LONGEST_CODE = 4;

  private static final int DIGITS_OF_ANY_LONG = 18;

  private final byte[] text;
  private int at;

  public CompactCursor(byte[] text) {
    this.text = text;
  }

  /** The kind of the value that starts here. */
  public JsonToken token() {
    return CompactText.token(text, at);
  }

  /** Steps over an opener or a comma, or over the closer if nothing more follows. */
  public boolean hasNext(char closer) {
    if (text[at] != closer && text[++at] != closer) {
      return true;
    }
    at++;
    return false;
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
    if (text[stop] != '"') {
      at = CompactText.endOfString(text, quote);
      return CompactText.string(text, quote);
    }
    at = stop + 1;
    int length = stop - quote - 1;
    return length <= LONGEST_CODE
        ? RecentStrings.of(text, quote + 1, length)
        : ascii(quote + 1, stop);
  }

  /** Reads a number that is a few digits and nothing else; for any other, stays and gives -1. */
  long digits() {
    long value = 0;
    int stop = at;
    for (; text[stop] >= '0' && text[stop] <= '9'; stop++) {
      value = value * 10 + (text[stop] - '0');
    }
    boolean ended = text[stop] == ',' || text[stop] == '}' || text[stop] == ']';
    if (!ended || stop - at > DIGITS_OF_ANY_LONG) {
      return -1;
    }
    at = stop;
    return value;
  }

  /** Reads the text of a number. */
  public String literal() {
    int start = at;
    at = NumberScanner.end(text, start);
    return ascii(start, at);
  }

  public boolean bool() {
    boolean value = text[at] == 't';
    at += value ? "true".length() : "false".length();
    return value;
  }

  public void skipNull() {
    at += "null".length();
  }

  /** Steps over the value of a member. */
  public void skipValue() {
    at = CompactText.end(text, at);
  }

  private String ascii(int from, int to) {
    return new String(text, from, to - from, ISO_8859_1);
  }
}
