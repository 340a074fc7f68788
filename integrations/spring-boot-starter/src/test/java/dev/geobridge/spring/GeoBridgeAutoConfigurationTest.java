package dev.geobridge.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Reprojection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import tools.jackson.databind.json.JsonMapper;

class GeoBridgeAutoConfigurationTest {
  private final AnnotationConfigApplicationContext context =
      new AnnotationConfigApplicationContext();
  private final Point point = new GeometryFactory().createPoint(new Coordinate(1.234, 5.678));

  @AfterEach
  void close() {
    context.close();
  }

  @Test
  void bothModulesWriteWithTheDecimalsOfTheProperty() throws Exception {
    start(Map.of("geobridge.decimals", "1"));

    assertBothWrite("[1.2,5.7]");
  }

  @Test
  void ownBridgeTakesThePlaceOfTheProperties() throws Exception {
    context.registerBean(JtsBridge.class, () -> JtsBridge.standard().withDecimals(2));
    start(Map.of("geobridge.decimals", "1"));

    assertBothWrite("[1.23,5.68]");
  }

  @Test
  void ownModulesAreTheOnlyOnes() throws Exception {
    context.registerBean("two", dev.geobridge.jackson2.GeoBridgeModule.class);
    context.registerBean("three", dev.geobridge.jackson.GeoBridgeModule.class);
    start(Map.of("geobridge.decimals", "1"));

    assertBothWrite("[1.234,5.678]");
  }

  @Test
  void reprojectionBeanIsUsed() throws Exception {
    Reprojection shift =
        srid ->
            xy -> {
              xy[0] += 10;
              xy[1] += 20;
            };
    context.registerBean(Reprojection.class, () -> shift);
    start(Map.of("geobridge.decimals", "3"));
    point.setSRID(3857);

    assertBothWrite("[11.234,25.678]");
  }

  @ParameterizedTest
  @CsvSource({
    "geobridge.strict, true, UNCLOSED_RING",
    "geobridge.limits.nesting, 8, NESTING_LIMIT",
    "geobridge.limits.number-length, 32, NUMBER_LIMIT",
    "geobridge.limits.feature-size, 50B, SIZE_LIMIT"
  })
  void propertyRefusesWhatTheStandardBridgeReads(String name, String value, Rule rule) {
    String json =
        """
        {"type":"Polygon","coordinates":[[[0,0],[2,0],[2,2],[0,2]]],
         "deep":[[[[[[[[[[0.1234567890123456789012345678901234567890]]]]]]]]]]}""";
    start(Map.of(name, value));
    JtsBridge bridge = context.getBean(JtsBridge.class);

    assertEquals(4, JtsBridge.standard().read(json).getArea());
    assertEquals(
        rule, assertThrows(GeoJsonException.class, () -> bridge.read(json)).finding().rule());
  }

  @Test
  void storageSridTakesProj4jFromTheClassPath() throws Exception {
    start(Map.of("geobridge.storage-srid", "25832", "geobridge.decimals", "6"));
    String berlin = "{\"type\":\"Point\",\"coordinates\":[13.4,52.5]}";
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(context.getBean(dev.geobridge.jackson2.GeoBridgeModule.class));
    Point stored = mapper.readValue(berlin, Point.class);
    assertEquals(798609.521, stored.getX(), 0.001); // As by ST_Transform.
    assertEquals(berlin, mapper.writeValueAsString(stored));
  }

  @Test
  void unknownStorageSridStopsTheStart() {
    assertThrows(BeanCreationException.class, () -> start(Map.of("geobridge.storage-srid", "1")));
  }

  @Test
  void limitsAreTheStandardOnesByDefault() {
    start(Map.of());

    assertEquals(
        numbers(Limits.standard()),
        numbers(context.getBean(GeoBridgeProperties.class).limits().toLimits()));
  }

  @Test
  void metadataDescribesEveryProperty() throws Exception {
    List<String> names = new ArrayList<>();
    Path file = Path.of("target/classes/META-INF/spring-configuration-metadata.json");
    JsonElement metadata = JsonParser.parseString(Files.readString(file));
    for (JsonElement property : metadata.getAsJsonObject().getAsJsonArray("properties")) {
      assertTrue(property.getAsJsonObject().has("description"), property.toString());
      names.add(property.getAsJsonObject().get("name").getAsString());
    }

    assertEquals(
        List.of(
            "geobridge.decimals",
            "geobridge.limits.crossings",
            "geobridge.limits.feature-size",
            "geobridge.limits.nesting",
            "geobridge.limits.number-length",
            "geobridge.limits.work-factor",
            "geobridge.max-body-size",
            "geobridge.storage-srid",
            "geobridge.strict"),
        names);
  }

  private void start(Map<String, Object> properties) {
    context
        .getEnvironment()
        .getPropertySources()
        .addFirst(new MapPropertySource("test", properties));
    context.register(GeoBridgeAutoConfiguration.class);
    context.refresh();
  }

  private void assertBothWrite(String coordinates) throws Exception {
    String expected = "{\"type\":\"Point\",\"coordinates\":" + coordinates + "}";
    var two = context.getBean(dev.geobridge.jackson2.GeoBridgeModule.class);
    var three = context.getBean(dev.geobridge.jackson.GeoBridgeModule.class);
    assertEquals(expected, new ObjectMapper().registerModule(two).writeValueAsString(point));
    assertEquals(expected, JsonMapper.builder().addModule(three).build().writeValueAsString(point));
  }

  private static List<Number> numbers(Limits limits) {
    return List.of(
        limits.nesting(),
        limits.numberLength(),
        limits.featureBytes(),
        limits.crossings(),
        limits.workFactor());
  }
}
