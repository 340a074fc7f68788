package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Sameness.parse;
import static dev.geobridge.conformance.spec.Sameness.sameJsonAs;
import static dev.geobridge.conformance.spec.Sameness.sameShapeAs;
import static dev.geobridge.conformance.spec.Texts.CLOCKWISE_SHELL;
import static dev.geobridge.conformance.spec.Texts.COUNTERCLOCKWISE_HOLE;
import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.collection;
import static dev.geobridge.conformance.spec.Texts.everyType;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometries;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.namedCrs;
import static dev.geobridge.conformance.spec.Texts.polygon;
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Sections 3 and 4 as GeoJSON 1.0 and the 2014 draft share them: the {@code crs} member. */
abstract class CrsContract extends StructureContract {
  private static final String UTM_32 = namedCrs("urn:ogc:def:crs:EPSG::25832");
  private static final String METRES = geometry("Point", "[500000,5400000]");

  CrsContract() {
    super(Judge.GEOJSON_2008);
  }

  @Test
  void section2_1_6_windingIsFree() {
    assertThat(polygon(CLOCKWISE_SHELL, COUNTERCLOCKWISE_HOLE), judge.conforms());
  }

  @Test
  void section3_anyObjectMayHaveACrs() {
    for (String plain : everyType()) {
      String text = with(plain, "crs", UTM_32);
      assertThat(text, judge.conforms());
      assertThat(codec.write(codec.read(text)), sameJsonAs(text));
    }
  }

  @Test
  void section3_crsIsInheritedFromParentAndGrandparent() {
    assertThat(
        bridge.readFeature(with(feature(METRES), "crs", UTM_32)).geometry().getSRID(), is(25832));
    String text = with(collection(feature(geometries(METRES))), "crs", UTM_32);
    assertThat(text, judge.conforms());
    assertThat(bridge.readFeatures(text).get(0).geometry().getGeometryN(0).getSRID(), is(25832));
  }

  @Test
  void section3_theNearestCrsWins() {
    String text =
        with(
            collection(
                feature(METRES),
                with(feature(METRES), "crs", namedCrs("EPSG:25833")),
                feature(with(METRES, "crs", "null"))),
            "crs",
            UTM_32);
    assertThat(
        bridge.readFeatures(text).stream().map(f -> f.geometry().getSRID()).toList(),
        contains(25832, 25833, 0));
  }

