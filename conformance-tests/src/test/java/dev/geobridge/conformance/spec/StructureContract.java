package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Sameness.sameJsonAs;
import static dev.geobridge.conformance.spec.Sameness.sameShapeAs;
import static dev.geobridge.conformance.spec.Texts.HOLE;
import static dev.geobridge.conformance.spec.Texts.ISLAND;
import static dev.geobridge.conformance.spec.Texts.LINE;
import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.SHELL;
import static dev.geobridge.conformance.spec.Texts.array;
import static dev.geobridge.conformance.spec.Texts.collection;
import static dev.geobridge.conformance.spec.Texts.everyType;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometries;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.json;
import static dev.geobridge.conformance.spec.Texts.polygon;
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.FeatureId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** What GeoJSON 1.0 and both drafts say alike, under the same section numbers. */
abstract class StructureContract {
  final Judge judge;
  final GeoJsonCodec codec;
  final JtsBridge bridge;

  StructureContract(Judge judge) {
    this.judge = judge;
    codec = judge.codec;
    bridge = JtsBridge.standard().withCodec(codec);
  }

  @Test
  void section1_2_memberOrderAndWhitespaceMeanNothing() {
    String reordered =
        json(
            "\t{ 'properties' : null,\r\n'geometry':{'coordinates':[ 25 , 61 ],'type':'Point'},'type':'Feature'} ");
    assertThat(reordered, judge.conforms());
    assertThat(codec.read(reordered), is(codec.read(feature(POINT))));
  }

  @Test
  void section2_aTextIsOneObject() {
    assertThat(array(feature(POINT)), judge.breaks(Rule.BARE_ARRAY));
    assertThat("12", judge.breaks(Rule.NOT_AN_OBJECT));
    assertThrows(GeoJsonException.class, () -> codec.read(POINT + POINT));
  }

  @Test
  void section2_eachOfTheNineTypesRoundTrips() {
    for (String text : everyType()) {
      assertThat(text, judge.conforms());
      assertThat(codec.write(codec.read(text)), is(text));
    }
  }

