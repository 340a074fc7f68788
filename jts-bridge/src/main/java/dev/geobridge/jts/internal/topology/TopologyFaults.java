package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Interrupts;
import dev.geobridge.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Lists the faults of planar topology, with the verdict of JTS's {@code IsValidOp}. That stops at
 * one fault and names no ring, so here each ring is indexed once and compared with those near it.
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

  /** The faults of the parts of one geometry, whose coordinates are finite. */
  public static List<Finding> of(List<Part> parts) {
    TopologyFaults faults = new TopologyFaults();
    List<List<IndexedRing>> areas = new ArrayList<>();
    List<String> pointers = new ArrayList<>();
    for (Part part : parts) {
      Interrupts.check();
      List<IndexedRing> rings = part.geometry().isEmpty() ? List.of() : faults.judge(part);
      if (!rings.isEmpty()) {
        areas.add(rings);
        pointers.add(part.pointer());
      }
    }
    for (AreaClashes.Clash clash :
        areas.size() > 1 ? new AreaClashes(areas).clashes() : List.<AreaClashes.Clash>of()) {
      faults.add(
          Rule.OVERLAPPING_PARTS,
          pointers.get(clash.area()),
          clash.place(),
          "This polygon overlaps or shares an edge with part "
              + lastStep(pointers.get(clash.earlier())),
          "merge them");
    }
    return faults.found;
  }

  static @Nullable Position position(@Nullable Coordinate place) {
    return place != null && place.isValid() ? Position.lonLat(place.x, place.y) : null;
  }

  /** Reports a part's own faults, and returns its rings if it is a valid polygon. */
  private List<IndexedRing> judge(Part part) {
    if (!(part.geometry() instanceof Polygon polygon)) {
      Envelope box = part.geometry().getEnvelopeInternal();
      if (box.getWidth() == 0 && box.getHeight() == 0) {
        addLineWithoutLength(part);
      }
      return List.of();
    }
    int before = found.size();
    IndexedRing shell = simpleRing(polygon.getExteriorRing(), part, 0);
    List<IndexedRing> rings =
        polygon.getNumInteriorRing() > 0 ? judgeHoles(part, polygon, shell) : new ArrayList<>(1);
    if (shell == null || found.size() > before) {
      return List.of();
    }
    rings.add(0, shell);
    return rings;
  }

  private void addLineWithoutLength(Part line) {
    Coordinate start = line.geometry().getCoordinate();
    if (Arrays.stream(line.geometry().getCoordinates())
            .mapToDouble(Coordinate::getZ)
            .filter(Double::isFinite)
            .distinct()
            .count()
        < 2) {
      add(Rule.TOO_FEW_POINTS, line.pointer(), start, "This line has no length", "remove it");
      return;
    }
    // Repair keeps such a line, and so is no cure.
    found.add(
        Finding.of(
                Rule.TOO_FEW_POINTS,
                line.pointer(),
                "This line is vertical, so it has no length on the map; write its positions as a MultiPoint")
            .withPosition(position(start)));
  }

  private List<IndexedRing> judgeHoles(Part part, Polygon polygon, @Nullable IndexedRing shell) {
    int before = found.size();
    List<IndexedRing> holes = new ArrayList<>();
    List<String> pointers = new ArrayList<>();
    int touches = 0;
    for (int i = 1; i <= polygon.getNumInteriorRing(); i++) {
      LinearRing ring = polygon.getInteriorRingN(i - 1);
      IndexedRing hole = ring.isEmpty() ? null : simpleRing(ring, part, i);
      if (hole != null) {
        holes.add(hole);
        pointers.add(part.ringPointer(i));
        touches += shell != null && judgeInShell(shell, hole, part.ringPointer(i)) ? 1 : 0;
      }
    }
    AreaClashes amongHoles = new AreaClashes(holes.stream().map(List::of).toList());
    for (AreaClashes.Clash clash : amongHoles.clashes()) {
      add(
          clash.nested() ? Rule.NESTED_HOLES : Rule.RINGS_CROSS,
          pointers.get(clash.area()),
          clash.place(),
          "This hole "
              + (clash.nested() ? "is nested with" : "crosses or runs along")
              + " ring "
              + lastStep(pointers.get(clash.earlier())),
          "merge them");
    }
    // It takes a circle of touching rings to split a polygon, and JTS looks for one.
    if (shell != null && found.size() == before && touches + amongHoles.touches() > 1) {
      TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
      if (fault != null) {
        add(
            Rule.DISCONNECTED_INTERIOR,
            part.pointer(),
            fault.getCoordinate(),
            "Touching rings split this polygon",
            "make it a MultiPolygon");
      }
    }
    return holes;
  }

  /** The ring, or null after reporting why it bounds no area. */
  private @Nullable IndexedRing simpleRing(LinearRing source, Part part, int index) {
    IndexedRing ring = new IndexedRing(source);
    if (ring.edges() < 3) {
      add(
          Rule.TOO_FEW_POINTS,
          part.ringPointer(index),
          ring.vertex(0),
          "This ring has fewer than three distinct points",
          "remove it");
      return null;
    }
    Set<Coordinate> crossings = ring.crossings();
    for (Coordinate place : crossings) {
      add(
          Rule.SELF_INTERSECTION,
          part.ringPointer(index),
          place,
          "This ring crosses or touches itself",
          "redraw it");
    }
    return crossings.isEmpty() ? ring : null;
  }

  /** Reports a hole that does not lie well in its shell, and says whether the two touch. */
  private boolean judgeInShell(IndexedRing shell, IndexedRing hole, String pointer) {
    RingPair pair = new RingPair(shell, hole);
    if (pair.crossing() != null) {
      add(
          Rule.RINGS_CROSS,
          pointer,
          pair.crossing(),
          "This hole crosses or runs along its shell",
          "redraw it");
    } else if (!pair.firstHoldsSecond()) {
      add(
          Rule.HOLE_OUTSIDE_SHELL,
          pointer,
          hole.vertex(0),
          "This hole is outside the first ring, the shell,",
          "make it a polygon of its own");
    } else if (pair.secondTouch() != null) {
      add(
          Rule.DISCONNECTED_INTERIOR,
          pointer,
          pair.secondTouch(),
          "This hole splits its polygon",
          "make it a MultiPolygon");
    }
    return pair.touches();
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

  private static String lastStep(String pointer) {
    return pointer.substring(pointer.lastIndexOf('/') + 1);
  }
}
