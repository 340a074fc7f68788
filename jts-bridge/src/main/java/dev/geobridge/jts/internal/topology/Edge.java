package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.topology.Outline.Stroke;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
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
    return upward(a.from, a.to, b.from, b.to);
  }

  static int upward(Coordinate a, Coordinate aEnd, Coordinate b, Coordinate bEnd) {
    int start = a.compareTo(b);
    return start <= 0
        ? -Orientation.index(a, aEnd, start == 0 ? bEnd : b)
        : Orientation.index(b, bEnd, a);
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
