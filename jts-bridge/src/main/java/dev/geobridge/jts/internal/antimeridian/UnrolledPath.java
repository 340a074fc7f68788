package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Budget;
import dev.geobridge.jts.internal.shape.Degrees;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * A line or ring unrolled over copies of the map laid side by side, with a stop wherever it crosses
 * from one copy to the next. A stop keeps its own longitude and counts its copy, so no digit is
 * lost to adding 360.
 */
final class UnrolledPath {
  /** The copy of an edge that runs along the antimeridian, and of a path that has several. */
  static final int NO_COPY = Integer.MIN_VALUE;

  /** A vertex whose longitude is within ±180, on one copy of the map. */
  @SuppressWarnings("ArrayRecordComponent")
  record Stop(double[] row, int copy) {
    boolean isOnBorder() {
      return Math.abs(row[0]) == 180;
    }

    /** Even numbers are the insides of copies, and odd ones the borders between them. */
    int zone() {
      return 2 * copy + (isOnBorder() ? (int) Math.signum(row[0]) : 0);
    }

    /** The vertex as seen from a copy that it is in or on the border of. */
    double[] in(int viewer) {
      double[] seen = row.clone();
      if (isOnBorder()) {
        seen[0] = zone() > 2 * viewer ? 180 : -180;
      }
      return seen;
    }

    boolean repeats(Stop other) {
      return zone() == other.zone() && Ordinates.same(in(copy), other.in(copy));
    }

    double unrolledX() {
      return row[0] + 360.0 * copy;
    }
  }

  private final List<Stop> stops = new ArrayList<>();

  UnrolledPath(Vertices vertices, LongEdges longEdges, Chain.Role role, Budget budget) {
    int[] turns = longEdges.turns(vertices);
    Map<Double, Double> twins = twinLongitudes(vertices);
    boolean snaps = !isSpeck(vertices);
    for (int i = 0, turn = 0; i < vertices.size(); i++) {
      double[] row = vertices.row(i);
      int copy = (int) Math.rint((snaps ? LongEdges.snap(row[0], 180) : row[0]) / 360);
      double wrapped = twins.getOrDefault(row[0], copy == 0 ? row[0] : row[0] - 360.0 * copy);
      row[0] = snaps ? LongEdges.snap(wrapped, 180) : wrapped;
      row[1] = snaps ? LongEdges.snap(row[1], 90) : Math.max(-90, Math.min(90, row[1]));
      Stop stop = new Stop(row, copy + turn);
      boolean newRepeat =
          i > 0
              && role != Chain.Role.LINE
              && stop.repeats(stops.get(stops.size() - 1))
              && !Ordinates.same(vertices.row(i), vertices.row(i - 1));
      if (!newRepeat) {
        int before = stops.size();
        addCrossingsAnd(stop);
        // Each crossing makes a piece. Real edges have one at most, so further ones are dearer.
        int crossings = stops.size() - before - 1;
        budget.draw(crossings == 0 ? 1 : Budget.VERTEX * (10L * crossings - 9));
      }
      turn += turns == null ? 0 : turns[i];
    }
  }

  List<Stop> stops() {
    return stops;
  }

  /** The copy in which the edge from this stop to the next lies. */
  int copyOfEdge(int index) {
    int from = stops.get(index).zone();
    int to = stops.get(index + 1).zone();
    if (from % 2 == 0 || to % 2 == 0) {
      return (from % 2 == 0 ? from : to) / 2;
    }
    return from == to ? NO_COPY : (from + to) / 4;
  }

  /** The one copy that holds all of the path, if there is one. */
  int soleCopy() {
    int sole = NO_COPY;
    for (int i = 0; i + 1 < stops.size(); i++) {
      int copy = copyOfEdge(i);
      if (copy != NO_COPY && sole != NO_COPY && copy != sole) {
        return NO_COPY;
      }
      sole = copy == NO_COPY ? sole : copy;
    }
    return sole == NO_COPY ? stops.get(0).copy() : sole;
  }

  /** The degrees of longitude from the path's west to its east. */
  double width() {
    DoubleSummaryStatistics span = stops.stream().mapToDouble(Stop::unrolledX).summaryStatistics();
    return span.getMax() - span.getMin();
  }

  /** How many times a ring goes east round the globe. If it does at all, it encloses a pole. */
  int laps() {
    return (stops.get(stops.size() - 1).zone() - stops.get(0).zone()) / 2;
  }

