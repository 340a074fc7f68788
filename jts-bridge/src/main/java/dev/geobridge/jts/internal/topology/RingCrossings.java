package dev.geobridge.jts.internal.topology;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Finds the places where a ring crosses or touches itself. */
final class RingCrossings implements SegmentIntersector {
  /** A scribble crosses itself a quadratic number of times, and the first few say enough. */
  private static final int MOST = 100;

  private final LineIntersector intersector = new RobustLineIntersector();
  private final Set<Coordinate> places = new TreeSet<>();

  private RingCrossings() {}

  static Set<Coordinate> of(LinearRing ring) {
    RingCrossings crossings = new RingCrossings();
    Coordinate[] distinct = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
    new MCIndexNoder(crossings).computeNodes(List.of(new BasicSegmentString(distinct, null)));
    return crossings.places;
  }

  @Override
  public void processIntersections(SegmentString ring, int first, SegmentString same, int second) {
    if (first == second || isDone()) {
      return;
    }
    intersector.computeIntersection(
        ring.getCoordinate(first),
        ring.getCoordinate(first + 1),
        ring.getCoordinate(second),
        ring.getCoordinate(second + 1));
    int apart = Math.abs(first - second);
    boolean neighbours = apart == 1 || apart == ring.size() - 2;
    // Neighbours always share a vertex; they are at fault only if one doubles back on the other.
    if (intersector.getIntersectionNum() > (neighbours ? 1 : 0)) {
      Coordinate place =
          neighbours
              ? ring.getCoordinate(apart == 1 ? Math.max(first, second) : 0)
              : intersector.getIntersection(0);
      places.add(new CoordinateXY(place.x, place.y));
    }
  }

  @Override
  public boolean isDone() {
    return places.size() >= MOST;
  }
}
