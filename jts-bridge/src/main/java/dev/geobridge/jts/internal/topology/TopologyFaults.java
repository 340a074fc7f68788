package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Lists the faults of planar topology. The verdict is that of JTS's {@code IsValidOp} on the whole;
 * since that stops at one fault and names no ring, an invalid geometry is then taken apart.
 */
public final class TopologyFaults {
  /**
   * A line or polygon to judge.
   *
   * @param asWritten whether its rings are those at the pointer, and not the result of cutting
   */
  public record Part(Geometry geometry, String pointer, boolean asWritten) {
    String ringPointer(int index) {
      return asWritten ? pointer + "/" + index : pointer;
    }
  }

  private final List<Finding> found = new ArrayList<>();

  private TopologyFaults() {}

  public static List<Finding> of(Geometry whole, List<Part> parts, String pointer) {
    TopologyValidationError verdict = faultOf(whole);
    if (verdict == null) {
      return List.of();
    }
    TopologyFaults faults = new TopologyFaults();
    List<Part> areas = new ArrayList<>();
    for (Part part : parts) {
      Geometry sound = faults.soundPortion(part);
      if (sound instanceof Polygon) {
        areas.add(new Part(sound, part.pointer(), part.asWritten()));
      }
    }
    faults.addOverlaps(
        areas,
        (fault, other) ->
            Finding.of(
                Rule.OVERLAPPING_PARTS,
                "",
                "This polygon overlaps or shares an edge with part "
                    + lastStep(other)
                    + " at "
                    + position(fault.getCoordinate())
                    + "; merge them"));
    if (faults.found.isEmpty()) {
      faults.add(
          Rule.SELF_INTERSECTION,
          pointer,
          verdict.getCoordinate(),
          "The boundary crosses itself",
          "redraw it");
    }
    return faults.found;
  }

  static @Nullable Position position(@Nullable Coordinate place) {
    return place != null && place.isValid() ? Position.lonLat(place.x, place.y) : null;
  }

  /** Reports a part's own faults, and returns what can still be compared with the other parts. */
  private @Nullable Geometry soundPortion(Part part) {
    TopologyValidationError fault = faultOf(part.geometry());
    if (fault == null) {
      return part.geometry();
    }
    if (!(part.geometry() instanceof Polygon polygon)) {
      add(
          Rule.TOO_FEW_POINTS,
          part.pointer(),
          fault.getCoordinate(),
          "This line has no length",
          "remove it");
      return null;
    }
    int before = found.size();
    List<LinearRing> rings = Parts.rings(polygon);
    PreparedGeometry shell =
        isSound(rings.get(0), part.ringPointer(0))
            ? PreparedGeometryFactory.prepare(area(rings.get(0)))
            : null;
    List<Part> holes = new ArrayList<>();
    for (int i = 1; i < rings.size(); i++) {
      if (isSound(rings.get(i), part.ringPointer(i))) {
        holes.add(new Part(area(rings.get(i)), part.ringPointer(i), false));
        if (shell != null) {
          checkInside(shell, rings.get(i), part.ringPointer(i));
        }
      }
    }
    addOverlaps(holes, TopologyFaults::betweenHoles);
    if (found.size() == before) {
      add(
          ruleOf(fault),
          part.pointer(),
          fault.getCoordinate(),
          "Touching rings split this polygon",
          "make it a MultiPolygon");
    }
    // Without its holes, a shell could seem to overlap an island that lies in one.
    return shell != null && rings.size() == 1 ? shell.getGeometry() : null;
  }

  private boolean isSound(LinearRing ring, String pointer) {
    TopologyValidationError fault = faultOf(area(ring));
    if (fault == null) {
      return true;
    }
    if (fault.getErrorType() == TopologyValidationError.TOO_FEW_POINTS) {
      add(
          Rule.TOO_FEW_POINTS,
          pointer,
          fault.getCoordinate(),
          "This ring has fewer than three distinct points",
          "remove it");
      return false;
    }
    Set<Coordinate> crossings = RingCrossings.of(ring);
    for (Coordinate place : crossings.isEmpty() ? Set.of(fault.getCoordinate()) : crossings) {
      add(
          Rule.SELF_INTERSECTION,
          pointer,
          place,
          "This ring crosses or touches itself",
          "redraw it");
    }
    return false;
  }

