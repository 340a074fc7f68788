package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.shape.Budget;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.TopologyException;

/** Passes a line from west to east over noded edges, to see which lie next to each other. */
final class Sweep {
  /** Sees two edges with nothing between them. Null stands for the open plane. */
  interface Neighbours {
    void accept(@Nullable Edge lower, @Nullable Edge upper);
  }

  private Sweep() {}

  /** Each edge, which must come in the noder's order, is seen as the upper one first. */
  static void run(List<Edge> edges, Budget budget, Neighbours neighbours) {
    TreeSet<Edge> crossed = new TreeSet<>(Edge::upward);
    PriorityQueue<Edge> ending = new PriorityQueue<>((a, b) -> a.to.compareTo(b.to));
    int next = 0;
    while (next < edges.size() || !ending.isEmpty()) {
      budget.draw(Budget.PAIR);
      boolean starts =
          ending.isEmpty()
              || (next < edges.size() && edges.get(next).from.compareTo(ending.element().to) < 0);
      Vertex here = starts ? edges.get(next).from : ending.element().to;
      Edge lower = null;
      Edge upper = null;
      while (!ending.isEmpty() && ending.element().to.equals2D(here)) {
        Edge ended = ending.remove();
        require(crossed.remove(ended), here);
        lower = crossed.lower(ended);
        upper = crossed.higher(ended);
      }
      while (next < edges.size() && edges.get(next).from.equals2D(here)) {
        Edge started = edges.get(next++);
        require(crossed.add(started), here);
        ending.add(started);
        neighbours.accept(crossed.lower(started), started);
        lower = started;
        upper = crossed.higher(started);
      }
      neighbours.accept(lower, upper);
    }
  }

  private static void require(boolean inOrder, Vertex place) {
    if (!inOrder) {
      throw new TopologyException("Edges lie too near each other", place);
    }
  }
}
