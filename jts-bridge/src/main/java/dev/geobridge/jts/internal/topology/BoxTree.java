package dev.geobridge.jts.internal.topology;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A binary tree over boxes in their given order, to find those that meet. It is quick where
 * neighbours in the order lie near each other, as a ring's edges do, and needs no sorting.
 */
final class BoxTree {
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

  BoxTree(double[] items) {
    this.items = items;
    size = items.length / 4;
    nodes = new double[16 * Integer.highestOneBit(Math.max(1, (size - 1) / LEAF))];
    build(1, 0, size);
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
  boolean search(double[] box, IntPredicate visitor) {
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
        if (meet(items, i, items, j) && visitor.visit(i, j)) {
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
        if (meet(items, i, other.items, j) && visitor.visit(i, j)) {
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
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      return search(2 * node, from, middle, box, visitor)
          || search(2 * node + 1, middle, to, box, visitor);
    }
    for (int i = from; i < to; i++) {
      if (meet(items, i, box, 0) && visitor.test(i)) {
        return true;
      }
    }
    return false;
  }

  @SuppressWarnings("ShortCircuitBoolean") // One branch is easier to predict than four.
  private static boolean meet(double[] a, int i, double[] b, int j) {
    return a[4 * i] <= b[4 * j + 2]
        & b[4 * j] <= a[4 * i + 2]
        & a[4 * i + 1] <= b[4 * j + 3]
        & b[4 * j + 1] <= a[4 * i + 3];
  }
}
