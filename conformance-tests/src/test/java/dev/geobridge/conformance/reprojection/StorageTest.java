package dev.geobridge.conformance.reprojection;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.Ewkb;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Position;
import dev.geobridge.proj4j.Proj4jReprojection;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** A column in its own system. The metres are those of PostGIS's ST_Transform. */
class StorageTest {
  private static final JtsBridge PLAIN = JtsBridge.standard();
  private static final JtsBridge UTM = stored(25832);
  private static final String BERLIN = "{\"type\":\"Point\",\"coordinates\":[13.4,52.5]}";
  private static final String ZONE =
      """
      {"type":"Polygon","bbox":[13,52,3,13.5,52.5,5],"coordinates":[[[13,52,3],[13.5,52,4],[13.5,52.5,5],[13,52,3]]]}""";
  private static final double MILLIMETRE = 1e-3 / 111_000;

  record Site(Point at) {}

  @Test
  void readingTransformsInEveryHost() throws IOException {
    String site = "{\"at\":" + BERLIN + "}";
    for (Geometry read :
        List.of(
            UTM.read(BERLIN),
            UTM.toJts((GeoJsonGeometry) GeoJsonCodec.standard().read(BERLIN)),
            UTM.readFeatures(BERLIN).get(0).geometry(),
            UTM.read("{\"type\":\"GeometryCollection\",\"geometries\":[" + BERLIN + "]}")
                .getCentroid(),
            new GsonBuilder()
                .registerTypeAdapterFactory(UTM.gsonAdapters())
                .create()
                .fromJson(site, Site.class)
                .at(),
            tools.jackson.databind.json.JsonMapper.builder()
                .addModule(new dev.geobridge.jackson.GeoBridgeModule(UTM))
                .build()
                .readValue(site, Site.class)
                .at(),
            new com.fasterxml.jackson.databind.ObjectMapper()
                .registerModule(new dev.geobridge.jackson2.GeoBridgeModule(UTM))
                .readValue(site, Site.class)
                .at())) {
      assertEquals(25832, read.getSRID());
      assertEquals(0, read.getCoordinate().distance(new Coordinate(798609.521, 5825756.242)), 1e-3);
    }
  }

  @Test
  void zoneComesBackWithinAMillimetre() {
    JtsFeature stored = UTM.readFeatures(ZONE).get(0);
    Geometry back =
        PLAIN
            .readFeature(UTM.write(stored.withGeometry(Ewkb.read(Ewkb.write(stored.geometry())))))
            .geometry();
    assertTrue(PLAIN.read(ZONE).equalsExact(back, MILLIMETRE), back.toText());
    assertEquals(4, back.getCoordinates()[1].getZ());
    assertThat(UTM.write(stored), not(containsString("bbox")));
  }

  @Test
  void inputInAnotherSystemIsTransformedFromThatOne() {
    String crs = ",\"crs\":%s}";
    String own = "{\"type\":\"Point\",\"coordinates\":[798609.521,5825756.242]";
    assertEquals(798609.521, UTM.read(own + crs.formatted(Crs.epsg(25832))).getCoordinate().x);
    // The easting of web Mercator is the longitude in radians times the equator's radius.
    assertEquals(
        Math.toRadians(13.4) * 6_378_137,
        stored(3857).read(own + crs.formatted(Crs.epsg(25832))).getCoordinate().x,
        0.01);
    assertEquals(
        13.4, stored(4326).read(own + crs.formatted(Crs.epsg(25832))).getCoordinate().x, 1e-7);
    assertEquals(
        Rule.UNSUPPORTED_CRS,
        refusal(() -> UTM.read(own + crs.formatted(Crs.named("local")))).rule());
  }

  @Test
  void positionOutsideTheDomainIsRefusedWithItsPlace() {
    Finding finding =
        refusal(
            () ->
                UTM.readFeatures(
                    "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{},\"geometry\":\n{\"type\":\"LineString\",\"coordinates\":[[1,2],\n[99,0]]}}]}"));
    assertEquals(Rule.NOT_TRANSFORMABLE, finding.rule());
    assertEquals("/features/0/geometry/coordinates/1", finding.pointer());
    assertEquals(3, finding.location().line());
  }

  @Test
  void edgeOverTheRimOfTheMapIsRefused() {
    // The Pacific Mercator is centred on 150° east.
    String line = "{\"type\":\"LineString\",\"coordinates\":[[-30.1,0],[-29.95,0]]}";
    assertThat(refusal(() -> stored(3832).read(line)).message(), containsString("leaves the map"));
  }

