package dev.geobridge.internal.json;

import org.jspecify.annotations.Nullable;

/** Reads what {@link NumberScanner} reads, from another parser's characters. */
public final class CharNumberScanner {
  /** Up to here, both operands of the division are exact, so its one rounding is right. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
  };

  private static final int LONGEST = 24;

  private @Nullable NumberScanner scanner;
  private byte @Nullable [] copy;

  /** The value of the plain decimal that fills this range, or NaN to decline. */
  public double scan(char[] text, int start, int end) {
    if (start == end) {
      return Double.NaN;
    }
    boolean negative = text[start] == '-';
    int first = negative ? start + 1 : start;
    if (end - first > EXACT_DIGITS) {
      return scanCopy(text, start, end - start);
    }
    long digits = 0;
    int point = end;
    for (int at = first; at < end; at++) {
      char digit = (char) (text[at] - '0');
      if (digit <= 9) {
        digits = digits * 10 + digit;
      } else if (text[at] == '.' && point == end) {
        point = at;
      } else {
        return Double.NaN;
      }
    }
    int whole = point - first;
    int decimals = Math.max(0, end - point - 1);
    if (whole == 0 || (whole > 1 && text[first] == '0')) {
      return Double.NaN;
    }
    double magnitude = (double) digits / TENS[decimals];
    return negative ? -magnitude : magnitude;
  }

  private double scanCopy(char[] text, int start, int length) {
    if (length > LONGEST) {
      return Double.NaN;
    }
    if (scanner == null || copy == null) {
      scanner = new NumberScanner();
      copy = new byte[LONGEST + 2 * Long.BYTES];
    }
    byte[] bytes = copy;
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) text[start + i];
    }
    bytes[length] = ' ';
    return scanner.scan(bytes, 0) == length ? scanner.value() : Double.NaN;
  }
}
