package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.ops.Winding;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The one orientation test: the exact sign of a ring's area. Being exact, it gives opposite answers
 * for a ring and its reverse, which JTS's test does not for a ring with a spike.
 */
public final class RingOrientation {

  private RingOrientation() {}

  /** The ring's direction, or null if it has no area. */
  public static @Nullable Winding of(Vertices ring) {
    double[] values = ring.values();
    int step = ring.dimension();
    double sum = 0;
    double magnitude = 0;
    // Measured from the first vertex, a tiny ring far from the origin keeps its digits.
    for (int at = step; at + step < values.length; at += step) {
      double forward = (values[at] - values[0]) * (values[at + step + 1] - values[1]);
      double backward = (values[at + step] - values[0]) * (values[at + 1] - values[1]);
      sum += forward - backward;
      magnitude += Math.abs(forward) + Math.abs(backward);
    }
    double errorBound = magnitude * (ring.size() + 8) * 0x1p-52 + Double.MIN_NORMAL;
    double area = Math.abs(sum) > errorBound ? sum : exactSign(ring);
    return area > 0 ? Winding.COUNTERCLOCKWISE : area < 0 ? Winding.CLOCKWISE : null;
  }

  /** Whether a shell runs against this direction, or a hole with it. */
  public static boolean needsReversing(Vertices ring, boolean hole, Winding shells) {
    Winding direction = of(ring);
    return direction != null && (direction == shells) == hole;
  }

  /** A chain's vertices, reversed if it is a ring that runs the wrong way. Null reverses none. */
  public static Vertices wound(Chain chain, @Nullable Winding shells) {
    return shells != null
            && chain.isRing()
            && needsReversing(chain.vertices(), chain.isHole(), shells)
        ? chain.vertices().reversed()
        : chain.vertices();
  }

  private static int exactSign(Vertices ring) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i + 1 < ring.size(); i++) {
      if (ring.position(i) == null || ring.position(i + 1) == null) {
        return 0;
      }
      sum = sum.add(product(ring.x(i), ring.y(i + 1))).subtract(product(ring.x(i + 1), ring.y(i)));
    }
    return sum.signum();
  }

  /** The product, as a multiple of the least one that two doubles can have. */
  private static BigInteger product(double a, double b) {
    int shift = Math.getExponent(a) + Math.getExponent(b) - 2 * (Double.MIN_EXPONENT - 1);
    return digits(a).multiply(digits(b)).shiftLeft(shift);
  }

  private static BigInteger digits(double value) {
    return BigInteger.valueOf((long) Math.scalb(value, 52 - Math.getExponent(value)));
  }
}
