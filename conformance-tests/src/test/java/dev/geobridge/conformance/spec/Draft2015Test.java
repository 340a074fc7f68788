package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Sameness.coversSameRegionAs;
import static dev.geobridge.conformance.spec.Sameness.sameJsonAs;
import static dev.geobridge.conformance.spec.Sameness.sameShapeAs;
import static dev.geobridge.conformance.spec.Texts.CLOCKWISE_SHELL;
import static dev.geobridge.conformance.spec.Texts.COUNTERCLOCKWISE_HOLE;
import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.SHELL;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.namedCrs;
import static dev.geobridge.conformance.spec.Texts.polygon;
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.is;

import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.MediaTypes;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/**
 * draft-ietf-geojson-00. It adds winding and discourages {@code crs}, so it is judged as the RFC
 * is.
 */
class Draft2015Test extends StructureContract {
  private static final String DATE_LINE_POLYGON =
      polygon(
          "[[-170,10],[170,10],[170,-10],[-170,-10],[-170,10]]",
          "[[175,5],[-175,5],[-175,-5],[175,-5],[175,5]]");

  Draft2015Test() {
    super(Judge.RFC_7946);
  }

  @Test
  void section2_unrecognizedMembersDoNotAffectTheGeometry() {
    assertThat(bridge.read(with(POINT, "radius", "5")), sameShapeAs("POINT (25 61)"));
  }

  @Test
  void section2_1_emptyCoordinatesAreAnEmptyGeometry() {
    assertThat(bridge.read(polygon()), sameShapeAs("POLYGON EMPTY"));
  }

  @Test
  void section2_1_6_ringsShouldHaveTheirAreaOnTheLeft() {
    assertThat(polygon(CLOCKWISE_SHELL), judge.warns(Rule.WINDING));
    assertThat(polygon(SHELL, COUNTERCLOCKWISE_HOLE), judge.warns(Rule.WINDING));
  }

  @Test
  void section2_2_anIdIsAStringOrANumber() {
    assertThat(with(feature(POINT), "id", "true"), judge.breaks(Rule.BAD_ID));
  }

  @Test
  void section3_theUrlOfCrs84IsTheDefault() {
    String text = with(POINT, "crs", namedCrs("http://www.opengis.net/def/crs/OGC/1.3/CRS84"));
    assertThat(bridge.read(text).getSRID(), is(4326));
  }

  @Test
  void section3_anotherCrsIsReadWithAWarning() {
    String text = with(geometry("Point", "[500000,5400000]"), "crs", namedCrs("EPSG:25832"));
    assertThat(text, judge.warns(Rule.CRS));
    assertThat(bridge.read(text).getSRID(), is(25832));
  }

  @Test
  void section3_latitudeFirstIsAnErrorWhereItShows() {
    assertThat(geometry("Point", "[35,139]"), judge.isReadButBreaks(Rule.LATITUDE_RANGE));
  }

  @Test
  void section4_aBboxAcrossTheDateLineSendsALineTheShortWay() {
    String bbox = "[170,10,-170,11]";
    String text = with(feature(geometry("LineString", "[[-170,10],[170,11]]")), "bbox", bbox);
    String cut = geometry("MultiLineString", "[[[-170,10],[-180,10.5]],[[180,10.5],[170,11]]]");
    assertThat(Normalizer.standard().normalize(text), sameJsonAs(with(feature(cut), "bbox", bbox)));
  }

  @Test
  void section6_1_aBreachOfIJsonIsAWarning() {
    assertThat(feature(POINT, "{'a':1,'a':2}"), judge.warns(Rule.DUPLICATE_KEY));
  }

  @Test
  void section6_2_precisionCanBeLowered() {
    assertThat(
        Normalizer.standard().withDecimals(6).normalize(geometry("Point", "[1.23456789,2]")),
        is(geometry("Point", "[1.234568,2]")));
  }

  @Test
  void section6_3_axesAreSwappedOnlyOnRequest() {
    String text = with(POINT, "crs", namedCrs("http://www.opengis.net/def/crs/EPSG/0/4326"));
    assertThat(Normalizer.standard().normalize(text), is(POINT));
    assertThat(
        Normalizer.standard().withSwappedAxes().normalize(text), is(geometry("Point", "[61,25]")));
  }

  @Test
  void section6_4_anEdgeOfMoreThan180DegreesIsAWarning() {
    assertThat(geometry("LineString", "[[-90,0],[90,0]]"), judge.conforms());
    assertThat(geometry("LineString", "[[-90,0],[91,0]]"), judge.warns(Rule.LONG_EDGE));
  }

  @Test
  void section7_namesTheVendorMediaType() {
    assertThat(MediaTypes.VND_GEO_JSON, is("application/vnd.geo+json"));
  }

  @Test
  void appendixA_3_theDateLinePolygonIsCutIntoTwoValidParts() {
    String text =
        Normalizer.standard().withAntimeridian(Antimeridian.SHORTEST).normalize(DATE_LINE_POLYGON);
    Geometry cut = bridge.read(text);
    assertThat(text, judge.conforms());
    assertThat(cut.getNumGeometries(), is(2));
    assertThat(cut.getArea(), is(20.0 * 20 - 10 * 10));
    assertThat(
        cut,
        coversSameRegionAs(
            """
            MULTIPOLYGON (
              ((170 -10, 180 -10, 180 -5, 175 -5, 175 5, 180 5, 180 10, 170 10, 170 -10)),
              ((-170 -10, -170 10, -180 10, -180 5, -175 5, -175 -5, -180 -5, -180 -10, -170 -10)))
            """));
  }

  @Test
  void appendixA_3_theDateLinePolygonIsValidOnlyTheShortWay() {
    Validator shortWay = Validator.standard().withAntimeridian(Antimeridian.SHORTEST);
    assertThat(shortWay.validate(DATE_LINE_POLYGON).errors(), is(0L));
    Report literal = judge.validate(DATE_LINE_POLYGON);
    assertThat(literal.errors(), greaterThan(0L));
    assertThat(literal.counts(), hasKey(Rule.LONG_EDGE));
  }
}
