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
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.TopologyException;

/** Repairs one figure, leaving its valid parts as they are. */
@SuppressWarnings("ReferenceEquality")
public final class Repairer {
  private final Context context;
  private final CrossingBudget budget;
  private int collapsed;

  public Repairer(Context context) {
    this.context = context;
    budget = new CrossingBudget(context);
  }

  /** Repairs in the plane. */
  public Figure repair(Figure figure) {
    return repair(figure, figure, (polygon, unused) -> null);
  }

  /**
   * The figure made valid, or as valid as it can be with a warning.
   *
   * @param source what the figure was cut from, whose polygons say what is covered
   * @param onGlobe gives the ground of such a polygon, or null if it is the same as in the plane
   * @throws GeoJsonException if edges cross too often
   */
  public Figure repair(
      Figure figure, Figure source, BiFunction<Figure, CrossingBudget, @Nullable Ground> onGlobe) {
    List<Finding> faults = Topology.faults(figure.chains(), context);
    if (faults.isEmpty()) {
      return figure;
    }
    Geometry geometry = figure.geometry();
    Finding fault = faults.get(0);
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
          "Repaired (" + reason + "): " + describe(geometry) + " became " + describe(repaired));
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
      Figure figure, Figure source, BiFunction<Figure, CrossingBudget, @Nullable Ground> onGlobe) {
    Geometry geometry = figure.geometry();
    GeometryFactory factory = geometry.getFactory();
    try {
      List<Geometry> parts = new ArrayList<>();
      int flatRings = 0;
      for (Geometry part : Parts.of(source.geometry())) {
        Figure polygon = source.with(part);
        Ground ground = onGlobe.apply(polygon, budget);
        if (ground == null && part != geometry && Topology.isValid(polygon, context)) {
          parts.add(part);
        } else {
          ground = ground == null ? Ground.ofRings(polygon, budget) : ground;
          boolean vanishes = !parts.addAll(ground.polygons(polygon.layout(), factory));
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
      Geometry merged =
          Parts.assemble(geometry, Ground.ofParts(parts, layout, budget).polygons(layout, factory));
      return Topology.isValid(merged, context) ? merged : null;
    } catch (TopologyException e) {
      return null;
    }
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
