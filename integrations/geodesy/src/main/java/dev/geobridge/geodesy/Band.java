package dev.geobridge.geodesy;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.GeometryTransformer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Draws the ground within a distance of one short stretch of a path.
 *
 * <p>Of the 0.5% that a buffer may be off, the plane takes 0.12% and JTS's corners 0.13%. The way
 * into the plane, simplifying, and the way back take one tolerance each.
 */
final class Band extends GeometryTransformer {
  static final int CIRCLE_VERTICES = 96;

  /** A share of the distance. */
  private static final double TOLERANCE = 0.0005;

  /** Metres from a pole and from ±180 within which the normalizer moves a vertex onto them. */
  private static final double POLE_SNAP = 0.12;

  private static final double ANTIMERIDIAN_SNAP = 0.00012;

  private record Vertex(Coordinate degrees, Coordinate metres) {}

  private final Plane plane;
  private final double tolerance;
  private final BufferBudget budget;

  private Band(Plane plane, double tolerance, BufferBudget budget) {
    this.plane = plane;
    this.tolerance = tolerance;
    this.budget = budget;
  }

  static Geometry along(List<Coordinate> stretch, double radius, BufferBudget budget) {
    Band band = new Band(new Plane(stretch.get(0)), TOLERANCE * radius, budget);
    Coordinate[] line = band.trace(stretch.stream().map(band::ofDegrees).toList(), true);
    Geometry flat =
        line.length == 1
            ? Plane.FACTORY.createPoint(line[0])
            : DouglasPeuckerSimplifier.simplify(
                Plane.FACTORY.createLineString(line), band.tolerance);
    BufferParameters round = new BufferParameters(CIRCLE_VERTICES / 4);
    // JTS's own simplifying would take 1% of the distance.
    round.setSimplifyFactor(0);
    return band.plane.toGlobe(band.transform(BufferOp.bufferOp(flat, radius, round)));
  }

  /** Gives a ring of the plane the vertices that it needs to keep its course in degrees. */
  @Override
  protected CoordinateSequence transformCoordinates(CoordinateSequence ring, Geometry parent) {
    List<Vertex> vertices = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      vertices.add(ofMetres(ring.getCoordinate(i)));
    }
    return createCoordinateSequence(trace(vertices, false));
  }

  /** A path in metres, with so many vertices that its edges are as good as straight in both. */
  private Coordinate[] trace(List<Vertex> path, boolean straightInDegrees) {
    List<Coordinate> traced = new ArrayList<>(List.of(path.get(0).metres));
    for (int i = 1; i < path.size(); i++) {
      trace(path.get(i - 1), path.get(i), straightInDegrees, traced);
    }
    return traced.toArray(new Coordinate[0]);
  }

  private void trace(Vertex from, Vertex to, boolean straightInDegrees, List<Coordinate> traced) {
    double east = Math.IEEEremainder(to.degrees.x - from.degrees.x, 360);
    Edge edge = new Edge(from.degrees, new Coordinate(from.degrees.x + east, to.degrees.y));
    // The middle alone would not do: an edge across the equator bends both ways.
    if (isNear(edge.at(0.25), from, to) && isNear(edge.at(0.75), from, to)) {
      traced.add(to.metres);
      return;
    }
    budget.spend(1);
    Vertex middle =
        straightInDegrees
            ? ofDegrees(edge.at(0.5))
            : ofMetres(LineSegment.midPoint(from.metres, to.metres));
    trace(from, middle, straightInDegrees, traced);
    trace(middle, to, straightInDegrees, traced);
  }

  /** An arc strays three quarters as far at a quarter of its way as in its middle. */
  private boolean isNear(Coordinate degrees, Vertex from, Vertex to) {
    return Distance.pointToSegment(plane.toMetres(degrees), from.metres, to.metres)
        <= 0.75 * tolerance;
  }

  private Vertex ofDegrees(Coordinate degrees) {
    return new Vertex(degrees, plane.toMetres(degrees));
  }

  private Vertex ofMetres(Coordinate metres) {
    Coordinate degrees = plane.toDegrees(metres);
    double toPole = Edge.GREATEST_RADIUS * Math.toRadians(90 - Math.abs(degrees.y));
    double toAntimeridian = Edge.GREATEST_RADIUS * Math.toRadians(180 - Math.abs(degrees.x));
    if ((toPole < POLE_SNAP && tolerance < POLE_SNAP)
        || (toAntimeridian < ANTIMERIDIAN_SNAP && toAntimeridian > tolerance)) {
      throw new IllegalArgumentException(
          "The buffer passes so near to a pole or to ±180 that it would be snapped to it by more"
              + " than its accuracy allows; change the distance a little");
    }
    return new Vertex(degrees, metres);
  }
}
