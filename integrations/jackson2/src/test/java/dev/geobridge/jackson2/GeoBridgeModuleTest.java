package dev.geobridge.jackson2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** What is peculiar to Jackson 2. The conformance tests hold the contract that it shares. */
class GeoBridgeModuleTest {
  private static final String JSON = "{\"type\":\"Point\",\"coordinates\":[1,2]}";
  private static final Point POINT = new GeometryFactory().createPoint(new Coordinate(1, 2));

  private final JsonMapper mapper = builder().build();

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

  record Zone(String zoneName, BigDecimal rate, long serial, @JsonView(Admin.class) String owner) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "shape")
  @JsonSubTypes(@JsonSubTypes.Type(value = Round.class, name = "round"))
  interface Shape {}

  record Round(int radius) implements Shape {}

  interface Admin {}

  interface Guest {}

  @SuppressWarnings("ArrayRecordComponent")
  record Odd(byte[] bytes, @JsonRawValue String raw, JsonNode tree) {}

  @ParameterizedTest
  @CsvSource({".5, 0.5", "-.5, -0.5", "+1, 1", "+1.10, 1.10", "5., 5", "007, 7", "-.0, -0.0"})
  void numberThatALenientMapperTakesIsThatNumber(String written, String meant) throws IOException {
    JsonMapper lenient =
        builder()
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .build();
    String json =
        """
        {"type":"Feature","id":%1$s,"geometry":{"type":"MultiPoint","coordinates":[[%1$s,%1$s]]},
         "properties":{"n":%1$s},"foreign":[%1$s]}""";
    assertEquals(
        mapper.readValue(json.formatted(meant), Feature.class),
        lenient.readValue(json.formatted(written), Feature.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "-Infinity"})
  void numberThatIsNotFiniteIsANullPropertyAndNoLongitude(String number) throws IOException {
    JsonMapper lenient = builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
    String feature = feature("{\"n\":" + number + "}");
    assertEquals("{\"n\":null}", lenient.readValue(feature, Feature.class).properties().toString());
    String line = "{\"type\":\"LineString\",\"coordinates\":[[1,2],[" + number + ",2]]}";
    assertEquals(
        Rule.BAD_POSITION,
        ruleOf(
            assertThrows(
                JsonMappingException.class, () -> lenient.readValue(line, Geometry.class))));
  }

  @Test
  void coordinatesHaveTheBitsThatTheJdkGives() throws IOException {
    Random random = new Random(12);
    double[] expected = new double[4000];
    StringJoiner positions = new StringJoiner(",", "[", "]");
    for (int i = 0; i < expected.length; i += 2) {
      String x = decimal(random);
      String y = decimal(random);
      expected[i] = Double.parseDouble(x);
      expected[i + 1] = Double.parseDouble(y);
      positions.add("[" + x + "," + y + "]");
    }
    String json = "{\"type\":\"LineString\",\"coordinates\":" + positions + "}";
    for (GeoJsonLineString line :
        List.of(
            mapper.readValue(json, GeoJsonLineString.class),
            mapper.readValue(
                new ByteArrayInputStream(json.getBytes(UTF_8)), GeoJsonLineString.class))) {
      assertArrayEquals(expected, line.positions().toPackedArray());
      assertEquals(line, mapper.readValue(mapper.writeValueAsBytes(line), GeoJsonLineString.class));
      assertEquals(
          line, mapper.readValue(mapper.writeValueAsString(line), GeoJsonLineString.class));
    }
  }

  private static String decimal(Random random) {
    StringBuilder text = new StringBuilder(random.nextBoolean() ? "-" : "");
    text.append(random.nextInt(181));
    for (int i = 0, decimals = random.nextInt(24); i < decimals; i++) {
      text.append(i == 0 ? "." : "").append(random.nextInt(10));
    }
    return text.toString();
  }

  @Test
  void textThatBreaksAnywhereIsJacksonsToRefuse() throws IOException {
    String json = "{\"type\":\"LineString\",\"coordinates\":[[1,2],[3.5,4,5],[6,7]]}";
    for (int length = 1; length < json.length(); length++) {
      String cut = json.substring(0, length);
      assertThrows(StreamReadException.class, () -> mapper.readValue(cut, Geometry.class), cut);
    }
  }

  @Test
  void limitsOfTheBridgeApply() throws IOException {
    String deep = "{\"type\":\"Point\",\"coordinates\":[1,2],\"a\":%s%s}";
    int levels = Limits.standard().nesting();
    String json = deep.formatted("[".repeat(levels), "]".repeat(levels));
    assertEquals(
        Rule.NESTING_LIMIT,
        ruleOf(
            assertThrows(JsonMappingException.class, () -> mapper.readValue(json, Point.class))));
  }

  @Test
  void mappersNamingAndViewsApplyToTypedProperties() throws IOException {
    JsonMapper snake =
        builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(MapperFeature.DEFAULT_VIEW_INCLUSION)
            .build();
    String open = "{\"zone_name\":\"a\",\"rate\":1.10,\"serial\":1";
    TypedFeature<Zone> zone =
        snake.readValue(
            feature(open + ",\"owner\":\"o\"}"), new TypeReference<TypedFeature<Zone>>() {});
    assertEquals(new Zone("a", new BigDecimal("1.10"), 1, "o"), zone.properties());
    assertEquals(feature(open + "}"), snake.writerWithView(Guest.class).writeValueAsString(zone));
  }

  @Test
  void typedPropertiesMayBePolymorphic() throws IOException {
    String json = feature("{\"shape\":\"round\",\"radius\":2}");
    TypedFeature<Shape> read = mapper.readValue(json, new TypeReference<TypedFeature<Shape>>() {});
    assertEquals(new Round(2), read.properties());
    assertEquals(json, mapper.writeValueAsString(read));
  }

  @Test
  void typedPropertiesMayHoldWhateverTheMapperWrites() throws IOException {
    JsonNode tree = mapper.createObjectNode().putPOJO("at", POINT);
    Odd odd = new Odd(new byte[] {1, 2, 3}, "[ 1.10 ]", tree);
    assertEquals(
        feature("{\"bytes\":\"AQID\",\"raw\":[1.10],\"tree\":{\"at\":" + JSON + "}}"),
        mapper.writeValueAsString(TypedFeature.of(null, odd)));
  }

  @Test
  void mappersEscapingReachesEveryString() throws IOException {
    JsonMapper ascii = builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    JsonMapper slashes = builder().enable(JsonWriteFeature.ESCAPE_FORWARD_SLASHES).build();
    TypedFeature<?> typed = TypedFeature.of(null, Map.of("a", "é/"));
    for (Object value : List.of(typed, JtsFeatureCollection.of(List.of(typed)))) {
      assertThat(ascii.writeValueAsString(value), containsString("{\"a\":\"\\u00E9/\"}"));
      assertThat(slashes.writeValueAsString(value), containsString("{\"a\":\"é\\/\"}"));
    }
  }

  @Test
  void collectionIsOneLineWithEveryCharacter() throws IOException {
    String text = "a \n  b" + "🌍x".repeat(5000) + "\ud800";
    TypedFeature<?> typed = TypedFeature.of(POINT, Map.of("a", text));
    JtsBridge pretty = JtsBridge.standard().withCodec(GeoJsonCodec.standard().withPrettyPrinting());
    for (JsonMapper writer :
        List.of(mapper, JsonMapper.builder().addModule(new GeoBridgeModule(pretty)).build())) {
      byte[] json = writer.writeValueAsBytes(JtsFeatureCollection.of(List.of(typed, typed)));
      assertThat(new String(json, UTF_8), not(containsString("\n")));
      assertEquals(text, mapper.readTree(json).at("/features/1/properties/a").asText());
    }
  }

  @Test
  void conversionOfPropertiesKeepsTheirDigits() throws IOException {
    String json =
        feature("{\"zoneName\":\"a\",\"rate\":1.10,\"serial\":9007199254740993,\"owner\":null}");
    JtsFeature plain = JtsBridge.standard().readFeature(json);
    TypedFeature<Zone> zone =
        TypedFeature.from(plain, members -> mapper.convertValue(members, Zone.class));
    assertEquals(new Zone("a", new BigDecimal("1.10"), (1L << 53) + 1, null), zone.properties());
    assertEquals(
        plain, zone.toJtsFeature(properties -> mapper.convertValue(properties, Members.class)));
  }

  @Test
  void numbersKeepTheirText() throws IOException {
    String json = "{\"a\":1e-7,\"b\":0.00000001,\"c\":-0,\"d\":1.10,\"e\":1E+400}";
    Members members = mapper.readValue(json, Members.class);
    assertEquals(json, mapper.writeValueAsString(members));
  }

  @Test
  void numbersGetTheTypesThatJacksonsParserGives() throws IOException {
    String json =
        "{\"int\":2147483647,\"long\":2147483648,\"half\":0.5,\"big\":9223372036854775808}";
    Members members = Members.parse(json);
    assertEquals(mapper.readTree(json), mapper.valueToTree(members));
    assertEquals(mapper.readValue(json, Map.class), mapper.convertValue(members, Map.class));
  }

  @Test
  void negativeZeroKeepsItsSignInATree() throws IOException {
    JsonNode tree = mapper.valueToTree(Position.lonLat(-0.0, 1));
    assertEquals(-0.0, tree.get(0).doubleValue());
  }

  @Test
  void exponentThatNoTreeCanHoldIsRefused() throws IOException {
    Members members = Members.parse("{\"a\":1e9999999999}");
    assertEquals(
        Rule.NUMBER_LIMIT,
        ruleOf(
            assertThrows(IllegalArgumentException.class, () -> mapper.valueToTree(members))
                .getCause()));
  }

  @Test
  void typeIdGoesRoundTheGeoJson() throws IOException {
    String json = "{\"value\":[\"spot\"," + JSON + "]}";
    assertEquals(json, mapper.writeValueAsString(new Tagged(POINT)));
    assertEquals(new Tagged(POINT), mapper.readValue(json, Tagged.class));
  }

  @Test
  void readsAnObjectThatJacksonHasAlreadyOpened() throws IOException {
    assertEquals(
        new Pin(POINT), mapper.readValue("{\"kind\":\"pin\"," + JSON.substring(1), Marker.class));
  }

  @Test
  void errorHasJacksonsPathToTheValue() throws IOException {
    JsonMappingException thrown =
        assertThrows(
            JsonMappingException.class,
            () -> mapper.readValue("{\"stops\":[" + JSON + ",{\"type\":\"Point\"}]}", Route.class));
    assertEquals("stops", thrown.getPath().get(0).getFieldName());
    assertEquals(1, thrown.getPath().get(1).getIndex());
    assertEquals(Rule.MISSING_MEMBER, ruleOf(thrown));
  }

  @Test
  void badJsonIsJacksonsToRefuse() throws IOException {
    assertThrows(
        StreamReadException.class, () -> mapper.readValue(JSON.substring(0, 32), Geometry.class));
  }

  @Test
  void bytesInATreeAreRefused() throws IOException {
    ObjectNode tree = mapper.createObjectNode().put("type", "Point");
    tree.put("coordinates", new byte[] {1, 2});
    assertEquals(
        Rule.JSON_SYNTAX,
        ruleOf(
            assertThrows(JsonMappingException.class, () -> mapper.treeToValue(tree, Point.class))));
  }

  @Test
  void isNotFoundAutomatically() throws IOException {
    assertThat(JsonMapper.findModules(), not(hasItem(instanceOf(GeoBridgeModule.class))));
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

  private static JsonMapper.Builder builder() {
    return JsonMapper.builder().addModule(new GeoBridgeModule());
  }

  private static String feature(String properties) {
    return "{\"type\":\"Feature\",\"geometry\":null,\"properties\":" + properties + "}";
  }

  private static Rule ruleOf(Throwable thrown) {
    return assertInstanceOf(GeoJsonException.class, thrown.getCause()).finding().rule();
  }
}
