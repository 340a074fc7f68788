package dev.geobridge.recipes.spring;

import static dev.geobridge.format.MediaTypes.GEO_JSON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the service does, judged by a JSON Schema validator against the document that it serves. */
@EnabledIfSystemProperty(
    named = "geobridge.postgis",
    matches = ".+",
    disabledReason = "no PostGIS: set -Dgeobridge.postgis to a JDBC URL")
class ApiDocumentTest {
  private static final String JSON = "application/json";
  private static final String TRIANGLE =
      "{'type':'Polygon','coordinates':[[[0,0],[2,0],[0,2],[0,0]]]}";
  private static final String NAME = "{'zone_name':'a'}";

  private static RunningService service;
  private static JsonObject document;

  @BeforeAll
  static void start() throws Exception {
    service = new RunningService(System.getProperty("geobridge.postgis"));
    document = parse(service.getAs(JSON, "/v3/api-docs").body()).getAsJsonObject();
  }

  @AfterAll
  static void stop() throws SQLException {
    service.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {GEO_JSON, JSON})
  void goodRequestsAndTheirAnswersMatch(String type) throws Exception {
    for (String path : List.of("/zones", "/zones/repaired")) {
      for (String properties :
          List.of(NAME, "{'zone_name':'b','since':'2024-02-29','rate':1.10}")) {
        String body = feature(TRIANGLE, properties);
        assertEquals(List.of(), faults(requestSchema(path, type), body));
        assertDocumented(201, service.post(path, type, body));
      }
    }
    for (String target : List.of("/zones?bbox=0,0,1,1&limit=2", "/zones/all")) {
      var response = service.getAs(type, target);
      assertDocumented(200, response);
      assertEquals(type, response.headers().firstValue("Content-Type").orElseThrow());
      // The schema is strict enough to tell.
      String nameless = response.body().replace("zone_name", "name");
      assertFalse(faults(responseSchema(response), nameless).isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'type':'Point','coordinates':[1,2]}             | {'zone_name':'a'}",
        "{'type':'Polygon','coordinates':[[[0,0],[1,1]]]} | {'zone_name':'a'}",
        "{'type':'Polygon','coordinates':[[['x']]]}       | {'zone_name':'a'}",
        TRIANGLE + "| {}",
        TRIANGLE + "| {'zone_name':[]}",
        TRIANGLE + "| {'zone_name':'a','rate':'much'}"
      })
  void whatTheSchemaRefusesGetsADocumentedProblem(String geometry, String properties)
      throws Exception {
    String body = feature(geometry, properties);

    assertFalse(faults(requestSchema("/zones", GEO_JSON), body).isEmpty());
    assertDocumented(400, service.post("/zones", body));
  }

  @Test
  void otherErrorsMatch() throws Exception {
    String bowTie = "{'type':'Polygon','coordinates':[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}";
    for (String id : List.of("7", "'${1+1}'")) {
      var response = service.post("/zones", feature(bowTie, NAME + ",'id':" + id));
      assertDocumented(400, response);
      JsonElement first = at(parse(response.body()), "findings").getAsJsonArray().get(0);
      assertEquals(parse(id), at(first, "featureId"));
    }
    assertDocumented(400, service.post("/zones", "{"));
    assertDocumented(400, service.post("/zones/repaired", feature("null", NAME)));
    assertDocumented(413, service.post("/zones", " ".repeat(3 << 20)));
    for (String query : List.of("bbox=1,2,3", "limit=0", "limit=ten")) {
      assertDocumented(400, service.get("/zones?" + query));
    }
  }

  @Test
  void boxIsOneParameterWhoseExampleAndDefaultAreAccepted() throws Exception {
    JsonElement bbox = at(document, "paths", "/zones", "get", "parameters").getAsJsonArray().get(0);

    assertEquals("form false", at(bbox, "style").getAsString() + " " + at(bbox, "explode"));
    assertEquals(parse("[-180,-90,180,90]"), at(bbox, "schema", "default"));
    for (String member : List.of("example", "default")) {
      String numbers = at(bbox, "schema", member).toString();
      assertEquals(List.of(), faults(at(bbox, "schema"), numbers));
      assertDocumented(200, service.get("/zones?bbox=" + numbers.replaceAll("[\\[\\]]", "")));
    }
  }

