package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Budget;
import dev.geobridge.jts.ops.Winding;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;

/**
 * A ring without its repeated points, with an index of its edges. JTS's exact predicates judge
 * them.
 */
public final class IndexedRing {
  /** A scribble crosses itself a quadratic number of times, and the first few say enough. */
  private static final int MOST_CROSSINGS = 100;

  /** So do the first few places, where very many edges meet at each. */
  private static final int MOST_MEETINGS = 10 * MOST_CROSSINGS;

  /** Working out where two edges meet takes far longer than finding that they may. */
  private static final int INTERSECTING = 10 * Budget.PAIR;

  private final Budget budget;

  private final Vertices vertices;
  private final int edges;
  private final BoxTree tree;
  private @Nullable Winding direction;

  public IndexedRing(Vertices ring, Budget budget) {
    this.budget = budget;
    vertices = ring.flat().withoutRepeats();
    edges = vertices.size() - 1;
    double[] xy = vertices.values();
    double[] boxes = new double[4 * edges];
    for (int at = 0; at < 2 * edges; at += 2) {
      boxes[2 * at] = BoxTree.least(xy[at], xy[at + 2]);
      boxes[2 * at + 1] = BoxTree.least(xy[at + 1], xy[at + 3]);
      boxes[2 * at + 2] = BoxTree.greatest(xy[at], xy[at + 2]);
      boxes[2 * at + 3] = BoxTree.greatest(xy[at + 1], xy[at + 3]);
    }
    tree = new BoxTree(boxes, budget);
  }

  int edges() {
    return edges;
  }

  public double[] bounds() {
    return tree.bounds();
  }

  BoxTree tree() {
    return tree;
  }

  /** The vertex at which an edge starts, counting on round the ring. */
  Coordinate vertex(int index) {
    int at = Math.floorMod(index, Math.max(1, edges));
    return new CoordinateXY(vertices.x(at), vertices.y(at));
  }

  @Nullable Winding direction() {
    if (direction == null) {
      direction = RingOrientation.of(vertices);
    }
    return direction;
  }

  /** The places where the ring crosses or touches itself, in order of longitude. */
  Set<Coordinate> crossings() {
    Set<Coordinate> places = new TreeSet<>();
    LineIntersector intersector = new RobustLineIntersector();
    int[] meetings = {0};
    tree.ownPairs(
        (first, second) -> {
          // Neighbours always share a vertex; they are at fault only if one doubles back on the
          // other.
          boolean neighbours = second - first == 1 || second - first == edges - 1;
          int shared = second - first == 1 ? second : 0;
          if (neighbours ? !turnsBack(shared) : liesBeside(first, this, second)) {
            return false;
          }
          if (intersect(first, this, second, intersector) > (neighbours ? 1 : 0)) {
            places.add(neighbours ? vertex(shared) : intersector.getIntersection(0).copy());
            meetings[0]++;
          }
          return places.size() >= MOST_CROSSINGS || meetings[0] >= MOST_MEETINGS;
        });
    return places;
  }

  /** In how many points two edges meet; 2 stands for a stretch. */
  int intersect(int edge, IndexedRing other, int otherEdge, LineIntersector intersector) {
    budget.draw(INTERSECTING);
    intersector.computeIntersection(
        vertex(edge), vertex(edge + 1), other.vertex(otherEdge), other.vertex(otherEdge + 1));
    return intersector.getIntersectionNum();
  }

  /**
   * Whether the other edge lies wholly on one side of this edge's line, which spares most exact
   * tests.
   */
  boolean liesBeside(int edge, IndexedRing other, int otherEdge) {
    return side(edge, other.vertices.x(otherEdge), other.vertices.y(otherEdge))
            * side(edge, other.vertices.x(otherEdge + 1), other.vertices.y(otherEdge + 1))
        > 0;
  }

  /** Whether a point that is not on the ring lies inside it. */
  public boolean surrounds(Coordinate point) {
    double[] bounds = tree.bounds();
    if (point.x < bounds[0]) {
      return false;
    }
    boolean[] inside = {false};
    tree.search(
        new double[] {point.x, point.y, Double.POSITIVE_INFINITY, point.y},
        edge -> {
          boolean rises = vertices.y(edge + 1) > point.y;
          inside[0] ^=
              (vertices.y(edge) > point.y) != rises
                  && (side(edge, point.x, point.y) == Orientation.LEFT) == rises;
          return false;
        });
    return inside[0];
  }

  private int side(int edge, double x, double y) {
    return CGAlgorithmsDD.orientationIndex(
        vertices.x(edge), vertices.y(edge), vertices.x(edge + 1), vertices.y(edge + 1), x, y);
  }

  /** Whether the edges at a vertex leave it in the same direction. */
  private boolean turnsBack(int vertex) {
    int before = vertex == 0 ? edges - 1 : vertex - 1;
    double x = vertices.x(vertex);
    double y = vertices.y(vertex);
    boolean sameX = (vertices.x(before) > x) == (vertices.x(vertex + 1) > x);
    boolean sameY = (vertices.y(before) > y) == (vertices.y(vertex + 1) > y);
    return sameX
        && sameY
        && side(before, vertices.x(vertex + 1), vertices.y(vertex + 1)) == Orientation.COLLINEAR;
  }
}
