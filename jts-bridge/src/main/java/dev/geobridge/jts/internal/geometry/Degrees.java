package dev.geobridge.jts.internal.geometry;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Position;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Tells longitudes and latitudes from other numbers. */
public final class Degrees {
  /** The geographic systems in wide use. Without the EPSG database, others pass for projected. */
  private static final Set<Integer> GEOGRAPHIC =
      Set.of(
          4326, 4979, 4258, 4269, 4267, 4283, 7844, 4167, 4171, 4230, 4277, 4314, 4490, 4612, 4617,
          4674, 6318, 6668);

  private static final double FARTHEST_LONGITUDE = 720;

  private Degrees() {}

  public static boolean isGeographic(int srid) {
    return srid == Crs.WGS84_SRID || GEOGRAPHIC.contains(srid);
  }

  /** JTS's default SRID of 0 is taken for WGS 84, as it is in writing. */
  public static boolean isGeographic(Geometry geometry) {
    return geometry.getSRID() == 0 || isGeographic(geometry.getSRID());
  }

  /** The error for the first position that cannot be in degrees, or null. */
  public static @Nullable Finding fault(LocatedVertices chain) {
    Vertices vertices = chain.vertices();
    for (int i = 0; i < vertices.size(); i++) {
      double x = Math.abs(vertices.x(i));
      double y = Math.abs(vertices.y(i));
      if (!canBe(x, y)) {
        return fault(chain, i, x, y);
      }
    }
    return null;
  }

  public static boolean canBe(double x, double y) {
    return Math.abs(x) <= FARTHEST_LONGITUDE && Math.abs(y) <= 90;
  }

  public static void require(List<LocatedVertices> chains) {
    for (LocatedVertices chain : chains) {
      Finding fault = fault(chain);
      if (fault != null) {
        throw new GeoJsonException(fault.withSeverity(Severity.ERROR));
      }
    }
  }

  public static void requireFinite(List<LocatedVertices> chains) {
    for (LocatedVertices chain : chains) {
      Vertices vertices = chain.vertices();
      for (int i = 0; i < vertices.size(); i++) {
        if (!Double.isFinite(vertices.x(i)) || !Double.isFinite(vertices.y(i))) {
          throw new GeoJsonException(notFinite(chain, i));
        }
      }
    }
  }

  public static Finding notFinite(LocatedVertices chain, int index) {
    return chain.finding(
        Rule.BAD_POSITION,
        index,
        "A coordinate is NaN or infinite, which GeoJSON cannot hold; correct or remove the position");
  }

  private static Finding fault(LocatedVertices chain, int index, double x, double y) {
    Position position = chain.vertices().position(index);
    if (position == null) {
      return notFinite(chain, index);
    }
    String hint;
    if (x > FARTHEST_LONGITUDE || y > 360) {
      hint = "the numbers look projected, so name the source system, or read them as planar";
    } else if (x <= 90 && y <= 180) {
      hint = "the axes look swapped, so swap the axes to put the longitude first";
    } else {
      hint = "correct the position";
    }
    return y > 90
        ? chain.finding(
            Rule.LATITUDE_RANGE, index, position + " has a latitude beyond ±90; " + hint)
        : chain.finding(
            Rule.LONGITUDE_RANGE, index, position + " has a longitude beyond ±720; " + hint);
  }
}