  /**
   * A geometry that is no polygon is only an example of its type: that alone is held against it.
   */
  @Test
  void everyExampleMatchesItsSchemaAndIsAccepted() throws Exception {
    Set<String> kinds = new TreeSet<>();
    for (JsonObject schema : withExamples(at(document, "components"), new ArrayList<>())) {
      JsonElement example = schema.get("example");
      assertEquals(List.of(), faults(schema, example.toString()));
      String kind =
          example.isJsonObject()
              ? at(example, "type").getAsString()
              : example.getAsJsonArray().size() < 4 ? "position" : "bbox";
      kinds.add(kind);
      String body =
          switch (kind) {
            case "position" -> feature(TRIANGLE.replace("[2,0]", example.toString()), NAME);
            case "bbox" -> feature(TRIANGLE, NAME + ",'bbox':" + example);
            default -> feature(example.toString(), NAME);
          };
      var response = service.post("/zones", body);
      if (kind.matches("position|bbox|(Multi)?Polygon")) {
        assertDocumented(201, response);
      } else {
        List<JsonElement> findings =
            at(parse(response.body()), "findings").getAsJsonArray().asList();
        assertEquals(
            List.of("unexpected-type"),
            findings.stream().map(finding -> at(finding, "rule").getAsString()).toList());
      }
    }
    assertEquals(7 + 2, kinds.size(), kinds.toString());
  }

  @Test
  void servesSwaggerUi() throws Exception {
    assertTrue(service.getAs("text/html", "/swagger-ui/index.html").body().contains("swagger-ui"));
  }

  private static List<JsonObject> withExamples(JsonElement node, List<JsonObject> found) {
    if (node instanceof JsonObject object) {
      assertFalse(object.has("examples"), "Examples in a list are not checked");
      if (object.has("example")) {
        found.add(object);
      }
      object.asMap().values().forEach(child -> withExamples(child, found));
    } else if (node.isJsonArray()) {
      node.getAsJsonArray().forEach(child -> withExamples(child, found));
    }
    return found;
  }

  private static void assertDocumented(int status, HttpResponse<String> response) {
    assertEquals(status, response.statusCode(), response.body());
    assertEquals(List.of(), faults(responseSchema(response), response.body()));
  }

  private static JsonElement requestSchema(String path, String type) {
    return at(document, "paths", path, "post", "requestBody", "content", type, "schema");
  }

  private static JsonElement responseSchema(HttpResponse<String> response) {
    String method = response.request().method().toLowerCase(Locale.ROOT);
    JsonElement responses = at(document, "paths", response.uri().getPath(), method, "responses");
    String type = response.headers().firstValue("Content-Type").orElseThrow();
    return at(responses, String.valueOf(response.statusCode()), "content", type, "schema");
  }

  /** OpenAPI 3.1 uses this draft. The components go with the schema, so its references resolve. */
  private static List<?> faults(JsonElement schema, String json) {
    JsonObject whole = schema.getAsJsonObject().deepCopy();
    whole.add("components", document.get("components"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(whole.toString())
        .validate(json, InputFormat.JSON);
  }

  private static JsonElement at(JsonElement root, String... names) {
    JsonElement node = root;
    for (String name : names) {
      node = node.getAsJsonObject().get(name);
      assertNotNull(node, () -> name + " of " + List.of(names));
    }
    return node;
  }

  private static String feature(String geometry, String properties) {
    return ("{'type':'Feature','geometry':" + geometry + ",'properties':" + properties + "}")
        .replace('\'', '"');
  }

  private static JsonElement parse(String json) {
    return JsonParser.parseString(json);
  }
}
