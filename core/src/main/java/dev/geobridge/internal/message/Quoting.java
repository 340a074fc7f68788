package dev.geobridge.internal.message;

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
