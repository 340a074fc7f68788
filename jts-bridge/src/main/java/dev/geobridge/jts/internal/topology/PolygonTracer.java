package dev.geobridge.jts.internal.topology;

import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.ops.Winding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Draws valid polygons round a set of faces, with shells that run counterclockwise. */
final class PolygonTracer {
  /** For each vertex, where the boundary goes on from it, with the polygon to its left. */
  private final Map<Coordinate, Deque<Vertex>> exits = new TreeMap<>();

  private final Vertex westernmost;

  private PolygonTracer(Vertex westernmost) {
    this.westernmost = westernmost;
  }

  /** One polygon for each group of faces that are joined by edges, from west to east. */
  static List<Geometry> trace(
      Faces faces, BitSet covered, Vertices layout, GeometryFactory factory) {
    DisjointSets groups = new DisjointSets(faces.count());
    for (Edge edge : faces.edges) {
      if (covered.get(faces.below(edge)) && covered.get(faces.above(edge))) {
        groups.join(faces.below(edge), faces.above(edge));
      }
    }
    Map<Integer, PolygonTracer> tracers = new LinkedHashMap<>();
    for (Edge edge : faces.edges) {
      boolean above = covered.get(faces.above(edge));
      if (above != covered.get(faces.below(edge))) {
        int group = groups.find(above ? faces.above(edge) : faces.below(edge));
        tracers
            .computeIfAbsent(group, none -> new PolygonTracer(edge.from))
            .exits
            .computeIfAbsent(above ? edge.from : edge.to, none -> new ArrayDeque<>(1))
            .add(above ? edge.to : edge.from);
      }
    }
    List<Geometry> polygons = new ArrayList<>();
    for (PolygonTracer tracer : tracers.values()) {
      polygons.add(tracer.polygon(layout, factory));
    }
    return polygons;
  }

  private Geometry polygon(Vertices layout, GeometryFactory factory) {
    List<List<Vertex>> loops = new ArrayList<>();
    exits.keySet().forEach(start -> walk((Vertex) start, loops));
    List<LinearRing> rings = new ArrayList<>();
    for (List<Vertex> loop : loops) {
      Collections.rotate(loop, -loop.indexOf(Collections.min(loop)));
      loop.add(loop.get(0));
      Vertices ring = layout.withRows(loop.stream().map(vertex -> vertex.row).toList());
      boolean shell =
          loop.get(0).equals2D(westernmost) && RingOrientation.of(ring) != Winding.CLOCKWISE;
      rings.add(shell ? 0 : rings.size(), factory.createLinearRing(ring.toSequence(factory)));
    }
    return Parts.polygon(factory, rings);
  }

  /**
   * Takes off a loop whenever the walk comes to a vertex again. The rings of one polygon touch in
   * no circle, so it does not matter which exit is taken.
   */
  private void walk(Vertex start, List<List<Vertex>> loops) {
    List<Vertex> path = new ArrayList<>();
    Map<Coordinate, Integer> places = new TreeMap<>();
    for (Vertex at = start; at != null; at = exit(at)) {
      Integer before = places.putIfAbsent(at, path.size());
      if (before == null) {
        path.add(at);
      } else {
        loops.add(new ArrayList<>(path.subList(before, path.size())));
        List<Vertex> passed = path.subList(before + 1, path.size());
        passed.forEach(places::remove);
        passed.clear();
      }
    }
  }

  private @Nullable Vertex exit(Vertex vertex) {
    return requireNonNull(exits.get(vertex)).poll();
  }
}
