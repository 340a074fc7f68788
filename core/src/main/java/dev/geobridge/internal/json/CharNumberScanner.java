package dev.geobridge.internal.json;

/** Reads what {@link NumberScanner} reads, from another parser's characters. */
public final class CharNumberScanner {
  /** The value of the plain decimal that fills this range, or NaN to decline. */
  public double scan(char[] text, int start, int end) {
    if (start == end) {
      return Double.NaN;
    }
    boolean negative = text[start] == '-';
    int first = negative ? start + 1 : start;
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
    if (whole == 0
        || whole + decimals > NumberScanner.MOST_DIGITS
        || (whole > 1 && text[first] == '0')) {
      return Double.NaN;
    }
    double magnitude = NumberScanner.magnitude(digits, whole, decimals);
    return negative ? -magnitude : magnitude;
  }
}
