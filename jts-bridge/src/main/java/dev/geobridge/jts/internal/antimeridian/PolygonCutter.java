package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.internal.topology.BoxTree;
import dev.geobridge.jts.internal.topology.Ground;
import dev.geobridge.jts.internal.topology.IndexedRing;
import dev.geobridge.jts.internal.topology.Outline;
import dev.geobridge.jts.internal.topology.Topology;
import dev.geobridge.jts.ops.Pole;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** The ways to lay one polygon on the map. {@link Cutter} chooses among them. */
final class PolygonCutter {
  private final Context context;
  private final GeometryFactory factory;
  private final Vertices layout;
  private final List<UnrolledPath> paths = new ArrayList<>();
  private final double pole;

  /** Whether the copy of the map that each ring lies on is known. */
  private final boolean unrolls;

  private boolean doubtful;

  PolygonCutter(Figure polygon, LongEdges longEdges, Context context) {
    this.context = context;
    factory = polygon.geometry().getFactory();
    layout = polygon.layout();
    boolean literal = true;
    for (Chain ring : polygon.chains()) {
      Vertices wide = ring.vertices().withLayout(layout.hasZ(), layout.measures());
      paths.add(new UnrolledPath(wide, longEdges, ring.role(), context.budget));
      literal &= !longEdges.takesShortWay(wide);
    }
    unrolls = literal || (paths.size() == 1 && paths.get(0).laps() == 0);
    // For a ring as far north as south, rounding errors must not choose.
    boolean north =
        longEdges.pole() == null
            ? paths.stream().mapToDouble(UnrolledPath::northwardness).sum() > Degrees.TOLERANCE
            : longEdges.pole() == Pole.NORTH;
    pole = north ? 90 : -90;
  }

  /** Whether the polygon only moves to another copy of the map, which changes nothing about it. */
  boolean onlyMoves() {
    return paths.stream()
        .allMatch(
            path ->
                fitsOneCopy(path)
                    && path.stops().stream()
                        .noneMatch(stop -> stop.isOnBorder() || Math.abs(stop.row()[1]) == 90));
  }

