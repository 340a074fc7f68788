package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.shape.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A binary tree over boxes, to find those that meet. Searching it draws on the budget. */
public final class BoxTree {
  /** Sees the indexes of two boxes that meet, and returns true to end the search. */
  interface PairVisitor {
    boolean visit(int first, int second);
  }

  private static final int LEAF = 4;

  // West, south, east and north of each item, and of each node. Node n has the children 2n and
  // 2n+1.
  private final double[] items;
  private final double[] nodes;
  private final int size;
  private final Budget budget;

  /** The index of each item as it was given, or null if they are in that order. */
  private final int @Nullable [] order;

  /** The tree of boxes whose neighbours in the order lie near each other, as a ring's edges do. */
  BoxTree(double[] items, Budget budget) {
    this(items, null, budget);
  }

  private BoxTree(double[] items, int @Nullable [] order, Budget budget) {
    this.items = items;
    this.order = order;
    this.budget = budget;
    size = items.length / 4;
    nodes = new double[16 * Integer.highestOneBit(Math.max(1, (size - 1) / LEAF))];
    build(1, 0, size);
  }

  /**
   * The tree of boxes in any order. Sorting their centres into strips brings near ones together.
   */
  public static <T> BoxTree of(List<T> things, Function<T, double[]> boxOf, Budget budget) {
    budget.draw(things.size());
    double[][] boxes = things.stream().map(boxOf).toArray(double[][]::new);
    Integer[] sorted = new Integer[boxes.length];
    Arrays.setAll(sorted, i -> i);
    Arrays.sort(sorted, Comparator.comparingDouble(i -> boxes[i][0] + boxes[i][2]));
    int strip = (int) Math.sqrt(boxes.length) + 1;
    for (int from = 0; from < boxes.length; from += strip) {
      Arrays.sort(
          sorted,
          from,
          Math.min(boxes.length, from + strip),
          Comparator.comparingDouble(i -> boxes[i][1] + boxes[i][3]));
    }
    double[] items = new double[4 * boxes.length];
    int[] order = new int[boxes.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = sorted[i];
      System.arraycopy(boxes[order[i]], 0, items, 4 * i, 4);
    }
    return new BoxTree(items, order, budget);
  }

  /** The box of an edge. */
  public static double[] box(Coordinate a, Coordinate b) {
    return new double[] {least(a.x, b.x), least(a.y, b.y), greatest(a.x, b.x), greatest(a.y, b.y)};
  }

  /** Quicker than the JDK's, which must mind NaN and the sign of zero. */
  static double least(double a, double b) {
    return a < b ? a : b;
  }

  static double greatest(double a, double b) {
    return a > b ? a : b;
  }

  /** The box of all. */
  double[] bounds() {
    return Arrays.copyOfRange(nodes, 4, 8);
  }

  /**
   * Visits each pair of its own boxes that meet, the lower index first, and says whether it was
   * stopped.
   */
  boolean ownPairs(PairVisitor visitor) {
    return ownPairs(1, 0, size, visitor);
  }

  /** The same for pairs of one box here and one there. */
  boolean pairs(BoxTree other, PairVisitor visitor) {
    return pairs(1, 0, size, other, 1, 0, other.size, visitor);
  }

  /** The same for the boxes that meet this one. */
  public boolean search(double[] box, IntPredicate visitor) {
    return search(1, 0, size, box, visitor);
  }

  private void build(int node, int from, int to) {
    int at = 4 * node;
    if (to - from <= LEAF) {
      enclose(items, from, to, at);
    } else {
      int middle = (from + to) >>> 1;
      build(2 * node, from, middle);
      build(2 * node + 1, middle, to);
      enclose(nodes, 2 * node, 2 * node + 2, at);
    }
  }

  private void enclose(double[] boxes, int from, int to, int at) {
    double west = Double.POSITIVE_INFINITY;
    double south = west;
    double east = -west;
    double north = -west;
    for (int i = 4 * from; i < 4 * to; i += 4) {
      west = least(west, boxes[i]);
      south = least(south, boxes[i + 1]);
      east = greatest(east, boxes[i + 2]);
      north = greatest(north, boxes[i + 3]);
    }
    nodes[at] = west;
    nodes[at + 1] = south;
    nodes[at + 2] = east;
    nodes[at + 3] = north;
  }

  private boolean ownPairs(int node, int from, int to, PairVisitor visitor) {
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      return ownPairs(2 * node, from, middle, visitor)
          || ownPairs(2 * node + 1, middle, to, visitor)
          || pairs(2 * node, from, middle, this, 2 * node + 1, middle, to, visitor);
    }
    for (int i = from; i < to; i++) {
      for (int j = i + 1; j < to; j++) {
        if (meet(items, i, items, j) && visit(i, this, j, visitor)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean pairs(
      int node,
      int from,
      int to,
      BoxTree other,
      int otherNode,
      int otherFrom,
      int otherTo,
      PairVisitor visitor) {
    if (!meet(nodes, node, other.nodes, otherNode)) {
      return false;
    }
    budget.draw(1);
    if (to - from > LEAF && to - from >= otherTo - otherFrom) {
      int middle = (from + to) >>> 1;
      return pairs(2 * node, from, middle, other, otherNode, otherFrom, otherTo, visitor)
          || pairs(2 * node + 1, middle, to, other, otherNode, otherFrom, otherTo, visitor);
    }
    if (otherTo - otherFrom > LEAF) {
      int middle = (otherFrom + otherTo) >>> 1;
      return pairs(node, from, to, other, 2 * otherNode, otherFrom, middle, visitor)
          || pairs(node, from, to, other, 2 * otherNode + 1, middle, otherTo, visitor);
    }
    for (int i = from; i < to; i++) {
      for (int j = meet(items, i, other.nodes, otherNode) ? otherFrom : otherTo; j < otherTo; j++) {
        if (meet(items, i, other.items, j) && visit(i, other, j, visitor)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean search(int node, int from, int to, double[] box, IntPredicate visitor) {
    if (!meet(nodes, node, box, 0)) {
      return false;
    }
    budget.draw(1);
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      return search(2 * node, from, middle, box, visitor)
          || search(2 * node + 1, middle, to, box, visitor);
    }
    for (int i = from; i < to; i++) {
      if (meet(items, i, box, 0)) {
        budget.draw(Budget.PAIR);
        if (visitor.test(index(i))) {
          return true;
        }
      }
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean visit(int item, BoxTree other, int otherItem, PairVisitor visitor) {
    budget.draw(Budget.PAIR);
    int first = index(item);
    int second = other.index(otherItem);
    return (other == this && second < first)
        ? visitor.visit(second, first)
        : visitor.visit(first, second);
  }

  private int index(int item) {
    return order == null ? item : order[item];
  }

  @SuppressWarnings("ShortCircuitBoolean") // One branch is easier to predict than four.
  private static boolean meet(double[] a, int i, double[] b, int j) {
    return a[4 * i] <= b[4 * j + 2]
        & b[4 * j] <= a[4 * i + 2]
        & a[4 * i + 1] <= b[4 * j + 3]
        & b[4 * j + 1] <= a[4 * i + 3];
  }
}