  @Test
  void section2_typeIsRequiredAndIsOneOfTheNineInExactCase() {
    assertThat(json("{'coordinates':[1,2]}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(json("{'type':1,'coordinates':[1,2]}"), judge.breaks(Rule.BAD_TYPE));
    assertThat(geometry("Circle", "[1,2]"), judge.breaks(Rule.BAD_TYPE));
    assertThat(geometry("point", "[1,2]"), judge.breaks(Rule.LETTER_CASE));
  }

  @Test
  void section2_otherMembersAreAllowedAndKept() {
    for (String plain : everyType()) {
      String text = with(plain, "survey", "{'year':1998}");
      assertThat(text, judge.conforms());
      assertThat(codec.write(codec.read(text)), sameJsonAs(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"})
  void section2_1_coordinatesAreARequiredArray(String type) {
    assertThat(json("{'type':'" + type + "'}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(geometry(type, "null"), judge.breaks(Rule.NOT_AN_ARRAY));
  }

  @Test
  void section2_1_1_aPositionIsTwoOrMoreNumbers() {
    assertThat(geometry("Point", "[1]"), judge.breaks(Rule.BAD_POSITION));
    assertThat(geometry("Point", "[1,null]"), judge.breaks(Rule.BAD_POSITION));
    assertThat(geometry("Point", "['1','2']"), judge.breaks(Rule.QUOTED_COORDINATE));
  }

  @Test
  void section2_1_1_theOrderIsXyz() {
    Coordinate read = bridge.read(geometry("Point", "[1,2,3]")).getCoordinate();
    assertThat(List.of(read.getX(), read.getY(), read.getZ()), contains(1.0, 2.0, 3.0));
  }

  @Test
  void section2_1_1_furtherNumbersAreKept() {
    String text = geometry("Point", "[1,2,3,4,5]");
    assertThat(judge.validate(text).errors(), is(0L));
    assertThat(codec.write(codec.read(text)), is(text));
  }

  @Test
  void section2_1_2_aPointIsOnePosition() {
    assertThat(bridge.read(POINT), sameShapeAs("POINT (25 61)"));
    assertThat(geometry("Point", "[[1,2],[3,4]]"), judge.breaks(Rule.BAD_POSITION));
  }

  @Test
  void section2_1_3_aMultiPointIsAnArrayOfPositions() {
    assertThat(
        bridge.read(geometry("MultiPoint", "[[1,2],[3,4]]")),
        sameShapeAs("MULTIPOINT ((1 2), (3 4))"));
    assertThat(geometry("MultiPoint", "[1,2]"), judge.breaks(Rule.BAD_POSITION));
  }

  @Test
  void section2_1_4_aLineStringHasTwoOrMorePositions() {
    assertThat(bridge.read(LINE), sameShapeAs("LINESTRING (1 2, 3 4)"));
    assertThat(geometry("LineString", "[[1,2]]"), judge.breaks(Rule.SHORT_LINE));
  }

  @Test
  void section2_1_5_aMultiLineStringIsAnArrayOfLines() {
    assertThat(
        bridge.read(geometry("MultiLineString", "[[[1,2],[3,4]],[[5,6],[7,8]]]")),
        sameShapeAs("MULTILINESTRING ((1 2, 3 4), (5 6, 7 8))"));
    assertThat(
        geometry("MultiLineString", "[[[1,2],[3,4]],[[5,6]]]"), judge.breaks(Rule.SHORT_LINE));
  }

  @Test
  void section2_1_6_ringsAreClosedAndHaveFourPositions() {
    assertThat(polygon("[[0,0],[9,0],[9,9],[0,9]]"), judge.breaks(Rule.UNCLOSED_RING));
    assertThat(polygon("[[0,0],[9,0],[0,0]]"), judge.breaks(Rule.SHORT_RING));
  }

  @Test
  void section2_1_6_theFirstRingIsTheExteriorAndTheOthersAreHoles() {
    assertThat(bridge.read(polygon(SHELL, HOLE)).getArea(), is(81.0 - 2));
    assertThat(polygon(HOLE, SHELL), judge.isReadButBreaks(Rule.HOLE_OUTSIDE_SHELL));
  }

  @Test
  void section2_1_7_aMultiPolygonIsAnArrayOfPolygons() {
    String text = geometry("MultiPolygon", array(array(SHELL, HOLE), array(ISLAND)));
    assertThat(bridge.read(text, MultiPolygon.class).getArea(), is(81.0 - 2 + 2));
    assertThat(geometry("MultiPolygon", array(SHELL)), judge.breaks(Rule.BAD_POSITION));
  }

  @Test
  void section2_1_8_geometriesAreARequiredArrayOfGeometries() {
    assertThat(json("{'type':'GeometryCollection'}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(
        json("{'type':'GeometryCollection','geometries':{}}"), judge.breaks(Rule.NOT_AN_ARRAY));
    assertThat(geometries("null"), judge.breaks(Rule.NOT_AN_OBJECT));
    assertThat(geometries(feature(POINT)), judge.breaks(Rule.UNEXPECTED_TYPE));
  }

  @Test
  void section2_2_geometryIsRequiredAndMayBeNull() {
    assertThat(feature("null"), judge.conforms());
    assertThat(json("{'type':'Feature','properties':{}}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(feature("[1,2]"), judge.breaks(Rule.NOT_AN_OBJECT));
  }

  @Test
  void section2_2_propertiesAreARequiredObjectOrNull() {
    assertThat(feature(POINT, "{'a':[{'b':null}]}"), judge.conforms());
    assertThat(json("{'type':'Feature','geometry':null}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(feature(POINT, "'a'"), judge.breaks(Rule.BAD_PROPERTIES));
  }

  @Test
  void section2_2_theIdentifierIsTheIdMember() {
    assertThat(bridge.readFeature(with(feature(POINT), "id", "'7'")).id(), is(FeatureId.of("7")));
    assertThat(bridge.readFeature(with(feature(POINT), "id", "7")).id(), is(FeatureId.of(7)));
  }

  @Test
  void section2_3_featuresAreARequiredArrayOfFeatures() {
    assertThat(json("{'type':'FeatureCollection'}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(json("{'type':'FeatureCollection','features':{}}"), judge.breaks(Rule.NOT_AN_ARRAY));
    assertThat(collection(POINT), judge.breaks(Rule.UNEXPECTED_TYPE));
  }

  @Test
  void section3_theDefaultIsDegreesOnWgs84() {
    assertThat(bridge.read(POINT).getSRID(), is(4326));
    assertThat(geometry("Point", "[500000,5400000]"), judge.isReadButBreaks(Rule.LATITUDE_RANGE));
  }

  @Test
  void section4_anyObjectMayHaveABbox() {
    for (String plain : everyType()) {
      String text = with(plain, "bbox", "[0,0,25,61]");
      assertThat(text, judge.conforms());
      assertThat(codec.read(text).bbox(), is(BoundingBox.of(0, 0, 25, 61)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "{}", "[]", "[1,2]", "[1,2,3,4,5]", "[1,2,3,'4']"})
  void section4_aBboxIsAnArrayOf2nNumbers(String bbox) {
    assertThat(with(LINE, "bbox", bbox), judge.breaks(Rule.BAD_BBOX));
  }

  @Test
  void section4_aBboxHasTheDimensionsOfItsGeometry() {
    String line = geometry("LineString", "[[1,2,3],[4,5,6]]");
    assertThat(with(line, "bbox", "[1,2,3,4,5,6]"), judge.conforms());
    assertThat(with(line, "bbox", "[1,2,4,5]"), judge.warns(Rule.BBOX_DIMENSION));
  }

  @Test
  void section4_aBboxHasTheAxisOrderOfItsGeometry() {
    assertThat(with(POINT, "bbox", "[61,25,61,25]"), judge.warns(Rule.BBOX_MISMATCH));
  }

  @Test
  void section4_aBboxHasItsSouthBeforeItsNorth() {
    assertThat(judge.validate(with(LINE, "bbox", "[1,4,3,2]")).findings(), not(empty()));
  }
}
