package dev.geobridge.jts.ops;

import static dev.geobridge.jts.ops.Antimeridian.SHORTEST;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.sameInstance;

import dev.geobridge.finding.Rule;
import dev.geobridge.jts.Shapes;
import dev.geobridge.jts.process.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Cutting and repair against winding numbers at sample points. */
class GroundPropertiesTest {
  private static final int TRIES = 25;
  private static final Normalizer CUTTING = Normalizer.standard().withAntimeridian(SHORTEST);
  private static final Normalizer REPAIRING = CUTTING.withRepair();

  @Property(seed = "7946", tries = TRIES)
  void scribbleCoversWhatItWindsRound(@ForAll long seed) {
    Random random = new Random(seed);
    double reach = random.nextBoolean() ? 10 : 180;
    checkRing(
        random,
        ring(
            random,
            () -> new double[] {random.nextDouble(-reach, reach), random.nextDouble(-80, 80)}),
        new Envelope(-reach, reach, -90, 90));
  }

  @Property(seed = "7946", tries = 2 * TRIES)
  void latticeRingOnTheSeamOrAtAPoleCoversWhatItWindsRound(@ForAll long seed) {
    Random random = new Random(seed);
    int south = List.of(-90, 0, 86).get(random.nextInt(3));
    checkRing(random, latticeRing(random, south), new Envelope(-4, 4, south, south + 4));
  }

  @Property(seed = "7946", tries = TRIES)
  void latticeRingFromPoleToPoleCoversWhatItWindsRound(@ForAll long seed) {
    Random random = new Random(seed);
    checkRing(
        random,
        ring(random, () -> new double[] {20 * random.nextInt(-4, 5), 45 * random.nextInt(-2, 3)}),
        new Envelope(-180, 180, -90, 90));
  }

  @Property(seed = "7946", tries = TRIES)
  void orbitCoversWhatItWindsRound(@ForAll long seed) {
    Random random = new Random(seed);
    double end = random.nextDouble(200, 900);
    double period = random.nextDouble(40, 70);
    List<double[]> ring = new ArrayList<>();
    boolean swath = random.nextBoolean();
    for (double x = 0; x < end; x += random.nextDouble(10, 60)) {
      double y = 10 + 60 * Math.sin(x / period);
      ring.add(new double[] {x, y});
      if (swath) {
        ring.add(0, new double[] {x, y + 15});
      }
    }
    checkRing(random, ring, new Envelope(-180, 180, -90, 90));
  }

  @Property(seed = "7946", tries = 2 * TRIES)
  void rectanglesTakeTheirRolesFromWhereTheyLie(@ForAll long seed) {
    Random random = new Random(seed);
    List<Envelope> boxes = new ArrayList<>();
    for (int count = random.nextInt(2, 6), inset = 0;
        count > 0;
        count--, inset += random.nextInt(2)) {
      int west = random.nextInt(-6 + inset, 2);
      int south = random.nextInt(inset, 8);
      boxes.add(
          new Envelope(
              west,
              random.nextInt(west + 1, 8 - inset),
              south,
              random.nextInt(south + 1, 14 - inset)));
    }
    boxes.sort(Comparator.comparingDouble(box -> -box.getArea()));
    boolean[] holes = new boolean[boxes.size()];
    for (int i = 0; i < holes.length; i++) {
      Envelope box = boxes.get(i);
      if (i > 0 && box.getArea() == boxes.get(i - 1).getArea()) {
        return; // Ties are among the cases.
      }
      for (int j = 0; j < i; j++) {
        double shared = box.intersection(boxes.get(j)).getArea();
        if (holes[j] ? shared == box.getArea() : shared > box.getArea() / 2) {
          holes[i] = !holes[j];
        }
      }
    }
    List<List<double[]>> rings = new ArrayList<>();
    for (Envelope box : boxes) {
      rings.add(
          List.of(
              new double[] {box.getMinX(), box.getMinY()},
              new double[] {box.getMaxX(), box.getMinY()},
              new double[] {box.getMaxX(), box.getMaxY()},
              new double[] {box.getMinX(), box.getMaxY()}));
    }
    check(
        random,
        new GlobeShape(rings),
        new Envelope(-7, 8, -1, 14),
        (x, y) -> {
          boolean covered = false;
          for (int i = 0; i < holes.length; i++) {
            covered = boxes.get(i).contains(x, y) ? !holes[i] : covered;
          }
          return covered;
        });
  }

