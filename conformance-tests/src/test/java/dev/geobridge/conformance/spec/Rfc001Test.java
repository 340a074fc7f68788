package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Sameness.coversSameRegionAs;
import static dev.geobridge.conformance.spec.Sameness.sameJsonAs;
import static dev.geobridge.conformance.spec.Sameness.sameShapeAs;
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
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.model.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/**
 * RFC-001 of 2007 is read into today's model. It has no numbered sections, so names give the topic.
 */
class Rfc001Test {
  private static final String OLD_POINT = geometry("Point", "[[25,61]]");
  private static final String OLD_POLYGON = oldPolygon(SHELL);

  private final GeoJsonCodec codec = GeoJsonCodec.standard();
  private final JtsBridge bridge = JtsBridge.standard();

  @Test
  void feature_isAnObjectThatNeedsNoType() {
    assertThat(upgraded(json("{'geometry':" + OLD_POINT + "}")), sameJsonAs(feature(POINT)));
    assertThat(refusal("7"), is(Rule.NOT_AN_OBJECT));
  }

  @Test
  void feature_needsNoGeometry() {
    assertThat(upgraded(json("{'properties':{'a':1}}")), sameJsonAs(feature("null", "{'a':1}")));
  }

  @Test
  void feature_keepsItsIdAndOtherMembers() {
    assertThat(
        upgraded(json("{'id':'well/4','depth':12,'geometry':" + OLD_POINT + "}")),
        sameJsonAs(with(with(feature(POINT), "id", "'well/4'"), "depth", "12")));
  }

  @Test
  void feature_furtherGeometriesStayInItsProperties() {
    String properties = json("{'geometries':" + array(OLD_POINT, LINE) + "}");
    assertThat(
        upgraded(json("{'properties':" + properties + "}")),
        sameJsonAs(feature("null", properties)));
  }

  @Test
  void feature_departure_mustBeRecognizableAsOne() {
    assertThat(refusal(json("{'id':'well/4'}")), is(Rule.MISSING_MEMBER));
    assertThat(refusal(json("{'type':'well','geometry':" + OLD_POINT + "}")), is(Rule.BAD_TYPE));
  }

  @Test
  void geometry_isAnObjectOfAKnownType() {
    assertThat(refusal(json("{'geometry':[25,61]}")), is(Rule.NOT_AN_OBJECT));
    assertThat(refusal(json("{'geometry':{'coordinates':[[1,2]]}}")), is(Rule.MISSING_MEMBER));
    assertThat(refusal(geometry("LinearRing", SHELL)), is(Rule.BAD_TYPE));
  }

  @Test
  void point_wrapsOneCoordinateOfTwoOrThreeNumbers() {
    assertThat(upgraded(OLD_POINT), is(POINT));
    assertThat(upgraded(geometry("Point", "[[1,2,3]]")), is(geometry("Point", "[1,2,3]")));
    assertThat(refusal(geometry("Point", "[[1]]")), is(Rule.BAD_POSITION));
    assertThat(refusal(geometry("Point", "[[1,2],[3,4]]")), is(Rule.BAD_POSITION));
  }

