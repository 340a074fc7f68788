package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.ops.Winding;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;

/** How two rings that are each simple lie to one another. */
final class RingPair {
  /** A point at which two edges touch. */
  private record Touch(Coordinate place, int firstEdge, int secondEdge) {}

  private final IndexedRing first;
  private final IndexedRing second;
  private final LineIntersector intersector = new RobustLineIntersector();
  private @Nullable Coordinate crossing;
  private @Nullable Touch touch;
  private @Nullable Coordinate secondTouch;

  RingPair(IndexedRing first, IndexedRing second) {
    this.first = first;
    this.second = second;
    first.tree().pairs(second.tree(), this::compare);
  }

  /**
   * A place where the rings cross or run along each other, or null. The rest holds only without
   * one.
   */
  @Nullable Coordinate crossing() {
    return crossing;
  }

  boolean touches() {
    return touch != null;
  }

  /** A second place where the rings touch, or null. */
  @Nullable Coordinate secondTouch() {
    return secondTouch;
  }

  boolean firstHoldsSecond() {
    return touch == null
        ? first.surrounds(second.vertex(0))
        : leadsInto(
            first,
            touch.firstEdge(),
            touch.place(),
            after(second, touch.secondEdge(), touch.place()));
  }

  boolean secondHoldsFirst() {
    return touch == null
        ? second.surrounds(first.vertex(0))
        : leadsInto(
            second,
            touch.secondEdge(),
            touch.place(),
            after(first, touch.firstEdge(), touch.place()));
  }

  private boolean compare(int firstEdge, int secondEdge) {
    int points =
        first.liesBeside(firstEdge, second, secondEdge)
            ? 0
            : first.intersect(firstEdge, second, secondEdge, intersector);
    if (points == 0) {
      return false;
    }
    Coordinate place = intersector.getIntersection(0).copy();
    if (points > 1
        || intersector.isProper()
        || leadsInto(first, firstEdge, place, before(second, secondEdge, place))
            != leadsInto(first, firstEdge, place, after(second, secondEdge, place))) {
      crossing = place;
      return true;
    }
    if (touch == null) {
      touch = new Touch(place, firstEdge, secondEdge);
    } else if (!touch.place().equals2D(place)) {
      secondTouch = place;
    }
    return false;
  }

  /** Whether the way from a place on a ring's edge towards a point starts inside the ring. */
  private static boolean leadsInto(
      IndexedRing ring, int edge, Coordinate place, Coordinate towards) {
    Coordinate before = before(ring, edge, place);
    Coordinate after = after(ring, edge, place);
    boolean leftOfArrival = Orientation.index(before, place, towards) == Orientation.LEFT;
    boolean leftOfDeparture = Orientation.index(place, after, towards) == Orientation.LEFT;
    boolean turnsLeft = Orientation.index(before, place, after) == Orientation.LEFT;
    boolean onLeft =
        turnsLeft ? leftOfArrival && leftOfDeparture : leftOfArrival || leftOfDeparture;
    return onLeft == (ring.direction() == Winding.COUNTERCLOCKWISE);
  }

  private static Coordinate before(IndexedRing ring, int edge, Coordinate place) {
    return ring.vertex(ring.vertex(edge).equals2D(place) ? edge - 1 : edge);
  }

  private static Coordinate after(IndexedRing ring, int edge, Coordinate place) {
    return ring.vertex(ring.vertex(edge + 1).equals2D(place) ? edge + 2 : edge + 1);
  }
}
