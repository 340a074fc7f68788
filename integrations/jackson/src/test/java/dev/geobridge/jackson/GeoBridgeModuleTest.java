package dev.geobridge.jackson;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What is peculiar to Jackson. The conformance tests hold the contract that it shares. */
class GeoBridgeModuleTest {
  private static final String JSON = "{\"type\":\"Point\",\"coordinates\":[1,2]}";
  private static final Point POINT = new GeometryFactory().createPoint(new Coordinate(1, 2));

  private final JsonMapper mapper = JsonMapper.builder().addModule(new GeoBridgeModule()).build();

  record Tagged(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
          @JsonSubTypes(@JsonSubTypes.Type(value = Point.class, name = "spot"))
          Object value) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Pin.class, name = "pin"))
  interface Marker {}

  record Pin(Point at) implements Marker {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Pin {}
  }

  record Route(List<Point> stops) {}

  @Test
  void numbersKeepTheirTextInTextAndConversion() {
    String json = "{\"a\":1e-7,\"b\":0.00000001,\"c\":-0,\"d\":1.10,\"e\":1E+400}";
    Members members = mapper.readValue(json, Members.class);
    assertEquals(json, mapper.writeValueAsString(members));
    assertEquals(json, mapper.convertValue(members, Members.class).toString());
  }

  @Test
  void integersGetTheTypesThatJacksonsParserGives() {
    String json = "{\"int\":2147483647,\"long\":2147483648,\"big\":9223372036854775808}";
    Members members = Members.parse(json);
    assertEquals(mapper.readTree(json), mapper.valueToTree(members));
    assertEquals(mapper.readValue(json, Map.class), mapper.convertValue(members, Map.class));
  }

  @Test
  void negativeZeroKeepsItsSignInATree() {
    JsonNode tree = mapper.valueToTree(Position.lonLat(-0.0, 1));
    assertEquals(-0.0, tree.get(0).doubleValue());
  }

  @Test
  void exponentThatNoTreeCanHoldIsRefused() {
    Members members = Members.parse("{\"a\":1e9999999999}");
    assertEquals(
        Rule.NUMBER_LIMIT,
        ruleOf(assertThrows(DatabindException.class, () -> mapper.valueToTree(members))));
  }

  @Test
  void typeIdGoesRoundTheGeoJson() {
    String json = "{\"value\":[\"spot\"," + JSON + "]}";
    assertEquals(json, mapper.writeValueAsString(new Tagged(POINT)));
    assertEquals(new Tagged(POINT), mapper.readValue(json, Tagged.class));
  }

  @Test
  void readsAnObjectThatJacksonHasAlreadyOpened() {
    assertEquals(
        new Pin(POINT), mapper.readValue("{\"kind\":\"pin\"," + JSON.substring(1), Marker.class));
  }

  @Test
  void errorHasJacksonsPathToTheValue() {
    DatabindException thrown =
        assertThrows(
            DatabindException.class,
            () -> mapper.readValue("{\"stops\":[" + JSON + ",{\"type\":\"Point\"}]}", Route.class));
    assertEquals("stops", thrown.getPath().get(0).getPropertyName());
    assertEquals(1, thrown.getPath().get(1).getIndex());
    assertEquals(Rule.MISSING_MEMBER, ruleOf(thrown));
  }

  @Test
  void badJsonIsJacksonsToRefuse() {
    assertThrows(
        StreamReadException.class, () -> mapper.readValue(JSON.substring(0, 32), Geometry.class));
  }

  @Test
  void bytesInATreeAreRefused() {
    ObjectNode tree = mapper.createObjectNode().put("type", "Point");
    tree.put("coordinates", new byte[] {1, 2});
    assertEquals(
        Rule.JSON_SYNTAX,
        ruleOf(assertThrows(DatabindException.class, () -> mapper.treeToValue(tree, Point.class))));
  }

  @Test
  void isNotFoundAutomatically() {
    assertThat(JsonMapper.Builder.findModules(), not(hasItem(instanceOf(GeoBridgeModule.class))));
  }

  @Test
  void mapperStaysSerializable() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(mapper);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertEquals(JSON, ((JsonMapper) in.readObject()).writeValueAsString(POINT));
    }
  }

  private static Rule ruleOf(DatabindException thrown) {
    return assertInstanceOf(GeoJsonException.class, thrown.getCause()).finding().rule();
  }
}
