package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.Interrupts;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.topology.Validity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells whether long edges, read across the whole map, are to blame for an invalid geometry. */
@SuppressWarnings("ReferenceEquality")
public final class LongEdgeFaults {
  private record Side(LocatedVertices ring, int index, LineSegment segment) {}

  private LongEdgeFaults() {}

  /**
   * The warning for a geometry that is to be read the short way, or null. It is if it is invalid as
   * written, and a long edge runs into another edge or the short way makes it valid.
   */
  public static @Nullable Finding warning(
      Geometry geometry, LongEdges longEdges, String pointer, int crossingLimit) {
    if (geometry.getDimension() < 2 || longEdges.mode() != LongEdges.Mode.AUTO) {
      return null;
    }
    List<LocatedVertices> rings = Parts.chains(geometry, pointer);
    List<Side> suspects = new ArrayList<>();
    for (LocatedVertices ring : rings) {
      longEdges.undecided(ring.vertices()).stream().forEach(i -> suspects.add(side(ring, i)));
    }
    if (suspects.isEmpty()) {
      return null;
    }
    Degrees.require(rings);
    if (Validity.holds(geometry)
        || Validity.holds(
            new Cutter(longEdges, Cutter.Faults.REPAIRED, pointer, crossingLimit).cut(geometry))) {
      return null;
    }
    Side culprit = firstThatClashes(suspects, rings);
    if (culprit == null
        && !Validity.holds(
            new Cutter(longEdges.shortest(), Cutter.Faults.REPAIRED, pointer, crossingLimit)
                .cut(geometry))) {
      return null;
    }
    Side named = culprit == null ? suspects.get(0) : culprit;
    return named.ring.finding(
        Rule.LONG_EDGE,
        named.index,
        "The edge from here spans more than 180° and makes this geometry invalid, so its long edges are taken the short way; read it literally if it is meant to cross the whole map");
  }

  private static @Nullable Side firstThatClashes(List<Side> suspects, List<LocatedVertices> rings) {
    STRtree index = new STRtree();
    for (LocatedVertices ring : rings) {
      for (int i = 0; i + 1 < ring.vertices().size(); i++) {
        Side side = side(ring, i);
        if (side.segment.getLength() > 0) {
          index.insert(new Envelope(side.segment.p0, side.segment.p1), side);
        }
      }
    }
    for (Side suspect : suspects) {
      Interrupts.check();
      int ownTouches = 0;
      for (Object item : index.query(new Envelope(suspect.segment.p0, suspect.segment.p1))) {
        Side other = (Side) item;
        boolean sameRing = other.ring == suspect.ring;
        if (sameRing && other.index == suspect.index) {
          continue;
        }
        LineIntersector meeting = new RobustLineIntersector();
        meeting.computeIntersection(
            suspect.segment.p0, suspect.segment.p1, other.segment.p0, other.segment.p1);
        // An edge touches the two next to it, and may touch another ring at a point.
        ownTouches += sameRing && meeting.hasIntersection() ? 1 : 0;
        if (meeting.isProper() || meeting.getIntersectionNum() > 1 || ownTouches > 2) {
          return suspect;
        }
      }
    }
    return null;
  }

  private static Side side(LocatedVertices ring, int index) {
    Vertices vertices = ring.vertices();
    return new Side(
        ring,
        index,
        new LineSegment(
            vertices.x(index), vertices.y(index), vertices.x(index + 1), vertices.y(index + 1)));
  }
}
