package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.topology.Repairer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Cuts one polygon at the antimeridian. Rings that cross are broken into arcs and stitched; the
 * others stay whole. No overlay is involved, so vertices stay exact and an invalid polygon can be
 * cut too.
 */
final class PolygonCutter {
  private final GeometryFactory factory;
  private final LongEdges longEdges;
  private final Vertices layout;
  private final List<UnrolledPath> tracks = new ArrayList<>();

  /**
   * Whether each copy of the map is stitched alone, as a polygon that laps itself needs. Once an
   * edge goes the short way, nothing says which copy a hole is on, and all copies count as one.
   */
  private final boolean copiesApart;

  private boolean holesStitched;

  PolygonCutter(List<Vertices> rings, LongEdges longEdges, GeometryFactory factory) {
    this.factory = factory;
    this.longEdges = longEdges;
    layout = Ordinates.commonLayout(rings);

    for (Vertices ring : rings) {
      tracks.add(
          new UnrolledPath(ring.withLayout(layout.hasZ(), layout.measures()), longEdges, true));
    }
    copiesApart =
        rings.stream().noneMatch(longEdges::takesShortWay)
            || (rings.size() == 1 && !tracks.get(0).circlesGlobe());
  }

  List<? extends Geometry> cut() {
    if (tracks.stream().allMatch(PolygonCutter::fitsOneCopy)) {
      return List.of(Parts.polygon(factory, tracks.stream().map(this::whole).toList()));
    }
    Stitcher stitcher = new Stitcher(copiesApart);
    List<Piece> pieces = new ArrayList<>();
    List<UnrolledPath> holes = new ArrayList<>();
    for (int i = 0; i < tracks.size(); i++) {
      UnrolledPath track = tracks.get(i);
      boolean staysWhole = fitsOneCopy(track) && i > 0 && !runsAlongBorder(track);
      if (!staysWhole && stitcher.add(track)) {
        holesStitched |= i > 0;
      } else if (i == 0) {
        pieces.add(new Piece(whole(track), track.soleCopy()));
      } else {
        holes.add(track);
      }
    }
    for (Stitcher.Outline outline : stitcher.outlines(pole())) {
      pieces.add(new Piece(ring(outline.rows()), outline.copy()));
    }
    holes.forEach(hole -> place(hole, pieces));
    List<Geometry> polygons = new ArrayList<>();
    pieces.forEach(piece -> polygons.addAll(untangled(Parts.polygon(factory, piece.rings))));
    return joinedIfLapping(polygons);
  }

  private static boolean fitsOneCopy(UnrolledPath track) {
    return !track.circlesGlobe() && track.soleCopy() != UnrolledPath.NO_COPY;
  }

  private static boolean runsAlongBorder(UnrolledPath track) {
    return IntStream.range(0, track.stops().size() - 1)
        .anyMatch(i -> track.copyOfEdge(i) == UnrolledPath.NO_COPY);
  }

  private double pole() {
    if (longEdges.cap() != LongEdges.Cap.SMALLER) {
      return longEdges.cap() == LongEdges.Cap.NORTH ? 90 : -90;
    }
    return tracks.stream()
        .filter(UnrolledPath::circlesGlobe)
        .findFirst()
        .map(UnrolledPath::nearerPole)
        .orElse(90.0);
  }

  /** A hole that is in no piece makes the polygon invalid, but it survives. */
  private void place(UnrolledPath track, List<Piece> pieces) {
    LinearRing hole = whole(track);
    Coordinate inside = factory.createPolygon(hole).getInteriorPoint().getCoordinate();
    Piece home =
        pieces.stream()
            .filter(
                piece ->
                    (!copiesApart || piece.copy == track.soleCopy()) && piece.surrounds(inside))
            .findFirst()
            .orElse(pieces.get(0));
    home.rings.add(hole);
  }

  /** Where rings touch, the cut can pinch a piece; that is then as many pieces as it has lobes. */
  private List<Geometry> untangled(Polygon piece) {
    TopologyValidationError fault = new IsValidOp(piece).getValidationError();
    if (fault == null) {
      return List.of(piece);
    }
    Coordinate place = fault.getCoordinate();
    boolean madeByCut = holesStitched || Math.abs(place.x) == 180 || Math.abs(place.y) == 90;
    boolean pinched =
        fault.getErrorType() == TopologyValidationError.DISCONNECTED_INTERIOR
            || (fault.getErrorType() == TopologyValidationError.RING_SELF_INTERSECTION
                && madeByCut);
    List<Geometry> lobes = pinched ? fixedOr(piece, List.of(piece)) : List.of(piece);
    // A change of area would be a repair, which is not ours to make.
    double change = lobes.stream().mapToDouble(Geometry::getArea).sum() - piece.getArea();
    return Math.abs(change) <= 1e-9 * Math.abs(piece.getArea()) ? lobes : List.of(piece);
  }

  /** A polygon of 360° or more, such as one from 0 to 360, meets itself once it is wrapped. */
  private List<Geometry> joinedIfLapping(List<Geometry> polygons) {
    DoubleSummaryStatistics span =
        tracks.get(0).stops().stream()
            .mapToDouble(UnrolledPath.Stop::unrolledX)
            .summaryStatistics();
    if (!copiesApart
        || span.getMax() - span.getMin() < 360
        || !polygons.stream().allMatch(Geometry::isValid)) {
      return polygons;
    }
    Geometry all = factory.createMultiPolygon(polygons.toArray(new Polygon[0]));
    return all.isValid() ? polygons : fixedOr(all, polygons);
  }

  private static List<Geometry> fixedOr(Geometry geometry, List<Geometry> asCut) {
    try {
      List<Geometry> fixed = Repairer.fixedParts(geometry);
      return fixed.isEmpty() ? asCut : fixed;
    } catch (TopologyException e) {
      return asCut; // Validation and repair will see it.
    }
  }

  private LinearRing whole(UnrolledPath track) {
    return ring(track.in(track.soleCopy()));
  }

  private LinearRing ring(List<double[]> rows) {
    return factory.createLinearRing(layout.withRows(rows).toSequence(factory));
  }

  /** A shell, and the holes found to lie in it. */
  private static final class Piece {
    final List<LinearRing> rings = new ArrayList<>();
    final int copy;
    private final IndexedPointInAreaLocator locator;

    Piece(LinearRing shell, int copy) {
      this.copy = copy;
      rings.add(shell);
      locator = new IndexedPointInAreaLocator(shell);
    }

    boolean surrounds(Coordinate point) {
      return locator.locate(point) != Location.EXTERIOR;
    }
  }
}