  @Test
  void lineString_hasTwoOrMoreCoordinates() {
    assertThat(bridge.read(LINE), sameShapeAs("LINESTRING (1 2, 3 4)"));
    assertThat(refusal(geometry("LineString", "[[1,2]]")), is(Rule.SHORT_LINE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[1,2],[4,6]]", "[[4,6],[1,2]]", "[[1,6],[4,2]]"})
  void box_isTheRectangleBetweenItsCorners(String corners) {
    assertThat(
        bridge.read(geometry("Box", corners)),
        coversSameRegionAs("POLYGON ((1 2, 4 2, 4 6, 1 6, 1 2))"));
  }

  @Test
  void box_keepsItsHeightsInABbox() {
    assertThat(
        codec.read(geometry("Box", "[[1,2,3],[4,6,8]]")).bbox(),
        is(BoundingBox.of(1, 2, 3, 4, 6, 8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "[[1,2]]", "[[1,2],[3,4],[5,6]]"})
  void box_hasExactlyTwoCoordinates(String corners) {
    assertThat(refusal(geometry("Box", corners)), is(Rule.BAD_POSITION));
  }

  @Test
  void multiPoint_departure_mayHaveOneCoordinateAsItMayToday() {
    assertThat(bridge.read(geometry("MultiPoint", "[[1,2]]")), sameShapeAs("MULTIPOINT ((1 2))"));
  }

  @Test
  void polygon_hasAnExteriorAndOptionalHoles() {
    assertThat(upgraded(OLD_POLYGON), is(polygon(SHELL)));
    assertThat(upgraded(with(OLD_POLYGON, "holes", array(ring(HOLE)))), is(polygon(SHELL, HOLE)));
    assertThat(
        refusal(json("{'type':'Polygon','holes':" + array(ring(HOLE)) + "}")),
        is(Rule.MISSING_MEMBER));
  }

  @Test
  void polygon_ringsAreLinearRings() {
    String line = geometry("LineString", HOLE);
    assertThat(
        refusal(json("{'type':'Polygon','exterior':" + line + "}")), is(Rule.UNEXPECTED_TYPE));
    assertThat(refusal(with(OLD_POLYGON, "holes", array(line))), is(Rule.UNEXPECTED_TYPE));
  }

  @Test
  void polygon_ringsAreClosedAndHaveFourCoordinates() {
    assertThat(refusal(oldPolygon("[[0,0],[1,1],[0,0]]")), is(Rule.SHORT_RING));
    String open = oldPolygon("[[0,0],[9,0],[9,9],[0,9]]");
    assertThat(open, Judge.RFC_7946.breaks(Rule.UNCLOSED_RING));
    assertThat(upgraded(open), is(polygon(SHELL)));
  }

  @Test
  void polygon_departure_anEmptyArrayOfHolesMeansNone() {
    assertThat(upgraded(with(OLD_POLYGON, "holes", "[]")), is(polygon(SHELL)));
  }

  @Test
  void members_ofAMultiLineStringAreLineStrings() {
    assertThat(
        upgraded(members("MultiLineString", LINE, geometry("LineString", "[[5,6],[7,8]]"))),
        is(geometry("MultiLineString", "[[[1,2],[3,4]],[[5,6],[7,8]]]")));
    assertThat(
        refusal(members("MultiLineString", geometry("MultiPoint", "[[1,2],[3,4]]"))),
        is(Rule.UNEXPECTED_TYPE));
  }

  @Test
  void members_ofAMultiPolygonArePolygons() {
    String holed = with(OLD_POLYGON, "holes", array(ring(HOLE)));
    assertThat(
        upgraded(members("MultiPolygon", holed, oldPolygon(ISLAND))),
        is(geometry("MultiPolygon", array(array(SHELL, HOLE), array(ISLAND)))));
    assertThat(refusal(members("MultiPolygon", LINE)), is(Rule.UNEXPECTED_TYPE));
  }

  @Test
  void members_ofACollectionArePointsLinesAndPolygons() {
    assertThat(
        upgraded(members("GeometryCollection", OLD_POINT, LINE, OLD_POLYGON)),
        is(geometries(POINT, LINE, polygon(SHELL))));
  }

  @Test
  void members_mayBeWrappedAsInTheExamples() {
    assertThat(
        upgraded(members("GeometryCollection", "{'geometry':" + OLD_POINT + "}")),
        is(geometries(POINT)));
  }

  @Test
  void members_departure_aCollectionMayHoldMultiTypesAsItMayToday() {
    assertThat(
        upgraded(members("GeometryCollection", members("MultiLineString", LINE))),
        is(geometries(geometry("MultiLineString", "[[[1,2],[3,4]]]"))));
  }

  @Test
  void members_aCrsOnAPartIsReported() {
    Report report =
        Judge.RFC_7946.validate(members("MultiLineString", with(LINE, "crs", "'EPSG:25832'")));
    assertThat(report.counts(), hasKey(Rule.MEMBER_DROPPED));
  }

  @Test
  void crs_isLongitudeAndLatitudeOnWgs84WhenAbsent() {
    Geometry point = bridge.read(OLD_POINT);
    assertThat(point, sameShapeAs("POINT (25 61)"));
    assertThat(point.getSRID(), is(4326));
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:25832", "epsg:25832"})
  void crs_isAStringFromTheEpsgTables(String name) {
    Geometry lines = bridge.read(with(members("MultiLineString", LINE), "crs", "'" + name + "'"));
    assertThat(lines.getSRID(), is(25832));
    assertThat(lines.getGeometryN(0).getSRID(), is(25832));
  }

  @Test
  void oldFormsAreErrorsByTheLaterSpecifications() {
    for (String old :
        List.of(
            OLD_POINT,
            OLD_POLYGON,
            geometry("Box", "[[1,2],[3,4]]"),
            members("MultiLineString", LINE))) {
      assertThat(old, Judge.RFC_7946.breaks(Rule.LEGACY_2007));
      assertThat(old, Judge.GEOJSON_2008.breaks(Rule.LEGACY_2007));
    }
  }

  private String upgraded(String old) {
    return codec.write(codec.read(old));
  }

  private Rule refusal(String text) {
    return assertThrows(GeoJsonException.class, () -> codec.read(text)).finding().rule();
  }

  private static String ring(String coordinates) {
    return geometry("LinearRing", coordinates);
  }

  private static String oldPolygon(String exterior) {
    return json("{'type':'Polygon','exterior':" + ring(exterior) + "}");
  }

  private static String members(String type, String... members) {
    return json("{'type':'" + type + "','members':" + array(members) + "}");
  }
}
