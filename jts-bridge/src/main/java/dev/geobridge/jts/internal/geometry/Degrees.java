package dev.geobridge.jts.internal.geometry;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.model.Crs;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Tells longitudes and latitudes from other numbers. */
public final class Degrees {
  /** The geographic systems in wide use. Without the EPSG database, others pass for projected. */
  private static final Set<Integer> GEOGRAPHIC =
      Set.of(
          4326, 4979, 4258, 4269, 4267, 4283, 7844, 4167, 4171, 4230, 4277, 4314, 4490, 4612, 4617,
          4674, 6318, 6668);

  /** How far rounding errors take a number past the antimeridian or a pole. */
  public static final double TOLERANCE = 1e-9;

  /** A web map shows copies of the world, and people draw on them. */
  private static final double FARTHEST_LONGITUDE = 1800;

  /** How wide a geometry may be if it has a longitude beyond this. */
  private static final double WIDEST_SPAN = 720;

  private Degrees() {}

  public static boolean isGeographic(int srid) {
    return srid == Crs.WGS84_SRID || GEOGRAPHIC.contains(srid);
  }

  /** JTS's default SRID of 0 is taken for WGS 84, as it is in writing. */
  public static boolean isGeographic(Geometry geometry) {
    return geometry.getSRID() == 0 || isGeographic(geometry.getSRID());
  }

  /** The error for a position of this chain that cannot be in degrees, or null. */
  public static @Nullable Finding fault(LocatedVertices chain) {
    List<Finding> faults = faults(List.of(chain));
    return faults.isEmpty() ? null : faults.get(0);
  }

  /** An error for each chain of one geometry that cannot be in degrees. */
  public static List<Finding> faults(List<LocatedVertices> chains) {
    if (areUsual(chains)) {
      return List.of();
    }
    Envelope bounds = new Envelope();
    for (LocatedVertices chain : chains) {
      Vertices vertices = chain.vertices();
      IntStream.range(0, vertices.size())
          .filter(i -> vertices.position(i) != null)
          .forEach(i -> bounds.expandToInclude(vertices.x(i), vertices.y(i)));
    }
    return chains.stream().map(chain -> fault(chain, bounds)).filter(Objects::nonNull).toList();
  }

  /** Whether one position, taken alone, can be in degrees. */
  public static boolean canBe(double x, double y) {
    return Math.abs(x) <= FARTHEST_LONGITUDE && Math.abs(y) <= 90 + TOLERANCE;
  }

  /** Refuses the chains of one geometry if they cannot be in degrees. */
  public static void require(List<LocatedVertices> chains) {
    List<Finding> faults = faults(chains);
    if (!faults.isEmpty()) {
      throw new GeoJsonException(faults.get(0));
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

  private static boolean areUsual(List<LocatedVertices> chains) {
    for (LocatedVertices chain : chains) {
      Vertices vertices = chain.vertices();
      for (int i = 0, size = vertices.size(); i < size; i++) {
        if (!(Math.abs(vertices.x(i)) <= WIDEST_SPAN && Math.abs(vertices.y(i)) <= 90)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A latitude goes first, since people switch off the rule on longitudes for its warnings. */
  private static @Nullable Finding fault(LocatedVertices chain, Envelope bounds) {
    Vertices vertices = chain.vertices();
    double farthest = bounds.getWidth() > WIDEST_SPAN ? WIDEST_SPAN : FARTHEST_LONGITUDE;
    int tooFar = -1;
    for (int i = 0; i < vertices.size(); i++) {
      if (vertices.position(i) == null) {
        return notFinite(chain, i);
      }
      if (!canBe(0, vertices.y(i))) {
        String fault = vertices.position(i) + " has a latitude beyond ±90; ";
        return chain.finding(Rule.LATITUDE_RANGE, i, fault + cure(bounds));
      }
      tooFar = tooFar < 0 && Math.abs(vertices.x(i)) > farthest ? i : tooFar;
    }
    if (tooFar < 0) {
      return null;
    }
    String fault =
        canBe(vertices.x(tooFar), 0)
            ? " has a longitude beyond ±720, in a geometry that is more than 720° wide; "
            : " has a longitude beyond ±1800; ";
    return chain
        .finding(Rule.LONGITUDE_RANGE, tooFar, vertices.position(tooFar) + fault + cure(bounds))
        .withSeverity(Severity.ERROR);
  }

  /** A cure that holds for every position of the geometry. */
  private static String cure(Envelope bounds) {
    double x = Math.max(-bounds.getMinX(), bounds.getMaxX());
    double y = Math.max(-bounds.getMinY(), bounds.getMaxY());
    if (x > WIDEST_SPAN || y > 360) {
      return "the numbers look projected, so name the source system, or read them as planar";
    }
    return canBe(y, x)
        ? "the axes look swapped, so swap the axes to put the longitude first"
        : "correct the position, or read the numbers as planar if they are no degrees";
  }
}
