package dev.geobridge.geodesy;

import static dev.geobridge.geodesy.Shapes.point;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;

import dev.geobridge.jts.ops.Antimeridian;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.hamcrest.Matcher;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;

class MeasurePropertiesTest {
  static IntStream seeds() {
    return Specimen.seeds(1000);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void turningCuttingAndReversingChangeNoMeasure(int seed) {
    Random random = Specimen.random(seed);
    Specimen specimen = Specimen.of(random);
    Geometry shape = specimen.geometry();
    Point from = origin(random, specimen);
    // A binary fraction keeps the two ends of a cap on exactly one meridian.
    var turn = AffineTransformation.translationInstance(random.nextInt(-2400, 2400) / 8.0, 0);
    Geometry turned = turn.transform(shape);
    Point turnedFrom = (Point) turn.transform(from);
    for (Geometry same :
        new Geometry[] {turned, turned.reverse(), Antimeridian.LITERAL.cut(turned)}) {
      assertThat(Geodesy.area(same), near(Geodesy.area(shape)));
      assertThat(Geodesy.length(same), near(Geodesy.length(shape)));
      assertThat(Geodesy.distance(turnedFrom, same), near(Geodesy.distance(from, shape)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void lengthIsThatOfManyShortGeodesics(int seed) {
    Specimen specimen = Specimen.of(Specimen.random(seed));
    double sum = 0;
    for (Coordinate[] path : specimen.paths()) {
      for (int i = 1; i < path.length; i++) {
        int steps = 1 + (int) (path[i - 1].distance(path[i]) / 0.03);
        for (int step = 0; step < steps; step++) {
          sum +=
              geodesic(
                  Surveyor.between(path[i - 1], path[i], (double) step / steps),
                  Surveyor.between(path[i - 1], path[i], (step + 1.0) / steps));
        }
      }
    }
    assertThat(Geodesy.length(specimen.geometry()), near(sum));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void distanceIsTheLeastThatBruteForceFinds(int seed) {
    Random random = Specimen.random(seed);
    Specimen specimen = Specimen.of(random);
    Point from = origin(random, specimen);
    double expected =
        specimen.covers(from.getCoordinate())
            ? 0
            : Surveyor.least(specimen.paths(), place -> geodesic(from.getCoordinate(), place));
    assertThat(Geodesy.distance(from, specimen.geometry()), near(expected));
  }

  /** A point near the shape, near its antipode, near a pole, or anywhere. */
  private static Point origin(Random random, Specimen specimen) {
    Coordinate near =
        Surveyor.walk(
            specimen.paths().get(0)[0],
            random.nextDouble(7),
            random.nextDouble(1e5) * specimen.degrees());
    return switch (random.nextInt(5)) {
      case 0, 1 -> point(near.x, near.y);
      case 2 -> point(near.x + 180, -near.y);
      case 3 -> point(near.x, Math.copySign(90 - Math.pow(10, -random.nextDouble(8)), near.y));
      default -> point(random.nextDouble(-180, 180), random.nextDouble(-90, 90));
    };
  }

  private static double geodesic(Coordinate a, Coordinate b) {
    return Geodesic.WGS84.Inverse(a.y, a.x, b.y, b.x).s12;
  }

  private static Matcher<Double> near(double expected) {
    return closeTo(expected, Math.max(1e-7 * expected, 1e-6));
  }
}
