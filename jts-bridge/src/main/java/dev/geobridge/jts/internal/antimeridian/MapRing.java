package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.topology.Outline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A ring on the globe as it lies on the one map. Closed along the borders, and along a pole for
 * each lap, its arcs wind round each point as often as the ring does, however they cross.
 */
final class MapRing {
  private final UnrolledPath path;
  private final List<List<double[]>> arcs;

  MapRing(UnrolledPath path, double pole) {
    this.path = path;
    arcs = path.arcs();
    for (int lap = 0; lap < Math.abs(path.laps()); lap++) {
      double[] start = arcs.get(0).get(0).clone();
      start[0] = Math.copySign(180, path.laps());
      start[1] = pole;
      double[] end = start.clone();
      end[0] = -start[0];
      arcs.add(List.of(start, end));
    }
  }

  /** Adds the ring to an outline this many times. */
  Outline addTo(Outline outline, int times) {
    if (arcs.isEmpty()) {
      return outline.add(path.in(path.soleCopy()), times);
    }
    arcs.forEach(arc -> outline.add(arc, times));
    closeAlong(180, outline, times);
    closeAlong(-180, outline, times);
    return outline;
  }

  /**
   * The arcs one after another, not yet closed: one loop for each border, or one for both if an arc
   * leads from one to the other.
   */
  List<List<double[]>> loops() {
    if (arcs.isEmpty()) {
      return List.of(path.in(path.soleCopy()));
    }
    List<double[]> east = new ArrayList<>();
    List<double[]> west = new ArrayList<>();
    Deque<List<double[]>> eastward = new ArrayDeque<>();
    Deque<List<double[]>> westward = new ArrayDeque<>();
    for (List<double[]> arc : arcs) {
      boolean startsEast = arc.get(0)[0] > 0;
      if (startsEast == arc.get(arc.size() - 1)[0] > 0) {
        append(startsEast ? east : west, arc);
      } else {
        (startsEast ? westward : eastward).add(arc);
      }
    }
    while (!westward.isEmpty()) {
      append(east, westward.remove());
      append(east, west);
      append(east, eastward.remove());
      west.clear();
    }
    return Stream.of(east, west).filter(loop -> !loop.isEmpty()).toList();
  }

  private static void append(List<double[]> loop, List<double[]> rows) {
    boolean repeats =
        !loop.isEmpty()
            && !rows.isEmpty()
            && Ordinates.same(loop.get(loop.size() - 1), rows.get(0));
    loop.addAll(rows.subList(repeats ? 1 : 0, rows.size()));
  }

  /** Between two ends, the border is drawn once for each arc that has arrived and not yet left. */
  private void closeAlong(double border, Outline outline, int times) {
    Map<double[], Integer> arrivals =
        new TreeMap<>(Comparator.comparingDouble(row -> row[1] + 0.0));
    for (List<double[]> arc : arcs) {
      if (arc.get(0)[0] == border) {
        arrivals.merge(arc.get(0), -1, Integer::sum);
      }
      if (arc.get(arc.size() - 1)[0] == border) {
        arrivals.merge(arc.get(arc.size() - 1), 1, Integer::sum);
      }
    }
    for (UnrolledPath.Stop stop : path.stops()) {
      if (stop.isOnBorder()) {
        double[] row = stop.row().clone();
        row[0] = border;
        arrivals.putIfAbsent(row, 0);
      }
    }
    double[] south = null;
    int waiting = 0;
    for (Map.Entry<double[], Integer> north : arrivals.entrySet()) {
      if (south != null) {
        outline.add(List.of(south, north.getKey()), waiting * times);
      }
      south = north.getKey();
      waiting += north.getValue();
    }
  }
}
