package dev.geobridge.geodesy;

import static dev.geobridge.geodesy.Shapes.FACTORY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * A random valid shape, uncut, that favours ±180 and the poles.
 *
 * @param paths its lines, its point, or its true border
 * @param degrees about how large it is
 */
record Specimen(Geometry geometry, List<Coordinate[]> paths, double degrees) {
  /** All these seeds under {@code -Dgeobridge.full}, and otherwise the first tenth. */
  static IntStream seeds(int count) {
    return IntStream.range(0, System.getProperty("geobridge.full") != null ? count : count / 10);
  }

  /** Neighbouring seeds alone would give a {@link Random} nearly the same first number. */
  static Random random(int seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  static Specimen of(Random random) {
    double size = Math.pow(10, random.nextDouble(-4, 1.8));
    double x = random.nextBoolean() ? 180 + random.nextDouble(-size, size) : random.nextInt(360);
    double side = random.nextBoolean() ? 1 : -1;
    double y = side * (90 - size) * (random.nextInt(3) == 0 ? 1 : random.nextDouble());
    return switch (random.nextInt(6)) {
      case 0 -> point(new Coordinate(x, random.nextInt(4) == 0 ? side * 90 : y), size);
      case 1, 2 -> scribble(random, x, y, size);
      case 3 -> cap(random, x, side, size);
      default -> star(random, x, y, size);
    };
  }

  /** Whether it is a polygon that holds this place on some copy of the map. */
  boolean covers(Coordinate place) {
    return IntStream.rangeClosed(-2, 2)
        .mapToObj(copy -> new Coordinate(place.x + 360 * copy, place.y))
        .anyMatch(moved -> SimplePointInAreaLocator.isContained(moved, geometry));
  }

  private static Specimen point(Coordinate place, double size) {
    return new Specimen(
        FACTORY.createPoint(place), List.<Coordinate[]>of(new Coordinate[] {place}), size);
  }

  private static Specimen scribble(Random random, double x, double y, double size) {
    Coordinate[] line = new Coordinate[random.nextInt(2, size < 1 ? 30 : 6)];
    Arrays.setAll(
        line,
        i ->
            new Coordinate(x + random.nextDouble(-size, size), y + random.nextDouble(-size, size)));
    return new Specimen(FACTORY.createLineString(line), List.<Coordinate[]>of(line), size);
  }

  private static Specimen cap(Random random, double x, double side, double size) {
    int edges = random.nextInt(1, 9);
    List<Coordinate> ring = new ArrayList<>();
    // Whole degrees keep both ends on exactly one meridian.
    double west = Math.rint(x) - 360;
    for (int i = 0; i < edges; i++) {
      ring.add(
          new Coordinate(west + 360.0 * i / edges, side * (90 - size * random.nextDouble(0.3, 1))));
    }
    ring.add(new Coordinate(west + 360, ring.get(0).y));
    Coordinate[] border = ring.toArray(new Coordinate[0]);
    ring.addAll(
        List.of(new Coordinate(west + 360, side * 90), new Coordinate(west, side * 90), border[0]));
    return new Specimen(
        FACTORY.createPolygon(ring.toArray(new Coordinate[0])),
        List.<Coordinate[]>of(border),
        size);
  }

  private static Specimen star(Random random, double x, double y, double size) {
    Coordinate[] shell = ring(random, x, y, size, random.nextInt(6, size < 1 ? 150 : 12));
    if (random.nextBoolean()) {
      return new Specimen(FACTORY.createPolygon(shell), List.<Coordinate[]>of(shell), size);
    }
    Coordinate[] hole = ring(random, x, y, size / 3, random.nextInt(3, 9));
    return new Specimen(
        FACTORY.createPolygon(
            FACTORY.createLinearRing(shell), new LinearRing[] {FACTORY.createLinearRing(hole)}),
        List.of(shell, hole),
        size);
  }

  private static Coordinate[] ring(Random random, double x, double y, double size, int corners) {
    Coordinate[] ring = new Coordinate[corners + 1];
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * i / corners;
      double radius = size * random.nextDouble(0.5, 1);
      ring[i] = new Coordinate(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
    ring[corners] = ring[0];
    return ring;
  }
}
