package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;

/** Repairs one figure, leaving its valid parts as they are. */
@SuppressWarnings("ReferenceEquality")
public final class Repairer {
  /** The digits that the numbers keep at each further try, if their last ones defeat a repair. */
  private static final int[] SNAPPED_DIGITS = {14, 13, 12, 11};

  /** How many units in the last place a ring must be wide, if it is to be more than noise. */
  private static final int LEAST_WIDTH = 8;

  private final Context context;
  private int collapsed;
  private boolean snapped;
  private @Nullable Ground union;

  public Repairer(Context context) {
    this.context = context;
  }

  /** What was made of a source, repaired if only that step has made it invalid. */
  public static Figure keptValid(Figure source, Figure result, Context context) {
    return result.geometry().getDimension() < 2
            || Topology.isValid(result, context)
            || !Topology.isValid(source, context)
        ? result
        : new Repairer(context).repair(result);
  }

  /** Repairs in the plane. */
  public Figure repair(Figure figure) {
    return repair(figure, figure, polygon -> null);
  }

  /**
   * The figure made valid, or as valid as it can be with a warning.
   *
   * @param source what the figure was cut from, whose polygons say what is covered
   * @param onGlobe gives the ground of such a polygon, or null if it is the same as in the plane
   * @throws GeoJsonException if edges cross too often, or the budget is spent
   */
  public Figure repair(Figure figure, Figure source, Function<Figure, @Nullable Ground> onGlobe) {
    Finding fault = Topology.fault(figure, context);
    if (fault == null) {
      return figure;
    }
    Geometry geometry = figure.geometry();
    Position place = fault.position();
    String reason = fault.rule() + " at " + place;
    Geometry repaired =
        geometry.getDimension() == 1 ? lines(geometry) : polygons(figure, source, onGlobe);
    if (repaired == null) {
      add(
          Rule.NOT_REPAIRED,
          place,
          "This geometry stays invalid ("
              + reason
              + "), since its numbers are too large or too close to compute with; correct it by hand");
      return figure;
    }
    if (repaired != geometry) {
      add(
          Rule.REPAIRED,
          place,
          "Repaired ("
              + reason
              + "): "
              + describe(geometry)
              + " became "
              + describe(repaired)
              + (snapped ? ", with nearly coincident edges snapped together" : ""));
    }
    if (union != null) {
      union.warnOfHiddenParts(context);
    }
    if (collapsed > 0) {
      add(
          Rule.PART_COLLAPSED,
          place,
          "Parts or rings that had no area or length are gone after repair: " + collapsed);
    }
    return figure.with(repaired);
  }

  private Geometry lines(Geometry geometry) {
    List<Geometry> kept = new ArrayList<>();
    for (Geometry line : Parts.of(geometry)) {
      if (line.isEmpty() || Topology.isValid(line, context)) {
        kept.add(line);
      } else if (Vertices.of(((LineString) line).getCoordinateSequence()).isVertical()) {
        keepUpright(line, "line", "length");
        kept.add(line);
      } else {
        collapsed++;
      }
    }
    return collapsed == 0 ? geometry : Parts.assemble(geometry, kept);
  }

  private @Nullable Geometry polygons(
      Figure figure, Figure source, Function<Figure, @Nullable Ground> onGlobe) {
    Geometry repaired = attempt(figure, source, onGlobe);
    double size = magnitude(source.geometry());
    for (int i = 0; repaired == null && i < SNAPPED_DIGITS.length; i++) {
      int decimals = SNAPPED_DIGITS[i] - (int) Math.ceil(Math.log10(size));
      snapped = true;
      repaired = attempt(figure, Rounder.flatly(source, decimals), onGlobe);
    }
    return repaired;
  }