  private void checkInside(PreparedGeometry shell, LinearRing hole, String pointer) {
    if (shell.containsProperly(hole)) {
      return;
    }
    Rule rule = Rule.HOLE_OUTSIDE_SHELL;
    Coordinate place = hole.getCoordinate();
    if (shell.intersects(hole)) {
      LinearRing outline = ((Polygon) shell.getGeometry()).getExteriorRing();
      TopologyValidationError fault =
          faultOf(Parts.polygon(hole.getFactory(), List.of(outline, hole)));
      if (fault == null) {
        return;
      }
      rule = ruleOf(fault);
      place = fault.getCoordinate();
    }
    switch (rule) {
      case HOLE_OUTSIDE_SHELL ->
          add(
              rule,
              pointer,
              place,
              "This hole is outside the first ring, the shell,",
              "make it a polygon of its own");
      case RINGS_CROSS ->
          add(rule, pointer, place, "This hole crosses or runs along its shell", "redraw it");
      default ->
          add(rule, pointer, place, "This hole splits its polygon", "make it a MultiPolygon");
    }
  }

  private static Finding betweenHoles(TopologyValidationError fault, Part other) {
    boolean nested = fault.getErrorType() == TopologyValidationError.NESTED_SHELLS;
    return Finding.of(
        nested ? Rule.NESTED_HOLES : Rule.RINGS_CROSS,
        "",
        "This hole "
            + (nested ? "is nested with" : "crosses or runs along")
            + " ring "
            + lastStep(other)
            + " at "
            + position(fault.getCoordinate())
            + "; merge them");
  }

  /** Reports each area that clashes with an earlier one, once. */
  private void addOverlaps(
      List<Part> areas, BiFunction<TopologyValidationError, Part, Finding> describe) {
    STRtree index = new STRtree();
    List<PreparedGeometry> prepared = new ArrayList<>();
    for (int i = 0; i < areas.size(); i++) {
      index.insert(areas.get(i).geometry().getEnvelopeInternal(), i);
      prepared.add(PreparedGeometryFactory.prepare(areas.get(i).geometry()));
    }
    for (int i = 0; i < areas.size(); i++) {
      for (Object candidate : index.query(areas.get(i).geometry().getEnvelopeInternal())) {
        int earlier = (Integer) candidate;
        TopologyValidationError fault =
            earlier < i ? clash(prepared.get(earlier), prepared.get(i)) : null;
        if (fault != null) {
          found.add(
              describe
                  .apply(fault, areas.get(earlier))
                  .withPointer(areas.get(i).pointer())
                  .withPosition(position(fault.getCoordinate())));
          break;
        }
      }
    }
  }

  private static @Nullable TopologyValidationError clash(PreparedGeometry a, PreparedGeometry b) {
    Polygon first = (Polygon) a.getGeometry();
    Polygon second = (Polygon) b.getGeometry();
    // The larger one's index is built once, so that many islands cost no more than their own size.
    boolean meet =
        first.getEnvelopeInternal().getArea() >= second.getEnvelopeInternal().getArea()
            ? a.intersects(second)
            : b.intersects(first);
    return meet
        ? faultOf(first.getFactory().createMultiPolygon(new Polygon[] {first, second}))
        : null;
  }

  private void add(Rule rule, String pointer, Coordinate place, String fault, String cure) {
    Position position = position(place);
    String message =
        fault
            + (position == null ? "" : " at " + position)
            + "; "
            + cure
            + ", or repair the geometry";
    found.add(Finding.of(rule, pointer, message).withPosition(position));
  }

  private static Rule ruleOf(TopologyValidationError fault) {
    return switch (fault.getErrorType()) {
      case TopologyValidationError.HOLE_OUTSIDE_SHELL -> Rule.HOLE_OUTSIDE_SHELL;
      case TopologyValidationError.NESTED_HOLES -> Rule.NESTED_HOLES;
      case TopologyValidationError.DISCONNECTED_INTERIOR -> Rule.DISCONNECTED_INTERIOR;
      default -> Rule.RINGS_CROSS;
    };
  }

  private static @Nullable TopologyValidationError faultOf(Geometry geometry) {
    return new IsValidOp(geometry).getValidationError();
  }

  private static Polygon area(LinearRing ring) {
    return ring.getFactory().createPolygon(ring);
  }

  private static String lastStep(Part part) {
    return part.pointer().substring(part.pointer().lastIndexOf('/') + 1);
  }
}
