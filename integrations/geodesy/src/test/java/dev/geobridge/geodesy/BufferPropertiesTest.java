package dev.geobridge.geodesy;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.is;

import dev.geobridge.jts.ops.Antimeridian;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

class BufferPropertiesTest {
  private static final double PROMISE = 0.005;

  static IntStream seeds() {
    return Specimen.seeds(600);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void borderLiesAtTheDistanceAndPlacesFallOnTheRightSideOfIt(int seed) {
    Random random = Specimen.random(seed);
    Specimen specimen = Specimen.of(random);
    boolean shrinks = specimen.geometry().getDimension() == 2 && random.nextBoolean();
    double size = 1e5 * specimen.degrees() * Math.pow(10, random.nextDouble(-2, shrinks ? 0 : 1.5));
    // A finer buffer may be refused if it grazes a pole.
    Coordinate pole = new Coordinate(0, Math.copySign(90, specimen.paths().get(0)[0].y));
    if (Math.abs(signedDistance(specimen, pole)) < size + 1) {
      size = Math.max(size, 250);
    }
    double metres = shrinks ? -size : Math.min(size, 1.5e7);
    Geometry buffer = Geodesy.buffer(Antimeridian.LITERAL.cut(specimen.geometry()), metres);

    assertThat(buffer.isValid(), is(true));
    assertThat(
        buffer.isEmpty() || new Envelope(-180, 180, -90, 90).covers(buffer.getEnvelopeInternal()),
        is(true));
    for (Coordinate place : onBorder(buffer, random)) {
      assertThat("at " + place, signedDistance(specimen, place) / metres, closeTo(1, PROMISE));
    }
    var locator = new IndexedPointInAreaLocator(buffer);
    for (int i = 0; i < 30; i++) {
      Coordinate place = sample(specimen, Math.abs(metres), random);
      double distance = signedDistance(specimen, place);
      if (Math.abs(distance / metres - 1) > PROMISE) {
        assertThat(
            place + " is " + distance + " m away, in a buffer of " + metres,
            locator.locate(place) != Location.EXTERIOR,
            is(distance < metres));
      }
    }
  }

  /** Some places on each ring, so that no stray hole or island goes unseen. */
  private static List<Coordinate> onBorder(Geometry buffer, Random random) {
    List<Coordinate> places = new ArrayList<>();
    Geometry rings = buffer.getBoundary();
    for (int i = 0; i < rings.getNumGeometries() && !rings.isEmpty(); i++) {
      Coordinate[] ring = rings.getGeometryN(i).getCoordinates();
      for (int n = 0; n <= 40 / rings.getNumGeometries(); n++) {
        int edge = random.nextInt(1, ring.length);
        Coordinate place = Surveyor.between(ring[edge - 1], ring[edge], random.nextDouble());
        if (Math.abs(place.x) != 180 && Math.abs(place.y) != 90) {
          places.add(place);
        }
      }
    }
    return places;
  }

  /** A place about as far from the paths as asked, if a walk from them finds one. */
  private static Coordinate sample(Specimen specimen, double metres, Random random) {
    Coordinate[] path = specimen.paths().get(random.nextInt(specimen.paths().size()));
    int i = random.nextInt(path.length);
    Coordinate start = Surveyor.between(path[Math.max(0, i - 1)], path[i], random.nextDouble());
    double bearing = random.nextDouble(2 * Math.PI);
    double goal = metres * (random.nextBoolean() ? 0.994 : 1.006);
    double walked = goal;
    Coordinate place = start;
    for (int step = 0; step < 4; step++) {
      place = Surveyor.walk(start, bearing, walked);
      walked *= Math.min(1.5, goal / Math.abs(signedDistance(specimen, place)));
    }
    return place;
  }

  private static double signedDistance(Specimen specimen, Coordinate place) {
    double distance = Surveyor.least(specimen.paths(), other -> Surveyor.metres(place, other));
    return specimen.covers(place) ? -distance : distance;
  }
}