  /** Rings that cross the border are broken and stitched, and the others stay whole. */
  List<Geometry> stitched() {
    if (paths.stream().allMatch(PolygonCutter::fitsOneCopy)) {
      return List.of(Parts.polygon(factory, paths.stream().map(this::whole).toList()));
    }
    Stitcher stitcher = new Stitcher();
    List<LinearRing> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      UnrolledPath path = paths.get(i);
      boolean staysWhole = i > 0 && fitsOneCopy(path) && !runsAlongBorder(path);
      if (staysWhole || !stitcher.add(path)) {
        (i == 0 ? shells : holes).add(whole(path));
      }
    }
    stitcher.shells(pole).forEach(rows -> shells.add(ring(rows)));
    doubtful = stitcher.mayHideCrossing();
    return withHoles(shells, holes);
  }

  /** Whether the stitched pieces, even if they are valid, may cover other ground. */
  boolean isStitchingDoubtful() {
    return doubtful;
  }

  /** Each ring as one or two loops that wind as it does, for a polygon whose rings cross. */
  List<Geometry> looped() {
    List<LinearRing> loops =
        paths.stream()
            .flatMap(path -> new MapRing(path, pole).loops().stream())
            .map(this::ring)
            .toList();
    return paths.size() == 1
        ? loops.stream().<Geometry>map(factory::createPolygon).toList()
        : List.of(Parts.polygon(factory, loops));
  }

  /** Whether the polygon is valid on copies of the map side by side. It may still lap itself. */
  boolean isValidUnrolled() {
    if (!unrolls) {
      return false;
    }
    GeometryFactory plane = new GeometryFactory();
    List<LinearRing> rings = new ArrayList<>();
    for (UnrolledPath path : paths) {
      Vertices ring = path.unrolled();
      int last = ring.size() - 1;
      if (last < 3 || ring.x(0) != ring.x(last)) {
        return false;
      }
      rings.add(plane.createLinearRing(ring.toSequence(plane)));
    }
    return Topology.isValid(Parts.polygon(plane, rings), context);
  }

  /** What the polygon covers on the globe. */
  Ground ground() {
    if (paths.size() == 1 || !isValidUnrolled()) {
      return Ground.ofRings(
          paths.stream().map(path -> new MapRing(path, pole).addTo(new Outline(), 1)).toList(),
          context);
    }
    // As one outline, so that a further lap of the shell covers a hole.
    Outline all = new Outline();
    Outline holes = new Outline();
    boolean laps = paths.get(0).width() > 360;
    for (int i = 0; i < paths.size(); i++) {
      MapRing ring = new MapRing(paths.get(i), pole);
      int times = Outline.timesFor(paths.get(i).unrolled(), i > 0);
      ring.addTo(all, times);
      ring.addTo(holes, i > 0 && laps ? times : 0);
    }
    Ground ground = Ground.ofLaps(all, holes, context);
    if (ground.hidesHole()) {
      context.reportOnce(
          context.finding(
              Rule.HOLE_COVERED,
              "This polygon laps the globe, and so covers a hole of its own; to keep the hole, draw the shell within 360° of longitude"));
    }
    return ground;
  }

  /** Whether the polygon has no fault of its own, but at most ones that cutting would make. */
  boolean isSound(Ground ground) {
    BitSet shells = ground.shells();
    // Of two rings round the globe, either may come first.
    boolean shellFirst = shells.cardinality() == 1 && (shells.get(0) || paths.get(0).laps() != 0);
    Set<Double> seams = seams();
    return (shellFirst
            && !ground.isTangled(place -> seams.contains(place.x) || Math.abs(place.y) == 90))
        || isValidUnrolled();
  }

  /** The antimeridian, and each meridian along which a cap is closed. */
  private Set<Double> seams() {
    Set<Double> seams = new HashSet<>(List.of(180.0, -180.0));
    for (UnrolledPath path : paths) {
      Map<Coordinate, Integer> copies = new TreeMap<>();
      for (UnrolledPath.Stop stop : path.stops()) {
        double x = stop.row()[0] + 0.0;
        if (Math.abs(stop.row()[1]) == 90
            && copies.computeIfAbsent(new Coordinate(x, stop.row()[1]), none -> stop.copy())
                != stop.copy()) {
          seams.add(x);
        }
      }
    }
    return seams;
  }

  /** A hole that is in no shell makes the polygon invalid, but it survives. */
  private List<Geometry> withHoles(List<LinearRing> shells, List<LinearRing> holes) {
    List<List<LinearRing>> pieces = new ArrayList<>();
    shells.forEach(shell -> pieces.add(new ArrayList<>(List.of(shell))));
    List<IndexedRing> indexed =
        holes.isEmpty()
            ? List.of()
            : shells.stream()
                .map(
                    shell ->
                        new IndexedRing(Vertices.of(shell.getCoordinateSequence()), context.budget))
                .toList();
    BoxTree tree = BoxTree.of(indexed, IndexedRing::bounds, context.budget);
    for (LinearRing hole : holes) {
      Coordinate inside = factory.createPolygon(hole).getInteriorPoint().getCoordinate();
      BitSet around = new BitSet();
      tree.search(
          BoxTree.box(inside, inside),
          piece -> {
            around.set(piece, indexed.get(piece).surrounds(inside));
            return false;
          });
      pieces.get(Math.max(0, around.nextSetBit(0))).add(hole);
    }
    return pieces.stream().<Geometry>map(rings -> Parts.polygon(factory, rings)).toList();
  }

  private static boolean fitsOneCopy(UnrolledPath path) {
    return path.laps() == 0 && path.soleCopy() != UnrolledPath.NO_COPY;
  }

  private static boolean runsAlongBorder(UnrolledPath path) {
    return IntStream.range(0, path.stops().size() - 1)
        .anyMatch(i -> path.copyOfEdge(i) == UnrolledPath.NO_COPY);
  }

  private LinearRing whole(UnrolledPath path) {
    return ring(path.in(path.soleCopy()));
  }

  /** Closes a ring. A spike gets the fourth position that a ring needs, halfway along it. */
  private LinearRing ring(List<double[]> rows) {
    List<double[]> closed = new ArrayList<>(rows);
    double[] first = rows.get(0);
    if (rows.size() == 1 || !Ordinates.same(first, rows.get(rows.size() - 1))) {
      closed.add(first);
    }
    while (closed.size() < 4) {
      double[] tip = closed.get(1);
      double[] halfway = Ordinates.between(first, tip, 0.5);
      // Between neighbouring doubles there is no halfway, so such a spike is drawn twice.
      boolean repeats = Ordinates.same(halfway, first) || Ordinates.same(halfway, tip);
      closed.addAll(1, repeats ? List.of(tip, first) : List.of(halfway));
    }
    return factory.createLinearRing(layout.withRows(closed).toSequence(factory));
  }
}
