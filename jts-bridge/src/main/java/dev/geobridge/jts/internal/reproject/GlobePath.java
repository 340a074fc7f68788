package dev.geobridge.jts.internal.reproject;

import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.topology.RingOrientation;
import dev.geobridge.jts.internal.topology.Topology;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.jts.ops.Winding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/**
 * A line or ring of a projected plane in degrees, unrolled: its longitudes run on past ±180, so
 * that each edge is to be read literally.
 */
final class GlobePath {
  /** A vertex with its longitude as transformed, and the degrees east where the path has it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Stop(double[] row, double unrolled) {
    double[] rowMovedBy(double degrees) {
      double[] moved = row.clone();
      moved[0] += 360 * Math.rint((unrolled + degrees - row[0]) / 360);
      return moved;
    }
  }

  private final SourcePlane plane;
  private final Vertices source;
  private final Place start;
  private final List<Stop> stops = new ArrayList<>();

  /** The index of the stop at which the path last left a pole's point, or 0. */
  private int lastDeparture;

  private GlobePath(SourcePlane plane, Vertices source, Place start) {
    this.plane = plane;
    this.source = source;
    this.start = start;
  }

  static GlobePath line(SourcePlane plane, Vertices source, List<Place> places) {
    GlobePath path = new GlobePath(plane, source, places.get(0));
    path.follow(path.legs(places), null);
    return path;
  }

  /** A ring that has a vertex on a pole's point runs along the pole in the way that closes it. */
  static GlobePath ring(SourcePlane plane, Vertices source, List<Place> places) {
    List<Place> turned = new ArrayList<>(places.subList(0, places.size() - 1));
    int first = 0;
    while (first + 1 < turned.size() && plane.isPolePoint(turned.get(first))) {
      first++;
    }
    Collections.rotate(turned, -first);
    turned.add(first == 0 ? places.get(places.size() - 1) : turned.get(0));
    GlobePath path = new GlobePath(plane, source, turned.get(0));
    List<EdgeTracer.Leg> legs = path.legs(turned);
    path.follow(legs, reachesBothPoles(legs) ? path.direction() : null);
    if (path.lastDeparture > 0) {
      double gap = 360 * path.turns();
      path.stops
          .subList(path.lastDeparture, path.stops.size())
          .replaceAll(stop -> new Stop(stop.row, stop.unrolled - gap));
    }
    return path;
  }

  Place start() {
    return start;
  }

  /** The unrolled longitude of the first vertex. */
  double startLongitude() {
    return stops.get(0).unrolled;
  }

  /** Whether a ring ends on another copy of the map than it started on. */
  boolean circlesGlobe() {
    return turns() != 0;
  }

  /** The pole that a ring round the globe has on its inner side in the plane, or null. */
  @Nullable Pole pole(Context context) {
    Winding direction = isSimple(context) ? direction() : null;
    if (direction == null) {
      return null;
    }
    return (direction == Winding.COUNTERCLOCKWISE) == (turns() > 0) ? Pole.NORTH : Pole.SOUTH;
  }

  /**
   * Whether a closed ring has its inside where the plane has its outside, as one round both poles
   * does. A sliver is not judged, since moving only its vertices can turn it over too.
   */
  boolean isInsideOut(Context context) {
    if (circlesGlobe() || !plane.maySpan(90)) {
      return false;
    }
    LinearRing flat = inPlane();
    double diameter = flat.getEnvelopeInternal().getDiameter();
    Winding expected = direction();
    Winding found = RingOrientation.of(movedBy(0));
    Coordinate centre = flat.getEnvelopeInternal().centre();
    Place middle = plane.place(centre.x, centre.y);
    return expected != found
        && expected != null
        && found != null
        && middle != null
        && middle.groundTo(start) > 45
        && Area.ofRing(flat.getCoordinateSequence()) > 0.05 * diameter * diameter
        && isSimple(context);
  }

  DoubleSummaryStatistics longitudes() {
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    stops.forEach(stop -> span.accept(stop.unrolled));
    return span;
  }

