package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/**
 * What some outlines cover, as valid polygons. Old vertices keep all their numbers, and new ones
 * get those of an edge that they lie on.
 *
 * <p>Finding it throws a {@code GeoJsonException} when the budget is spent, and JTS's {@code
 * TopologyException} if doubles cannot hold the answer.
 */
public final class Ground {
  private final Faces faces;
  private final BitSet covered;
  private final @Nullable RingRoles roles;
  private final boolean overlapping;
  private final int hidden;

  private Ground(
      Faces faces, BitSet covered, @Nullable RingRoles roles, boolean overlapping, int hidden) {
    this.faces = faces;
    this.covered = covered;
    this.roles = roles;
    this.overlapping = overlapping;
    this.hidden = hidden;
  }

  /** That of one polygon's rings, whatever their order and direction. */
  public static Ground ofRings(List<Outline> rings, Context context) {
    Faces faces = new Faces(rings, context);
    RingRoles roles = new RingRoles(faces, rings.size());
    return new Ground(faces, roles.covered(), roles, !roles.holesFit(), 0);
  }

  /** The same for a polygon in the plane. */
  static Ground ofRings(Figure polygon, Context context) {
    Vertices layout = polygon.layout();
    return ofRings(
        polygon.chains().stream()
            .map(ring -> new Outline().add(ring.vertices(), layout, 1))
            .toList(),
        context);
  }

  /** That of a polygon which may lap itself, given as one outline of all its rings. */
  public static Ground ofLaps(Outline polygon, Outline holes, Context context) {
    Faces faces = new Faces(List.of(polygon, holes), context);
    BitSet covered = new BitSet();
    Arrays.stream(faces.coveredBy(0)).forEach(covered::set);
    boolean lapped = Arrays.stream(faces.coveredBy(1)).anyMatch(covered::get);
    return new Ground(faces, covered, null, false, lapped ? 1 : 0);
  }

  /** The union of valid polygons. */
  public static Ground ofParts(
      List<? extends Geometry> polygons, Vertices layout, Context context) {
    Faces faces = new Faces(outlines(polygons, layout), context);
    int[] layers = new int[faces.count()];
    for (int i = 0; i < polygons.size(); i++) {
      Arrays.stream(faces.coveredBy(i)).forEach(face -> layers[face]++);
    }
    boolean overlapping = Arrays.stream(layers).anyMatch(count -> count > 1);
    int hidden = 0;
    for (int i = 0; overlapping && i < polygons.size(); i++) {
      int[] own = faces.coveredBy(i);
      if (own.length > 0 && Arrays.stream(own).allMatch(face -> layers[face] > 1)) {
        hidden++;
        Arrays.stream(own).forEach(face -> layers[face]--); // Of two equal parts, one stays.
      }
    }
    BitSet covered = new BitSet();
    IntStream.range(0, layers.length).filter(face -> layers[face] > 0).forEach(covered::set);
    return new Ground(faces, covered, null, overlapping, hidden);
  }

  private static List<Outline> outlines(List<? extends Geometry> polygons, Vertices layout) {
    List<Outline> outlines = new ArrayList<>();
    for (Geometry polygon : polygons) {
      Outline outline = new Outline();
      for (Chain ring : Figure.of(polygon).chains()) {
        outline.add(ring.vertices(), layout, Outline.timesFor(ring.vertices(), ring.isHole()));
      }
      outlines.add(outline);
    }
    return outlines;
  }

  /** The polygons, in the layout that the outlines' rows have. */
  public List<Geometry> polygons(Vertices layout, GeometryFactory factory) {
    return PolygonTracer.trace(faces, covered, layout, factory);
  }

  /** Warns of parts that other parts cover wholly. */
  public void warnOfHiddenParts(Context context) {
    if (hidden > 0) {
      context.report(
          Rule.PART_COLLAPSED,
          "Parts that lay inside others are gone after merging: "
              + hidden
              + "; if they are enclaves, make them holes");
    }
  }

  /** Whether a lap of the polygon covers some of a hole. */
  public boolean hidesHole() {
    return hidden > 0;
  }

  /** The indexes of the rings that are no holes. */
  public BitSet shells() {
    return roles == null ? new BitSet() : roles.shells();
  }

  int ringsWithoutArea() {
    return roles == null ? 0 : roles.ringsWithoutArea();
  }

  /**
   * Whether parts or holes overlap, an edge is drawn twice, or a ring meets itself.
   *
   * @param seam the places where edges may meet, since they are only drawn to close a ring
   */
  public boolean isTangled(Predicate<Coordinate> seam) {
    Map<Coordinate, List<Integer>> visits = new TreeMap<>();
    for (Edge edge : faces.edges) {
      if (seam.test(LineSegment.midPoint(edge.from, edge.to))) {
        continue;
      }
      if (edge.strokes.size() > 1) {
        return true;
      }
      for (Vertex end : roles == null ? List.<Vertex>of() : List.of(edge.from, edge.to)) {
        if (!seam.test(end)) {
          visits
              .computeIfAbsent(end, none -> new ArrayList<>(2))
              .add(edge.strokes.get(0).outline());
        }
      }
    }
    // Each ring that passes a vertex once has two edges there.
    return overlapping
        || visits.values().stream()
            .anyMatch(rings -> rings.size() > 2 * new HashSet<>(rings).size());
  }
}
