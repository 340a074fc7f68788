package dev.geobridge.geodesy;

import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds the least distance from a point to a footprint. It halves each edge until bounds show that
 * no piece can be nearer, and so assumes nothing about how many minima an edge has.
 */
final class DistanceSearch {
  /** Metres. Coordinates and geodesics are a tenth as fine, so less than this is no distance. */
  private static final double RESOLUTION = 1e-7;

  /** The share of the distance by which a piece must be able to improve on it. */
  private static final double GAIN = 1e-8;

  /** A first look at every so many vertices lets the search pass over most edges. */
  private static final int PREVIEW = 64;

  private final Coordinate origin;
  private double least = Double.POSITIVE_INFINITY;

  private DistanceSearch(Coordinate origin) {
    this.origin = origin;
  }

  static double between(Coordinate origin, Footprint target) {
    if (SimplePointInAreaLocator.isContained(origin, target.ground())) {
      return 0;
    }
    DistanceSearch search = new DistanceSearch(origin);
    List<Coordinate[]> paths = target.pathsAndBorder();
    for (Coordinate[] path : paths) {
      for (int i = 0; i < path.length; i += PREVIEW) {
        search.visit(path[i]);
      }
    }
    paths.forEach(search::follow);
    return search.least <= RESOLUTION ? 0 : search.least;
  }

  private void follow(Coordinate[] path) {
    double atLeast = 0;
    for (int i = 1; i < path.length; i++) {
      Edge edge = new Edge(path[i - 1], path[i]);
      atLeast -= edge.greatestSpeed();
      if (atLeast < least) {
        atLeast = visit(edge.to());
        search(edge, visit(edge.from()), atLeast);
      }
    }
  }

  private void search(Edge edge, double start, double end) {
    double goal = least - Math.max(RESOLUTION, GAIN * least);
    if (goal <= 0 || boundByBend(edge, start, end) >= goal || boundByBox(edge) >= goal) {
      return;
    }
    Coordinate middle = edge.at(0.5);
    double halfway = visit(middle);
    // The nearer half goes first, since what it finds often rules out the other.
    if (start < end) {
      search(new Edge(edge.from(), middle), start, halfway);
      search(new Edge(middle, edge.to()), halfway, end);
    } else {
      search(new Edge(middle, edge.to()), halfway, end);
      search(new Edge(edge.from(), middle), start, halfway);
    }
  }

  /**
   * On a convex surface, half the second derivative of the squared distance is at most speed² +
   * distance × acceleration. So it stays above the parabola with that bend through both ends.
   */
  private static double boundByBend(Edge edge, double start, double end) {
    double speed = edge.greatestSpeed();
    double bend = speed * speed + (start + end + speed) / 2 * edge.greatestAcceleration();
    double rise = (end - start) * (end + start);
    if (Math.abs(rise) >= bend) {
      return Math.min(start, end);
    }
    double share = (1 - rise / bend) / 2;
    return Math.sqrt(Math.max(0, start * start - bend * share * share));
  }

  /**
   * Along a parallel, distance grows with the difference in longitude. That settles an edge round a
   * pole near the origin, whose points are all about equally far.
   */
  private double boundByBox(Edge edge) {
    Coordinate middle = edge.at(0.5);
    double apart = Math.abs(Math.IEEEremainder(middle.x - origin.x, 360));
    double gap = Math.max(0, apart - Math.abs(edge.to().x - middle.x));
    return distanceTo(origin.x + gap, middle.y)
        - Edge.GREATEST_RADIUS * Math.toRadians(Math.abs(edge.to().y - middle.y));
  }

  private double visit(Coordinate place) {
    double distance = distanceTo(place.x, place.y);
    least = Math.min(least, distance);
    return distance;
  }

  private double distanceTo(double longitude, double latitude) {
    return Geodesic.WGS84.Inverse(origin.y, origin.x, latitude, longitude, GeodesicMask.DISTANCE)
        .s12;
  }
}
