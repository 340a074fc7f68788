package dev.geobridge.format;

import java.io.Serializable;

/**
 * How much text, and how much work on a geometry, is taken on before the input is refused.
 * Immutable.
 *
 * <p>A stream of features has no size limit of its own. For input that you do not trust, lower
 * {@link #featureBytes()} to a fortieth of the heap that one read may use, or to a hundredth if it
 * is validated too.
 */
public final class Limits implements Serializable {
  private static final Limits STANDARD = new Limits(255, 1024, 512 << 20, 50_000, 1);

  private final int nesting;
  private final int numberLength;
  private final int featureBytes;
  private final int crossings;
  private final double workFactor;

  private Limits(
      int nesting, int numberLength, int featureBytes, int crossings, double workFactor) {
    this.nesting = nesting;
    this.numberLength = numberLength;
    this.featureBytes = featureBytes;
    this.crossings = crossings;
    this.workFactor = workFactor;
  }

  /**
   * Nesting 255, a number of 1,024 characters, a feature of 512 MiB, 50,000 crossings, work factor
   * 1.
   */
  public static Limits standard() {
    return STANDARD;
  }

  /** How deep arrays and objects may nest. */
  public int nesting() {
    return nesting;
  }

  /** How many characters a number may have. */
  public int numberLength() {
    return numberLength;
  }

  /** How many bytes of UTF-8 one feature, or a lone geometry, may have. */
  public long featureBytes() {
    return featureBytes;
  }

  /**
   * How often the edges of one geometry may cross if it is to be repaired, merged or snap-rounded.
   */
  public int crossings() {
    return crossings;
  }

  /**
   * How many times the standard budget may be spent on one feature's geometry, in validating,
   * cutting, repair, rounding and reprojection together. That budget grows as n log n with the
   * positions, over a fixed allowance, and is far above what real data needs. Each feature has its
   * own, so it does not bound a whole request.
   */
  public double workFactor() {
    return workFactor;
  }

  /** A copy with this depth, from 8 to 1,000. More could overflow a thread's stack. */
  public Limits withNesting(int depth) {
    return new Limits(within(depth, 8, 1000), numberLength, featureBytes, crossings, workFactor);
  }

  /** A copy with this length, at least 32, so that any double fits. */
  public Limits withNumberLength(int characters) {
    return new Limits(
        nesting, within(characters, 32, Integer.MAX_VALUE), featureBytes, crossings, workFactor);
  }

  /** A copy with this size, from 1 to 2,000,000,000. */
  public Limits withFeatureBytes(long bytes) {
    return new Limits(
        nesting, numberLength, within(bytes, 1, 2_000_000_000), crossings, workFactor);
  }

  /** A copy with this many crossings, 0 or more. More than the standard raise the budget too. */
  public Limits withCrossings(int count) {
    return new Limits(
        nesting, numberLength, featureBytes, within(count, 0, Integer.MAX_VALUE), workFactor);
  }

  /** A copy with this factor, above 0. Infinity lifts the limit. */
  public Limits withWorkFactor(double factor) {
    if (!(factor > 0)) {
      throw new IllegalArgumentException("Expected a work factor above 0, found " + factor);
    }
    return new Limits(nesting, numberLength, featureBytes, crossings, factor);
  }

  private static int within(long value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException("Expected " + least + " to " + most + ", found " + value);
    }
    return (int) value;
  }
}
