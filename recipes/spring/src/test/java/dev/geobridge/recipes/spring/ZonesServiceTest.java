package dev.geobridge.recipes.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The service as its clients see it, with PostGIS as the judge of what it stored. */
@EnabledIfSystemProperty(
    named = "geobridge.postgis",
    matches = ".+",
    disabledReason = "no PostGIS: set -Dgeobridge.postgis to a JDBC URL")
class ZonesServiceTest {
  private static final String NAME = "{'zone_name':'a'}";
  private static final String SQUARE = box(0, 0, 2, 2);
  private static final String BOW_TIE = polygon("[0,0],[2,2],[2,0],[0,2],[0,0]");
  private static final String REPAIRING = "/zones/repaired";

  private static RunningService service;

  @BeforeAll
  static void start() throws SQLException {
    service = new RunningService(System.getProperty("geobridge.postgis"));
  }

  @AfterAll
  static void stop() throws SQLException {
    service.close();
  }

  @BeforeEach
  void empty() throws SQLException {
    service.execute("delete from zones; alter table zones alter id restart");
  }

  @Test
  void propertiesAreBoundByTheHostsMapperAndKeepTheirDigits() throws Exception {
    String sent = "'zone_name':'Åre <b>','since':'2024-02-29','rate':9007199254740993.10";
    var response = service.post("/zones", feature(SQUARE, "{" + sent + ",'sender':'forged'}"));

    assertEquals(201, response.statusCode(), response.body());
    assertEquals("application/geo+json", contentType(response));
    assertEquals(
        "Åre <b>|2024-02-29|9007199254740993.10|127.0.0.1"
            + "|SRID=4326;MULTIPOLYGON(((0 0,2 0,2 2,0 2,0 0)))",
        service.select(
            "select concat_ws('|', name, since, rate, sender, st_asewkt(area)) from zones"));
    String expected =
        """
        {'type':'Feature','id':1,'geometry':{'type':'MultiPolygon',\
        'coordinates':[[[[0,0],[2,0],[2,2],[0,2],[0,0]]]]},'properties':{%s}}"""
            .formatted(sent);
    JsonObject created = json(response);
    created.remove("changes");
    for (JsonElement served :
        List.of(created, features("/zones").get(0), features("/zones/all").get(0))) {
      assertEquals(JsonParser.parseString(quoted(expected)), served);
      assertTrue(served.toString().contains("9007199254740993.10"), served.toString());
    }
  }

  @Test
  void invalidZoneGets400AndTheFinding() throws Exception {
    var response = service.post("/zones", feature(BOW_TIE, NAME));

    assertFinding("self-intersection", response);
    assertEquals("application/problem+json", contentType(response));
    JsonObject finding = json(response).getAsJsonArray("findings").get(0).getAsJsonObject();
    assertTrue(finding.get("pointer").getAsString().startsWith("/geometry/coordinates/0"));
    assertEquals("RFC 7946 §3.1.6", finding.get("section").getAsString());
  }

  static Stream<Arguments> acceptedShapes() {
    return Stream.of(
        arguments(REPAIRING, BOW_TIE, "repaired", 2, 2),
        arguments("/zones", polygon("[0,0],[0,2],[2,0],[0,0]"), "rewound", 1, 2),
        arguments("/zones", polygon("[0,0,5],[2,0,5],[0,2,5],[0,0,5]"), "forced-2d", 1, 2),
        arguments("/zones", polygon("[0,0],[2,0,5],[0,2],[0,0]"), "forced-2d", 1, 2),
        arguments("/zones", polygon("[0,0,5,6],[2,0,5,6],[0,2,5,6],[0,0,5,6]"), "forced-2d", 1, 2),
        arguments("/zones", polygon("[0,0],[2,0],[2,2],[0,2]"), "promoted-to-multi", 1, 4),
        arguments("/zones", polygon("[0,-0.0],[2,0],[0,2],[-0.0,0]"), "promoted-to-multi", 1, 2),
        arguments("/zones", box(170, 0, -170, 1), "antimeridian-cut", 2, 20),
        arguments("/zones", box(170, 0, 190, 1), "antimeridian-cut", 2, 20),
        arguments("/zones", box(-180, -90, 180, 90), "promoted-to-multi", 1, 64800),
        arguments(
            REPAIRING, polygon("[0,80],[120,80],[-120,80],[0,80]"), "antimeridian-cut", 1, 3600),
        arguments(
            REPAIRING,
            polygon("[179,0],[-179,2],[-179,0],[179,2],[179,0]"),
            "antimeridian-cut",
            2,
            2),
        arguments("/zones", inCrs(named("EPSG:4326")), "promoted-to-multi", 1, 4),
        arguments("/zones", inCrs("null"), "promoted-to-multi", 1, 4));
  }

