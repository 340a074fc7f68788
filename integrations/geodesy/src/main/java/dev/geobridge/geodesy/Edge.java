package dev.geobridge.geodesy;

import static net.sf.geographiclib.Constants.WGS84_a;
import static net.sf.geographiclib.Constants.WGS84_f;

import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/**
 * An edge that is straight in longitude and latitude. It is no geodesic, so its measures are
 * integrals along it.
 */
record Edge(Coordinate from, Coordinate to) {
  /** Metres. No radius of curvature of the ellipsoid is greater. */
  static final double GREATEST_RADIUS = WGS84_a / (1 - WGS84_f);

  /** The square of the eccentricity. */
  private static final double E2 = WGS84_f * (2 - WGS84_f);

  /** Gauss and Legendre's rule of five points, on the interval from -1 to 1. */
  private static final double[] NODES = {
    -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
  };

  private static final double[] WEIGHTS = {
    0.23692688505618908, 0.47862867049936647, 128.0 / 225, 0.47862867049936647, 0.23692688505618908
  };

  /** Degrees. Over so few, the rule leaves little more than rounding errors. */
  private static final double STRIDE = 10;

  /** The position at this share of the way. */
  Coordinate at(double share) {
    return new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
  }

  /** Into how many equal pieces it must go if none is to span more degrees on either axis. */
  int pieces(double degrees) {
    return (int) Math.ceil(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) / degrees);
  }

  double length() {
    double east = east();
    double north = north();
    return integral(
        share -> {
          double cos = cosAt(share);
          double w = 1 - E2 * (1 - cos * cos);
          double x = east * cos;
          double y = north * (1 - E2) / w;
          return WGS84_a * Math.sqrt((x * x + y * y) / w);
        });
  }

  /** The signed square metres between this edge and a meridian. */
  double areaTo(double longitude) {
    double start = Math.toRadians(from.x - longitude);
    double east = east();
    double scale = WGS84_a * WGS84_a * (1 - E2) * north();
    return integral(
        share -> {
          double cos = cosAt(share);
          double w = 1 - E2 * (1 - cos * cos);
          return scale * (start + share * east) * cos / (w * w);
        });
  }

  /** Metres that {@link #at} never outruns for a whole share, and so a bound on the length. */
  double greatestSpeed() {
    double x = east() * greatestCos();
    return GREATEST_RADIUS * Math.sqrt(x * x + north() * north());
  }

  /** A bound on the acceleration of {@link #at} within the surface, which is 0 on a geodesic. */
  double greatestAcceleration() {
    double x = Math.abs(east());
    double y = Math.abs(north());
    return GREATEST_RADIUS * (greatestCos() * x * x + 2 * x * y + 2 * E2 * y * y);
  }

  private double integral(DoubleUnaryOperator ofShare) {
    int pieces = Math.max(1, pieces(STRIDE));
    double sum = 0;
    for (int piece = 0; piece < pieces; piece++) {
      for (int i = 0; i < NODES.length; i++) {
        sum += WEIGHTS[i] * ofShare.applyAsDouble((piece + (1 + NODES[i]) / 2) / pieces);
      }
    }
    return sum / (2 * pieces);
  }

  private double east() {
    return Math.toRadians(to.x - from.x);
  }

  private double north() {
    return Math.toRadians(to.y - from.y);
  }

  private double greatestCos() {
    return from.y * to.y < 0 ? 1 : cosAt(Math.abs(from.y) < Math.abs(to.y) ? 0 : 1);
  }

  /** The cosine of the latitude. It is counted from the nearer pole, to keep its digits there. */
  private double cosAt(double share) {
    double side = Math.copySign(1, from.y);
    return Math.sin(Math.toRadians(90 - side * from.y - side * share * (to.y - from.y)));
  }
}
