package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Budget;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.internal.topology.BoxTree;
import dev.geobridge.jts.internal.topology.Topology;
import dev.geobridge.jts.ops.Antimeridian;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.LineSegment;

/** Tells whether long edges, read across the whole map, are to blame for an invalid geometry. */
@SuppressWarnings("ReferenceEquality")
public final class LongEdgeFaults {
  private record Side(Chain ring, int index, LineSegment segment) {
    double[] box() {
      return BoxTree.box(segment.p0, segment.p1);
    }
  }

  private LongEdgeFaults() {}

  /**
   * The reading by which to repair a figure. That is the short way, with a warning, if the figure
   * is invalid as written, and a long edge runs into another edge or the short way makes it valid.
   */
  public static LongEdges readingForRepair(Figure figure, LongEdges longEdges, Context context) {
    if (figure.geometry().getDimension() < 2 || longEdges.mode() != Antimeridian.AUTO) {
      return longEdges;
    }
    List<Chain> rings = figure.chains();
    List<Side> suspects = new ArrayList<>();
    for (Chain ring : rings) {
      longEdges.undecided(ring.vertices()).stream().forEach(i -> suspects.add(side(ring, i)));
    }
    if (suspects.isEmpty()) {
      return longEdges;
    }
    Degrees.require(figure, context);
    if (Topology.isValid(figure, context) || isValidOnceCut(figure, longEdges, context)) {
      return longEdges;
    }
    Side culprit = firstThatClashes(suspects, rings, context.budget);
    if (culprit == null && !isValidOnceCut(figure, longEdges.shortest(), context)) {
      return longEdges;
    }
    Side named = culprit == null ? suspects.get(0) : culprit;
    context.report(
        Cure.READ_LONG_EDGES_LITERALLY.addTo(
            context.finding(
                Rule.LONG_EDGE,
                named.ring,
                named.index,
                "The edge from here spans more than 180° and makes this geometry invalid, so its long edges are taken the short way; read it literally if it is meant to cross the whole map")));
    return longEdges.shortest();
  }

  private static boolean isValidOnceCut(Figure figure, LongEdges reading, Context context) {
    return Topology.isValid(
        new Cutter(reading, Cutter.Faults.REPAIRED, context.silent()).cut(figure), context);
  }

  private static @Nullable Side firstThatClashes(
      List<Side> suspects, List<Chain> rings, Budget budget) {
    // A hole that sticks out through a long edge says nothing of its way, unless it has one too.
    Set<Chain> suspected = Collections.newSetFromMap(new IdentityHashMap<>());
    suspects.forEach(suspect -> suspected.add(suspect.ring));
    List<Side> sides = new ArrayList<>();
    for (Chain ring : rings) {
      if (!ring.isHole() || suspected.contains(ring)) {
        IntStream.range(0, ring.vertices().size() - 1)
            .mapToObj(i -> side(ring, i))
            .filter(side -> side.segment.getLength() > 0)
            .forEach(sides::add);
      }
    }
    BoxTree tree = BoxTree.of(sides, Side::box, budget);
    for (Side suspect : suspects) {
      int[] ownTouches = {0};
      IntPredicate clashes =
          index -> {
            Side other = sides.get(index);
            boolean sameRing = other.ring == suspect.ring;
            if (sameRing && other.index == suspect.index) {
              return false;
            }
            LineIntersector meeting = new RobustLineIntersector();
            meeting.computeIntersection(
                suspect.segment.p0, suspect.segment.p1, other.segment.p0, other.segment.p1);
            // An edge touches the two next to it, and may touch another ring at a point.
            ownTouches[0] += sameRing && meeting.hasIntersection() ? 1 : 0;
            return meeting.isProper() || meeting.getIntersectionNum() > 1 || ownTouches[0] > 2;
          };
      if (tree.search(suspect.box(), clashes)) {
        return suspect;
      }
    }
    return null;
  }

  private static Side side(Chain ring, int index) {
    Vertices vertices = ring.vertices();
    return new Side(
        ring,
        index,
        new LineSegment(
            vertices.x(index), vertices.y(index), vertices.x(index + 1), vertices.y(index + 1)));
  }
}
