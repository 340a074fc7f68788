package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.topology.Ground;
import dev.geobridge.jts.internal.topology.Repairer;
import dev.geobridge.jts.internal.topology.RingOrientation;
import dev.geobridge.jts.internal.topology.Topology;
import dev.geobridge.jts.ops.Winding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;

/**
 * Cuts one figure at the antimeridian, and brings every position onto the map. What is valid stays
 * valid. What is invalid keeps its faults, so that they can be found, and covers the same ground
 * once it is repaired.
 */
@SuppressWarnings("ReferenceEquality")
public final class Cutter {
  /** What is to become of invalid pieces. */
  public enum Faults {
    /** They are written, so they must show the ground themselves. */
    KEPT,
    /** They are replaced at once by way of {@link #ground}, so any will do. */
    REPAIRED
  }

  private final LongEdges longEdges;
  private final Faults faults;
  private final Context context;

  /** How many polygons changed in each way that needs a warning. */
  private int displaced;

  private int collapsed;

  public Cutter(LongEdges longEdges, Context context) {
    this(longEdges, Faults.KEPT, context);
  }

  public Cutter(LongEdges longEdges, Faults faults, Context context) {
    this.faults = faults;
    this.longEdges = longEdges;
    this.context = context;
  }

  /**
   * The figure, whose numbers must be degrees, cut; or itself if it needs nothing.
   *
   * @throws GeoJsonException if a valid geometry laps itself with too many crossings
   */
  public Figure cut(Figure figure) {
    if (!needsCutting(figure)) {
      return figure;
    }
    context.budget.countCrossingsAnew();
    List<Geometry> pieces = new ArrayList<>();
    for (Geometry part : Parts.of(figure.geometry())) {
      pieces.addAll(cutPart(figure.with(part)));
    }
    Geometry cut = Parts.assemble(figure.geometry(), pieces);
    boolean mayOverlap = cut.getDimension() == 2 && figure.geometry().getNumGeometries() > 1;
    Figure result =
        pinned(
            Figure.of(mayOverlap && !Topology.isValid(cut, context) ? merged(figure, cut) : cut));
    report(figure.geometry().getEnvelopeInternal());
    return result;
  }

  /**
   * The pieces of a point, line or polygon, to be judged; or only itself if it needs nothing.
   * Pieces that cross too often to be merged are left to overlap.
   */
  public List<? extends Geometry> pieces(Figure part) {
    try {
      return cutPart(part);
    } catch (GeoJsonException e) {
      requireTooManyCrossings(e);
      return new PolygonCutter(part, longEdges, context).stitched();
    }
  }

  /** What a polygon covers on the globe, or null if it needs no cutting. */
  public @Nullable Ground ground(Figure polygon) {
    return needsCutting(polygon) ? new PolygonCutter(polygon, longEdges, context).ground() : null;
  }

  /** The result of a step, with the vertices that it needs if a further run is to read it as is. */
  public Figure pinned(Figure result) {
    Figure pinned = withPins(result);
    // A new vertex bends its edge by a rounding error, which matters to a ring that touches it.
    return pinned == result || !Topology.isValid(result, context)
        ? pinned
        : withPins(new Repairer(context.silent()).repair(pinned));
  }

  /** The direction of a ring as this cutter reads it. One that goes round a pole has none. */
  public @Nullable Winding orientation(Vertices ring) {
    if (!longEdges.takesShortWay(ring)) {
      return RingOrientation.of(ring);
    }
    UnrolledPath path = new UnrolledPath(ring, longEdges, Chain.Role.SHELL, context.budget);
    return path.laps() != 0 ? null : RingOrientation.of(path.unrolled());
  }

  private Figure withPins(Figure figure) {
    return figure.map(chain -> longEdges.pinned(chain.vertices()));
  }

  private void report(Envelope source) {
    context.reportOnce(
        context.finding(
            Rule.ANTIMERIDIAN_CUT,
            source.getMinY() < -90 || source.getMaxY() > 90
                ? "Snapped to the pole, and cut or wrapped at the antimeridian where needed"
                : "Cut or wrapped at the antimeridian"));
    if (collapsed > 0) {
      context.report(
          Rule.PART_COLLAPSED,
          "Parts within a rounding error of the antimeridian or a pole are gone: " + collapsed);
    }
    if (displaced > 0 && faults == Faults.KEPT) {
      String fault = "The pieces of this invalid polygon may not cover the same ground; ";
      context.report(
          ReferenceSystems.needsReprojection(context.srid)
              ? Cure.READ_AS_PLANAR.addTo(
                  context.finding(Rule.NOT_REPAIRED, fault + "repair it as planar first"))
              : Cure.REPAIR.addTo(
                  context.finding(
                      Rule.NOT_REPAIRED, fault + "repair the geometry in the run that cuts it")));
    }
  }

  /** Merges parts that lay apart on copies of the map, or only touched before an edge was cut. */
  private Geometry merged(Figure figure, Geometry cut) {
    if (!Parts.of(cut).stream().allMatch(piece -> Topology.isValid(piece, context))) {
      return cut;
    }
    Geometry source = figure.geometry();
    boolean apart = isValidAsWritten(figure);
    Vertices layout = Figure.of(cut).layout();
    Ground union = find(() -> Ground.ofParts(Parts.of(cut), layout, context), () -> apart);
    if (union == null || (!apart && union.isTangled(place -> Math.abs(place.x) == 180))) {
      return cut;
    }
    union.warnOfHiddenParts(context);
    return Parts.assemble(source, union.polygons(layout, source.getFactory()));
  }

  private boolean isValidAsWritten(Figure source) {
    return source.chains().stream().noneMatch(ring -> longEdges.takesShortWay(ring.vertices()))
        && Topology.isValid(source, context);
  }

