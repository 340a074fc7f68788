package dev.geobridge.geodesy;

import static dev.geobridge.geodesy.Shapes.FACTORY;
import static dev.geobridge.geodesy.Shapes.box;
import static dev.geobridge.geodesy.Shapes.collection;
import static dev.geobridge.geodesy.Shapes.point;
import static dev.geobridge.geodesy.Shapes.wkt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Repair;
import java.util.Arrays;
import java.util.List;
import org.hamcrest.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;

class GeodesyTest {
  private static final double A = 6_378_137;
  private static final double B = A * (1 - 1 / 298.257223563);
  private static final double EQUATOR_DEGREE = A * Math.PI / 180;
  private static final double QUARTER_MERIDIAN = 10_001_965.729;
  private static final double POLAR_DEGREE = A * A / B * Math.PI / 180;
  private static final Geometry GLOBE = box(-180, -90, 180, 90);

  /** The example of docs/metres.md. The measures are those of PostGIS's geography. */
  @Test
  void fieldIsMeasuredAndBuffered() {
    Geometry field =
        JtsBridge.standard()
            .read(
                """
                {"type":"Polygon","coordinates":[[[-5,7],[-4.998,7],[-4.998,7.002],[-5,7.002],[-5,7]]]}""");
    Point well = field.getFactory().createPoint(new Coordinate(-5, 7.003));

    double area = Geodesy.area(field);
    double fence = Geodesy.length(field);
    double walk = Geodesy.distance(well, field);
    Geometry surroundings = Geodesy.buffer(field, 1_000);

    assertThat(area, closeTo(48_878.906, 0.001));
    assertThat(fence, closeTo(884.343, 0.001));
    assertThat(walk, closeTo(110.591, 0.001));
    assertThat(Geodesy.area(surroundings), closeTo(area + 1e3 * fence + 1e6 * Math.PI, 1e4));
  }

  @Test
  void largeShapesHaveTheAreaOfTheClosedForm() {
    assertThat(Geodesy.area(box(-109, 37, -102, 41)), closeTo(269_216.890e6, 1e3));
    assertThat(Geodesy.area(GLOBE), closeTo(510_065_621.724e6, 1e3));
  }

  @Test
  void tinyShapesAndSliversKeepTheirDigits() {
    double step = 0x1p-27;
    double side = Math.toRadians(step);
    assertThat(Geodesy.area(box(100, 0, 100 + step, step)), near(B * B * side * side));
    assertThat(
        Geodesy.area(box(-180, 90 - step, 180, 90)),
        near(Math.PI * Math.pow(step * POLAR_DEGREE, 2)));
    // Under a centimetre wide, from pole to pole. Shearing along the parallels changes no area.
    double width = 0x1p-24;
    Geometry sliver =
        wkt("POLYGON((-80 -90, %s -90, %s 90, 80 90, -80 -90))".formatted(width - 80, width + 80));
    assertThat(Geodesy.area(sliver), near(510_065_621.724e6 * width / 360));
  }

  @Test
  void longEdgeIsReadLiterally() {
    assertThat(Geodesy.length(wkt("LINESTRING(170 0, -170 0)")), near(340 * EQUATOR_DEGREE));
    assertThat(Geodesy.length(wkt("LINESTRING(170 0, 190 0)")), near(20 * EQUATOR_DEGREE));
    Geometry track = wkt("LINESTRING(170 0, -170 0)");
    double metres = Geodesy.length(Antimeridian.SHORTEST.cut(track));
    assertThat(metres, near(20 * EQUATOR_DEGREE));
  }

  @Test
  void frameOfTheMapIsABorderOnlyWhereTheGroundEnds() {
    assertThat(Geodesy.length(GLOBE), is(0.0));
    assertThat(Geodesy.length(box(-180, 0, 180, 90)), near(360 * EQUATOR_DEGREE));
    assertThat(Geodesy.length(box(170, -90, 180, 90)), near(4 * QUARTER_MERIDIAN));
    assertThat(
        Geodesy.length(collection(box(170, -90, 180, 90), box(-180, -0.0, -170, 90))),
        near(4 * QUARTER_MERIDIAN + 10 * EQUATOR_DEGREE));
    assertThat(Geodesy.length(wkt("LINESTRING(180 0, 180 90)")), near(QUARTER_MERIDIAN));
  }

  @Test
  void groundThatIsCoveredTwiceCountsOnce() {
    Geometry whole = box(0, 0, 3, 1);
    Geometry overlapping = collection(box(0, 0, 2, 1), collection(box(1, 0, 3, 1), point(9, 9)));
    assertThat(Geodesy.area(overlapping), near(Geodesy.area(whole)));
    assertThat(
        Geodesy.length(collection(overlapping, wkt("LINESTRING(0 0, 1 0)"))),
        near(Geodesy.length(whole) + EQUATOR_DEGREE));
    assertThat(Geodesy.area(box(-200, -90, 200, 90)), near(510_065_621.724e6));
    assertThat(Geodesy.area(box(1080, 0, 1083, 1)), near(Geodesy.area(whole)));
  }

