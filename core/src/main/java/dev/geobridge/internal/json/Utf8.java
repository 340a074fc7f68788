package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** The facts of UTF-8 (RFC 3629). */
public final class Utf8 {
  private Utf8() {}

  public static boolean isContinuation(byte b) {
    return (b & 0xC0) == 0x80;
  }

  /** The length of the sequence that this byte above 0x7F claims to start. */
  static int claimedLength(int lead) {
    return lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  }

  /** Whether a whole, shortest sequence for a scalar value starts at this non-ASCII byte. */
  static boolean isWellFormed(byte[] text, int at, int end) {
    int lead = text[at] & 0xFF;
    int length = claimedLength(lead);
    if (lead < 0xC2 || lead > 0xF4 || length > end - at) {
      return false;
    }
    for (int i = 1; i < length; i++) {
      if (!isContinuation(text[at + i])) {
        return false;
      }
    }
    int second = text[at + 1] & 0xFF;
    return switch (lead) {
      case 0xE0 -> second >= 0xA0;
      case 0xED -> second < 0xA0;
      case 0xF0 -> second >= 0x90;
      case 0xF4 -> second < 0x90;
      default -> true;
    };
  }

  /** JSON text as UTF-8. A lone surrogate, which UTF-8 cannot hold, becomes its JSON escape. */
  public static byte[] encodeJson(String json) {
    byte[] bytes = json.getBytes(UTF_8);
    // The JDK puts a question mark in its place, and that is quicker to look for.
    if (!Words.contains(bytes, '?') || !hasLoneSurrogate(json)) {
      return bytes;
    }
    StringBuilder escaped = new StringBuilder(json.length() + 16);
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (isLoneSurrogate(json, i)) {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString().getBytes(UTF_8);
  }

  public static boolean hasEscape(byte[] json) {
    return Words.contains(json, '\\');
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

  public static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i)) && isLoneSurrogate(text, i)) {
        return true;
      }
    }
    return false;
  }

  static boolean isLoneSurrogate(String text, int i) {
    char c = text.charAt(i);
    if (Character.isHighSurrogate(c)) {
      return i + 1 == text.length() || !Character.isLowSurrogate(text.charAt(i + 1));
    }
    return Character.isLowSurrogate(c)
        && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)));
  }
}