  @Test
  void capBecomesADiscAndHalvesOfAnIslandMeet() {
    Geometry cap = stored(3413).toJts(BoundingBox.of(-180, 80, 180, 90));
    double radius =
        stored(3413)
            .read(BERLIN.replace("52.5", "80"))
            .getCoordinate()
            .distance(new Coordinate(0, 0));
    assertTrue(cap.isValid());
    assertEquals(1, cap.getArea() / (Math.PI * radius * radius), 0.005);
    Geometry coarse =
        stored(3413).read(PLAIN.write(PLAIN.toJts(BoundingBox.of(-180, 80, 180, 90))));
    assertEquals(1, coarse.getArea() / cap.getArea(), 0.01);

    Geometry island =
        stored(3832).read(PLAIN.write(PLAIN.toJts(BoundingBox.of(179.9, -17, -179.9, -16.9))));
    assertTrue(island.isValid());
    assertEquals(Math.toRadians(0.2) * 6_378_137, island.getEnvelopeInternal().getWidth(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {25832, 3857, 3035, 3413, 5070, 4258})
  void boxOfAnySizeHoldsWhatIsStoredWithinIt(int srid) {
    JtsBridge bridge = stored(srid);
    Random random = new Random(srid);
    for (BoundingBox box :
        List.of(
            BoundingBox.of(-180, -90, 180, 90),
            BoundingBox.of(0, 0, 100, 60),
            BoundingBox.of(175, -20, -175, 0),
            BoundingBox.of(9, 52, 10, 53))) {
      Geometry ground = bridge.toJts(box);
      assertEquals(srid, ground.getSRID());
      assertTrue(ground.isValid());
      for (int i = 0; i < 40; i++) {
        Position place =
            i == 0
                ? Position.lonLat(9.5, 52.5)
                : Position.lonLat(random.nextInt(-30, 50) + 0.5, random.nextInt(-10, 80) + 0.5);
        assertEquals(
            box.contains(place),
            ground.intersects(bridge.toJts(GeoJsonPoint.of(place))),
            place + " in " + box);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4284, 4720, 4267, 3857})
  void vertexOnTheAntimeridianStaysOnItsSide(int srid) {
    double degree = srid == 3857 ? Math.toRadians(1) * 6_378_137 : 1;
    for (String west : List.of("-180", "-180.00000000000006", "179")) {
      String east = west.equals("179") ? "180.00000000000006" : "-179";
      Geometry stored = stored(srid).read(box(west, 60, east, 61));
      assertEquals(1, stored.getEnvelopeInternal().getWidth() / degree, 0.01, west);
    }
  }

  @ParameterizedTest
  @CsvSource({"3857, 90", "3857, -90", "3413, -90", "3031, 90"})
  void poleAtInfinityIsRefused(int srid, String latitude) {
    assertEquals(
        Rule.NOT_TRANSFORMABLE,
        refusal(() -> stored(srid).read(BERLIN.replace("52.5", latitude))).rule());
  }

  @ParameterizedTest
  @CsvSource({"-180, -85, 180, 85", "-175, -60, -160, -45"})
  void polygonRoundTheAntipodeIsNotTurnedInsideOut(String west, int south, String east, int north) {
    // The centre of EPSG:3035 is at 10° east and 52° north.
    Finding finding = refusal(() -> stored(3035).read(box(west, south, east, north)));
    assertEquals(Rule.NOT_TRANSFORMABLE, finding.rule());
    assertThat(finding.message(), containsString("far side"));
  }

  @Test
  void longCorridorIsStoredUnlessItCoversTheAntipode() {
    Geometry route =
        PLAIN.read("{\"type\":\"LineString\",\"coordinates\":[[-81,2],[-9,11],[20,10]]}");
    assertTrue(stored(3857).read(PLAIN.write(route.buffer(0.001))).isValid());
    Geometry far = PLAIN.read("{\"type\":\"LineString\",\"coordinates\":[[-179,-52],[-100,-52]]}");
    assertEquals(
        Rule.NOT_TRANSFORMABLE,
        refusal(() -> stored(3035).read(PLAIN.write(far.buffer(0.02)))).rule());
  }

  @Test
  void shortEdgeOverTheGapOfAConeIsRefused() {
    // The central meridian of EPSG:3034 is 10° east.
    assertThat(
        refusal(() -> stored(3034).read(box("-170.4", 63, "-169.7", 64))).message(),
        containsString("leaves the map"));
  }

  @Test
  void boxThatIsThinOrBeyondThePolesKeepsWhatCanBeMapped() {
    JtsBridge web = stored(3857);
    Geometry origin = web.read(BERLIN.replace("13.4,52.5", "0,0"));
    assertEquals(0, web.toJts(BoundingBox.of(0, -90, 0, 90)).distance(origin), 1e-6);
    assertEquals(origin, web.toJts(BoundingBox.of(0, 0, 0, 0)));
    assertTrue(web.toJts(BoundingBox.of(-200, -95, 200, 95)).contains(origin));
    assertTrue(web.toJts(BoundingBox.of(0, 91, 10, 95)).isEmpty());
  }

  @Test
  void holeBesideALongEdgeStaysAHole() {
    // The southern edge bends by 10 km, and the hole is 1 km north of it.
    String hole = "[[8.99,50.01],[9,50.02],[9.01,50.01],[8.99,50.01]]";
    Geometry stored = UTM.read(box("5", 50, "13", 52).replace("]]]", "]]," + hole + "]"));
    assertTrue(stored.isValid());
    assertEquals(1, ((Polygon) stored).getNumInteriorRing());
  }

  @Test
  void edgeThatBendsBothWaysIsFollowed() {
    Geometry line =
        stored(3857).read("{\"type\":\"LineString\",\"coordinates\":[[-60,-70],[60,70]]}");
    // Mercator's northing is the inverse of the Gudermannian.
    double north = 6_378_137 * Math.log(Math.tan(Math.toRadians(45 + 35 / 2.0)));
    Point onIt =
        line.getFactory().createPoint(new Coordinate(6_378_137 * Math.toRadians(30), north));
    assertEquals(0, line.distance(onIt), 1);
  }

  @Test
  void boxesOfTheTextAreLeftOutAndMetresAreNoDegrees() {
    String layer =
        "{\"type\":\"FeatureCollection\",\"bbox\":[13,52,14,53],\"features\":[{\"type\":\"Feature\",\"properties\":{},\"geometry\":"
            + BERLIN
            + "}]}";
    JtsFeatureCollection<?> read =
        new GsonBuilder()
            .registerTypeAdapterFactory(UTM.gsonAdapters())
            .create()
            .fromJson(layer, JtsFeatureCollection.class);
    assertNull(read.bbox());
    assertEquals(
        Rule.LATITUDE_RANGE,
        refusal(() -> stored(4326).read(BERLIN.replace("52.5", "5e6"))).rule());
    assertThrows(IllegalStateException.class, () -> stored(99_999).read(BERLIN));
  }

  @Test
  void emptyAndAbsentGeometriesAreKept() {
    assertEquals(25832, UTM.read("{\"type\":\"Polygon\",\"coordinates\":[]}").getSRID());
    assertEquals(25832, UTM.read("{\"type\":\"GeometryCollection\",\"geometries\":[]}").getSRID());
    assertNull(
        UTM.readFeature("{\"type\":\"Feature\",\"properties\":{},\"geometry\":null}").geometry());
  }

  @Test
  void reprojectionOfOneDirectionSaysSo() {
    JtsBridge oneWay = PLAIN.withReprojection(srid -> xy -> {}).withStorageSrid(25832);
    assertThat(
        assertThrows(UnsupportedOperationException.class, () -> oneWay.read(BERLIN)).getMessage(),
        containsString("only one direction"));
    assertThat(
        assertThrows(IllegalStateException.class, () -> PLAIN.withStorageSrid(25832).read(BERLIN))
            .getMessage(),
        containsString("withReprojection"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3413 | [-4e6,1],[4e6,9]", "3857 | [-19e7,0],[19e7,1e7]"})
  void lineThatGainsVerticesAtEachEdgeIsRefused(int srid, String edge) {
    String line =
        "{\"type\":\"LineString\",\"crs\":"
            + Crs.epsg(srid)
            + ",\"coordinates\":["
            + String.join(",", Collections.nCopies(5000, edge))
            + "]}";
    assertEquals(
        Rule.WORK_LIMIT,
        refusal(
                () ->
                    Normalizer.standard()
                        .withReprojection(Proj4jReprojection.standard())
                        .normalize(line))
            .rule());
  }

  private static String box(String west, int south, String east, int north) {
    return "{\"type\":\"Polygon\",\"coordinates\":[[[%1$s,%2$d],[%3$s,%2$d],[%3$s,%4$d],[%1$s,%4$d],[%1$s,%2$d]]]}"
        .formatted(west, south, east, north);
  }

  private static JtsBridge stored(int srid) {
    return PLAIN.withReprojection(Proj4jReprojection.standard()).withStorageSrid(srid);
  }

  private static Finding refusal(Executable work) {
    return assertThrows(GeoJsonException.class, work).finding();
  }
}
