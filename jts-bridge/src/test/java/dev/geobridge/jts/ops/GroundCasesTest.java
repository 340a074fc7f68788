package dev.geobridge.jts.ops;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.polygon;
import static dev.geobridge.jts.Shapes.text;
import static dev.geobridge.jts.Shapes.wkt;
import static dev.geobridge.jts.ops.Antimeridian.LITERAL;
import static dev.geobridge.jts.ops.Antimeridian.SHORTEST;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.sameInstance;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.Shapes;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** Shapes whose right area follows from arithmetic. sq(w,s,e,n) is a closed rectangle. */
class GroundCasesTest {
  private static final String ORBIT =
      "[[[-150,80],[-150,0],[0,0],[150,0],[150,70],[-170,70],[-170,85],[140,85],[140,10],[0,10],[-140,10],[-140,80],[0,80],[120,80],[-150,80]]]";

  private final List<Finding> told = new ArrayList<>();
  private final Normalizer normalizer = Normalizer.standard().withListener(told::add);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          96  | sq(2,2,4,4) sq(0,0,10,10)
          92  | sq(2,2,4,4) sq(0,0,10,10) sq(6,6,8,8)
          82  | sq(0,0,1,1) sq(1,1,10,10)
          97  | sq(0,0,1,1) sq(10,0,20,10) sq(12,2,14,4)
          68  | sq(0,0,10,10) sq(2,2,8,8) sq(4,4,6,6)
          76  | sq(0,0,10,10) sq(2,2,8,8) sq(3,3,7,7) sq(4,4,6,6)
          100 | sq(0,0,10,10) sq(0,0,10,10)
          96  | sq(0,0,10,10) sq(2,2,4,4) sq(2,2,4,4)
          92  | sq(0,0,10,10) sq(6,2,11,4)
          104 | sq(0,0,10,10) sq(8,2,12,4)
          110 | sq(0,0,10,10) sq(1,0,11,10)
          82  | sq(0,0,10,10) sq(2,2,6,6) sq(3,3,7,5)
          """)
  void rolesComeFromWhereRingsLie(double area, String squares) {
    List<String> rings = Arrays.asList(squares.split(" "));
    for (int turn = 0; turn < rings.size(); turn++) {
      Collections.rotate(rings, 1);
      Geometry source = shape("[" + String.join(",", rings) + "]");
      for (Geometry repaired :
          List.of(Repair.apply(source), normalizer.withRepair().normalize(source.reverse()))) {
        assertThat(repaired.isValid(), is(true));
        assertThat(repaired.getArea(), is(area));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          15.029 | [[[177,0],[-175,3],[-175,-1],[176,3],[-175,-2],[-178,4],[177,0]]]
          15.029 | [[[-3,0],[5,3],[5,-1],[-4,3],[5,-2],[2,4],[-3,0]]]
          300    | [sq(175,-5,-175,5),sq(170,-10,-170,10)]
          400    | [sq(170,-10,-170,10),sq(170,-10,-170,10)]
          8400   | ORBIT
          """)
  void groundIsTheSameWhetherRepairComesWithCuttingOrLater(double area, String rings) {
    Geometry source = shape(rings.replace("ORBIT", ORBIT));
    Geometry atOnce = normalizer.withAntimeridian(SHORTEST).withRepair().normalize(source);
    for (Geometry result : List.of(atOnce, Repair.apply(SHORTEST.cut(source)))) {
      assertThat(result.isValid(), is(true));
      assertThat(result.getArea(), closeTo(area, 0.0005));
      assertThat(result.intersects(wkt("POINT (0 45)")), is(false));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SHORTEST | 2 | 200   | [[[170,80],[-170,80],[-170,90],[-175,90],[175,90],[170,90],[170,80]]]
          SHORTEST | 2 | 28    | [[[177,85],[-177,85],[-177,90],[-178,90],[-178,88],[-179,88],[-179,90],[177,90],[177,85]]]
          SHORTEST | 2 | 3600  | [sq(170,-90,-170,90)]
          SHORTEST | 1 | 57600 | [[[-180,90],[-180,-90],[100,-90],[100,0],[180,0],[180,90],[-180,90]]]
          SHORTEST | 1 | 43200 | [sq(0,-60,360,60)]
          SHORTEST | 1 | 43200 | [sq(10.1,-60,370.1,60)]
          SHORTEST | 1 | 43000 | [sq(-180,-60,180,60),sq(170,0,-170,10)]
          SHORTEST | 2 | 150   | [[[170,0],[180,0],[-180,0],[-170,0],[-170,10],[-180,10],[180,10],[170,0]]]
          SHORTEST | 1 | 3600  | [[[0,80],[120,80],[180,80],[-180,80],[-120,80],[0,80]]]
          SHORTEST | 1 | 50    | [[[170,0],[180,0],[-180,0],[180,10],[170,0]]]
          LITERAL  | 1 | 3600  | [[[10.1,-80],[190,-80],[370.1,-80],[370.1,-90],[10.1,-90],[10.1,-80]]]
          LITERAL  | 1 | 3600  | [sq(-200,0,200,10),sq(170,2,175,4)]
          """)
  void validShapeIsCutIntoValidPartsWithoutRepeats(
      Antimeridian mode, int parts, double area, String rings) {
    Geometry cut = mode.cut(shape(rings));
    assertThat(cut.isValid(), is(true));
    assertThat(cut.getNumGeometries(), is(parts));
    assertThat(cut.getArea(), closeTo(area, 1e-9));
    assertThat(mode.cut(cut), sameInstance(cut));
    Validator validator = Validator.standard().withAntimeridian(mode);
    assertThat(validator.validate(shape(rings)).errors(), is(0L));
    assertThat(validator.validate(cut).counts(), not(hasKey(Rule.REPEATED_POINT)));
  }

  @Test
  void capWithADigitLostAtItsSideHasNoCrack() {
    Geometry cap = LITERAL.cut(shape("[sq(10.1,-90,370.1,-80)]"));
    assertThat(cap.getLength(), closeTo(2 * 360 + 2 * 10, 1e-9));
  }

  @Test
  void partsThatMeetOnceWrappedAreMerged() {
    Geometry cut =
        normalizer.normalize(
            BRIDGE.read(text("MultiPolygon", expand("[[sq(350,0,360,10)],[sq(0,0,10,10)]]"))));
    assertThat(cut.isValid(), is(true));
    assertThat(cut.getNumGeometries(), is(1));
    assertThat(cut.getArea(), is(200.0));
  }

  @Test
  void cuttingAloneLeavesFaultsToBeFound() {
    for (String rings :
        List.of(
            "[[[170,0],[-170,0],[174,6],[176,6],[170,0]]]",
            "[sq(170,0,-170,10),sq(160,0,162,2)]",
            "[sq(170,0,-170,10),sq(172,2,175,5),sq(174,4,176,6)]")) {
      assertThat(rings, SHORTEST.cut(shape(rings)).isValid(), is(false));
    }
  }

  @Test
  void longEdgeThatMakesAFaultGoesTheShortWayInRepair() {
    Geometry cap =
        normalizer
            .withRepair()
            .normalize(
                polygon(
                    "[[[-179.9,-84.7],[-170,-85],[-100,-70],[0,-70],[100,-70],[180,-84.7],[-179.9,-84.7]]]"));
    assertThat(cap.isValid(), is(true));
    assertThat(cap.getArea(), closeTo(5938.515, 1e-9));
    assertThat(told.get(0).rule(), is(Rule.LONG_EDGE));
    assertThat(told.get(0).severity(), is(Severity.WARNING));
    assertThat(told.get(0).message(), containsString("read it literally"));
  }

  @Test
  void holeThatOnlyTheShortWayEnclosesDecidesForIt() {
    Geometry source = shape("[sq(170,0,-170,10),sq(172,2,174,4)]");
    assertThat(normalizer.withRepair().normalize(source).getArea(), is(196.0));
  }

  @Test
  void longEdgeThatTakesNoPartIsRepairedAsWritten() {
    Geometry mask = shape("[sq(-170,-50,170,50),sq(0,0,2,2),sq(1,1,3,3)]");
    assertThat(normalizer.withRepair().normalize(mask).getArea(), is(34000.0 - 7));
  }

  @Test
  void whatIsVerticalIsKeptAndNamed() {
    for (String upright :
        List.of(
            text("LineString", "[[1,1,0],[1,1,-100]]"),
            text("Polygon", "[[[1,1,0],[2,1,0],[2,1,5],[1,1,5],[1,1,0]]]"))) {
      told.clear();
      assertThat(normalizer.withRepair().normalize(upright), is(upright));
      assertThat(rules(), contains(Rule.NOT_REPAIRED));
      assertThat(told.get(0).message(), containsString("vertical"));
      assertThrows(GeoJsonException.class, () -> Repair.apply(BRIDGE.read(upright)));
    }
  }

  @Test
  void repairThatCannotComputeSaysSo() {
    Geometry huge = polygon("[[[0,0],[1e300,0],[4e299,6e299],[6e299,6e299],[0,0]]]");
    assertThat(normalizer.withPlanar().withRepair().normalize(huge).isValid(), is(false));
    assertThat(rules(), hasItem(Rule.NOT_REPAIRED));
  }

  @Test
  void speckAtTheAntimeridianIsNotSnappedToAPoint() {
    assertThat(LITERAL.cut(wkt("LINESTRING (180 0, 180.0000000005 0)")).isValid(), is(true));
  }

  @Test
  void planarBowTieBecomesTwoTriangles() {
    Geometry repaired =
        normalizer
            .withPlanar()
            .withRepair()
            .normalize(polygon("[[[0,0],[1000,0],[400,600],[600,600],[0,0]]]"));
    assertThat(
        repaired.norm(),
        is(
            wkt("MULTIPOLYGON (((0 0, 1000 0, 500 500, 0 0)), ((500 500, 600 600, 400 600, 500 500)))")
                .norm()));
  }

  @Test
  void roundingAddsNoRepeatToARingAndKeepsTheCountOfALine() {
    Normalizer whole = normalizer.withDecimals(0);
    assertThat(
        whole.normalize(text("Polygon", "[[[0,0],[5,0],[5.1,0.1],[5,5],[5,5],[0.1,0.2],[0,0]]]")),
        is(text("Polygon", "[[[0,0],[5,0],[5,5],[5,5],[0,0]]]")));
    assertThat(
        whole.normalize(text("LineString", "[[0,0],[0.1,0],[5,5]]")),
        is(text("LineString", "[[0,0],[0,0],[5,5]]")));
  }

  @Test
  void roundingErrorAtAPoleAndCopiesOfTheWorldAreBroughtOntoTheMap() {
    assertThat(
        normalizer.normalize(text("Point", "[10,-90.00000000000003]")),
        is(text("Point", "[10,-90]")));
    assertThat(
        normalizer.normalize(wkt("POINT (729.4 43.04)")).getCoordinate().x, closeTo(9.4, 1e-12));
    assertThat(
        normalizer.normalize(text("LineString", "[[-1800,0],[-1790,1]]")),
        is(text("LineString", "[[0,0],[10,1]]")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LineString | [[1000,10],[40,120]]                                | as planar
          Polygon    | [[[500000,0],[600000,0],[600000,100000],[500000,0]]] | as planar
          Point      | [1801,0]                                            | as planar
          MultiPoint | [[900,0],[100,0]]                                   | as planar
          MultiPoint | [[35,139],[100,10]]                                 | as planar
          MultiPoint | [[35,139],[36,80]]                                  | swap the axes
          """)
  void numbersThatAreNoDegreesAreAnErrorWhoseCureWorks(String type, String numbers, String cure) {
    String text = text(type, numbers);
    assertThat(Validator.standard().validate(text).isValid(), is(false));
    assertThat(
        assertThrows(GeoJsonException.class, () -> normalizer.normalize(text)).getMessage(),
        containsString(cure));
    if (cure.equals("as planar")) {
      assertThat(normalizer.withPlanar().normalize(text), is(text));
    } else {
      assertThat(
          Validator.standard().validate(normalizer.withSwappedAxes().normalize(text)).errors(),
          is(0L));
    }
  }

  @Test
  void repairTakesOnExactlyAsManyCrossingsAsTheLimit() {
    String pentagram = text("Polygon", "[[[0,10],[6,-8],[-10,3],[10,3],[-6,-8],[0,10]]]");
    assertThat(BRIDGE.read(limited(5).withRepair().normalize(pentagram)).isValid(), is(true));
    assertRefused(() -> limited(4).withRepair().normalize(pentagram));
    GeoJsonCodec skipping =
        GeoJsonCodec.standard().withLimits(Limits.standard().withCrossings(4)).withSkipInvalid();
    assertThat(
        normalizer
            .withCodec(skipping)
            .withRepair()
            .normalize(Shapes.collection(Shapes.feature(pentagram))),
        is(Shapes.collection()));
  }

  @Test
  void snappingAndMergingLapsAreLimitedToo() {
    String notch = text("Polygon", "[[[0,0],[10,1],[10,5],[4,0.44],[0,5],[0,0]]]");
    assertRefused(() -> limited(0).withDecimals(0).normalize(notch));
    assertRefused(
        () ->
            limited(0)
                .normalize(
                    polygon("[[[0,0],[370,5],[370,8],[0,20],[0,0]],[[2,2],[3,9],[4,2],[2,2]]]")));
  }

  @Test
  void scribbleIsRefusedByRepairButCanBeCutAndJudged() {
    Random random = new Random(7946);
    List<String> corners =
        Stream.generate(
                () -> "[" + random.nextDouble(-180, 180) + "," + random.nextDouble(80) + "]")
            .limit(2000)
            .toList();
    Geometry scribble = polygon("[[" + String.join(",", corners) + "," + corners.get(0) + "]]");
    assertRefused(() -> Repair.apply(scribble));
    assertRefused(() -> normalizer.withAntimeridian(SHORTEST).withRepair().normalize(scribble));
    assertThat(SHORTEST.cut(scribble).isValid(), is(false));
  }

  @Test
  void edgesThatLieOnEachOtherCountLikeCrossings() {
    Random random = new Random(7946);
    List<String> corners =
        Stream.generate(() -> "[" + random.nextDouble(50) + ",0]").limit(2000).toList();
    assertRefused(() -> Repair.apply(polygon("[[[0,5]," + String.join(",", corners) + ",[0,5]]]")));
  }

  @Test
  void interruptEndsARepair() {
    Geometry bowTie = polygon("[[[0,0],[10,0],[4,6],[6,6],[0,0]]]");
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> Repair.apply(bowTie));
    } finally {
      Thread.interrupted();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    24    | Polygon      | [sq(730,40,735,45),sq(12,42,13,43)]
    26    | MultiPolygon | [[sq(1090,40,1095,45)],[sq(-700,42,-699,43)]]
    60835 | Polygon      | [sq(-179,-85,179,85),sq(0,80,5,86)]
    60885 | Polygon      | [sq(-179,-85,179,85),sq(0,84,5,90)]
    """)
  void ringsOnOtherCopiesOrOverALongEdgeKeepTheirGround(double area, String type, String rings) {
    Geometry repaired = BRIDGE.read(normalizer.withRepair().normalize(text(type, expand(rings))));
    assertThat(repaired.isValid(), is(true));
    assertThat(repaired.getArea(), closeTo(area, 1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    100 | true  | [[sq(0,0,10,10)],[sq(4,4,6,6)]]
    100 | true  | [[sq(0,4,2,6)],[sq(0,0,10,10)]]
    100 | true  | [[sq(0,0,10,10)],[sq(364,4,366,6)]]
    102 | false | [[sq(0,0,10,10)],[sq(9,4,11,6)]]
    """)
  void partThatIsSwallowedIsWarnedOf(double area, boolean warns, String parts) {
    String repaired = normalizer.withRepair().normalize(text("MultiPolygon", expand(parts)));
    assertThat(BRIDGE.read(repaired).getArea(), is(area));
    assertThat(Collections.frequency(rules(), Rule.PART_COLLAPSED), is(warns ? 1 : 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    64800 | true  | [sq(-360,-90,360,90),sq(0,0,10,10)]
    64750 | true  | [sq(-180,-90,185,90),sq(-179.5,0,-170,10)]
    64700 | false | [sq(-190,-90,190,90),sq(0,0,10,10)]
    """)
  void holeThatALapCoversIsWarnedOf(double area, boolean warns, String rings) {
    assertThat(normalizer.normalize(shape(rings)).getArea(), is(area));
    assertThat(rules().contains(Rule.HOLE_COVERED), is(warns));
  }

  private Normalizer limited(int crossings) {
    return normalizer.withCodec(
        GeoJsonCodec.standard().withLimits(Limits.standard().withCrossings(crossings)));
  }

  private static void assertRefused(Executable run) {
    assertThat(assertThrows(GeoJsonException.class, run).finding().rule(), is(Rule.CROSSING_LIMIT));
  }

  private List<Rule> rules() {
    return told.stream().map(Finding::rule).toList();
  }

  private static Geometry shape(String rings) {
    return polygon(expand(rings));
  }

  private static String expand(String rings) {
    return rings.replaceAll(
        "sq\\(([^,]+),([^,]+),([^,]+),([^,)]+)\\)", "[[$1,$2],[$3,$2],[$3,$4],[$1,$4],[$1,$2]]");
  }
}
