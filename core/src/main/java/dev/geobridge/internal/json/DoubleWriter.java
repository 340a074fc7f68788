package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes a finite double as the shortest decimal that reads back to it, and of those the nearest.
 * From 1e-9 up to 1e21 there is no exponent.
 */
public final class DoubleWriter {
  /** The room that {@link #write} needs: the longest number, and a word of scratch. */
  static final int ROOM = 40;

  private static final long HIDDEN_BIT = 1L << 52;
  private static final int MOST_DECIMALS = 25;
  private static final long[] FIVES = new long[MOST_DECIMALS + 1];
  private static final long[] TENS = new long[19];

  /** The text of each whole number that a longitude can have. */
  private static final long[] SMALL_WHOLES = new long[361];

  static {
    for (int n = 0; n < SMALL_WHOLES.length; n++) {
      SMALL_WHOLES[n] = textOf(n);
    }
    FIVES[0] = 1;
    for (int n = 1; n < FIVES.length; n++) {
      FIVES[n] = FIVES[n - 1] * 5;
    }
    for (int n = 0; n < TENS.length; n++) {
      TENS[n] = FIVES[n] << n;
    }
  }

  private DoubleWriter() {}

  public static String toString(double value) {
    byte[] text = new byte[ROOM];
    return new String(text, 0, write(value, text, 0), ISO_8859_1);
  }

  /** The numbers as a compact JSON array. */
  public static String toString(double[] values) {
    byte[] text = new byte[values.length * ROOM + 2];
    int at = 0;
    for (double value : values) {
      text[at++] = ',';
      at = write(value, text, at);
    }
    text[0] = '[';
    text[at++] = ']';
    return new String(text, 0, at, ISO_8859_1);
  }

  /** Writes the number and returns the index after it. */
  static int write(double value, byte[] out, int start) {
    double magnitude = Math.abs(value);
    double scaled = Math.rint(magnitude * 1e8);
    // No two decimals of up to 15 digits share a double, so one that reads back is the shortest.
    if (magnitude >= SMALL_WHOLES.length || magnitude == 0 || scaled / 1e8 != magnitude) {
      return writeAnyDigits(value, out, start);
    }
    out[start] = '-';
    int whole = (int) magnitude;
    int at = writeWhole(whole, out, start + (int) (Double.doubleToRawLongBits(value) >>> 63));
    long fraction = (long) scaled - whole * 100_000_000L;
    out[at] = '.';
    return fraction == 0 ? at : writeLastDigits(fraction, out, at + 1);
  }

  /**
   * The way for numbers of more than eight decimals.
   *
   * <p>The value is significand × 2^-scale. With just enough decimals, the values that round to it
   * span between 1 and 10 units of the last place. So at most one multiple of ten lies among them,
   * and it is the shortest decimal; otherwise the nearest unit is. For coordinates, all of this
   * fits 128 bits exactly.
   */
  private static int writeAnyDigits(double value, byte[] out, int start) {
    long bits = Double.doubleToRawLongBits(value);
    double magnitude = Math.abs(value);
    int scale = 1075 - (int) (bits >>> 52 & 0x7FF);
    int decimals = ((scale * 78_913) >> 18) + 1; // scale × log10(2), rounded up
    if (magnitude >= 1e8 || decimals > MOST_DECIMALS) {
      return writeUnusual(value, out, start);
    }
    long significand = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
    long width = FIVES[decimals];
    int shift = scale - decimals;
    long low = significand * width;
    long digits = (Math.multiplyHigh(significand, width) << (64 - shift)) | (low >>> shift);
    long one = 1L << shift;
    long fraction = low & (one - 1);
    long lastDigit = digits % 10;
    long aboveTen = lastDigit * one + fraction;
    if (significand == HIDDEN_BIT && aboveTen != 0) {
      return writeUnusual(value, out, start); // below a power of two, doubles lie closer
    }
    if (2 * aboveTen < width) {
      digits -= lastDigit;
    } else if (2 * (10 * one - aboveTen) < width) {
      digits += 10 - lastDigit;
    } else if (2 * fraction + (digits & 1) > one) {
      digits++;
    }
    out[start] = '-';
    int at = start + (int) (bits >>> 63);
    int whole = (int) magnitude;
    at = writeWhole(whole, out, at);
    long rest = whole == 0 ? digits : digits - whole * TENS[decimals];
    return rest == 0 ? at : writeFraction(rest, decimals, out, at);
  }

