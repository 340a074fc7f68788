package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.topology.Outline.Stroke;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Envelope;

/**
 * The strokes that have the same two ends. It runs from west to east, or north if it is upright;
 * "above" is its left side.
 */
final class Edge {
  final Vertex from;
  final Vertex to;
  final List<Stroke> strokes = new ArrayList<>(1);

  /** Its place in the list of all edges. */
  int index;

  Edge(Vertex from, Vertex to) {
    this.from = from;
    this.to = to;
  }

  /** The order from south to north of two edges that lie side by side and do not cross. */
  static int upward(Edge a, Edge b) {
    int start = a.from.compareTo(b.from);
    return start <= 0
        ? -Orientation.index(a.from, a.to, start == 0 ? b.to : b.from)
        : Orientation.index(b.from, b.to, a.from);
  }

  Envelope envelope() {
    return new Envelope(from, to);
  }

  /** The two sides of all edges are numbered together. */
  int sideBelow() {
    return 2 * index;
  }

  int sideAbove() {
    return 2 * index + 1;
  }
}