  /** The valid geometry, or null if doubles cannot hold it. */
  private @Nullable Geometry attempt(
      Figure figure, Figure source, Function<Figure, @Nullable Ground> onGlobe) {
    context.budget.countCrossingsAnew();
    collapsed = 0;
    union = null;
    Geometry geometry = figure.geometry();
    GeometryFactory factory = geometry.getFactory();
    try {
      List<Geometry> parts = new ArrayList<>();
      int flatRings = 0;
      for (Geometry part : Parts.of(source.geometry())) {
        Figure polygon = source.with(part);
        Ground ground = onGlobe.apply(polygon);
        if (ground == null && part != geometry && Topology.isValid(polygon, context)) {
          parts.add(part);
        } else {
          ground = ground == null ? Ground.ofRings(polygon, context) : ground;
          boolean vanishes =
              !parts.addAll(withoutNoise(ground.polygons(polygon.layout(), factory)));
          flatRings += ground.ringsWithoutArea();
          collapsed += Math.max(ground.ringsWithoutArea(), vanishes ? 1 : 0);
        }
      }
      Geometry repaired = Parts.assemble(geometry, parts);
      if (flatRings == source.chains().size() && isWall(source) && isWall(figure)) {
        keepUpright(geometry, "polygon", "area");
        collapsed = 0;
        return geometry;
      }
      if (Topology.isValid(repaired, context)) {
        return repaired;
      }
      Vertices layout = source.layout();
      union = Ground.ofParts(parts, layout, context);
      List<Geometry> united = withoutNoise(union.polygons(layout, factory));
      collapsed += united.isEmpty() ? parts.size() : 0;
      Geometry merged = Parts.assemble(geometry, united);
      return Topology.isValid(merged, context) ? merged : null;
    } catch (TopologyException e) {
      return null;
    }
  }

  /** Without parts and holes that are as thin as a rounding error, which S2 may turn inside out. */
  private static List<Geometry> withoutNoise(List<Geometry> polygons) {
    double size = polygons.stream().mapToDouble(Repairer::magnitude).max().orElse(0);
    double leastWidth = LEAST_WIDTH * Math.ulp(size);
    List<Geometry> kept = new ArrayList<>();
    for (Geometry polygon : polygons) {
      List<LinearRing> rings = Parts.rings((Polygon) polygon);
      double area = polygon.getArea();
      if (2 * area > leastWidth * polygon.getLength()) {
        boolean changed =
            rings.removeIf(
                ring ->
                    2 * Area.ofRing(ring.getCoordinateSequence()) <= leastWidth * ring.getLength());
        kept.add(changed ? Parts.polygon(polygon.getFactory(), rings) : polygon);
      }
    }
    return kept;
  }

  private static double magnitude(Geometry geometry) {
    Envelope box = geometry.getEnvelopeInternal();
    return Math.max(
        Math.max(-box.getMinX(), box.getMaxX()), Math.max(-box.getMinY(), box.getMaxY()));
  }

  /** A borehole or a wall is invalid only because validity is judged from above. */
  private void keepUpright(Geometry upright, String kind, String size) {
    Position place = Topology.position(upright.getCoordinate());
    add(
        Rule.NOT_REPAIRED,
        place,
        "The vertical "
            + kind
            + " at "
            + place
            + " is kept, though it is invalid, having no "
            + size
            + " on the map; remove it if it is not meant");
  }

  /** Whether a ring has an area when it is seen from the south or from the east. */
  private static boolean isWall(Figure polygons) {
    for (Chain chain : polygons.chains()) {
      Vertices ring = chain.vertices();
      for (int axis = 0; axis < 2 && ring.hasZ(); axis++) {
        double[] seen = new double[2 * ring.size()];
        for (int i = 0; i < ring.size(); i++) {
          seen[2 * i] = axis == 0 ? ring.x(i) : ring.y(i);
          seen[2 * i + 1] = ring.z(i);
        }
        if (RingOrientation.of(new Vertices(seen, 2, 0)) != null) {
          return true;
        }
      }
    }
    return false;
  }

  private void add(Rule rule, @Nullable Position place, String message) {
    context.report(context.finding(rule, message).withPosition(place));
  }

  private static String describe(Geometry geometry) {
    return geometry.isEmpty()
        ? "an empty " + geometry.getGeometryType()
        : "a " + geometry.getGeometryType() + " of " + geometry.getNumPoints() + " positions";
  }
}
