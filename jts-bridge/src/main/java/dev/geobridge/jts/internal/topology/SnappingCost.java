package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Budget;
import dev.geobridge.jts.internal.shape.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.noding.snapround.HotPixel;

/** JTS cannot draw on the budget, so what it will do to snap a polygon is counted beforehand. */
final class SnappingCost {
  /** JTS measures how near two edges come, and may break both. */
  private static final int NEAR_EDGES = 12 * Budget.PAIR;

  /** Finding the Z of a snapped vertex looks at each edge whose box holds it. */
  private static final int CELL_WITH_HEIGHT = 20 * Budget.PAIR;

  private SnappingCost() {}

  /** Draws for a valid figure, whose plainly rounded vertices mark the cells that edges snap to. */
  static void draw(Figure figure, Figure rounded, double scale, Context context) {
    Budget budget = context.budget;
    List<LineSegment> edges = edges(figure);
    budget.countCrossingsAnew();
    budget.admit(edges.size());
    BoxTree edgeTree = BoxTree.of(edges, edge -> box(edge.p0, edge.p1, 0.01 / scale), budget);

    List<LineSegment> moved = edges(rounded);
    List<Coordinate> places =
        List.copyOf(
            moved.stream()
                .map(edge -> edge.p0)
                .collect(Collectors.toCollection(TreeSet<Coordinate>::new)));
    List<HotPixel> cells = places.stream().map(place -> new HotPixel(place, scale)).toList();
    int steps = figure.layout().dimension() > 2 ? CELL_WITH_HEIGHT : Budget.PAIR;
    edgeTree.pairs(
        BoxTree.of(places, place -> box(place, place, 0.5 / scale), budget),
        (first, second) -> {
          LineSegment edge = edges.get(first);
          HotPixel cell = cells.get(second);
          if (!cell.intersects(edge.p0) && !cell.intersects(edge.p1)) {
            budget.draw(steps);
            budget.touch(cell.intersects(edge.p0, edge.p1) ? 1 : 0, cell.getCoordinate(), context);
          }
          return false;
        });
    edgeTree.ownPairs(
        (first, second) -> {
          if (second - first > 1) {
            budget.draw(NEAR_EDGES);
            budget.cross(
                cross(moved.get(first), moved.get(second)) ? 1 : 0, moved.get(first).p0, context);
          }
          return false;
        });
    // Each hole is tried in each shell, by the edges that reach its latitude.
    List<Chain> holes = figure.chains().stream().filter(Chain::isHole).toList();
    budget.draw((long) holes.size() * (figure.chains().size() - holes.size()));
    for (Chain hole : holes) {
      double y = hole.vertices().y(0);
      edgeTree.search(new double[] {-Double.MAX_VALUE, y, Double.MAX_VALUE, y}, edge -> false);
    }
  }

  private static List<LineSegment> edges(Figure figure) {
    List<LineSegment> edges = new ArrayList<>();
    for (Chain chain : figure.chains()) {
      Vertices ring = chain.vertices();
      for (int i = 0; i + 1 < ring.size(); i++) {
        edges.add(new LineSegment(ring.x(i), ring.y(i), ring.x(i + 1), ring.y(i + 1)));
      }
    }
    return edges;
  }

  private static boolean cross(LineSegment a, LineSegment b) {
    return a.orientationIndex(b.p0) * a.orientationIndex(b.p1) < 0
        && b.orientationIndex(a.p0) * b.orientationIndex(a.p1) < 0;
  }

  private static double[] box(Coordinate a, Coordinate b, double margin) {
    double[] box = BoxTree.box(a, b);
    return new double[] {box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin};
  }
}
