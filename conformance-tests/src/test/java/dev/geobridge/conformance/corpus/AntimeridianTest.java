package dev.geobridge.conformance.corpus;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.jts.ops.Repair;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;

/** gadomski/antimeridian, with straight edges that go the short way round. */
@NeedsCorpus
class AntimeridianTest {
  /** The expected files are rounded to 7 decimals. */
  private static final double AREA_TOLERANCE = 1e-4;

  private static final Geometry WORLD =
      new GeometryFactory().toGeometry(new Envelope(-180, 180, -90, 90));
  private static final Normalizer SHORT_WAY =
      Normalizer.standard().withAntimeridian(Antimeridian.SHORTEST);

  /** The peer's output for these is invalid, so its validity is no measure of ours. */
  private static final Set<String> INVALID = Set.of("overlap", "force-north-pole");

  record Pair(String input, String expected, String options) {
    String name() {
      return expected.substring(expected.lastIndexOf('/') + 1).replace(".json", "");
    }

    boolean takesInteriorFromWinding() {
      return options.equals("fix_winding=false");
    }

    Normalizer normalizer() {
      return switch (options) {
        case "force_north_pole=true" -> SHORT_WAY.withPole(Pole.NORTH);
        case "force_south_pole=true" -> SHORT_WAY.withPole(Pole.SOUTH);
        default -> SHORT_WAY;
      };
    }

    Geometry ours() throws IOException {
      return JtsBridge.standard().read(normalizer().normalize(Corpus.text(input)));
    }

    Geometry theirs() throws IOException {
      return read(expected);
    }
  }

  static List<Pair> pairs() throws IOException {
    return Corpus.rows("antimeridian/cases.tsv", 32).stream()
        .map(
            row -> new Pair("antimeridian/" + row.get(0), "antimeridian/" + row.get(1), row.get(2)))
        .toList();
  }

  static List<Pair> agreed() throws IOException {
    return select(
        pair ->
            !pair.takesInteriorFromWinding()
                && !Set.of("force-north-pole", "overlap", "issues-171").contains(pair.name()),
        26);
  }

  static List<Pair> byWinding() throws IOException {
    return select(Pair::takesInteriorFromWinding, 3);
  }

  static List<Pair> sound() throws IOException {
    return select(pair -> !INVALID.contains(pair.name()), 30);
  }

  static List<Pair> unsound() throws IOException {
    return select(pair -> INVALID.contains(pair.name()), 2);
  }

  @ParameterizedTest
  @MethodSource("agreed")
  void cuttingGivesThePeersResult(Pair pair) throws IOException {
    Geometry theirs = pair.theirs();
    if (theirs.getDimension() == 1) {
      assertTrue(pair.ours().equalsExact(theirs, 1e-7), pair.ours() + " is not " + theirs);
    } else {
      assertSameRegion(pair, theirs);
    }
  }

  @ParameterizedTest
  @MethodSource("sound")
  void aSoundInputGivesAValidWoundResult(Pair pair) throws IOException {
    Geometry ours = pair.ours();
    assertThat(pair.name(), new IsValidOp(ours).getValidationError(), is(nullValue()));
    assertTrue(Rings.areWoundForRfc7946(ours), pair.name());
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void theResultIsWithinTheWorldAndNeedsNoSecondPass(Pair pair) throws IOException {
    assertTrue(WORLD.getEnvelopeInternal().covers(pair.ours().getEnvelopeInternal()), pair.name());
    String once = pair.normalizer().normalize(Corpus.text(pair.input()));
    assertThat(pair.name(), pair.normalizer().normalize(once), is(once));
  }

  @ParameterizedTest
  @MethodSource("byWinding")
  void whereThePeerCoversMostOfTheGlobeWeTakeTheOtherSide(Pair pair) throws IOException {
    assertSameRegion(pair, OverlayNGRobust.overlay(WORLD, pair.theirs(), OverlayNG.DIFFERENCE));
  }

  @Test
  void aPolarCapKeepsTheHoleThatThePeerLoses() throws Exception {
    Pair pair = select(p -> p.name().equals("issues-171"), 1).get(0);
    Geometry lost = new WKTReader().read("POLYGON ((0 81, -1 82, 0 83, 1 82, 0 81))");
    assertSameRegion(pair, pair.theirs().difference(lost));
    assertThat(pair.ours().getArea(), closeTo(360 * 10 - 2 * 2, 1e-9));
  }

  @Test
  void aSwathOverThePoleLeavesOutWhatLiesBetweenItsLegs() throws Exception {
    Pair pair = select(p -> p.name().equals("force-north-pole"), 1).get(0);
    Geometry swath = Repair.apply(pair.ours());
    // The ring does not wind round Africa, which the peer's pieces cover.
    assertThat(swath.intersects(new WKTReader().read("POINT (0 0)")), is(false));
    assertTrue(swath.contains(new WKTReader().read("MULTIPOINT (0 -80, 0 89.9, 95 0, -95 0)")));
    assertTrue(overlayable(pair.theirs()).buffer(1e-6).covers(swath));
  }

  @ParameterizedTest
  @MethodSource("unsound")
  void aRingThatOverlapsItselfKeepsItsVerticesAndCanBeRepaired(Pair pair) throws IOException {
    Set<Coordinate> missing = new HashSet<>(List.of(read(pair.input()).getCoordinates()));
    List.of(pair.ours().getCoordinates()).forEach(missing::remove);
    assertThat(missing, is(empty()));
    Geometry repaired =
        JtsBridge.standard()
            .read(pair.normalizer().withRepair().normalize(Corpus.text(pair.input())));
    assertThat(new IsValidOp(repaired).getValidationError(), is(nullValue()));
    assertThat(repaired.getArea(), greaterThan(0.0));
  }

  @Test
  void anInputThatCrossesItselfGivesAFindingAndNoException() throws IOException {
    String input = "antimeridian/input/issues-182.json";
    Report report =
        Validator.standard().withAntimeridian(Antimeridian.SHORTEST).validate(Corpus.path(input));
    assertThat(report.counts(), hasKey(Rule.SELF_INTERSECTION));
    assertThat(
        JtsBridge.standard().read(SHORT_WAY.normalize(Corpus.text(input))).norm(),
        is(read(input).norm()));
  }

  private static void assertSameRegion(Pair pair, Geometry expected) throws IOException {
    Geometry difference =
        OverlayNGRobust.overlay(
            overlayable(pair.ours()), overlayable(expected), OverlayNG.SYMDIFFERENCE);
    assertThat(
        pair.name() + ": area of the symmetric difference",
        difference.getArea(),
        closeTo(0, AREA_TOLERANCE));
  }

  private static Geometry overlayable(Geometry geometry) {
    return geometry.isValid() ? geometry : GeometryFixer.fix(geometry);
  }

  private static Geometry read(String file) throws IOException {
    return JtsBridge.standard().read(Corpus.text(file));
  }

  private static List<Pair> select(Predicate<Pair> wanted, int count) throws IOException {
    List<Pair> pairs = pairs().stream().filter(wanted).toList();
    assertThat(pairs, hasSize(count));
    return pairs;
  }
}
