package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.ops.Winding;
import java.util.ArrayList;
import java.util.List;

/**
 * Directed edges that form closed loops, in any order. An outline covers the points round which it
 * winds a nonzero number of times.
 */
public final class Outline {
  /**
   * An edge that runs this many times from its lesser end to its greater; backwards if negative.
   */
  record Stroke(Vertex from, Vertex to, int times, int outline) {
    static Stroke of(Vertex from, Vertex to, int times, int outline) {
      return from.compareTo(to) < 0
          ? new Stroke(from, to, times, outline)
          : new Stroke(to, from, -times, outline);
    }
  }

  final List<Stroke> strokes = new ArrayList<>();

  /** Adds the edges from each row to the next, this many times; backwards if it is negative. */
  public Outline add(List<double[]> path, int times) {
    Vertex from = null;
    for (double[] row : path) {
      Vertex to = new Vertex(row);
      if (from == null || !from.equals2D(to)) {
        if (from != null && times != 0) {
          strokes.add(Stroke.of(from, to, times, 0));
        }
        from = to;
      }
    }
    return this;
  }

  /** How often to add a ring of a valid polygon, so that it winds once round what it covers. */
  public static int timesFor(Vertices ring, boolean hole) {
    return RingOrientation.needsReversing(ring, hole, Winding.COUNTERCLOCKWISE) ? -1 : 1;
  }

  Outline add(Vertices ring, Vertices layout, int times) {
    return add(ring.withLayout(layout.hasZ(), layout.measures()).rows(), times);
  }
}
