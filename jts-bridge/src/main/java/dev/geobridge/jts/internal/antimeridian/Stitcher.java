package dev.geobridge.jts.internal.antimeridian;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Joins the arcs of a cut polygon into shells. Going north along a border, each end of an arc leads
 * into the polygon or out of it in turn. So the first end is joined to the second, the third to the
 * fourth, and winding plays no part.
 */
final class Stitcher {
  /** A closed ring on one copy of the map. */
  record Outline(List<double[]> rows, int copy) {}

  private record Border(int copy, boolean east) {}

  private final boolean keepsCopiesApart;
  private final List<Arc> arcs = new ArrayList<>();

  /** Vertices of edges that ran along the antimeridian, by latitude. They stay in the result. */
  private final NavigableMap<Double, double[]> borderVertices = new TreeMap<>();

  private int rings;

  Stitcher(boolean keepsCopiesApart) {
    this.keepsCopiesApart = keepsCopiesApart;
  }

  /** Breaks a ring at each vertex on a border, and says whether that gave any arc. */
  boolean add(UnrolledPath ring) {
    List<UnrolledPath.Stop> stops = ring.stops();
    int first = arcs.size();
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i + 1 < stops.size(); i++) {
      int copy = ring.copyOfEdge(i);
      UnrolledPath.Stop to = stops.get(i + 1);
      if (copy == UnrolledPath.NO_COPY) {
        borderVertices.put(to.row()[1], to.row());
        continue;
      }
      if (rows.isEmpty()) {
        rows.add(stops.get(i).in(copy));
      }
      rows.add(to.in(copy));
      if (to.isOnBorder()) {
        arcs.add(new Arc(rows, keepsCopiesApart ? copy : 0));
        rows = new ArrayList<>();
      }
    }
    if (arcs.size() > first && !rows.isEmpty()) {
      // The ring starts in the middle of an arc.
      arcs.get(first).rows.addAll(0, rows.subList(0, rows.size() - 1));
    }
    rings += arcs.size() > first ? 1 : 0;
    return arcs.size() > first;
  }

  /** The shells. A ring round the globe is closed along the pole at this latitude. */
  List<Outline> outlines(double pole) {
    closeOverPole(pole);
    for (List<End> ends : endsByBorder().values()) {
      List<End> open = rings == 1 ? joinInDirection(ends) : ends;
      for (int i = 0; i < open.size(); i++) {
        open.get(i).partner = open.get(i ^ 1);
      }
    }
    List<Outline> outlines = new ArrayList<>();
    for (Arc arc : arcs) {
      if (!arc.used) {
        outlines.add(new Outline(walk(arc), arc.copy));
      }
    }
    return outlines;
  }

  /**
   * Joins each end to an open one of the opposite kind, its own arc's or else the nearest, and
   * returns those left over. That is the same as going by turns, unless a ring laps itself, as a
   * satellite's swath does; then it keeps the area that is covered twice. Holes may run either way,
   * so this is only for a lone ring.
   */
  private static List<End> joinInDirection(List<End> ends) {
    List<End> open = new ArrayList<>();
    for (End end : ends) {
      if (open.isEmpty() || open.get(open.size() - 1).isHead == end.isHead) {
        open.add(end);
      } else {
        int own = open.lastIndexOf(end.isHead ? end.arc.tail : end.arc.head);
        End other = open.remove(own >= 0 ? own : open.size() - 1);
        other.partner = end;
        end.partner = other;
      }
    }
    return open;
  }

  private void closeOverPole(double pole) {
    List<End> east = endsByBorder().getOrDefault(new Border(0, true), List.of());
    if (east.size() % 2 == 1) {
      double[] eastCorner = east.get(pole > 0 ? east.size() - 1 : 0).row().clone();
      eastCorner[1] = pole;
      double[] westCorner = eastCorner.clone();
      westCorner[0] = -180;
      boolean ringRunsEast = 2 * east.stream().filter(end -> end.isHead).count() < east.size();
      arcs.add(
          new Arc(
              ringRunsEast ? List.of(eastCorner, westCorner) : List.of(westCorner, eastCorner), 0));
    }
  }

  private Map<Border, List<End>> endsByBorder() {
    Map<Border, List<End>> borders = new HashMap<>();
    for (Arc arc : arcs) {
      for (End end : List.of(arc.head, arc.tail)) {
        borders
            .computeIfAbsent(new Border(arc.copy, end.row()[0] > 0), border -> new ArrayList<>())
            .add(end);
      }
    }
    // Ends at the same point are in the order that they have just inside the border.
    Comparator<End> northward =
        Comparator.comparingDouble(End::latitude).thenComparingDouble(End::slope);
    borders.values().forEach(ends -> ends.sort(northward));
    return borders;
  }

  private List<double[]> walk(Arc start) {
    List<double[]> ring = new ArrayList<>();
    for (End entry = start.head; !entry.arc.used; ) {
      Arc arc = entry.arc;
      arc.used = true;
      List<double[]> rows = new ArrayList<>(arc.rows);
      if (!entry.isHead) {
        Collections.reverse(rows);
      }
      boolean joinsAtSamePoint =
          !ring.isEmpty() && samePlace(ring.get(ring.size() - 1), rows.get(0));
      ring.addAll(rows.subList(joinsAtSamePoint ? 1 : 0, rows.size()));
      End exit = entry.isHead ? arc.tail : arc.head;
      entry = requireNonNull(exit.partner);
      addBorderVertices(exit, entry, ring);
    }
    if (samePlace(ring.get(ring.size() - 1), ring.get(0))) {
      ring.remove(ring.size() - 1);
    }
    do {
      ring.add(ring.get(0)); // More than once only for a spike, which has no area.
    } while (ring.size() < 4);
    return ring;
  }

  private void addBorderVertices(End from, End to, List<double[]> ring) {
    NavigableMap<Double, double[]> along =
        from.latitude() <= to.latitude() ? borderVertices : borderVertices.descendingMap();
    for (double[] vertex : along.subMap(from.latitude(), false, to.latitude(), false).values()) {
      double[] row = vertex.clone();
      row[0] = from.row()[0];
      ring.add(row);
    }
  }

  private static boolean samePlace(double[] a, double[] b) {
    return a[0] == b[0] && a[1] == b[1];
  }

  /** A run of a ring from one border to the same or the other. */
  private static final class Arc {
    final List<double[]> rows;
    final int copy;
    final End head = new End(this, true);
    final End tail = new End(this, false);
    boolean used;

    Arc(List<double[]> rows, int copy) {
      this.rows = rows;
      this.copy = copy;
    }
  }

  private static final class End {
    final Arc arc;
    final boolean isHead;
    @Nullable End partner;

    End(Arc arc, boolean isHead) {
      this.arc = arc;
      this.isHead = isHead;
    }

    double[] row() {
      return row(0);
    }

    double latitude() {
      return row()[1] + 0.0;
    }

    double slope() {
      return (row(1)[1] - row()[1]) / Math.abs(row(1)[0] - row()[0]);
    }

    private double[] row(int inward) {
      return arc.rows.get(isHead ? inward : arc.rows.size() - 1 - inward);
    }
  }
}
