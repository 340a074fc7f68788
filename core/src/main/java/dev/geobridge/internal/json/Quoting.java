package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Puts users' text into messages so that it stays text, and short. */
public final class Quoting {
  private static final int LONGEST = 60;

  private Quoting() {}

  public static String quote(String text) {
    return '"' + excerpt(text) + '"';
  }

  public static String excerpt(String text) {
    return printable(text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "…");
  }

  /** The text with an escape for each character that could steer a terminal or reorder a line. */
  public static String printable(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < ' ' || c > '~') && !isPrintable(c)) {
        return escaped(text);
      }
    }
    return text;
  }

  /** The same for UTF-8, with a space for each tab. */
  public static String printable(byte[] text, int from, int to) {
    long odd = 0;
    for (int at = from; at < to; at += 8) {
      // A control character borrows, and 0x7F carries, into the high bit. Bytes past the end only
      // cost time.
      long word = Words.load(text, at);
      odd |= (word - Words.ONES * ' ') | (word + Words.ONES) | word;
    }
    return (odd & Words.HIGH_BITS) == 0
        ? new String(text, from, to - from, ISO_8859_1)
        : printable(new String(text, from, to - from, UTF_8).replace('\t', ' '));
  }

  private static String escaped(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (isPrintable(c)) {
        out.appendCodePoint(c);
      } else {
        out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      }
    }
    return out.toString();
  }

  private static boolean isPrintable(int c) {
    boolean surrogate = c >= 0xD800 && c <= 0xDFFF;
    boolean separatorOrBidi = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return !Character.isISOControl(c) && !surrogate && !separatorOrBidi;
  }
}
