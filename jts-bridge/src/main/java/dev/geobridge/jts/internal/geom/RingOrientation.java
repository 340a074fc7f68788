package dev.geobridge.jts.internal.geom;

import java.math.BigDecimal;
import org.locationtech.jts.geom.Geometry;

/**
 * The one orientation test: the exact sign of a ring's area. Being exact, it gives opposite answers
 * for a ring and its reverse, which JTS's test does not for a ring with a spike.
 */
public final class RingOrientation {
  public static final int COUNTERCLOCKWISE = 1;
  public static final int CLOCKWISE = -1;

  private RingOrientation() {}

  /** 1 for counterclockwise, -1 for clockwise, and 0 for a ring of no area. */
  public static int of(Vertices ring) {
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
    return Math.abs(sum) > errorBound ? (int) Math.signum(sum) : exactly(ring);
  }

  /** Whether a shell runs against this direction, or a hole with it. */
  public static boolean needsReversing(Vertices ring, boolean hole, int shellDirection) {
    return of(ring) == (hole ? shellDirection : -shellDirection);
  }

  public static Geometry wound(Geometry geometry, int shellDirection) {
    if (geometry.getDimension() < 2) {
      return geometry;
    }
    return Parts.map(
        geometry,
        "",
        chain ->
            chain.isRing()
                    && needsReversing(
                        chain.vertices(), chain.role() == Chain.Role.HOLE, shellDirection)
                ? chain.vertices().reversed()
                : chain.vertices());
  }

  private static int exactly(Vertices ring) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i + 1 < ring.size(); i++) {
      if (ring.position(i) == null || ring.position(i + 1) == null) {
        return 0;
      }
      sum = sum.add(product(ring.x(i), ring.y(i + 1))).subtract(product(ring.x(i + 1), ring.y(i)));
    }
    return sum.signum();
  }

  private static BigDecimal product(double a, double b) {
    return new BigDecimal(a).multiply(new BigDecimal(b));
  }
}
