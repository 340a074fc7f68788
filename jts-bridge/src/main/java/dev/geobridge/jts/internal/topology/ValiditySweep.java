package dev.geobridge.jts.internal.topology;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;

/**
 * Finds one fault of some polygons, if they have any, in n log n however their edges crowd. A line
 * passes from west to east. The edges on it must not cross, and going north they must lead into a
 * polygon and out of that same one in turn.
 */
final class ValiditySweep {
  /** A fault at this ring. */
  record Fault(Rule rule, Chain ring, Coordinate place) {}

  /** An edge from west to east, or what is left of it. */
  private record Side(Coordinate from, Coordinate to, int ring, boolean insideAbove) {}

  /** A vertex of a ring, between its neighbours. */
  private record Corner(Coordinate before, Coordinate place, Coordinate after, int ring) {}

  private static final Comparator<Side> UPWARD = (a, b) -> Edge.upward(a.from, a.to, b.from, b.to);

  private final List<Chain> rings;
  private final Budget budget;
  private final int[] polygons;
  private final BitSet insideLeft = new BitSet();
  private final TreeMap<Side, Side> crossed = new TreeMap<>(UPWARD);
  private final DisjointSets touching;

  /** Edges that meet badly end the sweep. */
  private @Nullable Fault meeting;

  /** A ring in the wrong place counts only if none meet badly, since that may be the cause. */
  private @Nullable Fault misplaced;

  private ValiditySweep(List<Chain> rings, Budget budget) {
    this.rings = rings;
    this.budget = budget;
    polygons = new int[rings.size()];
    touching = new DisjointSets(rings.size());
  }

  /** A fault of these rings, of which each shell comes before its holes; or null. */
  static @Nullable Fault fault(List<Chain> rings, Budget budget) {
    ValiditySweep sweep = new ValiditySweep(rings, budget);
    sweep.run();
    return sweep.meeting != null ? sweep.meeting : sweep.misplaced;
  }

  private void run() {
    List<Corner> corners = new ArrayList<>();
    for (int ring = 0; ring < rings.size() && meeting == null; ring++) {
      addCorners(ring, corners);
    }
    corners.sort(Comparator.comparing(Corner::place));
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(corners.size());
    for (int from = 0, to = 1; from < corners.size() && meeting == null; to++) {
      budget.draw(3L * depth);
      if (to == corners.size() || !corners.get(to).place.equals2D(corners.get(from).place)) {
        pass(corners.subList(from, to));
        from = to;
      }
    }
  }

  private void addCorners(int ring, List<Corner> corners) {
    Chain chain = rings.get(ring);
    Vertices vertices = chain.vertices().flat().withoutRepeats();
    polygons[ring] = chain.isHole() ? polygons[ring - 1] : ring;
    insideLeft.set(ring, Outline.timesFor(vertices, chain.isHole()) > 0);
    Coordinate[] places = new Coordinate[vertices.size() - 1];
    Arrays.setAll(places, i -> new CoordinateXY(vertices.x(i), vertices.y(i)));
    if (places.length < 3) {
      meeting =
          new Fault(Rule.TOO_FEW_POINTS, chain, new CoordinateXY(vertices.x(0), vertices.y(0)));
    }
    for (int i = 0; i < places.length; i++) {
      corners.add(
          new Corner(
              places[Math.floorMod(i - 1, places.length)],
              places[i],
              places[(i + 1) % places.length],
              ring));
    }
  }

  /** Takes the line past one place, at which these corners lie. */
  private void pass(List<Corner> corners) {
    Coordinate place = corners.get(0).place;
    List<Side> starting = new ArrayList<>();
    List<Integer> present = new ArrayList<>();
    for (Corner corner : corners) {
      boolean left = insideLeft.get(corner.ring);
      starting.add(new Side(place, corner.after, corner.ring, left));
      starting.add(new Side(place, corner.before, corner.ring, !left));
      present.add(corner.ring);
    }
    // In the order, a side of no length equals each that ends at its place or runs through it.
    Side here = new Side(place, place, -1, false);
    for (Side side = crossed.remove(here); side != null; side = crossed.remove(here)) {
      if (!side.to.equals2D(place)) {
        starting.add(new Side(place, side.to, side.ring, side.insideAbove));
        present.add(side.ring);
      }
    }
    judgeTouches(present, place);

    Side lower = crossed.lowerKey(here);
    Side upper = crossed.higherKey(here);
    // A tree, since sorting a list throws if huge numbers make the order inconsistent.
    TreeMap<Side, Side> fan = new TreeMap<>(UPWARD);
    for (Side side : starting) {
      Side along = side.to.compareTo(place) > 0 ? fan.put(side, side) : null;
      if (along != null) {
        meeting = clash(along.ring, side.ring, place);
      }
    }
    for (Side side : fan.keySet()) {
      crossed.put(side, side);
      judgeNeighbours(lower, side, place);
      lower = side;
    }
    judgeNeighbours(lower, upper, place);
  }

  /** No ring may touch itself, and the rings of one polygon may not touch in a circle. */
  private void judgeTouches(List<Integer> present, Coordinate place) {
    present.sort(null);
    for (int i = 1; i < present.size(); i++) {
      int first = present.get(i - 1);
      int second = present.get(i);
      if (first == second) {
        meeting = clash(first, second, place);
      } else if (polygons[first] == polygons[second]) {
        if (touching.find(first) == touching.find(second) && misplaced == null) {
          misplaced = new Fault(Rule.DISCONNECTED_INTERIOR, rings.get(second), place);
        }
        touching.join(first, second);
      }
    }
  }

  private void judgeNeighbours(@Nullable Side lower, @Nullable Side upper, Coordinate place) {
    if (lower != null && upper != null && straddles(lower, upper) && straddles(upper, lower)) {
      Coordinate crossing = CGAlgorithmsDD.intersection(lower.from, lower.to, upper.from, upper.to);
      meeting = clash(lower.ring, upper.ring, crossing == null ? place : crossing);
    }
    int overLower = lower != null && lower.insideAbove ? polygons[lower.ring] : -1;
    int underUpper = upper != null && !upper.insideAbove ? polygons[upper.ring] : -1;
    if (overLower != underUpper && misplaced == null) {
      Side side =
          requireNonNull(
              upper != null && upper.from.equals2D(place) ? upper : lower != null ? lower : upper);
      Chain ring = rings.get(side.ring);
      boolean inHole =
          lower != null
              && polygons[lower.ring] == polygons[side.ring]
              && rings.get(lower.ring).isHole();
      Rule rule =
          !ring.isHole()
              ? Rule.OVERLAPPING_PARTS
              : inHole ? Rule.NESTED_HOLES : Rule.HOLE_OUTSIDE_SHELL;
      misplaced = new Fault(rule, ring, place);
    }
  }

  private Fault clash(int ring, int other, Coordinate place) {
    Rule rule =
        ring == other
            ? Rule.SELF_INTERSECTION
            : polygons[ring] == polygons[other] ? Rule.RINGS_CROSS : Rule.OVERLAPPING_PARTS;
    return new Fault(rule, rings.get(Math.max(ring, other)), place);
  }

  /** Whether a side has its ends on either hand of the other's line. */
  private static boolean straddles(Side side, Side line) {
    return !side.from.equals2D(line.from)
        && !side.to.equals2D(line.to)
        && Orientation.index(line.from, line.to, side.from)
                * Orientation.index(line.from, line.to, side.to)
            < 0;
  }
}
