package dev.geobridge.conformance.reprojection;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.oneOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.process.Normalized;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.proj4j.Proj4jReprojection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Expected positions come from PROJ, or from the projection's formula. */
class ReferenceSystemsTest {
  private static final Reprojection PROJ4J = Proj4jReprojection.standard();
  private static final Normalizer NORMALIZER = Normalizer.standard().withReprojection(PROJ4J);
  private static final JtsBridge BRIDGE = JtsBridge.standard();

  /** Where 100 km from the pole lies in EPSG:3031. */
  private static final double LATITUDE_AT_100_KM = -89.0796531;

  @ParameterizedTest
  @EnumSource(Antimeridian.class)
  void utmTileAtTheAntimeridianIsCutInEveryMode(Antimeridian mode) {
    Normalized<Geometry> result =
        NORMALIZER
            .withAntimeridian(mode)
            .normalizeWithReport(box(32660, 600_000, 7_500_000, 709_800, 7_609_800));
    assertThat(result.value().getNumGeometries(), is(2));
    assertThat(result.value().getArea(), closeTo(2.593, 0.001));
    assertThat(rules(result), hasItem(Rule.ANTIMERIDIAN_CUT));
    assertThat(rules(result), not(hasItem(Rule.LONG_EDGE)));
  }

  @Test
  void bridgeWritesThatTileCutToo() {
    Geometry tile = box(32660, 600_000, 7_500_000, 709_800, 7_609_800);
    Geometry written = BRIDGE.read(BRIDGE.withReprojection(PROJ4J).write(tile));
    assertThat(written.getNumGeometries(), is(2));
    assertThat(written.getArea(), closeTo(2.593, 0.001));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20037508.34, 20037508.342789244, 20037508.343})
  void squareOfWebMercatorIsTheWorldAndStaysSo(double half) {
    Normalizer shortest = NORMALIZER.withAntimeridian(Antimeridian.SHORTEST);
    Geometry world = shortest.normalize(box(3857, -half, -half, half, half));
    assertThat(world.getGeometryType(), is("Polygon"));
    assertThat(world.getArea(), closeTo(360 * 2 * 85.0511288, 0.001));
    assertThat(shortest.normalize(world), is(world));
  }

  @Test
  void boxThatReachesTheNextCopyOfWebMercatorIsCut() {
    Geometry cut = NORMALIZER.normalize(box(3857, 19_900_000, -2_000_000, 20_200_000, -1_900_000));
    BoundingBox box = Extent.of(cut).toBoundingBox();
    assertThat(cut.getNumGeometries(), is(2));
    assertThat(box.west(), closeTo(178.7647, 1e-4));
    assertThat(box.east(), closeTo(-178.5403, 1e-4));
  }

  @Test
  void cornerOnThePoleBecomesTwo() {
    Geometry quarter = NORMALIZER.normalize(box(3031, 0, -100_000, 100_000, 0));
    assertThat(quarter.getEnvelopeInternal().getMinX(), closeTo(90, 1e-9));
    assertThat(quarter.getEnvelopeInternal().getMaxX(), closeTo(180, 1e-9));
    assertThat(Stream.of(quarter.getCoordinates()).filter(c -> c.y == -90).count(), is(2L));
    assertThat(quarter.getArea(), closeTo(areaOfSquareRoundPole() / 4, 0.3));
  }

  @Test
  void squareRoundThePoleIsACap() {
    Geometry cap = NORMALIZER.normalize(box(3031, -100_000, -100_000, 100_000, 100_000));
    assertThat(cap.isValid(), is(true));
    assertThat(cap.getEnvelopeInternal().getWidth(), is(360.0));
    assertThat(cap.getEnvelopeInternal().getMinY(), is(-90.0));
    assertThat(cap.getArea(), closeTo(areaOfSquareRoundPole(), 1));
  }

  @Test
  void lineThroughThePoleFollowsTwoMeridiansAndKeepsItsHeights() throws ParseException {
    Coordinate[] line =
        NORMALIZER.normalize(wkt(3031, "LINESTRING Z (-100000 0 0, 300000 0 8)")).getCoordinates();
    assertThat(
        Stream.of(line)
            .map(c -> Math.round(c.x) + " " + (c.y == -90) + " " + (float) Math.round(c.z))
            .toList(),
        contains("-90 false 0.0", "-90 true 2.0", "90 true 2.0", "90 false 8.0"));
  }

  @Test
  void sliverBesideThePoleStaysValid() throws ParseException {
    Geometry sliver = wkt(3031, "POLYGON ((-2e5 1e5, 1e5 2e5, 3e5 3e5, -2e5 1e5))");
    assertThat(NORMALIZER.normalize(sliver).isValid(), is(true));
  }

  @Test
  void bowTieAcrossTheAntimeridianIsRepairedToTheSameGroundAsElsewhere() throws ParseException {
    String bowTie = "POLYGON ((6e5 7.5e6, 7e5 7.6e6, 7e5 7.5e6, 6e5 7.6e6, 6e5 7.5e6))";
    Geometry repaired = NORMALIZER.withRepair().normalize(wkt(32660, bowTie));
    assertThat(repaired.isValid(), is(true));
    assertThat(
        repaired.getArea(),
        closeTo(NORMALIZER.withRepair().normalize(wkt(32631, bowTie)).getArea(), 1e-9));
  }

  @Test
  void outlineFromPoleToPoleKeepsItsSide() throws ParseException {
    // On a sinusoidal map, these meridians are 120° west and 120° east.
    Reprojection sinusoidal =
        srid ->
            xy -> {
              xy[1] /= 1000;
              xy[0] = xy[0] == 0 ? 0 : xy[0] / 1000 / Math.cos(Math.toRadians(xy[1]));
            };
    Geometry lune = wkt(99_999, "POLYGON ((0 9e4, -12e4 0, 0 -9e4, 12e4 0, 0 9e4))");
    for (Geometry source : List.of(lune, lune.reverse())) {
      Geometry result = Normalizer.standard().withReprojection(sinusoidal).normalize(source);
      assertThat(result.getArea(), closeTo(240 * 180, 1e-6));
    }
  }

  @Test
  void ringRoundBothPolesIsRefused() {
    Geometry disc = point(3035, 4_321_000, 3_210_000).buffer(12_500_000);
    assertThat(refusal(() -> NORMALIZER.normalize(disc)), is(Rule.NOT_TRANSFORMABLE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          25832 | POLYGON ((280000 5200000, 920000 5200000, 920000 6100000, 280000 5200000))
          3857  | LINESTRING (-8200000 4900000, 3200000 5000000, 11500000 150000)
          3857  | POLYGON ((0 0, 15000000 0, 15000000 15000000, 0 15000000, 0 0))
          5070  | POLYGON ((-2400000 200000, 2300000 200000, 2300000 3200000, -2400000 200000))
          3031  | POLYGON ((1e6 1e6, 1.1e6 1e6, 1.1e6 1.1e6, 1e6 1e6))
          4087  | POLYGON ((0 0, 1e6 0, 5e5 10018754.171394622, 0 0))
          """)
  void ordinaryGeometryKeepsItsVertexCount(int srid, String text) throws ParseException {
    Geometry source = wkt(srid, text);
    assertThat(NORMALIZER.normalize(source).getNumPoints(), is(source.getNumPoints()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          EPSG:3857       | 41565000 | 6890000 | 13.3847478 | 52.4943029
          EPSG:4269       | -187.5   | 52.9    | 172.5      | 52.9
          EPSG:5174       | 197987   | 451580  | 126.978003 | 37.566501
          EPSG:7415       | 155000   | 463000  | 5.3872035  | 52.1551723
          EPSG:28992+5709 | 155000   | 463000  | 5.3872035  | 52.1551723
          ESRI:102003     | 1500000  | 200000  | -78.644801 | 38.058998
          EPSG:102003     | 1500000  | 200000  | -78.644801 | 38.058998
          EPSG:102004     | 0        | 0       | -96        | 39
          ESRI:102100     | 41565000 | 6890000 | 13.3847478 | 52.4943029
          EPSG:9518       | 10       | 50      | 10         | 50
          EPSG:5641       | 5500000  | 9000000 | -38.5057041 | -9.0112898
          EPSG:3994       | 6000000  | -3800000 | 171.3138028 | -41.2952946
          """)
  void pointLandsWhereProjPutsItWithoutAWarning(
      String crs, double x, double y, double longitude, double latitude) {
    Normalized<String> result = NORMALIZER.normalizeWithReport(pointText(crs, x, y));
    Coordinate place = BRIDGE.read(result.value()).getCoordinate();
    assertThat(place.x, closeTo(longitude, 1e-6));
    assertThat(place.y, closeTo(latitude, 1e-6));
    assertThat(place.z, is(5.0));
    assertThat(rules(result), not(hasItem(oneOf(Rule.INEXACT_TRANSFORM, Rule.CRS_DOUBTFUL))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4267  | -122.4 | 37.8    | -122.4010441 | 37.7998891
          26710 | 550000 | 4180000 | -122.4333528 | 37.7676979
          3844  | 590000 | 330000  | 26.1295497 | 44.4641135
          5683  | 3500000 | 5400000 | 8.9989703 | 48.7375393
          24047 | 660000 | 1520000 | 100.4751039 | 13.7480735
          3752  | 6000000 | -3800000 | 171.3138028 | -41.2952946
          31283 | 3000   | 5340000 | 16.3724906 | 48.1984035
          """)
  void oldSystemIsWithinTenMetresOrWarns(
      int srid, double x, double y, double longitude, double latitude) {
    Normalized<Geometry> result = NORMALIZER.normalizeWithReport(point(srid, x, y));
    Coordinate place = result.value().getCoordinate();
    double east = (place.x - longitude) * Math.cos(Math.toRadians(latitude));
    double metres = 111_320 * Math.hypot(east, place.y - latitude);
    assertThat(metres, lessThan(rules(result).contains(Rule.INEXACT_TRANSFORM) ? 40.0 : 10.0));
  }

  @Test
  void inexactTransformWarnsOnceForAGeometryAndReachesTheBridgesListener() {
    Geometry unknownDatum = box(4001, 10, 10, 11, 11);
    List<Rule> heard = new ArrayList<>();
    BRIDGE
        .withCodec(GeoJsonCodec.standard().withListener(finding -> heard.add(finding.rule())))
        .withReprojection(PROJ4J)
        .write(unknownDatum);
    assertThat(Collections.frequency(heard, Rule.INEXACT_TRANSFORM), is(1));
    assertThat(
        rules(NORMALIZER.normalizeWithReport(unknownDatum)), hasItem(Rule.INEXACT_TRANSFORM));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:28992+5709",
        "EPSG:28992+EPSG:5709",
        "urn:ogc:def:crs:EPSG::28992+5709",
        "urn:ogc:def:crs,crs:EPSG::28992,crs:EPSG::5709",
        "urn:ogc:def:crs,crs:EPSG:6.12:28992,crs:EPSG:6.12:5709",
        "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/28992"
            + "&2=http://www.opengis.net/def/crs/EPSG/0/5709",
        "urn:ogc:def:crs:ESRI::28992"
      })
  void nameGivesItsHorizontalCode(String name) {
    assertThat(Crs.named(name).srid(), is(28992));
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:28992+", "local+5709", "ESRI:", "+proj=merc +a=1"})
  void otherNameHasNoCode(String name) {
    assertThat(Crs.named(name).srid(), is(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:3857", "EPSG:32654", "EPSG:3031", "EPSG:2263"})
  void degreesUnderAProjectedCrsAreDoubted(String crs) {
    assertThat(
        NORMALIZER.normalizeWithReport(pointText(crs, 139.7, 35.7)).report().findings().stream()
            .filter(finding -> finding.rule() == Rule.CRS_DOUBTFUL)
            .map(Finding::message)
            .toList(),
        contains(containsString("name EPSG:4326 as the source system")));
  }

  @Test
  void longEdgeInAGeographicSourceIsReadAsInWgs84() {
    Geometry aleutians = box(4269, 172, 51, -170, 53);
    assertThat(rules(NORMALIZER.normalizeWithReport(aleutians)), hasItem(Rule.LONG_EDGE));
    assertThat(
        NORMALIZER.withAntimeridian(Antimeridian.SHORTEST).normalize(aleutians).getArea(),
        closeTo(36, 1e-6));
    assertThat(
        NORMALIZER.withAntimeridian(Antimeridian.LITERAL).normalize(aleutians).getArea(),
        closeTo(684, 1e-6));
    assertThat(NORMALIZER.normalize(box(4269, -188, 51, -170, 53)).getArea(), closeTo(36, 1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"POINT (1 1)", "LINESTRING (0 0, 1 1)", "POLYGON ((0 0, 1 0, 1 1, 0 0))"})
  void multiGeometryWithPartsInTwoSystemsIsRefused(String text) throws ParseException {
    Geometry first = wkt(3857, text);
    Geometry multi = first.getFactory().buildGeometry(List.of(first, wkt(4326, text)));
    Geometry nested = first.getFactory().createGeometryCollection(new Geometry[] {multi});
    for (Geometry mixed : List.of(multi, nested)) {
      assertThat(refusal(() -> NORMALIZER.normalize(mixed)), is(Rule.UNSUPPORTED_CRS));
      assertThat(
          refusal(() -> BRIDGE.withReprojection(PROJ4J).write(mixed)), is(Rule.UNSUPPORTED_CRS));
    }
  }

  @Test
  void positionOffTheMapIsNamedByItsPointer() throws ParseException {
    Geometry lines = wkt(32618, "MULTILINESTRING ((5e5 0, 5e5 1), (5e5 0, 5e5 1, 5e7 0))");
    assertThat(
        assertThrows(GeoJsonException.class, () -> NORMALIZER.normalize(lines)).finding().pointer(),
        is("/coordinates/1/2"));
  }

  /** In square degrees: the distance from the pole, integrated over eight eighths of a turn. */
  private static double areaOfSquareRoundPole() {
    return 8 * Math.toDegrees(Math.log(1 + Math.sqrt(2))) * (90 + LATITUDE_AT_100_KM);
  }

  private static Rule refusal(Executable call) {
    return assertThrows(GeoJsonException.class, call).finding().rule();
  }

  private static List<Rule> rules(Normalized<?> result) {
    return result.report().findings().stream().map(Finding::rule).toList();
  }

  private static String pointText(String crs, double x, double y) {
    return "{\"type\":\"Point\",\"crs\":%s,\"coordinates\":[%s,%s,5]}"
        .formatted(Crs.named(crs), x, y);
  }

  private static Geometry point(int srid, double x, double y) {
    return factory(srid).createPoint(new Coordinate(x, y));
  }

  private static Geometry box(int srid, double west, double south, double east, double north) {
    return factory(srid).toGeometry(new Envelope(west, east, south, north));
  }

  private static Geometry wkt(int srid, String text) throws ParseException {
    return new WKTReader(factory(srid)).read(text);
  }

  private static GeometryFactory factory(int srid) {
    return new GeometryFactory(new PrecisionModel(), srid);
  }

  /**
   * The long edge stays straight while the vertex beside it moves across, so the ring would cross
   * itself.
   */
  @Test
  void thinPolygonStaysValid() throws ParseException {
    Geometry notched =
        new WKTReader().read("POLYGON ((1000 0, 3000 0, 3000 500, 2000 1, 1000 500, 1000 0))");
    notched.setSRID(32631);
    Geometry result =
        Normalizer.standard()
            .withReprojection(
                srid ->
                    xy -> {
                      xy[0] /= 1000;
                      xy[1] = xy[1] / 1000 + 0.01 * xy[0] * xy[0];
                    })
            .normalize(notched);
    assertThat(result.isValid(), is(true));
    assertThat(result.getArea(), closeTo(0.49, 0.01));
  }
}
