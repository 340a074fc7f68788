package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;

/**
 * Reads the numbers that coordinates are made of: plain decimals of up to 19 digits. Every result
 * has the bits that {@link Double#parseDouble} gives, which also reads whatever this class
 * declines.
 */
public final class NumberScanner {
  static final int MOST_DIGITS = 19;
  private static final long[] TENS = new long[9];
  private static final double[] EXACT_TENS = new double[MOST_DIGITS];

  /**
   * 10^-n is just above RECIPROCALS[n] × 2^-RECIPROCAL_SHIFTS[n], a number with its top bit set.
   */
  private static final long[] RECIPROCALS = new long[MOST_DIGITS];

  private static final int[] RECIPROCAL_SHIFTS = new int[MOST_DIGITS];

  static {
    long power = 1;
    for (int n = 0; n < MOST_DIGITS; n++, power *= 10) {
      if (n < TENS.length) {
        TENS[n] = power;
      }
      EXACT_TENS[n] = (double) power;
      RECIPROCAL_SHIFTS[n] = 127 - Long.numberOfLeadingZeros(power - 1);
      RECIPROCALS[n] =
          BigInteger.ONE
              .shiftLeft(RECIPROCAL_SHIFTS[n])
              .divide(BigInteger.valueOf(power))
              .longValue();
    }
  }

  private double value;

  /** The value of the number that {@link #scan} last accepted. */
  public double value() {
    return value;
  }

  /**
   * Reads a plain decimal, and returns the index after it or -1 to decline. The caller checks that
   * the index is inside the valid text and that a delimiter stands there, not an exponent.
   */
  public int scan(byte[] text, int start) {
    if (start >= text.length) {
      return -1;
    }
    boolean negative = text[start] == '-';
    int first = negative ? start + 1 : start;
    int at = first;
    long digits = 0;
    // Neighbours have whole parts of the same length, so the processor predicts this loop.
    while (at < text.length && text[at] >= '0' && text[at] <= '9') {
      digits = digits * 10 + (text[at++] - '0');
    }
    int whole = at - first;
    int decimals = 0;
    if (at < text.length && text[at] == '.') {
      long word = Words.load(text, ++at);
      int run = leadingDigits(word);
      for (; run == 8 && decimals < MOST_DIGITS; run = leadingDigits(word)) {
        digits = digits * TENS[8] + valueOf(word, 8);
        decimals += 8;
        word = Words.load(text, at + decimals);
      }
      digits = digits * TENS[run] + valueOf(word, run);
      decimals += run;
      at = decimals == 0 ? -1 : at + decimals;
    }
    if (whole == 0 || whole + decimals > MOST_DIGITS || (whole > 1 && text[first] == '0')) {
      return -1;
    }
    double magnitude = magnitude(digits, whole, decimals);
    value = negative ? -magnitude : magnitude;
    return Double.isNaN(magnitude) ? -1 : at;
  }

  /** The double nearest to these unsigned digits, or NaN if that is too close to call. */
  static double magnitude(long digits, int whole, int decimals) {
    // Up to 15 digits, both operands of the division are exact, so its one rounding is right.
    return whole + decimals <= 15 || digits == 0
        ? (double) digits / EXACT_TENS[decimals]
        : scale(digits, decimals);
  }

  /** The value of any JSON number, or of NaN or Infinity. */
  public double parse(String number) {
    byte[] text = number.getBytes(ISO_8859_1);
    return scan(text, 0) == text.length ? value : Double.parseDouble(number);
  }

  /** Whether the text is one number by the grammar of RFC 8259. */
  public static boolean isJsonNumber(String text) {
    // Most are ids, and so whole numbers.
    boolean whole = !text.isEmpty() && text.charAt(0) != '0';
    for (int i = 0; whole && i < text.length(); i++) {
      whole = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return whole || end(text.getBytes(ISO_8859_1), 0) == text.length();
  }

  /** The index after the JSON number that starts here, or -1 if it is malformed. */
  static int end(byte[] text, int start) {
    int at = is(text, start, '-') ? start + 1 : start;
    at = is(text, at, '0') ? at + 1 : endOfDigits(text, at);
    if (is(text, at, ',')) {
      return at;
    }
    if (is(text, at, '.')) {
      at = endOfDigits(text, at + 1);
    }
    if (is(text, at, 'e') || is(text, at, 'E')) {
      at = endOfDigits(text, is(text, at + 1, '+') || is(text, at + 1, '-') ? at + 2 : at + 1);
    }
    return at;
  }

  private static boolean is(byte[] text, int at, char expected) {
    return at >= 0 && at < text.length && text[at] == expected;
  }

  private static int endOfDigits(byte[] text, int start) {
    int at = start;
    int run;
    do {
      run = leadingDigits(Words.load(text, at));
      at += run;
    } while (run == 8);
    return at == start ? -1 : at;
  }

  private static int leadingDigits(long word) {
    long values = word ^ Words.ZERO_DIGITS;
    // Adding 0x76 sets the high bit of a byte above 9.
    return Words.bytesBefore(((values + Words.ONES * 0x76) | values) & Words.HIGH_BITS);
  }

  /** The first digits of a word as a number, joined in pairs, then fours, then eights. */
  private static long valueOf(long word, int count) {
    // Two half shifts, since one shift by 64 would do nothing.
    int half = 32 - 4 * count;
    long ones = (word ^ Words.ZERO_DIGITS) << half << half;
    long pairs = (ones * 10 + (ones >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
  }

  /**
   * The double nearest to the unsigned digits × 10^-decimals, or NaN if that is too close to call.
   *
   * <p>This is the idea of Eisel and Lemire with one multiplication. Cutting off the reciprocal and
   * the product each lose less than one unit, so the true value is in [product, product + 2), and
   * the rounding is certain unless the halfway point lies there too.
   */
  private static double scale(long digits, int decimals) {
    int zeros = Long.numberOfLeadingZeros(digits);
    long left = digits << zeros;
    long right = RECIPROCALS[decimals];
    long product = Math.multiplyHigh(left, right) + left + right; // unsigned: both top bits are set
    int spare = 10 + (int) (product >>> 63);
    long half = 1L << (spare - 1);
    long rest = product & (2 * half - 1);
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long significand = ((product >>> (spare - 1)) + 1) >>> 1;
    long exponent = 64L + spare - zeros - RECIPROCAL_SHIFTS[decimals];
    // The significand's leading bit adds one to the exponent field, or two if rounding carried.
    return Double.longBitsToDouble(((exponent + 1074) << 52) + significand);
  }
}
