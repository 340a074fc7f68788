package dev.geobridge.recipes.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.model.FeatureId;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The recipe in a real server, as its clients see it. */
class SpringRecipeTest {
  private static final int PARCELS = 100_000;
  private static final CompletableFuture<Void> FIRST_RECEIVED = new CompletableFuture<>();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private static ConfigurableApplicationContext server;
  private static volatile IntFunction<JtsFeature> parcels;

  @BeforeAll
  static void start() {
    ParcelStore store = () -> () -> IntStream.range(0, PARCELS).mapToObj(parcels).iterator();
    server =
        new SpringApplicationBuilder(ParcelApplication.class)
            .initializers(context -> context.getBeanFactory().registerSingleton("store", store))
            .run(
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--spring.main.banner-mode=off",
                "--logging.level.root=warn");
  }

  @AfterAll
  static void stop() {
    FIRST_RECEIVED.complete(null);
    server.close();
  }

  @Test
  void takesAndReturnsGeoJson() throws Exception {
    HttpResponse<String> response =
        post(
            """
            {"type":"Polygon","coordinates":[[[0,0],[4,0],[4,3],[0,3],[0,0]]]}""");
    assertEquals(200, response.statusCode());
    assertEquals("application/geo+json", contentType(response));
    assertEquals(
        """
        {"type":"Feature","geometry":{"type":"Point","coordinates":[2,1.5]},\
        "properties":{"holes":0}}""",
        response.body());
  }

  @Test
  void badGeoJsonGets400AndTheFinding() throws Exception {
    HttpResponse<String> response = post("{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[4,0]]]}");
    assertEquals(400, response.statusCode());
    assertEquals("application/json", contentType(response));
    JsonObject finding = JsonParser.parseString(response.body()).getAsJsonObject();
    assertEquals("short-ring", finding.get("rule").getAsString());
    assertEquals("/coordinates/0", finding.get("pointer").getAsString());
    assertEquals("RFC 7946 §3.1.6", finding.get("section").getAsString());
  }

  @Test
  void wrongTypeGets400AndTheFinding() throws Exception {
    HttpResponse<String> response = post("{\"type\":\"Point\",\"coordinates\":[1,2]}");
    assertEquals(400, response.statusCode());
    JsonObject finding = JsonParser.parseString(response.body()).getAsJsonObject();
    assertEquals("unexpected-type", finding.get("rule").getAsString());
  }

  @Test
  void badJsonGets400() throws Exception {
    assertEquals(400, post("{\"type\":\"Polygon\",").statusCode());
  }

  @Test
  @Timeout(120) // A server that holds the response back never answers; this ends that wait.
  void collectionArrivesWhileItIsBeingWritten() throws Exception {
    parcels =
        id -> {
          if (id == PARCELS - 1) {
            FIRST_RECEIVED.join(); // The last parcel does not exist until the client has the first.
          }
          return parcel(id);
        };
    var response = CLIENT.send(request("/parcels").build(), BodyHandlers.ofInputStream());
    assertEquals(200, response.statusCode());
    assertEquals("application/geo+json", contentType(response));
    try (var in = new JsonReader(new InputStreamReader(response.body(), StandardCharsets.UTF_8))) {
      in.beginObject();
      assertEquals("type", in.nextName());
      assertEquals("FeatureCollection", in.nextString());
      assertEquals("features", in.nextName());
      in.beginArray();
      for (int id = 0; id < PARCELS; id++) {
        assertEquals(id, JsonParser.parseReader(in).getAsJsonObject().get("id").getAsInt());
        FIRST_RECEIVED.complete(null);
      }
      in.endArray();
      in.endObject();
      assertEquals(JsonToken.END_DOCUMENT, in.peek());
    }
  }

  @Test
  void failureMidwayBreaksTheResponse() {
    parcels =
        id -> {
          if (id == PARCELS / 2) {
            throw new IllegalStateException("The store fails, as this test wants");
          }
          return parcel(id);
        };
    assertThrows(
        IOException.class,
        () -> CLIENT.send(request("/parcels").build(), BodyHandlers.discarding()));
  }

  private static JtsFeature parcel(int id) {
    return JtsFeature.of(new GeometryFactory().createPoint(new Coordinate(id % 180, id % 90)))
        .withId(FeatureId.of(id));
  }

  private static HttpResponse<String> post(String body) throws Exception {
    return CLIENT.send(
        request("/centroid")
            .header("Content-Type", "application/geo+json")
            .POST(BodyPublishers.ofString(body))
            .build(),
        BodyHandlers.ofString());
  }

  private static HttpRequest.Builder request(String path) {
    String port = server.getEnvironment().getRequiredProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .header("Accept", "application/geo+json");
  }

  private static String contentType(HttpResponse<?> response) {
    return response.headers().firstValue("Content-Type").orElseThrow();
  }
}
