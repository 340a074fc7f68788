package dev.geobridge.conformance.corpus;

import java.math.BigDecimal;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Ring direction by exact arithmetic, apart from the test that the library uses. */
final class Rings {
  private Rings() {}

  /** Whether every shell is counterclockwise and every hole clockwise. */
  static boolean areWoundForRfc7946(Geometry geometry) {
    for (Object part : PolygonExtracter.getPolygons(geometry)) {
      Polygon polygon = (Polygon) part;
      if (direction(polygon.getExteriorRing()) <= 0) {
        return false;
      }
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        if (direction(polygon.getInteriorRingN(i)) >= 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static int direction(LinearRing ring) {
    Coordinate[] points = ring.getCoordinates();
    BigDecimal twiceArea = BigDecimal.ZERO;
    for (int i = 1; i < points.length; i++) {
      twiceArea =
          twiceArea
              .add(product(points[i - 1].x, points[i].y))
              .subtract(product(points[i].x, points[i - 1].y));
    }
    return twiceArea.signum();
  }

  private static BigDecimal product(double a, double b) {
    return new BigDecimal(a).multiply(new BigDecimal(b));
  }
}
