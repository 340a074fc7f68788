package dev.geobridge.jts.process;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.cells;
import static dev.geobridge.jts.Shapes.collection;
import static dev.geobridge.jts.Shapes.feature;
import static dev.geobridge.jts.Shapes.json;
import static dev.geobridge.jts.Shapes.moved;
import static dev.geobridge.jts.Shapes.text;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.SampleSize;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.model.BoundingBox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Shapes that cost far more than their size. The benchmarks give their times. */
class BudgetTest {
  private static final Validator VALIDATOR = Validator.standard().withoutRule(Rule.WINDING);
  private static final Normalizer REPAIRER = Normalizer.standard().withRepair();

  /** So little that nothing quadratic could end within it. */
  private static final GeoJsonCodec FRUGAL = withWorkFactor(0.05);

  static Stream<String> validCrowds() {
    return Stream.of(hatching(""), fan(""), nested(""), touchingHoles(""));
  }

  @ParameterizedTest
  @MethodSource("validCrowds")
  void crowdedValidShapeGetsItsVerdict(String text) {
    assertThat(VALIDATOR.withCodec(FRUGAL).validate(text).findings(), empty());
    assertThat(
        REPAIRER.withCodec(FRUGAL).withoutWinding().normalizeWithReport(text).report().findings(),
        empty());
  }

  static Stream<Arguments> invalidCrowds() {
    return Stream.of(
        arguments(
            text("Polygon", "[[" + "[0,0],[1,1],".repeat(8000) + "[0,0]]]"),
            Rule.SELF_INTERSECTION),
        arguments(
            text(
                "Polygon",
                "[["
                    + many(2000, i -> "[0,0],[" + i * 0.01 + ",50],[" + (i + 0.5) * 0.01 + ",50]")
                    + ",[0,0]]]"),
            Rule.SELF_INTERSECTION),
        arguments(hatching("[90,-2],[90,0],"), Rule.SELF_INTERSECTION),
        arguments(
            fan(",[[[60,1],[70,1],[70,9],[60,1]]],[[[65,1],[75,1],[75,9],[65,1]]]"),
            Rule.OVERLAPPING_PARTS),
        arguments(
            nested(",[" + square(0.001) + "],[" + square(0.0005) + "]"), Rule.OVERLAPPING_PARTS),
        arguments(
            touchingHoles(
                ",[[10.5,1],[11,0],[11.5,1],[10.5,1]],[[10.5,1],[10.7,2],[10,0],[10.5,1]]"),
            Rule.DISCONNECTED_INTERIOR));
  }

  @ParameterizedTest
  @MethodSource("invalidCrowds")
  void crowdedInvalidShapeHasItsFaultNamed(String text, Rule rule) {
    assertThat(rules(VALIDATOR.withCodec(FRUGAL).validate(text)), hasItem(rule));
  }

  @Test
  void listOfFaultsThatIsCutShortSaysSo() {
    String text = fan(",[[[60,1],[70,1],[70,9],[60,1]]],[[[65,1],[75,1],[75,9],[65,1]]]");
    assertThat(
        rules(VALIDATOR.withCodec(FRUGAL).validate(text)),
        contains(Rule.OVERLAPPING_PARTS, Rule.WORK_LIMIT));
  }

  @Test
  void geometryThatCouldNotBeJudgedIsNotValid() {
    Report report =
        VALIDATOR
            .withCodec(withWorkFactor(0.001))
            .validate(collection(feature(hatching("")), feature(text("Point", "[1,2]"))));
    assertThat(report.isValid(), is(false));
    assertThat(rules(report), contains(Rule.WORK_LIMIT));
    assertThat(report.findings().get(0).pointer(), is("/features/0/geometry"));
    assertThat(
        report.findings().get(0).message(),
        containsString("raise the work factor, which is 0.001"));
    assertThat(report.features(), is(2L));
    assertThrows(IllegalArgumentException.class, () -> VALIDATOR.withoutRule(Rule.WORK_LIMIT));
  }

  @Test
  void ringThatLapsTheGlobeAtEachEdgeIsRefused() {
    String text =
        text(
            "Polygon",
            "[["
                + many(40_000, i -> "[" + (i % 2 == 0 ? -719 : 719) + "," + i * 0.001 + "]")
                + ",[-719,0]]]");
    assertThat(refusal(() -> Normalizer.standard().normalize(text)), is(Rule.WORK_LIMIT));
    // Measuring it for a bbox does not cut it.
    assertThat(
        Extent.of(BRIDGE.read(text)).toBoundingBox(),
        is(BoundingBox.of(-180, 0, 180, 39_999 * 0.001)));
  }

  @Test
  void membersOfACollectionShareOneBudget() {
    String line = text("LineString", "[" + "[-719,0],[719,1],".repeat(100) + "[0,0]]");
    Normalizer normalizer = Normalizer.standard().withCodec(FRUGAL);
    assertThat(normalizer.normalize(line), containsString("MultiLineString"));
    String all =
        json("{'type':'GeometryCollection','geometries':" + Collections.nCopies(10, line) + "}");
    assertThat(refusal(() -> normalizer.normalize(all)), is(Rule.WORK_LIMIT));
  }

