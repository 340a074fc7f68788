package dev.geobridge.recipes.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the starter does in Spring MVC, under any Jackson and any stock handling of errors. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class MvcContract {
  static final String POINT = "{'type':'Point','coordinates':[1,2]}";
  static final String BOW_TIE =
      "{'type':'Polygon','coordinates':[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}";

  private static final int LIMIT = 2 << 20;
  private static final String GOOD = feature(POINT, "{'place_name':'a','a/b':3}");
  private static final String BAD = feature(BOW_TIE, "{'place_name':' ','a/b':10}");

  private RunningApp app;

  abstract List<String> properties();

  @BeforeAll
  void start() {
    Stream<String> naming =
        Stream.of(
            "spring.jackson.property-naming-strategy=SNAKE_CASE",
            "spring.jackson2.property-naming-strategy=SNAKE_CASE");
    app =
        new RunningApp(
            Places.class, Stream.concat(naming, properties().stream()).toArray(String[]::new));
  }

  @AfterAll
  void stop() {
    app.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/geo+json", "application/json"})
  void takesAndGivesBothMediaTypes(String type) throws Exception {
    var response = app.post("/echo", GOOD, "Content-Type", type, "Accept", type);

    assertEquals(type, contentType(response));
    assertEquals(parse(GOOD), parse(response.body()));
    assertEquals(type, contentType(app.get("/stream?count=1", "Accept", type)));
    assertClosed();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*/*",
        "application/*",
        "application/*+json",
        "application/yaml",
        "text/plain",
        "nonsense"
      })
  void refusesOtherMediaTypes(String type) throws Exception {
    assertEquals(415, app.post("/echo", GOOD, "Content-Type", type).statusCode());
  }

  @Test
  void neverAnswersInTheYamlThatSpringdocBrings() throws Exception {
    assertEquals(406, app.post("/echo", GOOD, "Accept", "application/yaml").statusCode());
    assertEquals(
        "application/json", contentType(app.post("/echo", GOOD, "Accept", "application/yaml,*/*")));
  }

  static Stream<Arguments> badBodies() {
    String name = "bad-properties /properties/place_name";
    String stars = "bad-properties /properties/a~1b";
    String ring = "self-intersection /geometry/coordinates/0";
    String second = "{'type':'FeatureCollection','features':[" + GOOD + ",%s]}";
    String oneNumber = "{'type':'Polygon','coordinates':[[[1]]]}";
    return Stream.of(
        arguments("/echo", "", List.of("not-geojson ")),
        arguments("/echo", "{'type':'Feature','geometry':{", List.of("json-syntax ")),
        arguments("/echo", feature(POINT, "{'a/b':}"), List.of("json-syntax ")),
        arguments("/echo", POINT, List.of("unexpected-type /type")),
        arguments("/echo", feature(POINT, "{'a/b':'many'}"), List.of(stars)),
        arguments("/echo", feature(POINT, "{'a/b':99999999999}"), List.of(stars)),
        arguments("/echo", feature(POINT, "{'place_name':[]}"), List.of(name)),
        arguments("/valid", BAD, List.of(stars, name)),
        arguments("/both", BAD, List.of(ring, stars, name)),
        arguments("/argument", BAD, List.of(ring, stars, name)),
        arguments("/proxied", BAD, List.of(ring, stars, name)),
        arguments("/list", "[" + GOOD + "," + BAD + "]", within("/1", stars, name)),
        arguments("/collection", second.formatted(BAD), within("/features/1", stars, name)),
        arguments(
            "/collection",
            second.formatted(feature(POINT, "{'a/b':'many'}")),
            within("/features/1", stars)),
        arguments(
            "/collection-argument",
            second.formatted(BAD),
            within("/features/1", ring, stars, name)),
        arguments(
            "/tour",
            "{'stops':[{},{'drop_zone':" + BOW_TIE + "}],'sights':{'x':" + BAD + "}}",
            List.of(
                "bad-properties /sights/x/properties/a~1b",
                "bad-properties /sights/x/properties/place_name",
                "self-intersection /stops/1/drop_zone/coordinates/0",
                "bad-properties /title")),
        arguments(
            "/tour",
            "{'stops':[{'drop_zone':" + oneNumber + "}]}",
            List.of("bad-position /stops/0/drop_zone/coordinates/0/0")),
        arguments("/entity", oneNumber, List.of("bad-position /coordinates/0/0")),
        arguments("/checked", BOW_TIE, List.of("self-intersection /coordinates/0")));
  }

  @ParameterizedTest(name = "{0} {2}")
  @MethodSource("badBodies")
  void badBodyIsOneProblemThatPointsAtEachFault(String path, String body, List<String> expected)
      throws Exception {
    var response = app.post(path, body, "Accept", "application/geo+json");

    assertEquals(
        expected,
        findings(400, response).stream()
            .map(finding -> text(finding, "rule") + " " + text(finding, "pointer"))
            .toList());
    assertFalse(response.body().matches(".*(java\\.|Places).*"), response.body());
  }

  @Test
  void badJsonHasItsLine() throws Exception {
    assertEquals("3", text(findings(400, app.post("/echo", "{\n\n?")).get(0), "line"));
  }

  @Test
  void badParameterIsReportedWithTheBadBody() throws Exception {
    List<JsonObject> all = findings(400, app.post("/both?page-size=6", BAD));

    assertEquals(4, all.size());
    assertEquals("page-size", text(all.get(0), "parameter"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'${1+1}'", "'{x}'", "'{0}'", "'#{1}\\\\'", "'é\\ud800'", "1.10", "1e400"})
  void featureIdComesBackAsItWasSent(String id) throws Exception {
    String body = feature(BOW_TIE, "{'place_name':'a'},'id':" + id);

    for (String path : List.of("/both", "/proxied")) {
      assertEquals(
          parse(id).getAsString(), text(findings(400, app.post(path, body)).get(0), "featureId"));
    }
  }

  @Test
  void longIdIsNotSentBackAHundredTimes() throws Exception {
    String points =
        String.join(",", Collections.nCopies(200, "{'type':'Point','coordinates':[0,99]}"));
    String body =
        feature(
            "{'type':'GeometryCollection','geometries':[" + points + "]}",
            "{'place_name':'a'},'id':'" + "x".repeat(1 << 20) + "'");

    assertEquals(1, findings(400, app.post("/both", body)).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/collection", "/collection-argument"})
  void largestBodyWithAFaultInEachFeatureGetsTheFirstHundred(String path) throws Exception {
    String empty = "{'type':'Feature','geometry':null,'properties':{}}";
    String features = String.join(",", Collections.nCopies(LIMIT / (empty.length() + 2), empty));
    String body = "{'type':'FeatureCollection','features':[" + features + "]}";

    assertEquals(
        IntStream.range(0, 100).mapToObj("/features/%d/properties/place_name"::formatted).toList(),
        findings(400, app.post(path, body)).stream().map(f -> text(f, "pointer")).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "/echo, true",
    "/echo, false",
    "/tour, true",
    "/tour, false",
    "/entity, false",
    "/list, false"
  })
  void bodyOneByteOverTheLimitGets413(String path, boolean hasLength) throws Exception {
    byte[] body = padded(GOOD, LIMIT + 1);
    var response =
        app.post(
            path,
            hasLength
                ? BodyPublishers.ofByteArray(body)
                : BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));

    assertEquals("size-limit", text(findings(413, response).get(0), "rule"));
  }

  @Test
  void limitSparesABodyOfItsSizeAndAnyBodyWithoutGeoJson() throws Exception {
    byte[] note = padded("{'text':'a'}", LIMIT + 1);

    assertEquals(
        200, app.post("/echo", BodyPublishers.ofByteArray(padded(GOOD, LIMIT))).statusCode());
    assertEquals("1", app.post("/note", BodyPublishers.ofByteArray(note)).body());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/box", "/search"})
  void bindsABox(String path) throws Exception {
    assertEquals("[170,0,-170,5]", app.get(path + "?bbox=170,0,190,5").body());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/box?bbox=1,2,3", "/box", "/optional-box?bbox=0,0,1,91", "/search?bbox=a,b,c,d"})
  void badBoxIsAProblem(String target) throws Exception {
    JsonObject finding = findings(400, app.get(target)).get(0);

    assertEquals("bad-bbox bbox", text(finding, "rule") + " " + text(finding, "parameter"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "/stream?count=1 | {'place_name':'a','a/b':3}",
        "/stream-later   | {'place_name':'a','a/b':3}",
        "/stream-view    | {'place_name':'a'}",
        "/stream-entity  | {}"
      })
  void streamIsACollectionFromTheApplicationsMapper(String target, String properties)
      throws Exception {
    assertEquals(
        parse("{'type':'FeatureCollection','features':[" + feature(POINT, properties) + "]}"),
        parse(app.get(target).body()));
    assertClosed();
  }

  @Test
  void streamThatIsNeverWrittenIsClosed() throws Exception {
    assertEquals(406, app.get("/stream?count=1", "Accept", "image/png").statusCode());
    assertClosed();
    assertEquals(304, app.get("/stream-entity", "If-None-Match", "\"1\"").statusCode());
    assertClosed();
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "source"})
  void failureOfAStreamGets500OrBreaksTheConnection(String fault) throws Exception {
    assertEquals(500, app.get("/stream?count=2&fault=" + fault).statusCode());
    assertClosed();
    assertThrows(IOException.class, () -> app.get("/stream?count=5000&fault=" + fault));
    assertClosed();
  }

  @Test
  void serversOwnFaultIsNotBlamedOnTheClient() throws Exception {
    for (String path :
        List.of("/unwritable", "/unwritable-text", "/invalid-result", "/proxied-result")) {
      assertEquals(500, app.post(path, POINT).statusCode(), path);
    }
    assertEquals(500, app.get("/stored").statusCode());
  }

  @Test
  void otherEndpointsAnswerAsWithoutTheStarter() throws Exception {
    String without = RunningApp.NO_DATABASE + ",dev.geobridge.spring.GeoBridgeAutoConfiguration";
    try (RunningApp plain =
        new RunningApp(
            Places.class,
            Stream.concat(properties().stream(), Stream.of(without)).toArray(String[]::new))) {
      assertEquals(otherAnswers(plain), otherAnswers(app));
    }
  }

  @Test
  void documentsOnlyWhatTheStarterAnswers() throws Exception {
    JsonObject paths = parse(app.get("/v3/api-docs").body()).getAsJsonObject();
    Set<String> both = Set.of("application/geo+json", "application/json");

    assertEquals(both, keys(paths, "paths /echo post requestBody content"));
    assertEquals(both, keys(paths, "paths /stream-entity get responses 200 content"));
    assertEquals(Set.of("application/json"), keys(paths, "paths /tour post requestBody content"));
    assertEquals(Set.of("200", "400", "413"), keys(paths, "paths /tour post responses"));
    assertEquals(Set.of("200", "400"), keys(paths, "paths /box get responses"));
    assertEquals(Set.of("200"), keys(paths, "paths /note post responses"));
    assertEquals(Set.of("*/*"), keys(paths, "paths /numbers get responses 200 content"));
  }

  private static List<String> otherAnswers(RunningApp app) throws Exception {
    return Stream.of(
            app.post("/note", "{'text':'ab'}"),
            app.post("/note", "{'text':''}"),
            app.post("/note", "{"),
            app.get("/numbers?count=3"),
            app.get("/numbers?count=6"),
            app.get("/numbers?count=x"),
            app.get("/numbers"),
            app.get("/nowhere"))
        .map(r -> contentType(r) + r.body().replaceAll("\"timestamp\":\"[^\"]*\"", ""))
        .toList();
  }

  /** The client may have the whole answer a moment before the stream is closed. */
  private void assertClosed() throws InterruptedException {
    assertTrue(app.bean(Places.Output.class).closed.tryAcquire(1, MINUTES));
  }

  private static List<JsonObject> findings(int status, HttpResponse<String> response) {
    assertEquals(status, response.statusCode(), response.body());
    assertEquals("application/problem+json", contentType(response));
    JsonObject problem = JsonParser.parseString(response.body()).getAsJsonObject();
    assertEquals(status, problem.get("status").getAsInt());
    assertTrue(
        problem.keySet().containsAll(Set.of("title", "detail", "findings")), response.body());
    return problem.getAsJsonArray("findings").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static Set<String> keys(JsonObject root, String names) {
    JsonObject object = root;
    for (String name : names.split(" ", -1)) {
      object = object.getAsJsonObject(name);
    }
    return object.keySet();
  }

  private static List<String> within(String pointer, String... findings) {
    return Stream.of(findings).map(finding -> finding.replace(" ", " " + pointer)).toList();
  }

  private static byte[] padded(String json, int bytes) {
    return (" ".repeat(bytes - json.length()) + json.replace('\'', '"')).getBytes(UTF_8);
  }

  private static String feature(String geometry, String properties) {
    return "{'type':'Feature','geometry':" + geometry + ",'properties':" + properties + "}";
  }

  private static String contentType(HttpResponse<?> response) {
    return response.headers().firstValue("Content-Type").orElseThrow();
  }

  private static String text(JsonObject object, String name) {
    return object.get(name).getAsString();
  }

  /** Gson takes single quotes too. */
  private static JsonElement parse(String json) {
    return JsonParser.parseString(json);
  }
}