  @Test
  void distanceTakesTheShortestWay() {
    assertThat(
        Geodesy.distance(point(13.4, 52.5), point(-74, 40.7)), closeTo(6_403_723.262, 0.001));
    assertThat(Geodesy.distance(point(179, 0), box(-179, -5, -170, 5)), near(2 * EQUATOR_DEGREE));
    assertThat(Geodesy.distance(point(0, 0), point(180, 0)), near(2 * QUARTER_MERIDIAN));
    assertThat(Geodesy.distance(point(7, 90), box(-180, -9, 180, 0)), near(QUARTER_MERIDIAN));
  }

  @Test
  void distanceIsZeroInAndOnAGeometry() {
    assertThat(Geodesy.distance(point(-175, 1), box(170, 0, 190, 2)), is(0.0));
    assertThat(Geodesy.distance(point(-180, 1), box(170, 0, 180, 2)), is(0.0));
    assertThat(Geodesy.distance(point(99, 90), box(0, 80, 10, 90)), is(0.0));
    assertThat(Geodesy.distance(point(1, 2), wkt("LINESTRING(0 0, 30 60)")), is(0.0));
  }

  @Test
  void manyEdgesRoundAPoleAreMeasuredButTooWideForAFineBuffer() {
    Coordinate[] laps = new Coordinate[2001];
    Arrays.setAll(laps, i -> new Coordinate(i % 2 == 0 ? -180 : 180, 0));
    Geometry line = FACTORY.createLineString(laps);
    assertThat(Geodesy.length(line), near(2000 * 360 * EQUATOR_DEGREE));
    assertThat(Geodesy.distance(point(0, 90), line), near(QUARTER_MERIDIAN));
    assertRefused(() -> Geodesy.buffer(line, 1), "too wide");
  }

  @Test
  void gridOfTooManyCrossingsIsRefused() {
    Geometry[] bars = new Geometry[600];
    Arrays.setAll(
        bars,
        i ->
            wkt(
                (i % 2 == 0 ? "LINESTRING(%s 0, %<s 0.2)" : "LINESTRING(-0.14 %s, 0.06 %<s)")
                    .formatted(i / 1e4)));
    assertRefused(() -> Geodesy.buffer(collection(bars), 5), "too tangled");
  }

  @Test
  void bufferOfAPoleIsACap() {
    Geometry cap = Geodesy.buffer(point(0, -90), 1_000);
    assertThat(cap.getEnvelopeInternal().getWidth(), is(360.0));
    assertThat(Geodesy.area(cap), closeTo(1e6 * Math.PI, 1e4));
  }

  @Test
  void shrinkingOpensNoGapAtACutOrAPole() {
    Geometry cut = Antimeridian.LITERAL.cut(box(179, -1, 181, 1));
    assertThat(Geodesy.buffer(cut, -1e4).intersects(point(180, 0)), is(true));
    assertThat(
        Geodesy.buffer(box(-180, 80, 180, 90), -1e5).covers(box(-180, 81, 180, 90)), is(true));
    assertThat(Geodesy.buffer(GLOBE, -1e6).equalsTopo(GLOBE), is(true));
    assertThat(Geodesy.buffer(box(179, -1, 180, 1), -1e4).intersects(point(179.95, 0)), is(false));
  }