  @Test
  void interruptIsNoticedInsideOneGeometry() {
    AtomicInteger calls = new AtomicInteger();
    Reprojection interrupting =
        srid ->
            xy -> {
              if (calls.incrementAndGet() == 100) {
                Thread.currentThread().interrupt();
              }
              xy[0] /= 1e5;
              xy[1] /= 1e5;
            };
    Geometry line =
        BRIDGE.read(text("LineString", "[" + many(50_000, i -> "[" + i + ",1000]") + "]"));
    line.setSRID(3857);
    try {
      assertThrows(
          CancellationException.class,
          () -> Normalizer.standard().withReprojection(interrupting).normalize(line));
    } finally {
      assertThat(Thread.interrupted(), is(true));
    }
    assertThat(calls.get(), lessThan(20_000));
  }

  /** Beside a crowd, any shape is judged by the sweep alone. */
  @Test
  void sweepGivesTheVerdictOfJts() {
    Random random = new Random(18);
    Geometry crowd = moved(BRIDGE.read(hatching(300, "")), x -> x - 100, y -> y);
    int valid = 0;
    int tries = 6000 / SampleSize.SHARE;
    for (int i = 0; i < tries; i++) {
      Geometry shape = random.nextBoolean() ? nudged(cells(random), random) : smallRings(random);
      List<Polygon> parts = new ArrayList<>(List.of((Polygon) crowd));
      IntStream.range(0, shape.getNumGeometries())
          .forEach(part -> parts.add((Polygon) shape.getGeometryN(part)));
      Geometry both = crowd.getFactory().createMultiPolygon(parts.toArray(new Polygon[0]));
      assertThat(
          shape.toText(),
          VALIDATOR.withCodec(withWorkFactor(0.01)).validate(both).isValid(),
          is(shape.isValid()));
      valid += shape.isValid() ? 1 : 0;
    }
    assertThat(valid, allOf(greaterThan(tries / 5), lessThan(tries * 4 / 5)));
  }

  private static Geometry nudged(Geometry cells, Random random) {
    Coordinate[] all = cells.getCoordinates();
    Coordinate moving = all[random.nextInt(all.length)].copy();
    double east = random.nextInt(-2, 3) / 2.0;
    double north = random.nextInt(-2, 3) / 2.0;
    Set<Coordinate> vertices = Collections.newSetFromMap(new IdentityHashMap<>());
    Stream.of(all).filter(moving::equals2D).forEach(vertices::add);
    vertices.forEach(
        vertex -> vertex.setCoordinate(new Coordinate(moving.x + east, moving.y + north)));
    cells.geometryChanged();
    return cells;
  }

  private static Geometry smallRings(Random random) {
    IntFunction<String> triangle =
        unused -> {
          String first = "[" + random.nextInt(5) + "," + random.nextInt(5) + "]";
          return "["
              + first
              + ","
              + many(2, i -> "[" + random.nextInt(5) + "," + random.nextInt(5) + "]")
              + ","
              + first
              + "]";
        };
    String polygon =
        "[[[0,0],[4,0],[4,4],[0,4],[0,0]]," + many(1 + random.nextInt(2), triangle) + "]";
    return BRIDGE.read(
        text(
            "MultiPolygon",
            "[" + polygon + (random.nextInt(4) == 0 ? ",[" + triangle.apply(0) + "]]" : "]")));
  }

  private static String hatching(String more) {
    return hatching(5000, more);
  }

  private static String hatching(int strokes, String more) {
    return text(
        "Polygon",
        "[["
            + many(strokes, i -> "[" + i * 0.001 + ",0],[" + (80 + i * 0.001) + ",80]")
            + ",[90,-1],"
            + more
            + "[0,-1],[0,0]]]");
  }

  private static String fan(String more) {
    return text(
        "MultiPolygon",
        "["
            + many(3000, i -> "[[[0,0],[" + i * 0.01 + ",50],[" + (i + 0.5) * 0.01 + ",50],[0,0]]]")
            + more
            + "]");
  }

  private static String nested(String more) {
    return text(
        "MultiPolygon",
        "["
            + many(1500, i -> "[" + square(0.04 * i + 0.03) + "," + square(0.04 * i + 0.01) + "]")
            + more
            + "]");
  }

  /** A row of holes, each of which touches the next, in a long shell. */
  private static String touchingHoles(String more) {
    String holes =
        many(
            1000,
            i ->
                "[[%s,5],[%s,6],[%s,5],[%1$s,5]]"
                    .formatted(1 + i / 16.0, 1 + i / 16.0, 1 + (i + 1) / 16.0));
    return text(
        "Polygon",
        "[["
            + many(10_000, i -> "[" + i / 128.0 + ",0]")
            + ",[80,9],[0,9],[0,0]],"
            + holes
            + more
            + "]");
  }

  private static String square(double half) {
    return "[[-%1$s,-%1$s],[%1$s,-%1$s],[%1$s,%1$s],[-%1$s,%1$s],[-%1$s,-%1$s]]".formatted(half);
  }

  private static String many(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
  }

  private static GeoJsonCodec withWorkFactor(double factor) {
    return GeoJsonCodec.standard().withLimits(Limits.standard().withWorkFactor(factor));
  }

  private static Rule refusal(Executable work) {
    return assertThrows(GeoJsonException.class, work).finding().rule();
  }

  private static List<Rule> rules(Report report) {
    return report.findings().stream().map(Finding::rule).toList();
  }
}