  @ParameterizedTest
  @MethodSource("acceptedShapes")
  void storesValidMultiPolygonsAndSaysWhatChanged(
      String target, String geometry, String change, int parts, int area) throws Exception {
    var response = service.post(target, feature(geometry, NAME));

    assertEquals(201, response.statusCode(), response.body());
    assertTrue(
        values(json(response).getAsJsonArray("changes"), "rule").contains(change), response.body());
    assertEquals(
        "t " + parts + " " + area,
        service.select(
            """
            select concat_ws(' ', st_isvalid(area), st_numgeometries(area), st_area(area))
            from zones"""));
  }

  static Stream<Arguments> refusedShapes() {
    return Stream.of(
        arguments("null", "missing-member|unexpected-type"),
        arguments("7", "not-an-object"),
        arguments("{'type':'Point','coordinates':[1,2]}", "unexpected-type"),
        arguments("{'type':'LineString','coordinates':[[1,2],[3,4]]}", "unexpected-type"),
        arguments("{'type':'GeometryCollection','geometries':[" + SQUARE + "]}", "unexpected-type"),
        arguments("{'type':'Circle','coordinates':[1,2]}", "bad-type"),
        arguments("{'type':'Polygon'}", "missing-member"),
        arguments("{'type':'Polygon','coordinates':[]}", "empty-part|unexpected-type"),
        arguments("{'type':'Polygon','coordinates':[[]]}", "empty-part|unexpected-type"),
        arguments("{'type':'MultiPolygon','coordinates':[[]]}", "empty-part|unexpected-type"),
        arguments(polygon("[0,0],[4,0]"), "short-ring"),
        arguments(polygon("[0,0],[4,null],[4,4],[0,0]"), "bad-position"),
        arguments(polygon("[0,0],[1e999,0],[4,4],[0,0]"), "bad-position"),
        arguments(polygon("[0,0],[1e300,0],[4,4],[0,0]"), "longitude-range"),
        arguments(box(0, 0, 2, 91), "latitude-range"),
        arguments(box(500000, 4000000, 500100, 4000100), "latitude-range|longitude-range"),
        arguments(inCrs(named("EPSG:3857")), "unsupported-crs"),
        arguments(inCrs(named("EPSG:999999")), "unsupported-crs"),
        arguments(inCrs(named("site grid")), "unsupported-crs"),
        arguments(inCrs("{'type':'link','properties':{'href':'zone.prj'}}"), "unsupported-crs"));
  }

  @ParameterizedTest
  @MethodSource("refusedShapes")
  void refusesWhatNoRepairCanMakeAZone(String geometry, String rule) throws Exception {
    assertFinding(rule, service.post("/zones", feature(geometry, NAME)));
    assertFinding(rule, service.post(REPAIRING, feature(geometry, NAME)));
  }

  @Test
  void refusesAPolygonThatRepairEmpties() throws Exception {
    String flat = feature(polygon("[0,0],[1,1],[2,2],[0,0]"), NAME);

    assertFinding("self-intersection", service.post("/zones", flat));
    assertFinding("unexpected-type", service.post(REPAIRING, flat));
  }

