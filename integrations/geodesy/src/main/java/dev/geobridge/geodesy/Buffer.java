package dev.geobridge.geodesy;

import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.CascadedPolygonUnion;

/**
 * Adds a band along the paths and the border to the ground, or takes one along the border from it.
 * The band is merged from those of short stretches, each drawn in a plane of its own, so that the
 * width of the whole costs no accuracy.
 */
final class Buffer {
  /** Metres. Below this, the rounding in an overlay of degrees would show. */
  private static final double LEAST_DISTANCE = 0.01;

  /** Metres. The band of a stretch then stays within a hemisphere. */
  private static final double GREATEST_STEP = 8e6;

  /** Metres. No two places are as far apart. */
  private static final double EVERYWHERE = 2.1e7;

  /** Metres. So near to its centre, a plane stretches no distance by more than 0.12%. */
  private static final double STRETCH_LENGTH = 5e5;

  /** JTS's buffer takes quadratic time where a line has much detail within the distance. */
  private static final int STRETCH_VERTICES = 64;

  /** Degrees. A piece of an edge that spans no more fits into a stretch. */
  private static final double PIECE = 3;

  private static final Normalizer FINISH =
      Normalizer.standard().withAntimeridian(Antimeridian.LITERAL).withForce2d();

  private final double radius;
  private final BufferBudget budget;

  private Buffer(double radius, BufferBudget budget) {
    this.radius = radius;
    this.budget = budget;
  }

  static Geometry of(Footprint footprint, double metres) {
    if (!Double.isFinite(metres) || (metres != 0 && Math.abs(metres) < LEAST_DISTANCE)) {
      throw new IllegalArgumentException(
          "Expected a finite distance in metres, either 0 or at least 0.01 in size, but found "
              + metres);
    }
    double reach = Math.min(Math.abs(metres), EVERYWHERE);
    int steps = (int) Math.ceil(reach / GREATEST_STEP);
    BufferBudget budget = new BufferBudget();
    Footprint result = footprint;
    for (int step = 0; step < steps; step++) {
      Buffer buffer = new Buffer(reach / steps, budget);
      result = new Footprint(metres > 0 ? buffer.grown(result) : buffer.shrunk(result), List.of());
    }
    Geometry ground = result.ground();
    return ground.isEmpty()
        ? Footprint.WGS84.createPolygon()
        : FINISH.normalize(
            Footprint.WGS84.createGeometry(
                ground.getNumGeometries() == 1 ? ground.getGeometryN(0) : ground));
  }

  private Geometry grown(Footprint footprint) {
    return budget.union(band(footprint.pathsAndBorder()), footprint.ground());
  }

  private Geometry shrunk(Footprint footprint) {
    // An overlay rounds as the factory of its first operand says.
    Geometry ground = Footprint.WGS84.createGeometry(footprint.ground());
    return OverlayNGRobust.overlay(ground, band(Border.of(ground)), OverlayNG.DIFFERENCE);
  }

  private Geometry band(List<Coordinate[]> paths) {
    List<List<Coordinate>> stretches = new ArrayList<>();
    paths.forEach(path -> divide(path, stretches));
    List<Geometry> bands =
        stretches.stream().map(stretch -> Band.along(stretch, radius, budget)).toList();
    return bands.isEmpty()
        ? Footprint.WGS84.createPolygon()
        : CascadedPolygonUnion.union(bands, budget);
  }

  private void divide(Coordinate[] path, List<List<Coordinate>> stretches) {
    List<Coordinate> stretch = new ArrayList<>(List.of(path[0]));
    double length = 0;
    for (int i = 1; i < path.length; i++) {
      Edge edge = new Edge(path[i - 1], path[i]);
      int pieces = edge.pieces(PIECE);
      for (int piece = 1; piece <= pieces; piece++) {
        Coordinate last = stretch.get(stretch.size() - 1);
        Coordinate next = piece == pieces ? edge.to() : edge.at((double) piece / pieces);
        double step = new Edge(last, next).greatestSpeed();
        // JTS takes a closed line for a ring, and guesses whether its hole survives.
        if (length + step > STRETCH_LENGTH
            || stretch.size() == STRETCH_VERTICES
            || next.equals2D(stretch.get(0))) {
          budget.spend(piece > 1 ? Band.CIRCLE_VERTICES : 0);
          stretches.add(stretch);
          stretch = new ArrayList<>(List.of(last));
          length = 0;
        }
        stretch.add(next);
        length += step;
      }
    }
    stretches.add(stretch);
  }
}