  /** Writes a number from 0 to below 10^8, and returns the index after it. */
  static int writeWhole(int whole, byte[] out, int at) {
    long text = whole < SMALL_WHOLES.length ? SMALL_WHOLES[whole] : textOf(whole);
    Words.store(out, at, text);
    return at + 8 - (Long.numberOfLeadingZeros(text) >>> 3);
  }

  /** A number below 10^8 as text in a word, without leading zeros. */
  private static long textOf(int whole) {
    long digits = eightDigits(whole);
    return (digits | Words.ZERO_DIGITS)
        >>> (8 * Math.min(7, Long.numberOfTrailingZeros(digits) >>> 3));
  }

  /** Writes eight digits, not all zero, and returns the index before their trailing zeros. */
  private static int writeLastDigits(long number, byte[] out, int at) {
    long digits = eightDigits(number);
    Words.store(out, at, digits | Words.ZERO_DIGITS);
    return at + 8 - (Long.numberOfLeadingZeros(digits) >>> 3);
  }

  /** Writes the point and a fraction that is not zero, without its trailing zeros. */
  private static int writeFraction(long fraction, int decimals, byte[] out, int point) {
    out[point] = '.';
    if (decimals > 16) {
      return writeLongFraction(fraction, decimals, out, point);
    }
    long sixteen = fraction * TENS[16 - decimals];
    long upper = sixteen / 100_000_000;
    long lower = sixteen - upper * 100_000_000;
    if (lower == 0) {
      return writeLastDigits(upper, out, point + 1);
    }
    Words.store(out, point + 1, eightDigits(upper) | Words.ZERO_DIGITS);
    return writeLastDigits(lower, out, point + 9);
  }

  private static int writeLongFraction(long fraction, int decimals, byte[] out, int point) {
    long rest = fraction;
    for (int at = point + decimals; at > point; at--, rest /= 10) {
      out[at] = (byte) ('0' + rest % 10);
    }
    int end = point + decimals + 1;
    while (out[end - 1] == '0') {
      end--;
    }
    return end;
  }

  /** A number below 10^8 as one digit a byte, split into fours, then pairs, then ones. */
  private static long eightDigits(long number) {
    long upperFour = (number * 109_951_163) >>> 40; // ÷ 10,000
    long fours = upperFour | (number - upperFour * 10_000) << 32;
    long upperPairs = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL; // ÷ 100
    long pairs = upperPairs | (fours - upperPairs * 100) << 16;
    long tens = ((pairs * 103) >>> 10) & 0x000F000F000F000FL; // ÷ 10
    return tens | (pairs - tens * 10) << 8;
  }

  private static int writeUnusual(double value, byte[] out, int at) {
    byte[] text = unusual(value).getBytes(ISO_8859_1);
    System.arraycopy(text, 0, out, at, text.length);
    return at + text.length;
  }

  private static String unusual(double value) {
    if (value == 0) {
      // Many parsers read "-0" as the integer 0, and lose the sign.
      return 1 / value > 0 ? "0" : "-0.0";
    }
    // The JDK's text reads back, but before JDK 19 it is not always the shortest or the nearest.
    BigDecimal exact = new BigDecimal(value);
    BigDecimal best = BigDecimal.valueOf(value).stripTrailingZeros();
    for (int length = Math.min(17, best.precision()); length > 0; length--) {
      BigDecimal candidate = exact.round(new MathContext(length, RoundingMode.HALF_EVEN));
      if (!readsBack(candidate, value)) {
        candidate = exact.round(new MathContext(length, RoundingMode.UP));
      }
      if (!readsBack(candidate, value)) {
        break;
      }
      best = candidate.stripTrailingZeros();
    }
    double magnitude = Math.abs(value);
    return magnitude >= 1e-9 && magnitude < 1e21
        ? best.toPlainString()
        : best.toString().replace("E+", "e").replace('E', 'e');
  }

  private static boolean readsBack(BigDecimal decimal, double value) {
    return Double.parseDouble(decimal.toString()) == value;
  }
}
