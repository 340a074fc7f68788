package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.shape.Budget;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.topology.Outline.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The numbered faces into which outlines divide the plane, and which outline covers which. */
final class Faces {
  /** The faces next to an outline: those that it covers, and the others. */
  private record Rim(Set<Integer> covered, Set<Integer> open) {}

  final List<Edge> edges;
  final Budget budget;
  private final int[] faceOfSide;
  private final double[] areas;
  private final int[][] neighbours;
  private final List<Rim> rims = new ArrayList<>();

  // For each face, the last search that reached it; and that search's queue.
  private final int[] reachedBy;
  private final int[] queue;
  private int searches;

  Faces(List<Outline> outlines, Context context) {
    budget = context.budget;
    edges = Noder.node(outlines, context);
    faceOfSide = new int[2 * edges.size() + 1];
    int count = numberFaces();
    areas = measure(count);
    neighbours = link(count);
    reachedBy = new int[count];
    queue = new int[count];
    findRims(outlines.size());
  }

  int count() {
    return areas.length;
  }

  int below(Edge edge) {
    return faceOfSide[edge.sideBelow()];
  }

  int above(Edge edge) {
    return faceOfSide[edge.sideAbove()];
  }

  double area(int face) {
    return areas[face];
  }

  /** The faces round which an outline winds a nonzero number of times. */
  int[] coveredBy(int outline) {
    int search = ++searches;
    int size = 0;
    rims.get(outline).open().forEach(face -> reachedBy[face] = search);
    for (int face : rims.get(outline).covered()) {
      reachedBy[face] = search;
      queue[size++] = face;
    }
    for (int next = 0; next < size; next++) {
      budget.draw(Budget.PAIR + neighbours[queue[next]].length);
      for (int face : neighbours[queue[next]]) {
        if (reachedBy[face] != search) {
          reachedBy[face] = search;
          queue[size++] = face;
        }
      }
    }
    return Arrays.copyOf(queue, size);
  }

  private int numberFaces() {
    int outside = faceOfSide.length - 1;
    DisjointSets sides = new DisjointSets(faceOfSide.length);
    Sweep.run(
        edges,
        budget,
        (lower, upper) ->
            sides.join(
                lower == null ? outside : lower.sideAbove(),
                upper == null ? outside : upper.sideBelow()));
    int count = 0;
    for (int side = 0; side < faceOfSide.length; side++) {
      faceOfSide[side] = sides.find(side) == side ? count++ : faceOfSide[sides.find(side)];
    }
    return count;
  }

  /** Measured from a latitude of its own, a tiny face far from the origin keeps its digits. */
  private double[] measure(int count) {
    double[] bases = new double[count];
    for (Edge edge : edges) {
      bases[below(edge)] = edge.from.y;
      bases[above(edge)] = edge.from.y;
    }
    double[] sums = new double[count];
    for (Edge edge : edges) {
      sums[below(edge)] += areaUnder(edge, bases[below(edge)]);
      sums[above(edge)] -= areaUnder(edge, bases[above(edge)]);
    }
    Arrays.setAll(sums, face -> Math.max(sums[face], Double.MIN_NORMAL));
    return sums;
  }

  private static double areaUnder(Edge edge, double base) {
    return (edge.to.x - edge.from.x) * ((edge.from.y - base) + (edge.to.y - base)) / 2;
  }

  private int[][] link(int count) {
    int[] sizes = new int[count];
    for (Edge edge : edges) {
      sizes[below(edge)]++;
      sizes[above(edge)]++;
    }
    int[][] links = new int[count][];
    Arrays.setAll(links, face -> new int[sizes[face]]);
    for (Edge edge : edges) {
      links[below(edge)][--sizes[below(edge)]] = above(edge);
      links[above(edge)][--sizes[above(edge)]] = below(edge);
    }
    Arrays.setAll(links, face -> Arrays.stream(links[face]).distinct().toArray());
    return links;
  }

  private void findRims(int outlines) {
    List<List<Stroke>> strokes = new ArrayList<>();
    List<List<Edge>> places = new ArrayList<>();
    for (int i = 0; i < outlines; i++) {
      strokes.add(new ArrayList<>());
      places.add(new ArrayList<>());
    }
    for (Edge edge : edges) {
      for (Stroke stroke : edge.strokes) {
        strokes.get(stroke.outline()).add(stroke);
        places.get(stroke.outline()).add(edge);
      }
    }
    int[] steps = new int[edges.size()];
    int[] windingAbove = new int[edges.size()];
    for (int i = 0; i < outlines; i++) {
      List<Edge> own = places.get(i);
      own.forEach(edge -> steps[edge.index] = 0);
      for (int j = 0; j < own.size(); j++) {
        steps[own.get(j).index] += strokes.get(i).get(j).times();
      }
      rims.add(rim(own.stream().distinct().toList(), steps, windingAbove));
    }
  }

  /** Going north over an edge changes the winding number by that edge's step. */
  private Rim rim(List<Edge> own, int[] steps, int[] windingAbove) {
    Sweep.run(
        own,
        budget,
        (lower, upper) -> {
          if (upper != null) {
            windingAbove[upper.index] =
                (lower == null ? 0 : windingAbove[lower.index]) + steps[upper.index];
          }
        });
    Rim rim = new Rim(new HashSet<>(), new HashSet<>());
    for (Edge edge : own) {
      int above = windingAbove[edge.index];
      (above == 0 ? rim.open() : rim.covered()).add(above(edge));
      (above == steps[edge.index] ? rim.open() : rim.covered()).add(below(edge));
    }
    return rim;
  }
}
