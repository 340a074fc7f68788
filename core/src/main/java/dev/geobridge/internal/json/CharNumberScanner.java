package dev.geobridge.internal.json;

/** Reads what {@link NumberScanner} reads, from another parser's characters. */
public final class CharNumberScanner {
  private CharNumberScanner() {}

  /** The value of the plain decimal that fills this range, or NaN to decline. */
  public static double scan(char[] text, int start, int end) {
    boolean negative = start < end && text[start] == '-';
    int first = negative ? start + 1 : start;
    int at = first;
    long digits = 0;
    while (at < end && text[at] >= '0' && text[at] <= '9') {
      digits = digits * 10 + (text[at++] - '0');
    }
    int whole = at - first;
    int decimals = Math.max(0, end - at - 1);
    if (whole == 0
        || whole + decimals > NumberScanner.MOST_DIGITS
        || (whole > 1 && text[first] == '0')
        || (at < end && text[at++] != '.')) {
      return Double.NaN;
    }
    // Negative once a character is no digit. Two at a time halves the chain of multiplications.
    int spoiled = 0;
    for (; at + 1 < end; at += 2) {
      int tens = text[at] - '0';
      int ones = text[at + 1] - '0';
      spoiled |= tens | (9 - tens) | ones | (9 - ones);
      digits = digits * 100 + (tens * 10L + ones);
    }
    if (at < end) {
      int ones = text[at] - '0';
      spoiled |= ones | (9 - ones);
      digits = digits * 10 + ones;
    }
    double magnitude = spoiled < 0 ? Double.NaN : NumberScanner.magnitude(digits, whole, decimals);
    return negative ? -magnitude : magnitude;
  }
}