  /** The whole turns, in degrees, that bring the middle of the path nearest to this longitude. */
  double offsetTowards(double longitude) {
    DoubleSummaryStatistics span = longitudes();
    return 360 * Math.rint((longitude - (span.getMin() + span.getMax()) / 2) / 360);
  }

  /** The unrolled vertices, moved east by whole turns. */
  Vertices movedBy(double degrees) {
    return source.withRows(stops.stream().map(stop -> stop.rowMovedBy(degrees)).toList());
  }

  /** The vertices within ±180, where each edge goes the short way unless it is along a pole. */
  Vertices wrapped() {
    return source.withRows(stops.stream().map(stop -> stop.rowMovedBy(-stop.unrolled)).toList());
  }

  private List<EdgeTracer.Leg> legs(List<Place> places) {
    EdgeTracer tracer = new EdgeTracer(plane);
    List<EdgeTracer.Leg> legs = new ArrayList<>(places.size());
    legs.add(new EdgeTracer.Leg(places.get(0), 0));
    for (int i = 1; i < places.size(); i++) {
      tracer.trace(places.get(i - 1), places.get(i), legs);
    }
    return legs;
  }

  private static boolean reachesBothPoles(List<EdgeTracer.Leg> legs) {
    boolean north = false;
    boolean south = false;
    for (EdgeTracer.Leg leg : legs) {
      north |= leg.end().isOnPole() && leg.end().latitude() > 0;
      south |= leg.end().isOnPole() && leg.end().latitude() < 0;
    }
    return north && south;
  }

  /** A vertex on a pole's point becomes two, with the longitudes of its neighbours. */
  private void follow(List<EdgeTracer.Leg> legs, @Nullable Winding direction) {
    List<Place> onPole = new ArrayList<>();
    for (EdgeTracer.Leg leg : legs) {
      Place place = leg.end();
      if (plane.isPolePoint(place)) {
        onPole.add(place);
      } else if (stops.isEmpty()) {
        Stop first = new Stop(place.row(), place.longitude());
        addOnMeridianOf(first, onPole);
        stops.add(first);
      } else if (onPole.isEmpty()) {
        stops.add(new Stop(place.row(), last().unrolled + leg.eastward()));
      } else {
        Place pole = onPole.get(onPole.size() - 1);
        Stop arrival = last();
        double turn = turn(place.longitude() - arrival.row[0], pole, direction);
        Stop next = new Stop(place.row(), arrival.unrolled + turn);
        addOnMeridianOf(arrival, onPole);
        lastDeparture = stops.size();
        addOnMeridianOf(next, new ArrayList<>(List.of(pole)));
        stops.add(next);
      }
    }
    addOnMeridianOf(stops.isEmpty() ? new Stop(start.row(), start.longitude()) : last(), onPole);
  }

  /**
   * The way along a pole: with the inside to the left if counterclockwise, or else the shortest.
   */
  private static double turn(double eastward, Place pole, @Nullable Winding direction) {
    double shortest = Math.IEEEremainder(eastward, 360);
    if (direction == null) {
      return shortest;
    }
    double sign = (direction == Winding.COUNTERCLOCKWISE) == (pole.latitude() < 0) ? 1 : -1;
    return shortest * sign > 1e-6 ? shortest : shortest + 360 * sign;
  }

  /** Moves the places on a pole out of their list and into the path. */
  private void addOnMeridianOf(Stop neighbour, List<Place> onPole) {
    for (Place pole : onPole) {
      double[] row = pole.row();
      row[0] = neighbour.row[0];
      row[1] = Math.copySign(90, row[1]);
      stops.add(new Stop(row, neighbour.unrolled));
    }
    onPole.clear();
  }

  private Stop last() {
    return stops.get(stops.size() - 1);
  }

  private double turns() {
    return Math.rint((last().unrolled - stops.get(0).unrolled) / 360);
  }

  private @Nullable Winding direction() {
    return plane.onGlobe(RingOrientation.of(source));
  }

  private boolean isSimple(Context context) {
    return Topology.isValid(new GeometryFactory().createPolygon(inPlane()), context);
  }

  private LinearRing inPlane() {
    GeometryFactory factory = new GeometryFactory();
    return factory.createLinearRing(source.toSequence(factory));
  }
}
