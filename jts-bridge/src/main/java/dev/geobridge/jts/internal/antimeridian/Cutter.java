package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.finding.Finding;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.internal.topology.RingOrientation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Cuts geometries at the antimeridian, and brings every longitude within ±180. */
@SuppressWarnings("ReferenceEquality")
public final class Cutter {
  private final LongEdges longEdges;

  public Cutter(LongEdges longEdges) {
    this.longEdges = longEdges;
  }

  /** The geometry, whose numbers must be degrees, cut; or itself if it needs nothing. */
  public Geometry cut(Geometry geometry) {
    if (geometry instanceof Point point && (point.isEmpty() || Math.abs(point.getX()) <= 180)) {
      return geometry; // Layers of points are the longest.
    }
    return Parts.mapMembers(geometry, "", (member, pointer) -> cutParts(member));
  }

  /**
   * The same for any numbers, with a warning for each line or ring whose long edge stays.
   *
   * @throws GeoJsonException if the numbers cannot be degrees
   */
  public Geometry cutWithWarnings(Geometry geometry, String pointer, Findings findings) {
    List<LocatedVertices> chains = Parts.chains(geometry, pointer);
    Degrees.require(chains);
    for (LocatedVertices chain : chains) {
      Finding warning = longEdges.warning(chain);
      if (warning != null) {
        findings.add(warning);
      }
    }
    return cut(geometry);
  }

  /** The pieces of a point, line or polygon; or only itself if it needs nothing. */
  public List<? extends Geometry> pieces(Geometry part) {
    if (part instanceof Polygon polygon) {
      List<Vertices> rings = new ArrayList<>();
      boolean needed = false;
      for (LocatedVertices ring : Parts.chains(polygon, "")) {
        rings.add(ring.vertices());
        needed |= needsCutting(ring.vertices());
      }
      return needed ? new PolygonCutter(rings, longEdges, part.getFactory()).cut() : List.of(part);
    }
    Vertices vertices =
        Vertices.of(
            part instanceof Point point
                ? point.getCoordinateSequence()
                : ((LineString) part).getCoordinateSequence());
    if (!needsCutting(vertices)) {
      return List.of(part);
    }
    GeometryFactory factory = part.getFactory();
    return lines(new UnrolledPath(vertices, longEdges, false)).stream()
        .map(rows -> vertices.withRows(rows).toSequence(factory))
        .map(
            sequence ->
                part instanceof Point
                    ? factory.createPoint(sequence)
                    : factory.createLineString(sequence))
        .toList();
  }

  /** The direction of a ring as this cutter reads it. One that goes round a pole has none. */
  public Direction orientation(Vertices ring) {
    if (!longEdges.takesShortWay(ring)) {
      return RingOrientation.of(ring);
    }
    UnrolledPath track = new UnrolledPath(ring, longEdges, true);
    double[] unrolled =
        track.stops().stream()
            .flatMapToDouble(stop -> DoubleStream.of(stop.unrolledX(), stop.row()[1]))
            .toArray();
    return track.circlesGlobe() ? Direction.NONE : RingOrientation.of(new Vertices(unrolled, 2, 0));
  }

  private Geometry cutParts(Geometry geometry) {
    List<Geometry> pieces = new ArrayList<>(geometry.getNumGeometries());
    boolean changed = false;
    for (Geometry part : Parts.of(geometry)) {
      List<? extends Geometry> cut = pieces(part);
      changed |= cut.size() != 1 || cut.get(0) != part;
      pieces.addAll(cut);
    }
    return changed ? Parts.assemble(geometry, pieces) : geometry;
  }

  private boolean needsCutting(Vertices vertices) {
    for (int i = 0, size = vertices.size(); i < size; i++) {
      if (Math.abs(vertices.x(i)) > 180) {
        return true;
      }
    }
    return longEdges.takesShortWay(vertices);
  }

  /** A line breaks where it enters another copy, not where it only touches the border. */
  private static List<List<double[]>> lines(UnrolledPath track) {
    int sole = track.soleCopy();
    if (sole != UnrolledPath.NO_COPY) {
      return List.of(track.in(sole));
    }
    List<UnrolledPath.Stop> stops = track.stops();
    List<List<double[]>> lines = new ArrayList<>();
    int start = 0;
    int current = UnrolledPath.NO_COPY;
    for (int i = 0; i < stops.size(); i++) {
      boolean last = i == stops.size() - 1;
      int next = last ? UnrolledPath.NO_COPY : track.copyOfEdge(i);
      if (last
          || (next != UnrolledPath.NO_COPY && current != UnrolledPath.NO_COPY && next != current)) {
        int copy = current;
        lines.add(stops.subList(start, i + 1).stream().map(stop -> stop.in(copy)).toList());
        start = i;
      }
      current = next == UnrolledPath.NO_COPY ? current : next;
    }
    return lines;
  }
}
