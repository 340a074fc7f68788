package dev.geobridge.jts.internal.shape;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.degrees.Longitudes;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.model.Crs;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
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

  /** How wide a line, a ring or a MultiPoint may be if it has a longitude beyond this. */
  private static final double WIDEST_SPAN = 720;

  private Degrees() {}

  public static boolean isGeographic(int srid) {
    return srid == Crs.WGS84_SRID || GEOGRAPHIC.contains(srid);
  }

  /** JTS's default SRID of 0 is taken for WGS 84, as it is in writing. */
  public static boolean isGeographic(Geometry geometry) {
    return geometry.getSRID() == 0 || isGeographic(geometry.getSRID());
  }

  /** An error for each chain of one figure that cannot be in degrees. */
  public static List<Finding> faults(List<Chain> chains, Context context) {
    if (areUsual(chains)) {
      return List.of();
    }
    Envelope bounds = new Envelope();
    for (Chain chain : chains) {
      Vertices vertices = chain.vertices();
      IntStream.range(0, vertices.size())
          .filter(i -> vertices.position(i) != null)
          .forEach(i -> bounds.expandToInclude(vertices.x(i), vertices.y(i)));
    }
    return chains.stream()
        .map(chain -> fault(chain, bounds, context))
        .filter(Objects::nonNull)
        .limit(Findings.MOST)
        .toList();
  }

  /** Whether one position, taken alone, can be in degrees. */
  public static boolean canBe(double x, double y) {
    return Math.abs(x) <= Longitudes.FARTHEST && Math.abs(y) <= 90 + TOLERANCE;
  }

  /** Refuses a figure whose numbers cannot be degrees. */
  public static void require(Figure figure, Context context) {
    List<Finding> faults = faults(figure.chains(), context);
    if (!faults.isEmpty()) {
      throw new GeoJsonException(faults.get(0));
    }
  }

  public static void requireFinite(Figure figure, Context context) {
    for (Chain chain : figure.chains()) {
      int index = chain.vertices().firstNotFinite();
      if (index >= 0) {
        throw new GeoJsonException(notFinite(chain, index, context));
      }
    }
  }

  public static Finding notFinite(Chain chain, int index, Context context) {
    return context.finding(
        Rule.BAD_POSITION,
        chain,
        index,
        "A coordinate is NaN or infinite, which GeoJSON cannot hold; correct or remove the position");
  }

  private static boolean areUsual(List<Chain> chains) {
    for (Chain chain : chains) {
      if (chain.vertices().firstBeyond(0, WIDEST_SPAN) >= 0
          || chain.vertices().firstBeyond(1, 90) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** A latitude goes first, since people switch off the rule on longitudes for its warnings. */
  private static @Nullable Finding fault(Chain chain, Envelope bounds, Context context) {
    Vertices vertices = chain.vertices();
    // Each line or ring may be drawn on a copy of the map of its own.
    DoubleSummaryStatistics span =
        IntStream.range(0, vertices.size())
            .mapToDouble(vertices::x)
            .filter(Double::isFinite)
            .summaryStatistics();
    double width =
        chain.role() == Chain.Role.POINT ? bounds.getWidth() : span.getMax() - span.getMin();
    double farthest = width > WIDEST_SPAN ? WIDEST_SPAN : Longitudes.FARTHEST;
    int tooFar = -1;
    for (int i = 0; i < vertices.size(); i++) {
      if (vertices.position(i) == null) {
        return notFinite(chain, i, context);
      }
      if (!canBe(0, vertices.y(i))) {
        int index = i;
        String fault = vertices.position(i) + " has a latitude beyond ±90; ";
        return withCure(
            message -> context.finding(Rule.LATITUDE_RANGE, chain, index, fault + message), bounds);
      }
      tooFar = tooFar < 0 && Math.abs(vertices.x(i)) > farthest ? i : tooFar;
    }
    if (tooFar < 0) {
      return null;
    }
    String fault =
        canBe(vertices.x(tooFar), 0)
            ? " has a longitude beyond ±720, among positions that span more than 720°; "
            : " has a longitude beyond ±1800; ";
    int index = tooFar;
    return withCure(
            message ->
                context.finding(
                    Rule.LONGITUDE_RANGE, chain, index, vertices.position(index) + fault + message),
            bounds)
        .withSeverity(Severity.ERROR);
  }

  /** The fault, with a cure that holds for every position of the geometry. */
  private static Finding withCure(Function<String, Finding> fault, Envelope bounds) {
    double x = Math.max(-bounds.getMinX(), bounds.getMaxX());
    double y = Math.max(-bounds.getMinY(), bounds.getMaxY());
    if (x > WIDEST_SPAN || y > 360) {
      Finding projected =
          fault.apply(
              "the numbers look projected, so name the source system, or read them as planar");
      return Cure.NAME_SOURCE_SYSTEM.addTo(Cure.READ_AS_PLANAR.addTo(projected));
    }
    return canBe(y, x)
        ? Cure.SWAP_AXES.addTo(
            fault.apply("the axes look swapped, so swap the axes to put the longitude first"))
        : Cure.READ_AS_PLANAR.addTo(
            fault.apply(
                "correct the position, or read the numbers as planar if they are no degrees"));
  }
}
