package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Sameness.coversSameRegionAs;
import static dev.geobridge.conformance.spec.Sameness.parse;
import static dev.geobridge.conformance.spec.Sameness.sameShapeAs;
import static dev.geobridge.conformance.spec.Texts.CLOCKWISE_SHELL;
import static dev.geobridge.conformance.spec.Texts.COUNTERCLOCKWISE_HOLE;
import static dev.geobridge.conformance.spec.Texts.HOLE;
import static dev.geobridge.conformance.spec.Texts.ISLAND;
import static dev.geobridge.conformance.spec.Texts.LINE;
import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.SHELL;
import static dev.geobridge.conformance.spec.Texts.array;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometries;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.json;
import static dev.geobridge.conformance.spec.Texts.polygon;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.BboxCalculator;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Position;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** RFC 7946 section 3.1. */
class Rfc7946GeometryTest {
  private final Judge judge = Judge.RFC_7946;
  private final GeoJsonCodec codec = judge.codec;
  private final JtsBridge bridge = JtsBridge.standard();
  private final Normalizer shortWay = Normalizer.standard().withAntimeridian(Antimeridian.SHORTEST);

  @Test
  void section3_1_aGeometryHasOneOfTheSevenTypes() {
    assertThat(feature(feature(POINT)), judge.breaks(Rule.UNEXPECTED_TYPE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"})
  void section3_1_coordinatesAreARequiredArrayThatMayBeEmpty(String type) {
    assertThat(json("{'type':'" + type + "'}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(geometry(type, "{}"), judge.breaks(Rule.NOT_AN_ARRAY));
    String empty = geometry(type, "[]");
    assertThat(empty, judge.conforms());
    assertThat(bridge.read(empty), sameShapeAs(type + " EMPTY"));
    assertThat(bridge.write(parse(type + " EMPTY")), is(empty));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "[1]", "[1,null]", "[1,true]", "[1,2,null]", "['0x1p3',0]"})
  void section3_1_1_aPositionIsTwoOrMoreNumbers(String position) {
    assertThat(geometry("MultiPoint", array(position)), judge.breaks(Rule.BAD_POSITION));
  }

  @Test
  void section3_1_1_theOrderIsLongitudeLatitudeAltitude() {
    String text = geometry("Point", "[25,61,140]");
    assertThat(codec.write(GeoJsonPoint.of(Position.lonLat(25, 61, 140))), is(text));
    Coordinate read = bridge.read(text).getCoordinate();
    assertThat(List.of(read.getX(), read.getY(), read.getZ()), contains(25.0, 61.0, 140.0));
  }

  @Test
  void section3_1_1_aFourthElementIsAWarningAndIsKept() {
    String text = geometry("Point", "[1,2,3,4]");
    assertThat(text, judge.warns(Rule.EXTRA_ORDINATES));
    assertThat(bridge.write(bridge.read(text)), is(text));
  }

  @Test
  void section3_1_1_aMeasureIsNeverWrittenAsAnAltitude() {
    assertThat(bridge.write(parse("POINT M (25 61 9)")), is(POINT));
  }

  @Test
  void section3_1_1_anEdgeIsStraightEvenWhenItIsLong() {
    String text = geometry("LineString", "[[170,45],[-170,55]]");
    assertThat(Normalizer.standard().normalize(text), is(text));
    assertThat(text, judge.warns(Rule.LONG_EDGE));
  }

  @Test
  void section3_1_1_latitudeAndHeightAreLinearAlongAnEdge() {
    assertThat(
        shortWay.normalize(geometry("LineString", "[[175,40,0],[-165,60,100]]")),
        is(geometry("MultiLineString", "[[[175,40,0],[180,45,25]],[[-180,45,25],[-165,60,100]]]")));
  }

  @Test
  void section3_1_2_aPointIsOnePosition() {
    assertMapsTo(POINT, "POINT (25 61)");
    assertThat(geometry("Point", "[[1,2],[3,4]]"), judge.breaks(Rule.BAD_POSITION));
  }

  @Test
  void section3_1_3_aMultiPointIsAnArrayOfPositions() {
    assertMapsTo(geometry("MultiPoint", "[[1,2],[3,4]]"), "MULTIPOINT ((1 2), (3 4))");
    assertThat(geometry("MultiPoint", "[1,2]"), judge.breaks(Rule.BAD_POSITION));
  }

  @Test
  void section3_1_4_aLineStringHasTwoOrMorePositions() {
    assertMapsTo(LINE, "LINESTRING (1 2, 3 4)");
    assertThat(geometry("LineString", "[[1,2]]"), judge.breaks(Rule.SHORT_LINE));
  }

  @Test
  void section3_1_5_aMultiLineStringIsAnArrayOfLines() {
    assertMapsTo(geometry("MultiLineString", "[[[1,2],[3,4]]]"), "MULTILINESTRING ((1 2, 3 4))");
    assertThat(geometry("MultiLineString", "[[[1,2]]]"), judge.breaks(Rule.SHORT_LINE));
  }

  @Test
  void section3_1_6_ringsHaveFourOrMorePositions() {
    assertThat(polygon(ISLAND), judge.conforms());
    assertThat(polygon("[[0,0],[9,0],[0,0]]"), judge.breaks(Rule.SHORT_RING));
    assertThat(polygon(SHELL, "[]"), judge.breaks(Rule.SHORT_RING));
  }

  @Test
  void section3_1_6_ringsAreClosed() {
    String open = polygon("[[0,0],[9,0],[9,9],[0,9]]");
    assertThat(open, judge.breaks(Rule.UNCLOSED_RING));
    assertThat(codec.write(codec.read(open)), is(polygon(SHELL)));
  }

  @Test
  void section3_1_6_closureIncludesTheAltitude() {
    assertThat(polygon("[[0,0,1],[9,0,1],[9,9,1],[0,0,2]]"), judge.breaks(Rule.UNCLOSED_RING));
    String written = bridge.write(parse("POLYGON Z ((0 0 1, 9 0 1, 9 9 1, 0 0 2))"));
    assertThat(written, judge.validate(written).errors(), is(0L));
  }

  @Test
  void section3_1_6_closureIsByValueAndIsWrittenIdentically() {
    String text = polygon("[[20,20],[22,20],[22,22],[20.0,2e1]]");
    assertThat(text, judge.conforms());
    assertThat(codec.write(codec.read(text)), is(polygon(ISLAND)));
  }

  @Test
  void section3_1_6_aRingBoundsASurface() {
    assertThat(
        polygon("[[0,0],[10,0],[4,6],[6,6],[0,0]]"), judge.isReadButBreaks(Rule.SELF_INTERSECTION));
  }

  @Test
  void section3_1_6_shellsAreWrittenCounterclockwiseAndHolesClockwise() {
    String backwards = polygon(CLOCKWISE_SHELL, COUNTERCLOCKWISE_HOLE);
    assertThat(bridge.write(bridge.read(backwards)), is(polygon(SHELL, HOLE)));
    assertThat(Normalizer.standard().normalize(backwards), is(polygon(SHELL, HOLE)));
  }

  @Test
  void section3_1_6_theOtherWindingIsNotRejected() {
    assertThat(polygon(CLOCKWISE_SHELL), judge.warns(Rule.WINDING));
    assertThat(polygon(SHELL, COUNTERCLOCKWISE_HOLE), judge.warns(Rule.WINDING));
  }

  @Test
  void section3_1_6_departure_theCodecWritesRingsAsTheyAre() {
    assertThat(codec.write(codec.read(polygon(CLOCKWISE_SHELL))), is(polygon(CLOCKWISE_SHELL)));
  }

  @Test
  void section3_1_6_theFirstRingIsTheExteriorAndTheOthersAreHoles() {
    assertMapsTo(polygon(SHELL, HOLE), "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (2 2, 4 4, 4 2, 2 2))");
    assertThat(polygon(SHELL, ISLAND), judge.isReadButBreaks(Rule.HOLE_OUTSIDE_SHELL));
  }

  @Test
  void section3_1_7_aMultiPolygonIsAnArrayOfPolygons() {
    assertMapsTo(
        geometry("MultiPolygon", array(array(ISLAND))),
        "MULTIPOLYGON (((20 20, 22 20, 22 22, 20 20)))");
    assertThat(geometry("MultiPolygon", array(ISLAND)), judge.breaks(Rule.BAD_POSITION));
  }

  @Test
  void section3_1_8_geometriesAreARequiredArrayOfGeometriesThatMayBeEmpty() {
    assertMapsTo(
        geometries(POINT, LINE), "GEOMETRYCOLLECTION (POINT (25 61), LINESTRING (1 2, 3 4))");
    assertMapsTo(geometries(), "GEOMETRYCOLLECTION EMPTY");
    assertThat(json("{'type':'GeometryCollection'}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(geometries(POINT, "null"), judge.breaks(Rule.NOT_AN_OBJECT));
  }

  @Test
  void section3_1_8_theCoordinatesOfItsPartsBelongToACollection() {
    assertThat(
        BboxCalculator.standard().measure(geometries(POINT, LINE)).toBoundingBox(),
        is(BoundingBox.of(1, 2, 25, 61)));
  }

  @Test
  void section3_1_8_nestedAndSingleTypeCollectionsAreWarnings() {
    assertThat(geometries(POINT, geometries(POINT, LINE)), judge.warns(Rule.NESTED_COLLECTION));
    assertThat(geometries(POINT), judge.warns(Rule.SINGLE_TYPE_COLLECTION));
    assertThat(geometries(LINE, LINE), judge.warns(Rule.SINGLE_TYPE_COLLECTION));
  }

  @Test
  void section3_1_9_aLineIsCutInTwo() {
    assertThat(
        shortWay.normalize(geometry("LineString", "[[176,8],[-172,8]]")),
        is(geometry("MultiLineString", "[[[176,8],[180,8]],[[-180,8],[-172,8]]]")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[176,10],[-174,10],[-174,14],[176,14],[176,10]]",
        "[[176,10],[176,14],[-174,14],[-174,10],[176,10]]",
        "[[176,10],[186,10],[186,14],[176,14],[176,10]]"
      })
  void section3_1_9_aRectangleIsCutInTwo(String ring) {
    String cut = shortWay.normalize(polygon(ring));
    assertThat(cut, judge.conforms());
    assertThat(
        bridge.read(cut),
        coversSameRegionAs(
            """
            MULTIPOLYGON (((176 10, 180 10, 180 14, 176 14, 176 10)),
              ((-180 10, -174 10, -174 14, -180 14, -180 10)))
            """));
  }

  @Test
  void section3_1_10_theNumberOfDigitsMeansNothing() {
    assertThat(codec.read(geometry("Point", "[25.000000,61.0]")), is(codec.read(POINT)));
  }

  private void assertMapsTo(String text, String wkt) {
    assertThat(text, judge.conforms());
    assertThat(bridge.read(text), sameShapeAs(wkt));
    assertThat(bridge.write(parse(wkt)), is(text));
  }
}
