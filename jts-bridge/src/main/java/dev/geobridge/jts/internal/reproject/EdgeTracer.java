package dev.geobridge.jts.internal.reproject;

import dev.geobridge.jts.internal.shape.Budget;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Follows an edge that is straight in the source plane over the globe. It gains vertices only where
 * its two ends would not do: if it spans more than 180°, or runs through or bends round a pole.
 */
final class EdgeTracer {
  /** A vertex, and the degrees of longitude by which the edge to it leads east. */
  record Leg(Place end, double eastward) {}

  /** Degrees of longitude. An edge that spans fewer is nearly straight wherever it lies. */
  static final double WIDE = 30;

  private static final double POLAR_LATITUDE = 60;

  /** How far a wide polar edge may stray from its course, as a share of its length. */
  private static final double STRAY = 0.001;

  /** Enough to come within a pole's radius from across the map. */
  private static final int SEARCH_DEPTH = 40;

  /** Bounds the samples for one edge, should a transform jump about. */
  private static final int MOST_SAMPLES = 1000;

  private static final int SPLIT_DEPTH = 12;

  private final SourcePlane plane;

  EdgeTracer(SourcePlane plane) {
    this.plane = plane;
  }

  /** Adds the legs of this edge. One to or from a pole's point leads along a meridian. */
  void trace(Place from, Place to, List<Leg> legs) {
    if (plane.isPolePoint(from) || plane.isPolePoint(to)) {
      boolean poleToPole = from.isOnPole() && to.isOnPole() && from.latitude() * to.latitude() < 0;
      Place between = poleToPole ? plane.halfway(from, to) : null;
      if (between != null) {
        legs.add(new Leg(between, 0));
      }
      legs.add(new Leg(to, 0));
      return;
    }
    if (isShort(from, to)) {
      legs.add(new Leg(to, from.eastwardTo(to)));
      return;
    }
    List<Place> course = course(from, to);
    Place pole = course.stream().filter(plane::isPolePoint).findFirst().orElse(null);
    if (pole != null) {
      legs.add(new Leg(pole, 0));
      legs.add(new Leg(to, 0));
      return;
    }
    boolean bends =
        Math.abs(eastward(course)) > WIDE
            && course.stream().anyMatch(place -> Math.abs(place.latitude()) > POLAR_LATITUDE);
    split(from, to, bends ? STRAY * length(course) : Double.POSITIVE_INFINITY, 0, legs);
  }

  /** The degrees of longitude by which the straight way between two places leads east. */
  double eastward(Place from, Place to) {
    return eastward(course(from, to));
  }

  private void split(Place from, Place to, double tolerance, int depth, List<Leg> legs) {
    double eastward = eastward(from, to);
    Place middle = depth < SPLIT_DEPTH ? plane.halfway(from, to) : null;
    if (middle != null
        && (Math.abs(eastward) > 180 || strays(from, middle, to, eastward) > tolerance)) {
      plane.budget.draw(Budget.VERTEX);
      split(from, middle, tolerance, depth + 1, legs);
      split(middle, to, tolerance, depth + 1, legs);
    } else {
      legs.add(new Leg(to, eastward));
    }
  }

  /** The degrees of ground between the middle of an edge and the line that stands for the edge. */
  private double strays(Place from, Place middle, Place to, double eastward) {
    // The ground is widest at the end that is farther from the pole.
    double lowest = Math.min(Math.abs(from.latitude()), Math.abs(to.latitude()));
    double scale = Math.cos(Math.toRadians(lowest));
    return new LineSegment(0, from.latitude(), scale * eastward, to.latitude())
        .distance(new Coordinate(scale * eastward(from, middle), middle.latitude()));
  }

  /** Places along an edge, ends included, so close that each leads to the next the short way. */
  private List<Place> course(Place from, Place to) {
    List<Place> course = new ArrayList<>(List.of(from));
    sample(from, to, 0, course);
    return course;
  }

  private void sample(Place from, Place to, int depth, List<Place> course) {
    boolean done = isShort(from, to) || depth == SEARCH_DEPTH || course.size() > MOST_SAMPLES;
    Place middle = done ? null : plane.halfway(from, to);
    if (middle != null) {
      sample(from, middle, depth + 1, course);
      sample(middle, to, depth + 1, course);
    } else {
      course.add(to);
    }
  }

  private boolean isShort(Place from, Place to) {
    return Math.abs(from.eastwardTo(to)) <= WIDE && plane.areNear(from, to);
  }

  private static double eastward(List<Place> course) {
    double eastward = 0;
    for (int i = 1; i < course.size(); i++) {
      eastward += course.get(i - 1).eastwardTo(course.get(i));
    }
    return eastward;
  }

  private static double length(List<Place> course) {
    double length = 0;
    for (int i = 1; i < course.size(); i++) {
      length += course.get(i - 1).groundTo(course.get(i));
    }
    return length;
  }
}
