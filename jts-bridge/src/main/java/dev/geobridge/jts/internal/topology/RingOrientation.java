package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import java.math.BigDecimal;
import org.locationtech.jts.geom.Geometry;

/**
 * The one orientation test: the exact sign of a ring's area. Being exact, it gives opposite answers
 * for a ring and its reverse, which JTS's test does not for a ring with a spike.
 */
public final class RingOrientation {

  private RingOrientation() {}

  public static Direction of(Vertices ring) {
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
    return Direction.ofArea(Math.abs(sum) > errorBound ? sum : exactSign(ring));
  }

  /** Whether a shell runs against this direction, or a hole with it. */
  public static boolean needsReversing(Vertices ring, boolean hole, Direction shellDirection) {
    return shellDirection != Direction.NONE
        && of(ring) == (hole ? shellDirection : shellDirection.opposite());
  }

  public static Geometry wound(Geometry geometry, Direction shellDirection) {
    if (geometry.getDimension() < 2) {
      return geometry;
    }
    return Parts.map(
        geometry,
        "",
        chain ->
            chain.isRing()
                    && needsReversing(
                        chain.vertices(), chain.role() == LocatedVertices.Role.HOLE, shellDirection)
                ? chain.vertices().reversed()
                : chain.vertices());
  }

  private static int exactSign(Vertices ring) {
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