  @Test
  void section3_aNullCrsAssumesNothing() {
    String text = with(METRES, "crs", "null");
    assertThat(text, judge.conforms());
    assertThat(codec.read(text).crs(), is(Crs.unspecified()));
    assertThat(bridge.read(text).getSRID(), is(0));
    assertThat(codec.write(codec.read(text)), sameJsonAs(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4326",
        "'EPSG:4326'",
        "[]",
        "{'type':'name'}",
        "{'properties':{'name':'EPSG:4326'}}",
        "{'type':1,'properties':{}}",
        "{'type':'name','properties':'EPSG:4326'}"
      })
  void section3_aCrsHasATypeStringAndAPropertiesObject(String crs) {
    assertThat(with(POINT, "crs", crs), judge.breaks(Rule.BAD_CRS));
  }

  @Test
  void section3_aCrsDoesNotChangeTheAxisOrder() {
    assertThat(
        bridge.read(with(POINT, "crs", namedCrs("urn:ogc:def:crs:EPSG::4326"))),
        sameShapeAs("POINT (25 61)"));
  }

  @Test
  void section3_theDefaultCrsIsNotWritten() {
    assertThat(bridge.write(bridge.read(POINT)), is(POINT));
  }

  @Test
  void section3_crsIsWrittenOnceOnTheTopLevelObject() {
    JtsFeature feature = JtsFeature.of(bridge.read(with(METRES, "crs", UTM_32)), Members.ofNull());
    assertThat(bridge.write(feature), sameJsonAs(with(feature(METRES), "crs", UTM_32)));
    assertThat(
        bridge.write(List.of(feature, feature)),
        sameJsonAs(with(collection(feature(METRES), feature(METRES)), "crs", UTM_32)));
  }

  @Test
  void section3_sridZeroIsNeverWrittenAsAnEpsgCode() {
    assertThat(bridge.write(parse("POINT (25 61)")), not(containsString("EPSG")));
  }

  @ParameterizedTest
  @CsvSource({
    "urn:ogc:def:crs:OGC:1.3:CRS84, 4326",
    "urn:ogc:def:crs:OGC::CRS84, 4326",
    "EPSG:4326, 4326",
    "EPSG:25832, 25832",
    "urn:ogc:def:crs:EPSG::3857, 3857",
    "urn:ogc:def:crs:EPSG:6.6:2154, 2154",
    "http://www.opengis.net/def/crs/EPSG/0/27700, 27700",
    "quarry grid, 0"
  })
  void section3_1_aNameGivesItsSrid(String name, int srid) {
    String text = with(POINT, "crs", namedCrs(name));
    assertThat(text, judge.conforms());
    assertThat(codec.read(text).crs().name(), is(name));
    assertThat(bridge.read(text).getSRID(), is(srid));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{'name':4326}", "{'name':null}"})
  void section3_1_aNamedCrsHasANameString(String properties) {
    assertThat(
        with(POINT, "crs", "{'type':'name','properties':" + properties + "}"),
        judge.breaks(Rule.BAD_CRS));
  }

  @Test
  void section3_1_anSridIsWrittenAsAnOgcUrn() {
    Geometry point = parse("POINT (500000 5400000)");
    point.setSRID(25832);
    assertThat(bridge.write(point), sameJsonAs(with(METRES, "crs", UTM_32)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'href':'file:/grids/quarry.prj','type':'esriwkt'}",
        "{'href':'quarry.prj','type':'our-own'}",
        "{'href':'quarry.prj'}"
      })
  void section3_2_aLinkIsKeptAndGivesSridZero(String link) {
    String text = with(METRES, "crs", linkedCrs(link));
    assertThat(text, judge.conforms());
    assertThat(codec.read(text).crs().href(), endsWith("quarry.prj"));
    assertThat(bridge.read(text).getSRID(), is(0));
    assertThat(codec.write(codec.read(text)), sameJsonAs(text));
  }

  @Test
  void section3_2_aFeatureKeepsItsLinkThroughJts() {
    String text = with(feature(METRES), "crs", linkedCrs("{'href':'quarry.prj'}"));
    assertThat(bridge.write(bridge.readFeature(text)), sameJsonAs(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{'type':'proj4'}", "{'href':1}", "{'href':'a.prj','type':1}"})
  void section3_2_aLinkHasAnHrefStringAndMayHaveATypeString(String link) {
    assertThat(with(POINT, "crs", linkedCrs(link)), judge.breaks(Rule.BAD_CRS));
  }

  @Test
  void section3_2_departure_aLinkIsNotFollowed(@TempDir Path folder) throws IOException {
    Path target = Files.writeString(folder.resolve("grid.prj"), "+init=epsg:25832");
    String text =
        with(METRES, "crs", linkedCrs("{'href':'" + target.toUri() + "','type':'proj4'}"));
    assertThat(bridge.read(text).getSRID(), is(0));
    GeoJsonException refusal =
        assertThrows(GeoJsonException.class, () -> Normalizer.standard().normalize(text));
    assertThat(refusal.finding().rule(), is(Rule.UNSUPPORTED_CRS));
  }

  @Test
  void section4_aBboxIsInTheCrsOfItsObject() {
    String line =
        with(geometry("LineString", "[[500000,5400000],[400000,5500000]]"), "crs", UTM_32);
    String boxed = with(line, "bbox", "[400000,5400000,500000,5500000]");
    assertThat(boxed, judge.conforms());
    assertThat(bridge.withBbox().write(bridge.read(line)), sameJsonAs(boxed));
  }

  @Test
  void section4_aBboxIsWrittenWithItsLowestValuesFirst() {
    Geometry points = bridge.read(geometry("MultiPoint", "[[177,-20],[-178,-16]]"));
    assertThat(bridge.withBbox().toModel(points).bbox(), is(BoundingBox.of(-178, -20, 177, -16)));
  }

  private static String linkedCrs(String link) {
    return "{'type':'link','properties':" + link + "}";
  }
}
