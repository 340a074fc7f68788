package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;

/** Repairs one geometry that is no GeometryCollection, leaving its valid parts as they are. */
@SuppressWarnings("ReferenceEquality")
public final class Repairer {
  private final Findings findings;
  private final String pointer;
  private final CrossingBudget budget;
  private int collapsed;

  public Repairer(Findings findings, String pointer, int crossingLimit) {
    this.findings = findings;
    this.pointer = pointer;
    budget = new CrossingBudget(crossingLimit, pointer);
  }

  /** Repairs in the plane. */
  public Geometry repair(Geometry geometry) {
    return repair(geometry, geometry, (polygon, unused) -> null);
  }

  /**
   * The geometry made valid, or as valid as it can be with a warning.
   *
   * @param source what the geometry was cut from, whose polygons say what is covered
   * @param onGlobe gives the ground of such a polygon, or null if it is the same as in the plane
   * @throws GeoJsonException if edges cross too often
   */
  public Geometry repair(
      Geometry geometry,
      Geometry source,
      BiFunction<Polygon, CrossingBudget, @Nullable Ground> onGlobe) {
    Finding fault = Validity.fault(geometry);
    if (fault == null) {
      return geometry;
    }
    Position place = fault.position();
    String reason = fault.rule() + " at " + place;
    Geometry repaired =
        geometry.getDimension() == 1 ? lines(geometry) : polygons(geometry, source, onGlobe);
    if (repaired == null) {
      add(
          Rule.NOT_REPAIRED,
          place,
          "This geometry stays invalid ("
              + reason
              + "), since its numbers are too large or too close to compute with; correct it by hand");
      return geometry;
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
    return repaired;
  }

  private Geometry lines(Geometry geometry) {
    List<Geometry> kept = new ArrayList<>();
    for (Geometry line : Parts.of(geometry)) {
      if (line.isEmpty() || Validity.holds(line)) {
        kept.add(line);
      } else if (changesHeight(line)) {
        keepUpright(line, "line", "length");
        kept.add(line);
      } else {
        collapsed++;
      }
    }
    return collapsed == 0 ? geometry : Parts.assemble(geometry, kept);
  }

  private @Nullable Geometry polygons(
      Geometry geometry,
      Geometry source,
      BiFunction<Polygon, CrossingBudget, @Nullable Ground> onGlobe) {
    GeometryFactory factory = geometry.getFactory();
    try {
      List<Geometry> parts = new ArrayList<>();
      int flatRings = 0;
      for (Geometry part : Parts.of(source)) {
        Vertices layout = Ordinates.layoutOf(part);
        Ground ground = onGlobe.apply((Polygon) part, budget);
        if (ground == null && part != geometry && Validity.holds(part)) {
          parts.add(part);
        } else {
          ground = ground == null ? Ground.ofRings(part, layout, budget) : ground;
          boolean vanishes = !parts.addAll(ground.polygons(layout, factory));
          flatRings += ground.ringsWithoutArea();
          collapsed += Math.max(ground.ringsWithoutArea(), vanishes ? 1 : 0);
        }
      }
      Geometry repaired = Parts.assemble(geometry, parts);
      if (flatRings == Parts.chains(source, "").size() && isWall(source) && isWall(geometry)) {
        keepUpright(geometry, "polygon", "area");
        collapsed = 0;
        return geometry;
      }
      if (Validity.holds(repaired)) {
        return repaired;
      }
      Vertices layout = Ordinates.layoutOf(source);
      Geometry merged =
          Parts.assemble(geometry, Ground.ofParts(parts, layout, budget).polygons(layout, factory));
      return Validity.holds(merged) ? merged : null;
    } catch (TopologyException e) {
      return null;
    }
  }

  /** A borehole or a wall is invalid only because validity is judged from above. */
  private void keepUpright(Geometry upright, String kind, String size) {
    Position place = TopologyFaults.position(upright.getCoordinate());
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

  private static boolean changesHeight(Geometry line) {
    Vertices vertices = Parts.chains(line, "").get(0).vertices();
    return IntStream.range(0, vertices.size())
            .mapToDouble(vertices::z)
            .filter(Double::isFinite)
            .distinct()
            .count()
        > 1;
  }

  /** Whether a ring has an area when it is seen from the south or from the east. */
  private static boolean isWall(Geometry polygons) {
    for (LocatedVertices chain : Parts.chains(polygons, "")) {
      Vertices ring = chain.vertices();
      for (int axis = 0; axis < 2 && ring.hasZ(); axis++) {
        double[] seen = new double[2 * ring.size()];
        for (int i = 0; i < ring.size(); i++) {
          seen[2 * i] = axis == 0 ? ring.x(i) : ring.y(i);
          seen[2 * i + 1] = ring.z(i);
        }
        if (RingOrientation.of(new Vertices(seen, 2, 0)) != Direction.NONE) {
          return true;
        }
      }
    }
    return false;
  }

  private void add(Rule rule, @Nullable Position place, String message) {
    findings.add(Finding.of(rule, pointer, message).withPosition(place));
  }

  private static String describe(Geometry geometry) {
    return geometry.isEmpty()
        ? "an empty " + geometry.getGeometryType()
        : "a " + geometry.getGeometryType() + " of " + geometry.getNumPoints() + " positions";
  }
}
