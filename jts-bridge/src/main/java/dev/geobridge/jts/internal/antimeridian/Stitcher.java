package dev.geobridge.jts.internal.antimeridian;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins the arcs of a cut polygon into shells. Going north along a border, each end of an arc leads
 * into the polygon or out of it in turn. So the first end is joined to the second, the third to the
 * fourth, and winding plays no part. That is exact if no rings cross.
 */
final class Stitcher {
  private final List<Arc> arcs = new ArrayList<>();

  /** Vertices of edges that ran along the antimeridian, by latitude. They stay in the result. */
  private final NavigableMap<Double, double[]> borderVertices = new TreeMap<>();

  private boolean endsMeet;

  /** Takes a ring's arcs, and says whether it has any. */
  boolean add(UnrolledPath ring) {
    for (int i = 0; i + 1 < ring.stops().size(); i++) {
      if (ring.copyOfEdge(i) == UnrolledPath.NO_COPY) {
        double[] row = ring.stops().get(i + 1).row();
        borderVertices.put(row[1] + 0.0, row);
      }
    }
    return arcs.addAll(ring.arcs().stream().map(Arc::new).toList());
  }

  /** The shells, not yet closed. A ring round the globe goes back along this pole. */
  List<List<double[]>> shells(double pole) {
    closeOverPole(pole);
    for (List<End> ends : List.of(endsOn(180), endsOn(-180))) {
      for (int i = 0; i < ends.size(); i++) {
        ends.get(i).partner = ends.get(i ^ 1);
        endsMeet |= i > 0 && ends.get(i).latitude() == ends.get(i - 1).latitude();
      }
    }
    List<List<double[]>> shells = new ArrayList<>();
    for (Arc arc : arcs) {
      if (!arc.used) {
        shells.add(walk(arc));
      }
    }
    return shells;
  }

  /** Whether rings may cross on the border itself, where the shells would not show it. */
  boolean mayHideCrossing() {
    return endsMeet || !borderVertices.isEmpty();
  }

  private void closeOverPole(double pole) {
    List<End> east = endsOn(180);
    if (east.size() % 2 == 1) {
      double[] eastCorner = east.get(pole > 0 ? east.size() - 1 : 0).row().clone();
      eastCorner[1] = pole;
      double[] westCorner = eastCorner.clone();
      westCorner[0] = -180;
      arcs.add(new Arc(List.of(eastCorner, westCorner)));
    }
  }

  /** From south to north. Ends at one point are in the order that they have just inside the map. */
  private List<End> endsOn(double border) {
    return arcs.stream()
        .flatMap(arc -> Stream.of(arc.head, arc.tail))
        .filter(end -> end.row()[0] == border)
        .sorted(Comparator.comparingDouble(End::latitude).thenComparingDouble(End::slope))
        .toList();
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
    final End head = new End(this, true);
    final End tail = new End(this, false);
    boolean used;

    Arc(List<double[]> rows) {
      this.rows = rows;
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
