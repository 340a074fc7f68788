package dev.geobridge.jts.ops;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.moved;
import static dev.geobridge.jts.Shapes.polygon;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.geobridge.jts.SampleSize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Repair of numbers whose last digits are noise. The judge is the union of the clean shapes. */
class NoiseTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  @Test
  void noisyShapesRepairToValidOnesOnTheSameGround() {
    Random random = new Random(7946);
    for (int i = 0; i < 50_000 / SampleSize.SHARE; i++) {
      double origin = List.of(0.0, 0.0, 1.0, 100.0, 0.3).get(random.nextInt(5));
      double step = random.nextInt(4) == 0 ? 0.1 : 1;
      Polygon[] clean = new Polygon[2 + random.nextInt(4)];
      boolean triangles = random.nextInt(3) == 0;
      Arrays.setAll(clean, part -> convex(random, triangles));
      Geometry noisy =
          moved(FACTORY.createMultiPolygon(clean), x -> origin + step * x, y -> step * y);
      for (int part = 0; part < clean.length; part++) {
        addNoise(noisy.getGeometryN(part).getCoordinates(), random);
      }
      noisy.geometryChanged();

      Geometry repaired = Repair.apply(noisy);
      String input = BRIDGE.withoutWinding().write(noisy);
      assertTrue(repaired.isValid(), input);
      Geometry ground = FACTORY.createMultiPolygon(clean).union();
      assertEquals(ground.getArea() * step * step, repaired.getArea(), 1e-7, input);
      for (int sample = 0; sample < 4; sample++) {
        Coordinate place = new Coordinate(random.nextDouble(5), random.nextDouble(5));
        assertEquals(
            SimplePointInAreaLocator.isContained(place, ground),
            SimplePointInAreaLocator.isContained(
                new Coordinate(origin + step * place.x, step * place.y), repaired),
            input);
      }
    }
  }

  @Test
  void repairMakesNoPartOrHoleAsThinAsARoundingError() {
    double over = Math.nextUp(60.0);
    // The spike at the top is a loop of one unit in the last place.
    Geometry spiked =
        polygon("[[[5,50],[6,50],[6,60],[7,60],[7," + over + "],[6,60],[5,60],[5,50]]]");
    assertEquals(1, Repair.apply(spiked).getNumGeometries());
    assertEquals(10, Repair.apply(spiked).getArea());

    Geometry slit =
        polygon(
            "[[[0,50],[9,50],[9,70],[0,70],[0,50]],[[1,60],[2,60],[2,"
                + over
                + "],[1,60]],[[3,55],[4,55],[3,55],[3,55]]]");
    assertEquals(0, ((Polygon) Repair.apply(slit)).getNumInteriorRing());
  }

  private static Polygon convex(Random random, boolean triangle) {
    int west = random.nextInt(4);
    int south = random.nextInt(4);
    List<Coordinate> corners =
        new ArrayList<>(
            List.of(
                    FACTORY
                        .toGeometry(
                            new Envelope(
                                west,
                                random.nextInt(west + 1, 6),
                                south,
                                random.nextInt(south + 1, 6)))
                        .getCoordinates())
                .subList(0, 4));
    if (triangle) {
      corners.remove(random.nextInt(4));
    }
    corners.add(corners.get(0).copy());
    return FACTORY.createPolygon(corners.toArray(new Coordinate[0]));
  }

  private static void addNoise(Coordinate[] ring, Random random) {
    for (Coordinate corner : ring) {
      corner.x += random.nextInt(-2, 3) * Math.ulp(corner.x);
      corner.y += random.nextInt(-2, 3) * Math.ulp(corner.y);
    }
    ring[ring.length - 1].setCoordinate(ring[0]);
  }
}
