package dev.geobridge.conformance.binding;

import static dev.geobridge.conformance.binding.Mapper.generic;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.conformance.binding.Mapper.Format;
import dev.geobridge.conformance.binding.Mapper.Setup;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** What holds in Jackson 2 and 3 alike, and has no twin in Gson. */
abstract class JacksonContract {
  static final String JSON = "{\"type\":\"Point\",\"coordinates\":[1,2]}";
  static final Point POINT = (Point) JtsBridge.standard().read(JSON);
  static final String ODD_NUMBERS =
      "{\"a\":1e-7,\"b\":0.00000001,\"c\":-0,\"d\":1.10,\"e\":1E+400}";
  private static final Type ZONE = generic(TypedFeature.class, Zone.class);

  record Tagged(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
          @JsonSubTypes(@JsonSubTypes.Type(value = Point.class, name = "spot"))
          Object value) {}

  record SelfTagged(
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = JsonTypeInfo.As.EXISTING_PROPERTY,
              property = "type")
          @JsonSubTypes(@JsonSubTypes.Type(value = Point.class, name = "Point"))
          Geometry value) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Pin.class, name = "pin"))
  interface Marker {}

  record Pin(Point at) implements Marker {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Pin {}
  }

  record Route(List<Point> stops) {}

  record Zone(String zoneName, BigDecimal rate, long serial, String owner) {}

  /** No record, since Jackson 2.12 cannot rename a record's components. */
  @JsonPropertyOrder({"zoneName", "rate"})
  public static final class Owned {
    public String zoneName;
    public BigDecimal rate;

    @JsonView(Admin.class)
    public String owner;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "shape")
  @JsonSubTypes(@JsonSubTypes.Type(value = Round.class, name = "round"))
  interface Shape {}

  record Round(int radius) implements Shape {}

  record Classified(@JsonProperty("@class") String kind, String name) {}

  record Boxed(Members members) {
    @JsonValue
    public Members value() {
      return members;
    }
  }

  record Raw(String json) {
    @JsonValue
    @JsonRawValue
    public String value() {
      return json;
    }
  }

  interface Named {}

  record Town(String name) implements Named {}

  record Tree(TypedFeature<Tree> parent) {}

  interface Admin {}

  interface Guest {}

  @SuppressWarnings("ArrayRecordComponent")
  record Odd(byte[] bytes, @JsonRawValue String raw) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Photo(byte[] bytes, float ratio) {}

  static final class Merged {
    @JsonMerge public TypedFeature<Zone> zone = TypedFeature.of(POINT, null);
    @JsonMerge public Point at = POINT;
  }

  static final class Flat {
    @JsonUnwrapped public TypedFeature<Zone> zone = TypedFeature.of(POINT, null);
  }

  private final Mapper mapper = mapper(new Setup());

  abstract Mapper mapper(Setup setup);

  abstract Class<? extends Exception> badJson();

  abstract String placeOf(Exception thrown);

  abstract int lineOf(Exception thrown);

  @ParameterizedTest
  @CsvSource({".5, 0.5", "-.5, -0.5", "+1, 1", "+1.10, 1.10", "5., 5", "007, 7", "-.0, -0.0"})
  void numberThatALenientMapperTakesIsThatNumber(String written, String meant) throws IOException {
    Mapper lenient =
        mapper(
            Setup.switching(
                "ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS",
                "ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS",
                "ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS",
                "ALLOW_LEADING_ZEROS_FOR_NUMBERS"));
    String json =
        """
        {"type":"Feature","id":%1$s,"geometry":{"type":"MultiPoint","coordinates":[[%1$s,%1$s]]},
         "properties":{"n":%1$s},"foreign":[%1$s]}""";
    assertEquals(
        mapper.read(json.formatted(meant), Feature.class),
        lenient.read(json.formatted(written), Feature.class));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "-Infinity"})
  void numberThatIsNotFiniteIsANullPropertyAndNoLongitude(String number) throws IOException {
    Mapper lenient = mapper(Setup.switching("ALLOW_NON_NUMERIC_NUMBERS"));
    assertEquals(
        "{\"n\":null}",
        lenient.read(feature("{\"n\":" + number + "}"), Feature.class).properties().toString());
    String line = "{\"type\":\"LineString\",\"coordinates\":[[1,2],[" + number + ",2]]}";
    assertEquals(Rule.BAD_POSITION, ruleOf(() -> lenient.read(line, Geometry.class)));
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
    Class<GeoJsonLineString> type = GeoJsonLineString.class;
    for (Object line :
        List.of(mapper.read(json, type), mapper.fromBytes(json.getBytes(UTF_8), type))) {
      assertArrayEquals(expected, type.cast(line).positions().toPackedArray());
      assertEquals(line, mapper.read(mapper.toText(line), type));
      for (Format format : Format.values()) {
        Mapper other = mapper(Setup.with(setup -> setup.format = format));
        assertEquals(line, other.fromBytes(other.toBytes(line, type), type));
      }
    }
  }

  @Test
  void textThatBreaksAnywhereIsJacksonsToRefuse() {
    String json = "{\"type\":\"LineString\",\"coordinates\":[[1,2],[3.5,4,5],[6,7]]}";
    for (int length = 1; length < json.length(); length++) {
      String cut = json.substring(0, length);
      assertThrows(badJson(), () -> mapper.read(cut, Geometry.class), cut);
    }
  }

  @Test
  void limitsOfTheBridgeApply() {
    int levels = Limits.standard().nesting();
    String json =
        "{\"type\":\"Point\",\"coordinates\":[1,2],\"a\":%s%s}"
            .formatted("[".repeat(levels), "]".repeat(levels));
    assertEquals(Rule.NESTING_LIMIT, ruleOf(() -> mapper.read(json, Point.class)));
  }

  @Test
  void mappersNamingAndViewsApplyToTypedProperties() throws IOException {
    Consumer<Setup> snake =
        setup -> {
          setup.snakeCase = true;
          setup.switched = viewsIncludeByDefault() ? List.of() : List.of("DEFAULT_VIEW_INCLUSION");
        };
    String open = "{\"zone_name\":\"a\",\"rate\":1.10";
    TypedFeature<?> zone =
        (TypedFeature<?>)
            mapper(Setup.with(snake))
                .fromText(
                    feature(open + ",\"owner\":\"o\"}"), generic(TypedFeature.class, Owned.class));
    Owned read = (Owned) zone.properties();
    assertEquals(
        List.of("a", new BigDecimal("1.10"), "o"), List.of(read.zoneName, read.rate, read.owner));
    assertEquals(
        feature(open + "}"),
        mapper(Setup.with(snake.andThen(setup -> setup.view = Guest.class))).toText(zone));
  }

  @Test
  void typedPropertiesMayBePolymorphic() throws IOException {
    String json = feature("{\"shape\":\"round\",\"radius\":2}");
    TypedFeature<?> read =
        (TypedFeature<?>) mapper.fromText(json, generic(TypedFeature.class, Shape.class));
    assertEquals(new Round(2), read.properties());
    assertEquals(json, mapper.toText(read));
  }

  @Test
  void typedPropertiesMayHoldAFeatureOfTheirOwnType() throws IOException {
    String json = feature("{\"parent\":" + feature("{\"parent\":null}") + "}");
    assertEquals(
        json, mapper.toText(mapper.fromText(json, generic(TypedFeature.class, Tree.class))));
  }

  @Test
  void typedPropertiesMayHoldWhateverTheMapperWrites() throws IOException {
    assertEquals(
        feature("{\"bytes\":\"AQID\",\"raw\":[ 1.10 ]}"),
        mapper.toText(TypedFeature.of(null, new Odd(new byte[] {1, 2, 3}, "[ 1.10 ]"))));
  }

  @ParameterizedTest
  @CsvSource({"ESCAPE_NON_ASCII, \\u00E9/", "ESCAPE_FORWARD_SLASHES, é\\/"})
  void mappersEscapingReachesEveryString(String feature, String written) throws IOException {
    TypedFeature<?> typed = TypedFeature.of(null, Map.of("a", "é/"));
    for (Object value :
        List.of(
            typed,
            JtsFeatureCollection.of(List.of(typed)),
            JtsFeature.of(null, Members.empty().with("a", "é/")))) {
      assertThat(
          mapper(Setup.switching(feature)).toText(value),
          containsString("{\"a\":\"" + written + "\"}"));
    }
  }

  @Test
  void collectionIsOneLineWithEveryCharacter() throws IOException {
    String text = "a \n  b" + "🌍x".repeat(5000) + "\ud800";
    List<?> features =
        List.of(
            TypedFeature.of(POINT, Map.of("a", text)),
            JtsFeature.of(POINT, Members.empty().with("a", text)));
    JtsBridge pretty = JtsBridge.standard().withCodec(GeoJsonCodec.standard().withPrettyPrinting());
    for (Mapper writer : List.of(mapper, mapper(Setup.with(setup -> setup.bridge = pretty)))) {
      byte[] json = writer.toBytes(JtsFeatureCollection.of(features), JtsFeatureCollection.class);
      assertThat(new String(json, UTF_8), not(containsString("\n")));
      assertEquals(
          List.of(text, text),
          JtsBridge.standard().readFeatures(json).stream()
              .map(read -> read.properties().getString("a"))
              .toList());
    }
  }

  @Test
  void conversionOfPropertiesKeepsTheirDigits() {
    JtsFeature plain =
        JtsBridge.standard()
            .readFeature(
                feature(
                    "{\"zoneName\":\"a\",\"rate\":1.10,\"serial\":9007199254740993,\"owner\":null}"));
    TypedFeature<Object> zone =
        TypedFeature.from(plain, members -> mapper.convert(members, Zone.class));
    assertEquals(new Zone("a", new BigDecimal("1.10"), (1L << 53) + 1, null), zone.properties());
    assertEquals(
        plain,
        zone.toJtsFeature(properties -> (Members) mapper.convert(properties, Members.class)));
  }

  @Test
  void conversionToMembersGivesWhatTheMapperWrites() throws IOException {
    Photo photo = new Photo(new byte[] {1, 2, 3}, 0.1f);
    assertEquals(mapper.toText(photo), mapper.convert(photo, Members.class).toString());
  }

  @Test
  void smallCoordinateHasNoExponent() throws IOException {
    String json = "{\"type\":\"Point\",\"coordinates\":[1,-0.00005]}";
    assertEquals(json, mapper.toText(mapper.read(json, Point.class)));
  }

  @Test
  void exceptionIsFoundUnderAnyWrappers() {
    Exception thrown = Host.thrownBy(() -> mapper.read("{\"type\":\"Point\"}", Point.class));
    assertSame(thrown.getCause(), GeoJsonException.findIn(new IllegalStateException(thrown)));

    Exception circle = new Exception();
    circle.initCause(new Exception(circle));
    assertNull(GeoJsonException.findIn(circle));
  }

  @Test
  void numbersKeepTheirText() throws IOException {
    assertEquals(ODD_NUMBERS, mapper.toText(mapper.read(ODD_NUMBERS, Members.class)));
  }

  @Test
  void numbersGetTheTypesThatJacksonsParserGives() throws IOException {
    String json = "{\"int\":2147483647,\"long\":2147483648,\"big\":9223372036854775808}";
    assertEquals(mapper.readTree(json.getBytes(UTF_8)), mapper.toTree(Members.parse(json)));
    assertEquals(mapper.read(json, Map.class), mapper.convert(Members.parse(json), Map.class));
    String point = "{\"type\":\"Point\",\"coordinates\":[0.0005,2.5]}";
    assertEquals(
        mapper.read(point, Map.class), mapper.convert(mapper.read(point, Point.class), Map.class));
  }

  @Test
  void negativeZeroKeepsItsSignInATree() throws IOException {
    assertArrayEquals(
        new double[] {-0.0, 1},
        (double[]) mapper.fromTree(mapper.toTree(Position.lonLat(-0.0, 1)), double[].class));
  }

  @Test
  void exponentThatNoTreeCanHoldIsRefused() {
    assertEquals(
        Rule.NUMBER_LIMIT, ruleOf(() -> mapper.toTree(Members.parse("{\"a\":1e9999999999}"))));
  }

  @Test
  void typeIdGoesRoundTheGeoJson() throws IOException {
    String json = "{\"value\":[\"spot\"," + JSON + "]}";
    assertEquals(json, mapper.toText(new Tagged(POINT)));
    assertEquals(new Tagged(POINT), mapper.read(json, Tagged.class));
  }

  @Test
  void typeMemberCanServeAsTheTypeId() throws IOException {
    String json = "{\"value\":" + JSON + "}";
    assertEquals(json, mapper.toText(new SelfTagged(POINT)));
    assertEquals(new SelfTagged(POINT), mapper.read(json, SelfTagged.class));
    // As 0.2.0 wrote it.
    assertEquals(
        new SelfTagged(POINT),
        mapper.read("{\"value\":[\"Point\"," + JSON + "]}", SelfTagged.class));
  }

  @Test
  void readsAnObjectThatJacksonHasAlreadyOpened() throws IOException {
    assertEquals(
        new Pin(POINT), mapper.read("{\"kind\":\"pin\"," + JSON.substring(1), Marker.class));
  }

  @Test
  void errorHasJacksonsPathToTheValue() {
    Exception thrown =
        Host.thrownBy(
            () -> mapper.read("{\"stops\":[" + JSON + ",{\"type\":\"Point\"}]}", Route.class));
    assertEquals("/stops/1", placeOf(thrown));
    assertEquals(
        Rule.MISSING_MEMBER,
        assertInstanceOf(GeoJsonException.class, thrown.getCause()).finding().rule());
  }

  @Test
  void bytesAreNoCoordinates() {
    Object tree =
        mapper.toTree(new TreeMap<>(Map.of("type", "Point", "coordinates", new byte[] {1, 2})));
    assertEquals(Rule.JSON_SYNTAX, ruleOf(() -> mapper.fromTree(tree, Point.class)));
  }

  @Test
  void yamlHasItsOwnWordForTrue() throws IOException {
    Mapper yaml = mapper(Setup.with(setup -> setup.format = Format.YAML));
    String text = "type: Feature\ngeometry: null\nproperties: {open: True}\n";
    Object expected = yaml.read("open: True", Map.class);
    assertEquals(expected, yaml.read(text, TypedFeature.class).properties());
    assertEquals(expected, yaml.read(text, JtsFeature.class).properties().toMap());
  }

  @ParameterizedTest
  @EnumSource(names = {"CBOR", "SMILE"})
  void coordinateOfThirtyTwoBitsIsExact(Format format) throws IOException {
    Mapper binary = mapper(Setup.with(setup -> setup.format = format));
    float x = 151.20929f;
    for (Comparator<String> order :
        List.of(Comparator.<String>naturalOrder(), Comparator.<String>reverseOrder())) {
      Map<String, Object> point = new TreeMap<>(order);
      point.putAll(
          Map.of("type", "Point", "coordinates", List.of(x, 1f), "bbox", List.of(x, 1f, x, 1f)));
      GeoJsonPoint read =
          (GeoJsonPoint) binary.fromBytes(binary.toBytes(point, Map.class), GeoJsonPoint.class);
      assertEquals(
          List.of(151.20928955078125, 151.20928955078125),
          List.of(read.position().x(), read.bbox().west()));
    }
  }

  @Test
  void numbersOfGeoJsonStayNumbersInAnyLayout() throws IOException {
    Object feature =
        TypedFeature.of(POINT, Map.of("n", 1))
            .withId(FeatureId.of(7))
            .withBbox(BoundingBox.of(1, 2, 1, 2));
    for (Object value : List.of(feature, JtsFeatureCollection.of(List.of(feature)))) {
      String expected = mapper.toText(value).replace("\"n\":1", "\"n\":\"1\"");
      assertEquals(expected, mapper(Setup.switching("WRITE_NUMBERS_AS_STRINGS")).toText(value));
      assertEquals(
          expected,
          Host.compact(
              mapper(Setup.switching("WRITE_NUMBERS_AS_STRINGS", "INDENT_OUTPUT")).toText(value)));
    }
  }

  @Test
  void updateOfAFeatureIsRefusedAndAGeometryIsReplaced() throws IOException {
    String partial = "{\"properties\":{\"zoneName\":\"b\",\"serial\":1}}";
    assertThat(
        Host.thrownBy(() -> mapper.update(TypedFeature.of(POINT, null), partial, ZONE))
            .getMessage(),
        containsString("cannot be updated"));
    assertThat(
        Host.thrownBy(() -> mapper.read("{\"zone\":" + partial + "}", Merged.class)).getMessage(),
        containsString("cannot be updated"));
    assertEquals(3, mapper.read("{\"at\":" + JSON.replace('1', '3') + "}", Merged.class).at.getX());
  }

  @Test
  void unwrappingIsRefused() {
    assertThat(
        Host.thrownBy(() -> mapper.toText(new Flat())).getMessage(),
        containsString("cannot be unwrapped"));
    assertThat(
        Host.thrownBy(() -> mapper.read(feature("null"), Flat.class)).getMessage(),
        containsString("cannot be unwrapped"));
  }

  /** A cache, such as Spring's for Redis, writes and reads each value as an Object. */
  @ParameterizedTest
  @EnumSource(names = {"PROPERTY", "WRAPPER_ARRAY"})
  void defaultTypingGivesBackAnEqualValue(JsonTypeInfo.As inclusion) throws IOException {
    Mapper typing = mapper(Setup.with(setup -> setup.typeIds = inclusion));
    TypedFeature<Named> town = TypedFeature.of(POINT, new Town("a"));
    TypedFeature<?> map = TypedFeature.of(POINT, new HashMap<>(Map.of("n", 1L)));
    JtsFeature plain = JtsFeature.of(POINT, Members.empty().with("n", 1));
    for (Object value :
        List.of(
            town,
            map,
            JtsFeatureCollection.of(List.of(town, map, town.withProperties(null))),
            JtsFeatureCollection.of(List.of(plain, JtsFeature.of(null), town)))) {
      Object[] read =
          (Object[])
              typing.fromBytes(
                  typing.toBytes(new Object[] {value}, Object[].class), Object[].class);
      assertEquals(value, read[0]);
    }
    Type named = generic(TypedFeature.class, Named.class);
    byte[] json = typing.toBytes(town, named);
    assertEquals(town, typing.fromBytes(json, named));
    assertEquals(List.of(), Validator.standard().validate(new String(json, UTF_8)).findings());
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPERTY", "WRAPPER_ARRAY"})
  void finalClassIsReadWithOrWithoutTheTypeIdOfDefaultTyping(JsonTypeInfo.As inclusion)
      throws IOException {
    Mapper typing = mapper(Setup.with(setup -> setup.typeIds = inclusion));
    TypedFeature<Town> town = TypedFeature.of(POINT, new Town("a"));
    Type declared = generic(TypedFeature.class, Town.class);
    assertEquals(town, typing.fromText(typing.toText(town), declared));
    assertEquals(town, typing.fromText(mapper.toText(town), declared));
    // Any other id is a member like the rest, as in a field of that class.
    String other = feature("{\"@class\":\"java.util.HashMap\",\"name\":\"a\"}");
    assertEquals(
        new Classified("java.util.HashMap", "a"),
        ((TypedFeature<?>) typing.fromText(other, generic(TypedFeature.class, Classified.class)))
            .properties());
  }

  @Test
  void membersAsPropertiesKeepTheirNumbers() throws IOException {
    Members members = Members.parse("{\"a\":1.5}");
    Mapper cbor = mapper(Setup.with(setup -> setup.format = Format.CBOR));
    for (Object properties : List.of(members, new Boxed(members))) {
      TypedFeature<?> feature = TypedFeature.of(null, properties);
      assertEquals(feature("{\"a\":1.5}"), mapper.toText(mapper.toTree(feature)));
      assertEquals(
          members,
          ((JtsFeature) cbor.fromBytes(cbor.toBytes(feature, TypedFeature.class), JtsFeature.class))
              .properties());
    }
    assertEquals(
        feature(ODD_NUMBERS), mapper.toText(TypedFeature.of(null, Members.parse(ODD_NUMBERS))));
  }

  @Test
  void rawPropertiesMustBeAnObject() throws IOException {
    assertEquals(feature("{\"a\":1}"), mapper.toText(TypedFeature.of(null, new Raw("{\"a\":1}"))));
    assertEquals(
        Rule.BAD_PROPERTIES, ruleOf(() -> mapper.toText(TypedFeature.of(null, new Raw("[1]")))));
  }

  @Test
  void badPropertyIsReportedAtItsOwnLine() {
    String json =
        "{\"type\":\"Feature\",\n\"properties\":{\"serial\":\"many\"},\n\"geometry\":\nnull\n\n}";
    assertEquals(2, lineOf(Host.thrownBy(() -> mapper.fromText(json, ZONE))));
  }

  @Test
  void streamThatFailsIsClosedAndCutOff() {
    List<String> events = new ArrayList<>();
    Stream<JtsFeature> features =
        Stream.of(1, 0)
            .map(n -> JtsFeature.of(POINT).withId(FeatureId.of(1 / n)))
            .onClose(() -> events.add("closed"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Host.thrownBy(() -> mapper.writeTo(out, FeatureStream.of(features)));
    assertEquals(List.of("closed"), events);
    assertEquals(
        Rule.JSON_SYNTAX, ruleOf(() -> JtsBridge.standard().readFeatures(out.toByteArray())));
  }

  @Test
  void streamIsReadOnlyWhereItsParserStaysOpen() {
    assertThat(
        Host.thrownBy(() -> mapper.read("{\"features\":[]}", FeatureStream.class)).getMessage(),
        containsString("openReader"));
  }

  static String feature(String properties) {
    return "{\"type\":\"Feature\",\"geometry\":null,\"properties\":" + properties + "}";
  }

  private boolean viewsIncludeByDefault() {
    return mapper instanceof Jackson2Mapper;
  }

  private static Rule ruleOf(Executable work) {
    return GeoJsonException.findIn(Host.thrownBy(work)).finding().rule();
  }

  private static String decimal(Random random) {
    StringBuilder text = new StringBuilder(random.nextBoolean() ? "-" : "");
    text.append(random.nextInt(181));
    for (int i = 0, decimals = random.nextInt(24); i < decimals; i++) {
      text.append(i == 0 ? "." : "").append(random.nextInt(10));
    }
    return text.toString();
  }
}
