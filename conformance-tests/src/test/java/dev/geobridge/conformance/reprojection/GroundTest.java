package dev.geobridge.conformance.reprojection;

import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.hypot;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.process.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * Reprojection keeps the ground, for transforms that a user wrote. A point is in the result if a
 * position that maps to it is in the source, and both are judged here by counting crossings.
 */
class GroundTest {
  private static final GeometryFactory PLANE = new GeometryFactory(new PrecisionModel(), 99_999);
  private static final Normalizer SHORTEST =
      Normalizer.standard().withAntimeridian(Antimeridian.SHORTEST);

  /** Shapes lie within ±4 of these from the origin. */
  private static final double CELL = 1e6;

  /** Maps of a sphere, each turned about the axis by any angle. */
  enum Chart {
    NORTH_POLAR,
    SOUTH_POLAR,
    /** Westings, so that rings run the other way round. */
    MIRRORED_POLAR,
    /** Most of the globe, so that a cap can be the larger one. */
    WIDE_POLAR,
    /** Mercator, where four cells make one copy of the world. */
    REPEATING;

    double[] toDegrees(double x, double y, double turn) {
      if (this == REPEATING) {
        double latitude = Math.toDegrees(atan(Math.sinh(y / CELL / 2)));
        return new double[] {Math.IEEEremainder(turn + 90 * x / CELL, 360), latitude};
      }
      double fromPole =
          Math.toDegrees(2 * atan(hypot(x, y) / CELL / (this == WIDE_POLAR ? 2 : 30)));
      double east =
          Math.toDegrees(atan2(this == MIRRORED_POLAR ? -x : x, this == SOUTH_POLAR ? y : -y));
      return new double[] {
        Math.IEEEremainder(turn + east, 360), this == SOUTH_POLAR ? fromPole - 90 : 90 - fromPole
      };
    }

    /** The offsets in x at which the same ground appears. */
    DoubleStream copies() {
      return this == REPEATING
          ? DoubleStream.of(-2, -1, 0, 1, 2).map(n -> 4 * n * CELL)
          : DoubleStream.of(0);
    }
  }

  @ParameterizedTest
  @EnumSource(Chart.class)
  void resultCoversWhatTheSourceCovers(Chart chart) {
    Random random = new Random(7946 + chart.name().length());
    int inside = 0;
    for (int round = 0; round < Integer.getInteger("geobridge.rounds", 100); round++) {
      double turn = random.nextBoolean() ? 45 * random.nextInt(8) : random.nextDouble(360);
      Reprojection reprojection =
          srid -> xy -> System.arraycopy(chart.toDegrees(xy[0], xy[1], turn), 0, xy, 0, 2);
      Geometry source = shape(random, chart);
      String what = "turned by " + turn + ": " + source;
      Geometry normalized = Normalizer.standard().withReprojection(reprojection).normalize(source);
      Geometry written =
          JtsBridge.standard()
              .read(JtsBridge.standard().withReprojection(reprojection).write(source));
      List<Geometry> results = List.of(normalized, written, SHORTEST.normalize(normalized));
      for (Geometry result : results) {
        assertThat(what, result.isValid(), is(true));
        assertThat(what, new Envelope(-180, 180, -90, 90).covers(result.getEnvelopeInternal()));
      }
      for (int sample = 0; sample < 60; sample++) {
        double x = random.nextDouble(-4.5, 4.5) * CELL;
        double y = random.nextDouble(-4.5, 4.5) * CELL;
        if (chart.copies().allMatch(copy -> isClearOfEdges(source, x + copy, y))) {
          boolean expected = chart.copies().anyMatch(copy -> covers(source, x + copy, y));
          double[] place = chart.toDegrees(x, y, turn);
          for (Geometry result : results) {
            assertThat(
                "(" + x + " " + y + ") " + what, covers(result, place[0], place[1]), is(expected));
          }
          inside += expected ? 1 : 0;
        }
      }
    }
    assertThat(inside, greaterThan(300));
  }

  /**
   * A valid polygon or MultiPolygon. On the lattice, vertices and edges often meet the pole and the
   * antimeridian exactly.
   */
  private static Geometry shape(Random random, Chart chart) {
    Geometry shape = PLANE.createPolygon();
    while (shape.isEmpty() || shape.getDimension() < 2 || !shape.isValid()) {
      shape = simpleShape(random);
      for (int more = random.nextInt(3); more > 0; more--) {
        Geometry other = simpleShape(random);
        shape = random.nextInt(3) == 0 ? shape.union(other) : shape.difference(other);
      }
    }
    shape = AffineTransformation.scaleInstance(CELL, CELL).transform(shape);
    shape = random.nextBoolean() ? shape : shape.reverse();
    // Away from the poles only vertices move, so these shapes need more of them.
    boolean dense =
        chart == Chart.WIDE_POLAR || (chart == Chart.REPEATING && !isRectilinear(shape));
    return dense || random.nextInt(4) == 0 ? Densifier.densify(shape, CELL / 4) : shape;
  }

  private static Geometry simpleShape(Random random) {
    int reach = 1 + random.nextInt(4);
    boolean onLattice = random.nextInt(4) > 0;
    DoubleSupplier number =
        () -> onLattice ? random.nextInt(-reach, reach + 1) : random.nextDouble(-reach, reach);
    Geometry shape = PLANE.createPolygon();
    while (shape.getArea() < 0.5) {
      Coordinate[] corners =
          Stream.generate(() -> new Coordinate(number.getAsDouble(), number.getAsDouble()))
              .limit(3 + random.nextInt(4))
              .toArray(Coordinate[]::new);
      Geometry points = PLANE.createMultiPointFromCoords(corners);
      shape = random.nextBoolean() ? points.getEnvelope() : points.convexHull();
    }
    return shape;
  }

  private static boolean isRectilinear(Geometry shape) {
    return edges(shape).stream().allMatch(edge -> edge.isHorizontal() || edge.isVertical());
  }

  /** An edge whose ends alone are moved may stray by a few hundredths of its length. */
  private static boolean isClearOfEdges(Geometry shape, double x, double y) {
    return edges(shape).stream()
        .allMatch(
            edge ->
                edge.distance(new Coordinate(x, y))
                    > 0.2 * Math.min(CELL, edge.getLength()) + 0.05 * edge.getLength());
  }

  private static boolean covers(Geometry shape, double x, double y) {
    return edges(shape).stream()
                .filter(edge -> (edge.p0.y > y) != (edge.p1.y > y))
                .filter(
                    edge ->
                        x
                            < edge.p0.x
                                + (y - edge.p0.y)
                                    / (edge.p1.y - edge.p0.y)
                                    * (edge.p1.x - edge.p0.x))
                .count()
            % 2
        == 1;
  }

  private static List<LineSegment> edges(Geometry shape) {
    List<LineSegment> edges = new ArrayList<>();
    for (Object ring : LinearComponentExtracter.getLines(shape)) {
      Coordinate[] vertices = ((Geometry) ring).getCoordinates();
      for (int i = 1; i < vertices.length; i++) {
        edges.add(new LineSegment(vertices[i - 1], vertices[i]));
      }
    }
    return edges;
  }
}