  @Test
  void refusesToRepairAScribble() throws Exception {
    // Two random edges cross with a chance of 25/108, so 1,000 make about 115,000 crossings.
    Random random = new Random(1);
    StringJoiner ring = new StringJoiner(",", "[0,0],", ",[0,0]");
    for (int i = 0; i < 1000; i++) {
      ring.add("[" + random.nextDouble() + "," + random.nextDouble() + "]");
    }
    String scribble = feature(polygon(ring.toString()), NAME);

    assertFinding("self-intersection", service.post("/zones", scribble));
    assertFinding("crossing-limit", service.post(REPAIRING, scribble));
  }

  static Stream<Arguments> otherGeoJson() {
    return Stream.of(
        arguments(quoted(SQUARE), "unexpected-type"),
        arguments(quoted("{'type':'FeatureCollection','features':[]}"), "unexpected-type"),
        arguments("[]", "bare-array|not-an-object"),
        arguments("{}", "missing-member"),
        arguments(feature(SQUARE, "null"), "bad-properties"),
        arguments(feature(SQUARE, "'a'"), "bad-properties"),
        arguments(feature(SQUARE, NAME + ",'crs':" + named("EPSG:27700")), "unsupported-crs"),
        arguments(quoted("{'type':'Feature','geometry':" + SQUARE + "}"), "bad-properties"));
  }

  @ParameterizedTest
  @MethodSource("otherGeoJson")
  void refusesABodyThatIsNoZone(String body, String rule) throws Exception {
    assertFinding(rule, service.post("/zones", body));
  }

