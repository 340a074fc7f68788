package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.Interrupts;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.topology.CrossingBudget;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.internal.topology.Ground;
import dev.geobridge.jts.internal.topology.Repairer;
import dev.geobridge.jts.internal.topology.RingOrientation;
import dev.geobridge.jts.internal.topology.Validity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;

/**
 * Cuts one geometry at the antimeridian, and brings every position onto the map. What is valid
 * stays valid. What is invalid keeps its faults, so that they can be found, and covers the same
 * ground once it is repaired.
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
  private final String pointer;
  private final int crossingLimit;
  private final CrossingBudget budget;

  /** How many polygons changed in each way that needs a warning. */
  private int displaced;

  private int collapsed;

  public Cutter(LongEdges longEdges) {
    this(longEdges, Faults.KEPT, "", Limits.standard().crossings());
  }

  public Cutter(LongEdges longEdges, Faults faults, String pointer, int crossingLimit) {
    this.faults = faults;
    this.longEdges = longEdges;
    this.pointer = pointer;
    this.crossingLimit = crossingLimit;
    budget = new CrossingBudget(crossingLimit, pointer);
  }

  /**
   * The geometry, whose numbers must be degrees, cut; or itself if it needs nothing.
   *
   * @throws GeoJsonException if a valid geometry laps itself with too many crossings
   */
  public Geometry cut(Geometry geometry) {
    if (geometry instanceof Point point
        && (point.isEmpty() || isOnMap(point.getX(), point.getY()))) {
      return geometry; // Layers of points are the longest.
    }
    return Parts.mapMembers(geometry, "", (member, at) -> cutParts(member));
  }

  /**
   * The same for any numbers, with a warning for each line or ring whose long edge stays.
   *
   * @throws GeoJsonException if the numbers cannot be degrees
   */
  public Geometry cutWithWarnings(Geometry geometry, String at, Findings findings) {
    List<LocatedVertices> chains = Parts.chains(geometry, at);
    Degrees.require(chains);
    for (LocatedVertices chain : chains) {
      Finding warning = longEdges.warning(chain);
      if (warning != null) {
        findings.add(warning);
      }
    }
    return cut(geometry);
  }

  /** How many invalid polygons were cut into pieces that a repair would give other ground. */
  public int displaced() {
    return displaced;
  }

  /** How many valid polygons had no area left once they were snapped to the border of the map. */
  public int collapsed() {
    return collapsed;
  }

  /**
   * The pieces of a point, line or polygon, to be judged; or only itself if it needs nothing. No
   * limit refuses it: pieces that are too costly to merge are left to overlap.
   */
  public List<? extends Geometry> pieces(Geometry part) {
    try {
      return cutPart(part);
    } catch (GeoJsonException e) {
      return new PolygonCutter((Polygon) part, longEdges).stitched();
    }
  }

  /** What a polygon covers on the globe, or null if it needs no cutting. */
  public @Nullable Ground ground(Polygon polygon, CrossingBudget repairBudget) {
    return needsCutting(polygon)
        ? new PolygonCutter(polygon, longEdges).ground(repairBudget)
        : null;
  }

  /** The result of a step, with the vertices that it needs if a further run is to read it as is. */
  public Geometry pinned(Geometry result) {
    Geometry pinned = withPins(result);
    // A new vertex bends its edge by a rounding error, which matters to a ring that touches it.
    return pinned == result || !Validity.holds(result)
        ? pinned
        : withPins(new Repairer(new Findings(), pointer, crossingLimit).repair(pinned));
  }

  /** The direction of a ring as this cutter reads it. One that goes round a pole has none. */
  public Direction orientation(Vertices ring) {
    if (!longEdges.takesShortWay(ring)) {
      return RingOrientation.of(ring);
    }
    UnrolledPath path = new UnrolledPath(ring, longEdges, LocatedVertices.Role.SHELL);
    return path.laps() != 0 ? Direction.NONE : RingOrientation.of(path.unrolled());
  }

  private Geometry withPins(Geometry geometry) {
    return Parts.map(geometry, "", chain -> longEdges.pinned(chain.vertices()));
  }

  private Geometry cutParts(Geometry geometry) {
    List<Geometry> pieces = new ArrayList<>(geometry.getNumGeometries());
    boolean changed = false;
    for (Geometry part : Parts.of(geometry)) {
      Interrupts.check();
      List<? extends Geometry> cut = cutPart(part);
      changed |= cut.size() != 1 || cut.get(0) != part;
      pieces.addAll(cut);
    }
    if (!changed) {
      return geometry;
    }
    Geometry cut = Parts.assemble(geometry, pieces);
    boolean mayOverlap = geometry.getDimension() == 2 && geometry.getNumGeometries() > 1;
    return pinned(mayOverlap && !Validity.holds(cut) ? merged(geometry, cut) : cut);
  }

  /** Merges parts that lay apart on copies of the map, or only touched before an edge was cut. */
  private Geometry merged(Geometry source, Geometry cut) {
    if (!Parts.of(cut).stream().allMatch(Validity::holds)) {
      return cut;
    }
    boolean apart = isValidAsWritten(source);
    Vertices layout = Ordinates.layoutOf(cut);
    Ground union = find(() -> Ground.ofParts(Parts.of(cut), layout, budget), () -> apart);
    return union != null && (apart || !union.isTangled(place -> Math.abs(place.x) == 180))
        ? Parts.assemble(source, union.polygons(layout, source.getFactory()))
        : cut;
  }

  private boolean isValidAsWritten(Geometry source) {
    return Parts.chains(source, "").stream()
            .noneMatch(ring -> longEdges.takesShortWay(ring.vertices()))
        && Validity.holds(source);
  }

  private List<? extends Geometry> cutPart(Geometry part) {
    if (!needsCutting(part)) {
      return List.of(part);
    }
    if (part instanceof Polygon polygon) {
      return cutPolygon(polygon);
    }
    Vertices vertices = Parts.chains(part, "").get(0).vertices();
    GeometryFactory factory = part.getFactory();
    return lines(new UnrolledPath(vertices, longEdges, LocatedVertices.Role.LINE)).stream()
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
  private List<Geometry> cutPolygon(Polygon polygon) {
    PolygonCutter cutter = new PolygonCutter(polygon, longEdges);
    List<Geometry> stitched = cutter.stitched();
    if (cutter.onlyMoves()) {
      return stitched;
    }
    boolean valid = Validity.holds(Parts.multi(polygon, stitched));
    if (valid && !cutter.isStitchingDoubtful()) {
      return stitched;
    }
    Ground ground = find(() -> cutter.ground(budget), () -> !valid && cutter.isValidUnrolled());
    if (ground == null) {
      return valid ? stitched : looped(cutter, polygon);
    }
    List<Geometry> right = ground.polygons(Ordinates.layoutOf(polygon), polygon.getFactory());
    if (valid) {
      return haveSameGround(stitched, right) ? stitched : right;
    }
    // Cut points are rounded, so the pieces of a valid sliver may cross or have no area.
    if (isValidAsWritten(polygon)
        || (right.isEmpty()
            ? Validity.holds(polygon) && liesOnFrame(stitched)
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
      if (needed.getAsBoolean()) {
        throw e;
      }
      return null;
    } catch (TopologyException e) {
      return null;
    }
  }

  private List<Geometry> looped(PolygonCutter cutter, Polygon polygon) {
    displaced += polygon.getNumInteriorRing() > 0 ? 1 : 0;
    return cutter.looped();
  }

  private boolean repairsTo(List<Geometry> pieces, List<Geometry> ground) {
    Geometry all = pieces.get(0).getFactory().createMultiPolygon(pieces.toArray(new Polygon[0]));
    try {
      return haveSameGround(
          Parts.of(new Repairer(new Findings(), pointer, crossingLimit).repair(all)), ground);
    } catch (GeoJsonException e) {
      return false;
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
      Geometry flat = Parts.map(polygon, "", ring -> ring.vertices().withLayout(false, 0));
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

  private boolean needsCutting(Geometry part) {
    for (LocatedVertices chain : Parts.chains(part, "")) {
      Vertices vertices = chain.vertices();
      for (int i = 0, size = vertices.size(); i < size; i++) {
        if (!isOnMap(vertices.x(i), vertices.y(i))) {
          return true;
        }
      }
      if (longEdges.takesShortWay(vertices)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOnMap(double x, double y) {
    return Math.abs(x) <= 180 && Math.abs(y) <= 90;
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