  @Test
  void greatDistancesLeaveTheAntipodeAndThenNothing() {
    Geometry nearlyAll = Geodesy.buffer(point(0, 0), 19e6);
    assertThat(
        Geodesy.distance(point(180, 0), nearlyAll), closeTo(2 * QUARTER_MERIDIAN - 19e6, 95e3));
    assertThat(Geodesy.buffer(point(0, 0), Double.MAX_VALUE).equalsTopo(GLOBE), is(true));
    assertThat(Geodesy.buffer(box(-180, -80, 180, 90), -Double.MAX_VALUE).isEmpty(), is(true));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1})
  void pointsAndLinesLeaveNothingUnlessTheyGrow(double metres) {
    Geometry thin = collection(point(5, 5), wkt("LINESTRING(7 7, 8 8)"));
    assertThat(Geodesy.buffer(thin, metres).toText(), is("POLYGON EMPTY"));
    assertThat(
        Geodesy.area(Geodesy.buffer(collection(thin, box(0, 0, 1, 1)), metres)),
        closeTo(Geodesy.area(box(0, 0, 1, 1)) + metres * Geodesy.length(box(0, 0, 1, 1)), 2e3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -100, 100})
  void bufferIsPlainRfc7946WhateverTheFactory(double metres) {
    Geometry given =
        new GeometryFactory(new PrecisionModel(1))
            .createGeometry(wkt("POLYGON Z((0 0 5, 0 1 5, 1 1 5, 1 0 5, 0 0 5))"));
    Geometry before = given.copy();
    Polygon buffer = (Polygon) Geodesy.buffer(given, metres);
    assertThat(buffer.getSRID(), is(4326));
    assertThat(buffer.getCoordinate().getZ(), is(Double.NaN));
    assertThat(Orientation.isCCW(buffer.getCoordinates()), is(true));
    assertThat(buffer.getEnvelopeInternal().getMinX() * EQUATOR_DEGREE, closeTo(-metres, 0.5));
    assertThat(given, is(before));
  }

  @Test
  void lineOfOnePlaceIsAPoint() {
    Geometry standstill = wkt("LINESTRING(1 0, 1 0)");
    assertThat(Geodesy.length(standstill), is(0.0));
    assertThat(Geodesy.distance(point(0, 0), standstill), near(EQUATOR_DEGREE));
    assertThat(Geodesy.buffer(standstill, 5), is(Geodesy.buffer(point(1, 0), 5)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT EMPTY",
        "LINESTRING EMPTY",
        "POLYGON EMPTY",
        "MULTIPOLYGON(EMPTY)",
        "GEOMETRYCOLLECTION(POINT EMPTY)"
      })
  void emptyGeometryHasNoSizeAndNoDistance(String text) {
    Geometry empty = wkt(text);
    assertThat(Geodesy.area(empty), is(0.0));
    assertThat(Geodesy.length(empty), is(0.0));
    assertThat(Geodesy.buffer(empty, 1).toText(), is("POLYGON EMPTY"));
    assertThat(Geodesy.distance(point(0, 0), collection(empty, point(1, 0))), near(EQUATOR_DEGREE));
    assertRefused(() -> Geodesy.distance(point(0, 0), empty), "empty");
    assertRefused(() -> Geodesy.distance(FACTORY.createPoint(), GLOBE), "empty");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.009})
  void distanceThatIsNotFiniteOrTooFineIsRefused(double metres) {
    assertRefused(() -> Geodesy.buffer(GLOBE, metres), "but found " + metres);
  }

  @Test
  void bufferThatSnappingWouldSpoilIsRefused() {
    assertRefused(() -> Geodesy.buffer(point(0, 90), 0.1), "snapped");
    assertRefused(() -> Geodesy.buffer(point(180 - 9e-10, 0), 0.01), "snapped");
  }

  @Test
  void otherSystemIsRefusedAlsoInAPart() {
    Point projected = point(1, 1);
    projected.setSRID(25832);
    assertRefusedByAll(projected, Rule.UNSUPPORTED_CRS, "transform it to WGS 84");
    assertRefusedByAll(collection(collection(projected)), Rule.UNSUPPORTED_CRS, "25832");
    assertThrows(GeoJsonException.class, () -> Geodesy.distance(projected, GLOBE));
  }

  @ParameterizedTest
  @CsvSource({
    "798609, 5825756, LATITUDE_RANGE, look projected",
    "52, 113, LATITUDE_RANGE, look swapped",
    "2000, 0, LONGITUDE_RANGE, beyond ±1800",
    "NaN, 0, BAD_POSITION, NaN",
    "0, Infinity, BAD_POSITION, infinite"
  })
  void numbersThatAreNoDegreesAreRefused(double x, double y, Rule rule, String words) {
    assertRefusedByAll(point(x, y), rule, words);
    assertThrows(GeoJsonException.class, () -> Geodesy.distance(point(x, y), GLOBE));
  }

  @Test
  void invalidPolygonIsRefusedUntilItIsRepaired() {
    Geometry bowTie = wkt("POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))");
    assertRefusedByAll(bowTie, Rule.SELF_INTERSECTION, "repair it first");
    assertRefusedByAll(
        wkt("POLYGON((179 0, 182 2, 182 0, 179 2, 179 0))"), Rule.SELF_INTERSECTION, "repair");
    assertRefusedByAll(
        wkt("MULTIPOLYGON(((0 0, 2 0, 2 2, 0 0)), ((1 0, 3 0, 3 2, 1 0)))"),
        Rule.OVERLAPPING_PARTS,
        "repair");
    assertThat(
        Geodesy.area(Repair.apply(bowTie)),
        near(2 * Geodesy.area(wkt("POLYGON((0 0, 1 1, 0 2, 0 0))"))));
  }

  private static void assertRefusedByAll(Geometry geometry, Rule rule, String words) {
    for (Executable call :
        List.<Executable>of(
            () -> Geodesy.area(geometry),
            () -> Geodesy.length(geometry),
            () -> Geodesy.distance(point(0, 0), geometry),
            () -> Geodesy.buffer(geometry, 1))) {
      GeoJsonException refusal = assertThrows(GeoJsonException.class, call);
      assertThat(refusal.finding().rule(), is(rule));
      assertThat(refusal.getMessage(), containsString(words));
    }
  }

  private static void assertRefused(Executable call, String words) {
    assertThat(
        assertThrows(IllegalArgumentException.class, call).getMessage(), containsString(words));
  }

  private static Matcher<Double> near(double expected) {
    return closeTo(expected, 1e-6 * expected);
  }
}