  @Property(seed = "7946", tries = 2 * TRIES)
  void severalRingsCoverTheSameHoweverTheyAreWritten(@ForAll long seed) {
    Random random = new Random(seed);
    int south = List.of(-90, 0, 86).get(random.nextInt(3));
    GlobeShape shape =
        new GlobeShape(
            Stream.generate(() -> latticeRing(random, south)).limit(random.nextInt(2, 4)).toList());
    Geometry plain = REPAIRING.normalize(shape.toPolygon());
    check(
        random,
        shape,
        new Envelope(-4, 4, south, south + 4),
        (x, y) -> GlobeShape.isIn(plain, x, y));
  }

  @Property(seed = "7946", tries = 2 * TRIES)
  void validShapeStaysValidWhereverItIsCut(@ForAll long seed) {
    Random random = new Random(seed);
    int south = List.of(-90, 0, 86).get(random.nextInt(3));
    Geometry shape =
        random.nextBoolean()
            ? Shapes.moved(Shapes.cells(random), x -> x, y -> south + y / 2)
            : Repair.apply(
                new GlobeShape(List.of(latticeRing(random, south), latticeRing(random, south)))
                    .toPolygon());
    double turn = 180 + random.nextInt(-9, 10) / 4.0;
    Geometry unrolled = Shapes.moved(Shapes.wkt(shape.toText()), x -> x + turn, y -> y);
    Geometry wrapped = Shapes.moved(unrolled, x -> Math.IEEEremainder(x, 360), y -> y);
    for (Geometry cut : List.of(SHORTEST.cut(wrapped), Antimeridian.LITERAL.cut(unrolled))) {
      assertThat(unrolled.toText(), cut.isValid() || !unrolled.isValid(), is(true));
      assertThat(unrolled.toText(), cut.getArea(), closeTo(shape.getArea(), 1e-9));
    }
  }

  private static void checkRing(Random random, List<double[]> ring, Envelope area) {
    // A ring that halves the globe has no smaller cap.
    if (area.getWidth() < 360 || Math.abs(GlobeShape.northwardness(ring)) > 1) {
      check(random, new GlobeShape(List.of(ring)), area, (x, y) -> GlobeShape.winds(ring, x, y));
    }
  }

  private static void check(
      Random random, GlobeShape shape, Envelope area, BiPredicate<Double, Double> covers) {
    double[] turns = {
      0, 180 + random.nextInt(-3, 4), random.nextDouble(176, 184), random.nextDouble(360)
    };
    for (double turn : turns) {
      GlobeShape written = shape.turned(turn).shuffled(random);
      String why = written.toString();
      Geometry repaired = REPAIRING.normalize(written.toPolygon());
      List<Rule> told = new ArrayList<>();
      Geometry cut =
          CUTTING.withListener(finding -> told.add(finding.rule())).normalize(written.toPolygon());
      assertThat(why, CUTTING.normalize(cut), sameInstance(cut));
      assertThat(why, REPAIRING.normalize(repaired), sameInstance(repaired));
      assertThat(why, repeats(cut) <= repeats(written.toPolygon()), is(true));
      boolean warned = told.contains(Rule.NOT_REPAIRED);
      for (Geometry result : warned ? List.of(repaired) : List.of(repaired, Repair.apply(cut))) {
        assertThat(why, result.isValid(), is(true));
        for (int sample = 0; sample < 60; sample++) {
          double x = random.nextDouble(area.getMinX(), area.getMaxX());
          double y = random.nextDouble(area.getMinY(), area.getMaxY());
          if (GlobeShape.isIn(result, Math.IEEEremainder(x + turn, 360), y) != covers.test(x, y)) {
            throw new AssertionError(
                "Wrong at " + (x + turn) + " " + y + ": " + why + " gave " + result);
          }
        }
      }
      for (Coordinate vertex : repaired.getCoordinates()) {
        if (Math.abs(vertex.y) < 90) { // The corners of a cap lie on no edge.
          assertThat(why, vertex.getZ(), closeTo(2 * vertex.y, 1e-6));
          assertThat(why, vertex.getM(), closeTo(3 * vertex.y, 1e-6));
        }
      }
    }
  }

  private static int repeats(Geometry polygons) {
    int count = 0;
    for (Object ring : LinearComponentExtracter.getLines(polygons)) {
      List<List<Double>> numbers = Shapes.numbers((Geometry) ring);
      for (int i = 1; i < numbers.size(); i++) {
        count += numbers.get(i).equals(numbers.get(i - 1)) ? 1 : 0;
      }
    }
    return count;
  }

  private static List<double[]> latticeRing(Random random, int south) {
    return ring(random, () -> new double[] {random.nextInt(-3, 4), south + random.nextInt(5)});
  }

  private static List<double[]> ring(Random random, Supplier<double[]> corner) {
    return Stream.generate(corner).limit(random.nextInt(3, 11)).toList();
  }
}
