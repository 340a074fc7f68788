package dev.geobridge.jts.process;

import static dev.geobridge.jts.Shapes.collection;
import static dev.geobridge.jts.Shapes.feature;
import static dev.geobridge.jts.Shapes.json;
import static dev.geobridge.jts.Shapes.polygon;
import static dev.geobridge.jts.Shapes.text;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.model.Position;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidatorTest {
  private static final Validator VALIDATOR = Validator.standard();
  private static final String BOW_TIE = "[[[0,0],[10,0],[4,6],[6,6],[0,0]]]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Polygon      | [[[0,0],[0,9],[9,9],[0,0]]]                                             | winding /coordinates/0
          Polygon      | [[[0,0],[9,0],[9,9],[0,0]],[[20,20],[21,21],[21,20],[20,20]]]           | hole-outside-shell /coordinates/1
          Polygon      | [[[0,0],[9,0],[9,9],[0,0]],[[5,1],[20,3],[7,1],[5,1]]]                  | rings-cross /coordinates/1
          Polygon      | [[[0,0],[90,0],[90,90],[0,0]],[[9,1],[80,70],[80,1],[9,1]],[[50,5],[60,9],[60,5],[50,5]]] | nested-holes /coordinates/2
          Polygon      | [[[0,0],[8,0],[8,8],[0,8],[0,0]],[[0,4],[8,4],[4,2],[0,4]]]             | disconnected-interior /coordinates/1
          MultiPolygon | [[[[0,0],[9,0],[9,9],[0,0]]],[[[5,1],[7,1],[7,3],[5,1]]]]               | overlapping-parts /coordinates/1
          MultiPolygon | [[],[[[5,1],[7,1],[7,3],[5,1]]]]                                        | empty-part /coordinates/0
          LineString   | [[1,1],[1,1]]                                                           | repeated-point /coordinates/1, too-few-points /coordinates
          LineString   | [[170,45],[-170,55]]                                                    | long-edge /coordinates/0
          LineString   | [[170,45],[190,55]]                                                     | longitude-range /coordinates/1
          LineString   | [[5,6],[7,8,90]]                                                        | mixed-dimensions /coordinates/1
          Point        | [1,2,3,4]                                                               | extra-ordinates /coordinates
          MultiPoint   | [[1,2],[35,139]]                                                        | latitude-range /coordinates/1
          Polygon      | [[[-180,-90],[180,-90],[180,90],[-180,90],[-180,-90]]]                  | ''
          """)
  void faultIsFoundInItsPlace(String type, String coordinates, String expected) {
    assertThat(
        String.join(", ", places(VALIDATOR.validate(text(type, coordinates)))), is(expected));
  }

  @Test
  void bowTieIsLocatedOnTheMapAndInTheText() {
    Finding finding = VALIDATOR.validate(text("Polygon", "\n  " + BOW_TIE)).findings().get(0);
    assertThat(finding.rule(), is(Rule.SELF_INTERSECTION));
    assertThat(finding.position(), is(Position.lonLat(5, 5)));
    assertThat(List.of(finding.line(), finding.column()), contains(2L, 4L));
  }

  @Test
  void everyFaultIsReportedInOnePass() {
    String twoBowTies =
        text(
            "MultiPolygon",
            "[" + BOW_TIE + ",[[[0,0],[1,1]]],[[[20,0],[30,0],[24,6],[26,6],[20,0]]]]");
    Report report =
        VALIDATOR.validate(
            collection("17", feature(twoBowTies), json("{'type':'Feature','geometry':null}")));
    assertThat(
        places(report),
        contains(
            "not-an-object /features/0",
            "short-ring /features/1/geometry/coordinates/1/0",
            "self-intersection /features/1/geometry/coordinates/0/0",
            "self-intersection /features/1/geometry/coordinates/2/0",
            "missing-member /features/2"));
    assertThat(report.features(), is(3L));
  }

  @Test
  void topologyIsJudgedAfterCuttingWhereTheShortWayIsTaken() {
    String arrow =
        text("Polygon", "[[[170,0],[-170,0],[-170,10],[175,5],[160,10],[172,3],[170,0]]]");
    assertThat(VALIDATOR.validate(arrow).isValid(), is(false));
    assertThat(
        VALIDATOR.withAntimeridian(Antimeridian.SHORTEST).validate(arrow).findings(), empty());
  }

  @Test
  void boxesAreCheckedWhereverTheyStand() {
    String point = feature(text("Point", "[5,5]"));
    assertThat(
        places(
            VALIDATOR.validate(
                json("{'type':'FeatureCollection','bbox':[0,0,1,1],'features':[" + point + "]}"))),
        contains("bbox-mismatch /bbox"));
    assertThat(
        places(
            VALIDATOR.validate(
                json(
                    "{'type':'FeatureCollection','features':["
                        + point
                        + "],'bbox':[0,0,0,9,9,9]}"))),
        contains("bbox-dimension /bbox"));
    assertThat(
        places(
            VALIDATOR.validate(
                json("{'type':'Point','bbox':[170,0,-170,9],'coordinates':[-175,5]}"))),
        empty());
  }

  @Test
  void rulesCanBeSwitchedOffOrRaised() {
    String clockwise = text("Polygon", "[[[0,0],[0,9],[9,9],[0,0]]]");
    assertThat(VALIDATOR.withoutRule(Rule.WINDING).validate(clockwise).findings(), empty());
    assertThat(
        VALIDATOR.withSeverity(Rule.WINDING, Severity.ERROR).validate(clockwise).errors(), is(1L));
    assertThrows(IllegalArgumentException.class, () -> VALIDATOR.withoutRule(Rule.JSON_SYNTAX));
  }

  @Test
  void modelAndJtsGeometryGetTheSameFindingsWithoutLines() {
    List<Finding> expected =
        VALIDATOR.validate(text("Polygon", BOW_TIE)).findings().stream()
            .map(finding -> finding.withLocation(null))
            .toList();
    assertThat(VALIDATOR.validate(polygon(BOW_TIE)).findings(), is(expected));
    assertThat(
        VALIDATOR.validate(GeoJsonCodec.standard().read(text("Polygon", BOW_TIE))).findings(),
        is(expected));
  }

  @Test
  void reportKeepsTenThousandFindingsAndCountsAll() {
    Report report = VALIDATOR.validate((text("Point", "[0,91]") + "\n").repeat(10_001));
    assertThat(report.findings(), hasSize(10_000));
    assertThat(report.merge(report).errors(), is(20_002L));
    assertThat(report.merge(report).findings(), hasSize(10_000));
  }

  private static List<String> places(Report report) {
    return report.findings().stream()
        .map(finding -> finding.rule() + " " + finding.pointer())
        .toList();
  }
}