  private List<? extends Geometry> cutPart(Figure figure) {
    Geometry part = figure.geometry();
    if (!needsCutting(figure)) {
      return List.of(part);
    }
    if (part instanceof Polygon) {
      return cutPolygon(figure);
    }
    Vertices vertices = figure.chains().get(0).vertices();
    GeometryFactory factory = part.getFactory();
    return lines(new UnrolledPath(vertices, longEdges, Chain.Role.LINE, context.budget)).stream()
        .map(rows -> vertices.withRows(rows).toSequence(factory))
        .map(
            sequence ->
                part instanceof Point
                    ? factory.createPoint(sequence)
                    : factory.createLineString(sequence))
        .toList();
  }

  /**
   * Stitching is quick and keeps the order of vertices, so the ground is sought only if it fails.
   */
  private List<Geometry> cutPolygon(Figure polygon) {
    PolygonCutter cutter = new PolygonCutter(polygon, longEdges, context);
    List<Geometry> stitched = cutter.stitched();
    if (cutter.onlyMoves()) {
      return stitched;
    }
    boolean valid = Topology.isValid(Parts.multi(polygon.geometry(), stitched), context);
    if (valid && !cutter.isStitchingDoubtful()) {
      return stitched;
    }
    Ground ground = find(cutter::ground, () -> !valid && cutter.isValidUnrolled());
    if (ground == null) {
      return valid ? stitched : looped(cutter, polygon);
    }
    List<Geometry> right = ground.polygons(polygon.layout(), polygon.geometry().getFactory());
    if (valid) {
      return haveSameGround(stitched, right) ? stitched : right;
    }
    // Cut points are rounded, so the pieces of a valid sliver may cross or have no area.
    if (isValidAsWritten(polygon)
        || (right.isEmpty()
            ? Topology.isValid(polygon, context) && liesOnFrame(stitched)
            : cutter.isSound(ground))) {
      collapsed += right.isEmpty() ? 1 : 0;
      return right;
    }
    if (faults == Faults.REPAIRED || repairsTo(stitched, right)) {
      return stitched;
    }
    List<Geometry> looped = cutter.looped();
    if (repairsTo(looped, right)) {
      return looped;
    }
    displaced++;
    return stitched;
  }

  /**
   * Null if the search fails, unless it is the limit that keeps a valid geometry from being cut.
   */
  private static @Nullable Ground find(Supplier<Ground> search, BooleanSupplier needed) {
    try {
      return search.get();
    } catch (GeoJsonException e) {
      requireTooManyCrossings(e);
      if (needed.getAsBoolean()) {
        throw e;
      }
      return null;
    } catch (TopologyException e) {
      return null;
    }
  }

  private List<Geometry> looped(PolygonCutter cutter, Figure polygon) {
    displaced += polygon.chains().size() > 1 ? 1 : 0;
    return cutter.looped();
  }

  private boolean repairsTo(List<Geometry> pieces, List<Geometry> ground) {
    Geometry all = pieces.get(0).getFactory().createMultiPolygon(pieces.toArray(new Polygon[0]));
    try {
      return haveSameGround(
          Parts.of(new Repairer(context.silent()).repair(Figure.of(all)).geometry()), ground);
    } catch (GeoJsonException e) {
      requireTooManyCrossings(e);
      return false;
    }
  }

  /** There is a way round that limit, but none round a budget that is spent. */
  private static void requireTooManyCrossings(GeoJsonException refusal) {
    if (refusal.finding().rule() != Rule.CROSSING_LIMIT) {
      throw refusal;
    }
  }

  /** Compares the area and its two first moments, which other ground would hardly share. */
  private static boolean haveSameGround(List<Geometry> some, List<Geometry> others) {
    double[] a = moments(some);
    double[] b = moments(others);
    double slack = 1e-9 * Math.max(a[0], b[0]) + 1e-12;
    return IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= slack);
  }

  private static double[] moments(List<Geometry> polygons) {
    double[] sums = new double[3];
    for (Geometry polygon : polygons) {
      Geometry flat = Figure.of(polygon).map(ring -> ring.vertices().flat()).geometry();
      double area = flat.getArea();
      if (area > 0) {
        Point centre = flat.getCentroid();
        sums[0] += area;
        sums[1] += area * centre.getX() / 180;
        sums[2] += area * centre.getY() / 90;
      }
    }
    return sums;
  }

  /** Whether snapping has pressed the pieces flat against the antimeridian or a pole. */
  private static boolean liesOnFrame(List<Geometry> pieces) {
    return pieces.stream()
        .flatMap(piece -> Arrays.stream(piece.getCoordinates()))
        .allMatch(place -> Math.abs(place.x) == 180 || Math.abs(place.y) == 90);
  }

  private boolean needsCutting(Figure figure) {
    for (Chain chain : figure.chains()) {
      Vertices vertices = chain.vertices();
      if (vertices.firstBeyond(0, 180) >= 0
          || vertices.firstBeyond(1, 90) >= 0
          || longEdges.takesShortWay(vertices)) {
        return true;
      }
    }
    return false;
  }

  /** A line breaks where it enters another copy, not where it only touches the border. */
  private static List<List<double[]>> lines(UnrolledPath path) {
    int sole = path.soleCopy();
    if (sole != UnrolledPath.NO_COPY) {
      return List.of(path.in(sole));
    }
    List<UnrolledPath.Stop> stops = path.stops();
    List<List<double[]>> lines = new ArrayList<>();
    int start = 0;
    int current = UnrolledPath.NO_COPY;
    for (int i = 0; i < stops.size(); i++) {
      boolean last = i == stops.size() - 1;
      int next = last ? UnrolledPath.NO_COPY : path.copyOfEdge(i);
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