  /** Positive if a ring round the globe leaves the smaller cap on the sphere to its north. */
  double northwardness() {
    double sum = 0;
    for (int i = 0; i + 1 < stops.size(); i++) {
      Stop from = stops.get(i);
      Stop to = stops.get(i + 1);
      double middle = Math.toRadians(from.row()[1] + to.row()[1]) / 2;
      double half = Math.toRadians(to.row()[1] - from.row()[1]) / 2;
      // The exact mean of the sine along the edge, so that a further stop changes nothing.
      double mean = StrictMath.sin(middle) * (half == 0 ? 1 : StrictMath.sin(half) / half);
      sum += (to.unrolledX() - from.unrolledX()) * mean;
    }
    return sum * Integer.signum(laps());
  }

  /** All vertices, as seen from a copy. */
  List<double[]> in(int copy) {
    return stops.stream().map(stop -> stop.in(copy)).toList();
  }

  /** The path in the plane of all copies, with only its x and y. */
  Vertices unrolled() {
    return new Vertices(
        stops.stream()
            .flatMapToDouble(stop -> DoubleStream.of(stop.unrolledX(), stop.row()[1]))
            .toArray(),
        2,
        0);
  }

  /**
   * A ring's runs from one border to the same or the other, without the edges along a border. A
   * ring that meets no border has none.
   */
  List<List<double[]>> arcs() {
    List<List<double[]>> arcs = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i + 1 < stops.size(); i++) {
      int copy = copyOfEdge(i);
      if (copy != NO_COPY) {
        if (rows.isEmpty()) {
          rows.add(stops.get(i).in(copy));
        }
        rows.add(stops.get(i + 1).in(copy));
        if (stops.get(i + 1).isOnBorder()) {
          arcs.add(rows);
          rows = new ArrayList<>();
        }
      }
    }
    if (!arcs.isEmpty() && !rows.isEmpty()) {
      // The ring starts in the middle of an arc.
      arcs.get(0).addAll(0, rows.subList(0, rows.size() - 1));
    }
    return arcs;
  }

  /**
   * The wrapped longitudes of the two sides of a band or a cap, such as 10.1 and 370.1. They are
   * meant to meet, but adding 360 lost a digit, which would leave a crack.
   */
  private static Map<Double, Double> twinLongitudes(Vertices vertices) {
    Map<Double, Double> twins = new HashMap<>();
    for (int i = 0; i + 1 < vertices.size(); i++) {
      double a = vertices.x(i);
      double b = vertices.x(i + 1);
      if (Math.abs(Math.abs(a - b) - 360) <= Degrees.TOLERANCE) {
        double wrapped = Math.IEEEremainder(Math.abs(a) < Math.abs(b) ? a : b, 360);
        if (Math.abs(LongEdges.snap(wrapped, 180)) != 180) {
          twins.put(a, wrapped);
          twins.put(b, wrapped);
        }
      }
    }
    return twins;
  }

  /** Whether a path is so small that snapping could leave only a point of it. */
  private static boolean isSpeck(Vertices vertices) {
    double reach = 0;
    for (int i = 1; i < vertices.size() && reach <= 2 * Degrees.TOLERANCE; i++) {
      reach = Math.max(reach, Math.abs(Math.IEEEremainder(vertices.x(i) - vertices.x(0), 360)));
      reach = Math.max(reach, Math.abs(vertices.y(i) - vertices.y(0)));
    }
    return reach > 0 && reach <= 2 * Degrees.TOLERANCE;
  }

  private void addCrossingsAnd(Stop next) {
    if (!stops.isEmpty()) {
      Stop last = stops.get(stops.size() - 1);
      int step = next.zone() > last.zone() ? 1 : -1;
      for (int zone = last.zone() + step; (next.zone() - zone) * step > 0; zone += step) {
        if (zone % 2 != 0) {
          stops.add(step > 0 ? crossing(last, next, zone) : crossing(next, last, zone));
        }
      }
    }
    stops.add(next);
  }

  /** Always worked out from west to east, so that neighbours that share an edge share the point. */
  private static Stop crossing(Stop west, Stop east, int border) {
    double before = 180.0 * (border - 2 * west.copy()) - west.row()[0];
    double after = east.row()[0] - 180.0 * (border - 2 * east.copy());
    double[] row = Ordinates.between(west.row(), east.row(), before / (before + after));
    row[0] = 180;
    row[1] = Math.max(-90, Math.min(90, row[1]));
    return new Stop(row, (border - 1) / 2);
  }
}
