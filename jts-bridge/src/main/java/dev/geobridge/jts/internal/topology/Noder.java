package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.shape.Budget;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.topology.Outline.Stroke;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.TopologyException;

/**
 * Breaks edges wherever they meet, until they meet only at their ends. A crossing is rounded to
 * doubles, which bends its edges a little and may make new crossings, so the search is repeated.
 */
final class Noder {
  private static final int MOST_ROUNDS = 16;
  private static final long STEPS_FOR_A_STROKE = 16;

  /** A crossing that is this near to a vertex, relative to its numbers, is taken to be there. */
  private static final double NEARNESS = 0x1p-50;

  /** Finding a crossing multiplies three coordinates. */
  private static final double LARGEST = 1e90;

  private static final Comparator<Stroke> BY_ENDS =
      Comparator.<Stroke, Coordinate>comparing(Stroke::from).thenComparing(Stroke::to);

  private final Context context;
  private final Map<Edge, List<Vertex>> breaks = new HashMap<>();
  private final double nearness;
  private final boolean firstRound;

  private Noder(Context context, int round) {
    this.context = context;
    nearness = Math.scalb(NEARNESS, round);
    firstRound = round == 0;
  }

  /**
   * The edges in the order of a sweep: by their start, and then from south to north.
   *
   * @throws TopologyException if rounding keeps making new crossings
   */
  static List<Edge> node(List<Outline> outlines, Context context) {
    List<Stroke> strokes = numbered(outlines);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Noder noder = new Noder(context, round);
      List<Edge> edges = noder.merged(strokes);
      noder.findBreaks(edges);
      if (noder.breaks.isEmpty()) {
        edges.sort(Comparator.<Edge, Coordinate>comparing(e -> e.from).thenComparing(Edge::upward));
        IntStream.range(0, edges.size()).forEach(i -> edges.get(i).index = i);
        return edges;
      }
      strokes = noder.broken(edges);
    }
    throw new TopologyException("Edges lie too near each other");
  }

  private static List<Stroke> numbered(List<Outline> outlines) {
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < outlines.size(); i++) {
      for (Stroke stroke : outlines.get(i).strokes) {
        requireComputable(stroke.from());
        requireComputable(stroke.to());
        strokes.add(i == 0 ? stroke : new Stroke(stroke.from(), stroke.to(), stroke.times(), i));
      }
    }
    return strokes;
  }

  private static void requireComputable(Vertex vertex) {
    if (Math.abs(vertex.x) > LARGEST || Math.abs(vertex.y) > LARGEST) {
      throw new TopologyException("The numbers are too large", vertex);
    }
    if ((vertex.x != 0 && Math.abs(vertex.x) < 1 / LARGEST)
        || (vertex.y != 0 && Math.abs(vertex.y) < 1 / LARGEST)) {
      throw new TopologyException("The numbers are too small", vertex);
    }
  }

  private List<Edge> merged(List<Stroke> strokes) {
    context.budget.admit(strokes.size());
    context.budget.draw(STEPS_FOR_A_STROKE * strokes.size());
    strokes.sort(BY_ENDS);
    List<Edge> edges = new ArrayList<>(strokes.size());
    Edge edge = null;
    for (Stroke stroke : strokes) {
      if (edge == null || !edge.from.equals2D(stroke.from()) || !edge.to.equals2D(stroke.to())) {
        edge = new Edge(stroke.from(), stroke.to());
        edges.add(edge);
      }
      edge.strokes.add(stroke);
    }
    return edges;
  }

  private void findBreaks(List<Edge> edges) {
    BoxTree.of(edges, edge -> BoxTree.box(edge.from, edge.to), context.budget)
        .ownPairs(
            (first, second) -> {
              meet(edges.get(first), edges.get(second));
              return false;
            });
  }

  private void meet(Edge a, Edge b) {
    context.budget.draw(Budget.PAIR);
    int bFrom = side(a, b.from);
    int bTo = side(a, b.to);
    if (bFrom * bTo > 0) {
      return;
    }
    int aFrom = side(b, a.from);
    int aTo = side(b, a.to);
    if (bFrom * bTo < 0 && aFrom * aTo < 0) {
      cross(a, b);
      return;
    }
    touchIfInside(bFrom, a, b.from);
    touchIfInside(bTo, a, b.to);
    touchIfInside(aFrom, b, a.from);
    touchIfInside(aTo, b, a.to);
  }

  private static int side(Edge edge, Vertex vertex) {
    return vertex.equals2D(edge.from) || vertex.equals2D(edge.to)
        ? 0
        : Orientation.index(edge.from, edge.to, vertex);
  }

  private void touchIfInside(int side, Edge edge, Vertex vertex) {
    if (side == 0 && edge.from.compareTo(vertex) < 0 && vertex.compareTo(edge.to) < 0) {
      touch(edge, vertex);
    }
  }

  private void touch(Edge edge, Vertex vertex) {
    if (!vertex.equals2D(edge.from) && !vertex.equals2D(edge.to)) {
      context.budget.touch(edge.strokes.size(), vertex, context);
      breaks.computeIfAbsent(edge, none -> new ArrayList<>(2)).add(vertex);
    }
  }

  private void cross(Edge a, Edge b) {
    Coordinate place = CGAlgorithmsDD.intersection(a.from, a.to, b.from, b.to);
    if (place == null || !place.isValid()) {
      throw new TopologyException("The numbers are too small", a.from);
    }
    Envelope shared = a.envelope().intersection(b.envelope());
    place.x = Math.max(shared.getMinX(), Math.min(shared.getMaxX(), place.x));
    place.y = Math.max(shared.getMinY(), Math.min(shared.getMaxY(), place.y));
    List<Vertex> ends = List.of(a.from, a.to, b.from, b.to);
    Vertex nearest = Collections.min(ends, Comparator.comparingDouble(place::distance));
    double size = 0;
    for (Vertex end : ends) {
      size = Math.max(size, Math.max(Math.abs(end.x), Math.abs(end.y)));
    }
    if (place.distance(nearest) <= nearness * size) {
      touch(a, nearest);
      touch(b, nearest);
      return;
    }
    long count = (long) a.strokes.size() * b.strokes.size();
    if (firstRound) {
      context.budget.cross(count, place, context);
    } else {
      context.budget.touch(count, place, context);
    }
    for (Edge edge : List.of(a, b)) {
      breaks
          .computeIfAbsent(edge, none -> new ArrayList<>(2))
          .add(edge.from.towards(edge.to, place));
    }
  }

  private List<Stroke> broken(List<Edge> edges) {
    List<Stroke> strokes = new ArrayList<>();
    for (Edge edge : edges) {
      List<Vertex> stops = breaks.get(edge);
      if (stops == null) {
        strokes.addAll(edge.strokes);
        continue;
      }
      stops.sort(along(edge));
      stops.add(edge.to);
      Vertex from = edge.from;
      for (Vertex to : stops) {
        if (!to.equals2D(from)) {
          for (Stroke stroke : edge.strokes) {
            strokes.add(Stroke.of(from, to, stroke.times(), stroke.outline()));
          }
          from = to;
        }
      }
    }
    return strokes;
  }

  private static Comparator<Vertex> along(Edge edge) {
    double rise = edge.to.y - edge.from.y;
    Comparator<Vertex> eastward = Comparator.comparingDouble(vertex -> vertex.x);
    Comparator<Vertex> onward =
        Comparator.comparingDouble(vertex -> rise < 0 ? -vertex.y : vertex.y);
    return edge.to.x - edge.from.x > Math.abs(rise)
        ? eastward.thenComparing(onward)
        : onward.thenComparing(eastward);
  }
}
