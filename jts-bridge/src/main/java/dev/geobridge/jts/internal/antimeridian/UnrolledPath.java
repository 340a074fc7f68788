package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Vertices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A line or ring unrolled over copies of the map laid side by side, with a stop wherever it crosses
 * from one copy to the next. A stop keeps its own longitude and counts its copy, so no digit is
 * lost to adding 360.
 */
final class UnrolledPath {
  /** The copy of an edge that runs along the antimeridian, and of a track that has several. */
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

    double unrolledX() {
      return row[0] + 360.0 * copy;
    }
  }

  private final List<Stop> stops = new ArrayList<>();

  UnrolledPath(Vertices vertices, LongEdges longEdges, boolean ring) {
    int[] turns = turns(vertices, longEdges.shortWay(vertices), ring);
    for (int i = 0, turn = 0; i < vertices.size(); turn += turns[i++]) {
      double[] row = vertices.row(i);
      int copy = (int) Math.rint(LongEdges.snap(row[0]) / 360);
      row[0] = LongEdges.snap(copy == 0 ? row[0] : row[0] - 360.0 * copy);
      addCrossingsAnd(new Stop(row, copy + turn));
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

  /** The one copy that holds all of the track, if there is one. */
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

  /** Whether a ring ends on another copy than it started on, and so encloses a pole. */
  boolean circlesGlobe() {
    return stops.get(0).zone() != stops.get(stops.size() - 1).zone();
  }

  /** The pole whose cap is the smaller one on the sphere. */
  double nearerPole() {
    double northward = 0;
    for (int i = 0; i + 1 < stops.size(); i++) {
      Stop from = stops.get(i);
      Stop to = stops.get(i + 1);
      northward +=
          (to.unrolledX() - from.unrolledX())
              * StrictMath.sin(Math.toRadians((from.row()[1] + to.row()[1]) / 2));
    }
    boolean eastward = stops.get(stops.size() - 1).zone() > stops.get(0).zone();
    return northward > 0 == eastward ? 90 : -90;
  }

  /** All vertices, as seen from a copy. */
  List<double[]> in(int copy) {
    return stops.stream().map(stop -> stop.in(copy)).toList();
  }

  /** How many copies each edge moves east, apart from what its longitudes say. */
  private static int[] turns(Vertices vertices, BitSet shortWay, boolean ring) {
    int[] turns = new int[vertices.size()];
    int total = 0;
    for (int edge = shortWay.nextSetBit(0); edge >= 0; edge = shortWay.nextSetBit(edge + 1)) {
      turns[edge] = (int) Math.rint((vertices.x(edge) - vertices.x(edge + 1)) / 360);
      total += turns[edge];
    }
    // An edge along a pole has no length, so it goes whichever way closes the ring.
    for (int edge = 0; ring && total != 0 && edge + 1 < vertices.size(); edge++) {
      if (LongEdges.runsAlongPole(vertices, edge)) {
        turns[edge] = -total;
        total = 0;
      }
    }
    return turns;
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
