package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds things in text that {@link JsonCopier} has made, which needs no checking. */
public final class CompactText {
  private CompactText() {}

  /** The holder's own array, which must not be changed. */
  public static byte[] of(CompactHolder holder) {
    return holder.text;
  }

  /** Where the value of this member of an object starts, or -1. */
  public static int find(byte[] object, String name) {
    int start = findMember(object, name);
    return start < 0 ? -1 : endOfString(object, start) + 1;
  }

  /** Where the name of this member of an object starts, or -1. */
  static int findMember(byte[] object, String name) {
    for (int at = 1; at < object.length - 1; ) {
      int nameEnd = endOfString(object, at);
      if (isName(object, at, nameEnd, name)) {
        return at;
      }
      at = end(object, nameEnd + 1) + 1;
    }
    return -1;
  }

  /** Where the value of each member of an object starts, in order. */
  public static Map<String, Integer> index(byte[] object) {
    Map<String, Integer> index = new LinkedHashMap<>();
    for (int at = 1; at < object.length - 1; ) {
      int value = endOfString(object, at) + 1;
      index.put(string(object, at), value);
      at = end(object, value) + 1;
    }
    return index;
  }

  /** Whether an object surely holds no object or array. A bracket in a string is taken for one. */
  public static boolean isFlat(byte[] object) {
    long found = 0;
    for (int at = 1; at < object.length; at += 8) {
      // The two openers differ in one bit.
      found |= Words.matches(Words.load(object, at) | (Words.ONES * ('{' - '[')), '{');
    }
    return found == 0;
  }

  public static boolean hasEscape(byte[] text) {
    return Words.contains(text, '\\');
  }

  public static JsonToken token(byte[] text, int at) {
    return switch (text[at]) {
      case '{' -> JsonToken.BEGIN_OBJECT;
      case '[' -> JsonToken.BEGIN_ARRAY;
      case '"' -> JsonToken.STRING;
      case 't', 'f' -> JsonToken.BOOLEAN;
      case 'n' -> JsonToken.NULL;
      default -> JsonToken.NUMBER;
    };
  }

  /** The string whose opening quote is here. */
  public static String string(byte[] text, int quote) {
    int stop = nextQuoteOrEscape(text, quote + 1);
    if (text[stop] == '"') {
      return new String(text, quote + 1, stop - quote - 1, UTF_8);
    }
    try {
      return Utf8Input.trusted(text, quote).nextString();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  /** The index after the member's value that starts here. */
  public static int end(byte[] text, int start) {
    int at = start;
    for (int depth = 0; depth > 0 || (text[at] != ',' && text[at] != '}'); ) {
      byte b = text[at];
      if (b == '{' || b == '[') {
        depth++;
      } else if (b == '}' || b == ']') {
        depth--;
      }
      at = b == '"' ? endOfString(text, at) : at + 1;
    }
    return at;
  }

  private static boolean isName(byte[] text, int quote, int stop, String name) {
    if (Words.endOfPlainText(text, quote + 1) != stop - 1) {
      return string(text, quote).equals(name);
    }
    boolean same = stop - quote - 2 == name.length();
    for (int i = 0; same && i < name.length(); i++) {
      same = text[quote + 1 + i] == name.charAt(i);
    }
    return same;
  }

  static int endOfString(byte[] text, int quote) {
    int at = nextQuoteOrEscape(text, quote + 1);
    while (text[at] == '\\') {
      at = nextQuoteOrEscape(text, at + 2);
    }
    return at + 1;
  }

  private static int nextQuoteOrEscape(byte[] text, int from) {
    int at = Words.endOfPlainText(text, from);
    while (text[at] < 0) {
      at = Words.endOfPlainText(text, at + 1);
    }
    return at;
  }
}