  static Stream<String> unreadableBodies() {
    return Stream.of(
        "",
        "null",
        "POLYGON((0 0,1 0,1 1,0 0))",
        quoted("{'type':'Feature','geometry':{'type':'Polygon','coordinates':[[[0,"),
        quoted("{'type':'Feature','properties':{'zone_name':'a"),
        feature(polygon("[0,0],[NaN,0],[4,4],[0,0]"), NAME),
        feature(polygon("[0,0],[" + "1".repeat(5000) + ",0],[4,4],[0,0]"), NAME),
        feature(SQUARE, "{'zone_name':'a','rate':" + "9".repeat(5000) + "}"),
        feature(SQUARE, "{'zone_name':'a','rate':1e99999999999}"),
        feature(SQUARE, "{'a':" + "[".repeat(5000) + "]".repeat(5000) + "}"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("unreadableBodies")
  void unreadableBodyGets400(String body) throws Exception {
    assertRefused("\"findings\"", service.post("/zones", body));
  }

  static Stream<Arguments> badProperties() {
    return Stream.of(
        arguments("'name':'a'", "zone_name"),
        arguments("'zone_name':''", "zone_name"),
        arguments("'zone_name':'" + "a".repeat(81) + "'", "zone_name"),
        arguments("'zone_name':'a\\u0000b'", "zone_name"),
        arguments("'zone_name':'a\\ud800'", "zone_name"),
        arguments("'zone_name':{}", "Expected a string"),
        arguments("'zone_name':'a','since':'2023-02-29'", "February 29"),
        arguments("'zone_name':'a','since':'soon'", "soon"),
        arguments("'zone_name':'a','since':'+999999999-01-01'", "since"),
        arguments("'zone_name':'a','since':[2024,13,1]", "13"),
        arguments("'zone_name':'a','since':9223372036854775807", "since"),
        arguments("'zone_name':'a','rate':'much'", "/properties/rate"),
        arguments("'zone_name':'a','rate':1e999999999", "rate"),
        arguments("'zone_name':'a','rate':1e-999999999", "rate"),
        arguments("'zone_name':'a','rate':" + "9".repeat(500), "rate"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("badProperties")
  void badPropertyGets400AndTheReason(String members, String reason) throws Exception {
    assertRefused(reason, service.post("/zones", feature(SQUARE, "{" + members + "}")));
  }

  /** These take the most memory for each byte that is sent. */
  @ParameterizedTest
  @CsvSource({"MultiPolygon, []", "MultiPoint, '[0,99]'"})
  void largestBodyOfTinyPartsFitsTheHeap(String type, String part) throws Exception {
    String parts =
        String.join(",", Collections.nCopies(((2 << 20) - 200) / (part.length() + 1), part));
    String geometry = "{'type':'" + type + "','coordinates':[" + parts + "]}";

    assertRefused("findings", service.post("/zones", feature(geometry, NAME)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void bodyOf68MegabytesGets413(boolean hasLength) throws Exception {
    byte[] start = quoted("{'type':'Feature','geometry':{'coordinates':[[").getBytes(UTF_8);
    List<byte[]> parts = new ArrayList<>(List.of(start));
    parts.addAll(Collections.nCopies(68_000, "[1.5,2.5],".repeat(100).getBytes(UTF_8)));
    BodyPublisher chunks = BodyPublishers.ofByteArrays(parts);
    BodyPublisher body =
        hasLength ? BodyPublishers.fromPublisher(chunks, start.length + 68_000_000L) : chunks;

    assertEquals(413, service.post("/zones", "application/geo+json", body).statusCode());
  }

  @ParameterizedTest
  @CsvSource({
    "application/json, 201",
    "application/geo+json;charset=UTF-8, 201",
    "text/plain, 415",
    "application/x-www-form-urlencoded, 415",
    "multipart/form-data, 415",
    "*/*, 415",
    "application/*, 415",
    "application/json;charset=nonsense, 415",
    "nonsense, 415"
  })
  void takesOnlyJson(String contentType, int status) throws Exception {
    assertEquals(status, service.post("/zones", contentType, feature(SQUARE, NAME)).statusCode());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bbox=1,2,3",
        "bbox=a,b,c,d",
        "bbox=0,5,1,4",
        "bbox=0,0,1,91",
        "bbox=NaN,0,1,1",
        "bbox=0,0,1e999,1",
        "bbox=,,,",
        "bbox=%00",
        "bbox=%20",
        "bbox=500000,4000000,500100,4000100",
        "limit=0",
        "limit=1001",
        "limit=ten",
        "limit=%20",
        "offset=-1",
        "offset=99999999999"
      })
  void badQueryGets400(String query) throws Exception {
    assertRefused("", service.get("/zones?" + query));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bbox=1,1,3,3          | 1",
        "bbox=175,0,-175,5     | 2 3 4",
        "bbox=175,0,185,5      | 2 3 4",
        "bbox=-179,0,-178,1    | 4",
        "bbox=-169,0,169,5     | 1",
        "bbox=1,1,1,1          | 1",
        "bbox=175,0.5,-175,0.5 | 4",
        "bbox=1,1,-100,3,3,100 | 1",
        "bbox=10,0,20,5        | ''",
        "bbox=                 | 1 2 3 4",
        "offset=2147483647     | ''"
      })
  void servesTheZonesThatMeetABox(String query, String ids) throws Exception {
    for (String area :
        List.of(SQUARE, box(174, 3, 176, 4), box(-176, 3, -174, 4), box(170, 0, -170, 1))) {
      assertEquals(201, service.post("/zones", feature(area, NAME)).statusCode());
    }
    assertEquals(ids, String.join(" ", values(features("/zones?" + query), "id")));
  }

  @Test
  void nextLinksLeadThroughEveryMatchOnce() throws Exception {
    insertSquares(6);
    assertEquals(201, service.post("/zones", feature(box(50, 0, 51, 1), NAME)).statusCode());
    List<List<String>> pages = new ArrayList<>();
    for (String next = "/zones?bbox=170%2C0%2C10%2C5&limit=2"; next != null; ) {
      var response = service.get(next);
      assertEquals("application/geo+json", contentType(response), response.body());
      JsonObject page = json(response);
      assertEquals("FeatureCollection", page.get("type").getAsString());
      assertEquals(6, page.get("numberMatched").getAsInt());
      pages.add(values(page.getAsJsonArray("features"), "id"));
      int link = values(page.getAsJsonArray("links"), "rel").indexOf("next");
      next = link < 0 ? null : values(page.getAsJsonArray("links"), "href").get(link);
    }
    assertEquals(List.of(List.of("1", "2"), List.of("3", "4"), List.of("5", "6")), pages);
  }

  @Test
  void exportsMoreRowsThanOneFetchHolds() throws Exception {
    insertSquares(2000);

    assertEquals(2000, features("/zones/all").size());
  }

  @Test
  void exportSendsFeaturesAsTheyComeAndBreaksOffAtAFailure() throws Exception {
    insertSquares(2000);
    insertUnwritableZone();
    var response = service.get("/zones/all", BodyHandlers.ofInputStream());

    assertEquals(200, response.statusCode()); // Sent before the last row was reached.
    try (InputStream body = response.body()) {
      assertThrows(IOException.class, () -> body.transferTo(OutputStream.nullOutputStream()));
    }
  }

  @Test
  void responseThatCannotBeWrittenIsNotBlamedOnTheClient() throws Exception {
    insertUnwritableZone();

    assertEquals(500, service.get("/zones").statusCode());
  }

  private static void insertSquares(int count) throws SQLException {
    service.execute(
        """
        insert into zones (name, area)
        select 'a', st_multi(st_makeenvelope(0, 0, 1, 1, 4326)) from generate_series(1, %d)"""
            .formatted(count));
  }

  /** PostGIS holds an infinite coordinate, and GeoJSON cannot. */
  private static void insertUnwritableZone() throws SQLException {
    service.execute(
        """
        insert into zones (name, area)
        values ('a', st_multi(st_makeenvelope(0, 0, 'Infinity', 1, 4326)))""");
  }

  private static void assertFinding(String rule, HttpResponse<String> response) throws Exception {
    assertRefused("\"rule\"", response);
    List<String> rules = values(json(response).getAsJsonArray("findings"), "rule");
    assertTrue(rules.stream().allMatch(found -> found.matches(rule)), response.body());
  }

  private static void assertRefused(String reason, HttpResponse<String> response) throws Exception {
    assertEquals(400, response.statusCode(), response.body());
    assertTrue(response.body().contains(reason), response.body());
    assertEquals("0", service.select("select count(*) from zones"));
  }

  private static JsonArray features(String target) throws Exception {
    var response = service.get(target);
    assertEquals(200, response.statusCode(), response.body());
    return json(response).getAsJsonArray("features");
  }

  private static List<String> values(JsonArray objects, String name) {
    return objects.asList().stream().map(o -> o.getAsJsonObject().get(name).getAsString()).toList();
  }

  private static JsonObject json(HttpResponse<String> response) {
    return JsonParser.parseString(response.body()).getAsJsonObject();
  }

  private static String contentType(HttpResponse<?> response) {
    return response.headers().firstValue("Content-Type").orElseThrow();
  }

  private static String feature(String geometry, String properties) {
    return quoted("{'type':'Feature','geometry':" + geometry + ",'properties':" + properties + "}");
  }

  private static String box(int west, int south, int east, int north) {
    return polygon(
        "[%1$d,%2$d],[%3$d,%2$d],[%3$d,%4$d],[%1$d,%4$d],[%1$d,%2$d]"
            .formatted(west, south, east, north));
  }

  private static String polygon(String ring) {
    return "{'type':'Polygon','coordinates':[[" + ring + "]]}";
  }

  private static String inCrs(String crs) {
    return "{'crs':" + crs + "," + SQUARE.substring(1);
  }

  private static String named(String name) {
    return "{'type':'name','properties':{'name':'" + name + "'}}";
  }

  private static String quoted(String json) {
    return json.replace('\'', '"');
  }
}
