package dev.geobridge.conformance.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.google.gson.JsonParser;
import com.google.gson.annotations.SerializedName;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Members;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** What holds for typed features and collections in every JSON library. */
abstract class TypedContract extends Host {
  private static final JtsBridge BRIDGE = JtsBridge.standard();
  private static final String POINT = "{'type':'Point','coordinates':[1,2]}";
  private static final String AREA = "{'zone_name':'a','rate':1.10,'serial':9007199254740993}";
  private static final Type ZONE = typed(Zone.class);
  private static final Type ZONES = collectionOf(ZONE);

  /** A user's properties, with the annotations of each library. */
  @JsonPropertyOrder({"zone_name", "rate", "serial"})
  public static final class Zone {
    @SerializedName("zone_name")
    @JsonProperty("zone_name")
    public String name;

    public BigDecimal rate;
    public long serial;
    @JsonIgnore public transient String secret = "hidden";
  }

  /** Properties with a type parameter. */
  public static final class Box<T> {
    public T item;
  }

  /** A user's class with a typed feature in it. */
  public static final class Order {
    public TypedFeature<Zone> zone;
  }

  /** A user's class that does not say what its features hold. */
  @SuppressWarnings("rawtypes")
  public static final class Erased {
    public TypedFeature raw;
    public TypedFeature<?> wild;
    public Object any;
    public JtsFeatureCollection all;
    public JtsFeatureCollection<?> some;
  }

  @Test
  void libraryBindsThePropertiesWithEveryDigit() throws IOException {
    TypedFeature<Zone> zone = read(feature(AREA), ZONE);
    assertEquals("a", zone.properties().name);
    assertEquals(new BigDecimal("1.10"), zone.properties().rate);
    assertEquals((1L << 53) + 1, zone.properties().serial);
    assertEquals(4326, zone.geometry().getSRID());
    assertEquals(quoted(feature(AREA)), write(zone, ZONE));
  }

  @Test
  void typedFeatureKeepsAllItsOtherMembers() throws IOException {
    String json =
        """
        {'type':'Feature','id':9007199254740993,'bbox':[1,2,1,2],\
        'geometry':{'type':'Point','coordinates':[1,2],'accuracy':5},'properties':%s,\
        'links':[null]}"""
            .formatted(AREA);
    assertEquals(quoted(json), write(read(json, ZONE), ZONE));
  }

  @Test
  void typedPropertiesMayComeFirst() throws IOException {
    String json = "{'properties':" + AREA + ",'geometry':" + POINT + ",'type':'Feature'}";
    assertEquals(quoted(feature(AREA)), write(read(json, ZONE), ZONE));
  }

  @Test
  void nullPropertiesAreNullAndEmptyOnesAreNot() throws IOException {
    TypedFeature<Zone> none = read(feature("null"), ZONE);
    assertNull(none.properties());
    assertEquals(quoted(feature("null")), write(none, ZONE));
    assertEquals(0, this.<TypedFeature<Zone>>read(feature("{}"), ZONE).properties().serial);
    assertNull(this.<Order>read("{'zone':null}", Order.class).zone);
  }

  @Test
  void propertiesMayBeAMapOrGeneric() throws IOException {
    Type map = typed(TypeToken.getParameterized(Map.class, String.class, Zone.class).getType());
    Type box = typed(TypeToken.getParameterized(Box.class, Zone.class).getType());
    String json = feature("{'item':" + AREA + "}");
    TypedFeature<Map<String, Zone>> mapped = read(json, map);
    TypedFeature<Box<Zone>> boxed = read(json, box);
    assertEquals("a", mapped.properties().get("item").name);
    assertEquals("a", boxed.properties().item.name);
    assertEquals(quoted(json), write(mapped, map));
    assertEquals(quoted(json), write(boxed, box));
    assertEquals(quoted(json), write(boxed, TypedFeature.class));
  }

  @Test
  void propertiesMayHoldGeometriesAndFeatures() throws IOException {
    Type box = typed(TypeToken.getParameterized(Box.class, Point.class).getType());
    String json = feature("{'item':" + POINT + "}");
    TypedFeature<Box<Point>> boxed = read(json, box);
    assertEquals(2, boxed.properties().item.getY());
    assertEquals(quoted(json), write(boxed, box));

    String nested = feature("{'zone':" + feature(AREA) + "}");
    assertEquals(quoted(nested), write(read(nested, typed(Order.class)), typed(Order.class)));
  }

  @Test
  void writesPropertiesWhoseTypeIsNotDeclared() throws IOException {
    TypedFeature<Zone> zone = read(feature(AREA), ZONE);
    Erased erased = new Erased();
    erased.raw = zone;
    erased.wild = zone;
    erased.any = zone;
    erased.some = JtsFeatureCollection.of(List.of(zone, JtsFeature.of(zone.geometry())));
    erased.all = erased.some;
    String expected =
        "{'raw':%1$s,'wild':%1$s,'any':%1$s,'all':%2$s,'some':%2$s}"
            .formatted(feature(AREA), collection(feature(AREA), feature("{}")));
    assertSameJson(expected, write(erased, Erased.class));
  }

  @Test
  void readsAMapOrPlainFeaturesWhereTheTypeIsNotDeclared() throws IOException {
    String json = feature("{'a':'b'}");
    Erased erased = read("{'wild':" + json + ",'some':" + collection(json) + "}", Erased.class);
    assertEquals(Map.of("a", "b"), erased.wild.properties());
    assertEquals(List.of(BRIDGE.readFeature(quoted(json))), erased.some.features());
  }

  @Test
  void collectionKeepsItsBoxAndForeignMembers() throws IOException {
    String json =
        """
        {'type':'FeatureCollection','numberMatched':120,'features':[%s,%s],'bbox':[0,0,5,5],
         'links':[{'rel':'next','title':null}]}"""
            .formatted(feature(AREA), feature("null"));
    JtsFeatureCollection<TypedFeature<Zone>> zones = read(json, ZONES);
    assertEquals("a", zones.features().get(0).properties().name);
    assertEquals(120, zones.foreignMembers().getInt("numberMatched"));
    assertEquals(BoundingBox.of(0, 0, 5, 5), zones.bbox());
    assertSameJson(json, write(zones, ZONES));

    Type plain = collectionOf(JtsFeature.class);
    JtsFeatureCollection<JtsFeature> features = read(json, plain);
    assertEquals(quoted(AREA), features.features().get(0).properties().toString());
    assertSameJson(json, write(features, plain));
  }

  @Test
  void emptyPageKeepsItsMembers() throws IOException {
    String json = "{'type':'FeatureCollection','numberMatched':0,'features':[],'bbox':[0,0,5,5]}";
    assertSameJson(json, write(read(json, ZONES), ZONES));
  }

  @Test
  void collectionsCrsBecomesTheSridAndIsNotWrittenAsDegrees() throws IOException {
    String json =
        "{'type':'FeatureCollection','features':[%s],'crs':%s}"
            .formatted(feature(AREA), Crs.epsg(25832));
    JtsFeatureCollection<TypedFeature<Zone>> zones = read(json, ZONES);
    assertEquals(25832, zones.features().get(0).geometry().getSRID());
    Finding finding = refusal(() -> write(zones, ZONES));
    assertThat(finding.message(), containsString("25832"));
    assertEquals(0, finding.featureIndex());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"{'serial':'many'} | serial", "{'rate':1,'zone_name':[]} | zone_name"})
  void propertyThatDoesNotFitIsNamed(String properties, String name) {
    String bad = feature(properties);
    assertEquals("/properties/" + name, placeOf(thrownBy(() -> read(bad, ZONE))));
    assertEquals(
        "/features/1/properties/" + name,
        placeOf(thrownBy(() -> read(collection(feature(AREA), bad), ZONES))));
  }

  @Test
  void badGeometryInThePropertiesIsNamed() {
    Type box = typed(TypeToken.getParameterized(Box.class, Point.class).getType());
    Exception thrown =
        thrownBy(() -> read(feature("{'item':{'type':'Point','coordinates':[1]}}"), box));
    assertEquals("/properties/item", placeOf(thrown));
    assertEquals(Rule.BAD_POSITION, unwrap(thrown).finding().rule());
  }

  @Test
  void propertiesThatAreNoObjectAreRefused() {
    assertEquals(Rule.BAD_PROPERTIES, refusal(() -> read(feature("7"), ZONE)).rule());
    for (Object properties : List.of("text", 7, List.of(1))) {
      TypedFeature<?> feature = TypedFeature.of(null, properties);
      assertEquals(Rule.BAD_PROPERTIES, refusal(() -> write(feature, TypedFeature.class)).rule());
    }
  }

  @Test
  void emptyArrayAndAnotherLetterCaseAreMendedAsForAPlainFeature() throws IOException {
    assertEquals(0, this.<TypedFeature<Zone>>read(feature("[]"), ZONE).properties().serial);
    assertEquals(
        "a",
        this.<TypedFeature<Zone>>read(feature(AREA).replace("properties", "Properties"), ZONE)
            .properties()
            .name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'zone_name':'LARGE'}",
        "{'LARGE':[1]}",
        "{},'foreign':'LARGE'",
        "{},'bbox':[LIST]"
      })
  void sizeLimitHoldsForEachFeature(String properties) throws IOException {
    JtsBridge limited =
        BRIDGE.withCodec(
            GeoJsonCodec.standard().withLimits(Limits.standard().withFeatureBytes(10_000)));
    String large =
        quoted(
            feature(
                properties
                    .replace("LARGE", "x".repeat(20_000))
                    .replace("LIST", "1,".repeat(20_000) + "1")));
    String line =
        quoted("{'type':'LineString','coordinates':[" + "[1,2],".repeat(20_000) + "[1,2]]}");
    assertEquals(Rule.SIZE_LIMIT, refusal(() -> fromJson(limited, large, ZONE)).rule());
    assertEquals(Rule.SIZE_LIMIT, refusal(() -> fromJson(limited, large, JtsFeature.class)).rule());
    assertEquals(Rule.SIZE_LIMIT, refusal(() -> fromJson(limited, line, Geometry.class)).rule());
    String many =
        quoted(collection(Collections.nCopies(200, feature(AREA)).toArray(new String[0])));
    assertEquals(200, ((JtsFeatureCollection<?>) fromJson(limited, many, ZONES)).features().size());
  }

  @Test
  void lowerLimitsReachTypedProperties() throws IOException {
    JtsBridge limited =
        BRIDGE.withCodec(
            GeoJsonCodec.standard()
                .withLimits(Limits.standard().withNesting(8).withNumberLength(32)));
    String deep = quoted(feature("{'item':" + "[".repeat(7) + "]".repeat(7) + "}"));
    String number = quoted(feature("{'item':" + "1".repeat(33) + "}"));
    for (Type type : List.of(typed(Box.class), JtsFeature.class)) {
      assertEquals(Rule.NESTING_LIMIT, refusal(() -> fromJson(limited, deep, type)).rule());
      assertEquals(Rule.NUMBER_LIMIT, refusal(() -> fromJson(limited, number, type)).rule());
      assertNotNull(fromJson(limited, deep.replace("[]", "1"), type));
      assertNotNull(fromJson(limited, number.replace("11}", "1}"), type));
    }
  }

  @Test
  void streamIsWrittenAsItsFeaturesCome() throws IOException {
    int[] made = {0};
    Stream<Object> features =
        Stream.of(1)
            .flatMap(one -> Stream.generate(() -> made[0]++).limit(1000))
            .map(n -> n == 0 ? JtsFeature.of(null) : "no feature");
    thrownBy(() -> write(FeatureStream.of(features), FeatureStream.class));
    assertEquals(2, made[0]);
  }

  @Test
  void streamInMetresLosesItsBoxWithItsCrs() throws IOException {
    String empty = "{'type':'Feature','geometry':null,'properties':null}";
    String json =
        "{'type':'FeatureCollection','crs':%s,'bbox':[0,0,5e5,5e5],'features':[%s]}"
            .formatted(Crs.epsg(3857), empty);
    assertSameJson(collection(empty), write(open(json), FeatureStream.class));
  }

  @Test
  void streamOfNullIsRefused() {
    assertEquals(
        Rule.NOT_AN_OBJECT, GeoJsonException.findIn(thrownBy(() -> open("null"))).finding().rule());
  }

  @Test
  void streamThatTimesOutSaysSo() throws IOException {
    InputStream stalled =
        new SequenceInputStream(
            new ByteArrayInputStream(
                quoted("{'type':'FeatureCollection','features':[").getBytes(UTF_8)),
            new InputStream() {
              @Override
              public int read() throws IOException {
                throw new SocketTimeoutException("stalled");
              }

              @Override
              public int read(byte[] bytes, int offset, int length) throws IOException {
                return read();
              }
            });
    assertThat(
        thrownBy(() -> open(BRIDGE, stalled, Zone.class).collection()).getMessage(),
        containsString("stalled"));
  }

  @Test
  void crsAfterTheFeaturesReachesThoseThatHaveNone() throws IOException {
    String own =
        feature(AREA).replace("'type':'Feature'", "'type':'Feature','crs':" + Crs.epsg(4326));
    String json =
        quoted(collection(feature(AREA), own))
            .replaceFirst("}$", ",\"crs\":" + Crs.epsg(3857) + "}");
    List<?> features = ((JtsFeatureCollection<?>) fromJson(BRIDGE, json, ZONES)).features();
    TypedFeature<?> first = (TypedFeature<?>) features.get(0);
    TypedFeature<?> second = (TypedFeature<?>) features.get(1);
    assertEquals(3857, first.geometry().getCentroid().getSRID());
    assertEquals(4326, second.geometry().getSRID());
    assertEquals("a", ((Zone) first.properties()).name);
  }

  @Test
  void cuttingOnReadingNamesTheFeatureAndSkipsIt() throws IOException {
    String json = quoted(collection(feature(AREA), feature(AREA).replace("[1,2]", "[1,95]")));
    JtsBridge cutting = BRIDGE.withAntimeridian(Antimeridian.SHORTEST);
    assertEquals(
        "/features/1/geometry/coordinates",
        refusal(() -> fromJson(cutting, json, ZONES)).pointer());
    assertEquals(
        1,
        ((JtsFeatureCollection<?>)
                fromJson(cutting.withCodec(GeoJsonCodec.standard().withSkipInvalid()), json, ZONES))
            .features()
            .size());
  }

  @Test
  void streamIsWrittenAsACollectionAndThenClosed() throws IOException {
    TypedFeature<Zone> zone = read(feature(AREA), ZONE);
    List<String> events = new ArrayList<>();
    FeatureStream<?> stream =
        FeatureStream.of(Stream.of(zone, zone).onClose(() -> events.add("closed")))
            .withForeignMembers(Members.empty().with("n", 2));
    assertSameJson(
        collection(feature(AREA), feature(AREA)).replace("'features'", "'n':2,'features'"),
        write(stream, FeatureStream.class));
    assertEquals(List.of("closed"), events);
    assertSameJson(
        collection(), write(FeatureStream.of(Collections.emptyIterator()), FeatureStream.class));
  }

  @Test
  void streamGivesEachFeatureBeforeTheNextIsRead() throws IOException {
    String json =
        "{'name':'z','crs':%s,'features':[%s,%s],'type':'FeatureCollection'}"
            .formatted(Crs.epsg(25832), feature(AREA), feature(AREA).replace("[1,2]", "[1]"));
    try (FeatureStream<TypedFeature<Zone>> zones = open(json)) {
      assertEquals("z", zones.collection().foreignMembers().getString("name"));
      Iterator<TypedFeature<Zone>> each = zones.iterator();
      TypedFeature<Zone> first = each.next();
      assertEquals(
          List.of("a", 25832), List.of(first.properties().name, first.geometry().getSRID()));
      assertEquals(
          "/features/1/geometry/coordinates",
          GeoJsonException.findIn(thrownBy(each::next)).finding().pointer());
    }
  }

  @Test
  void streamThatIsReadCanBeWrittenWithItsLateMembers() throws IOException {
    String json = "{'type':'FeatureCollection','features':[" + feature(AREA) + "],'next':7}";
    assertSameJson(json, write(open(json), FeatureStream.class));
  }

  @Test
  void streamRefusesWhatItWouldOtherwiseLose() {
    String late =
        "{'type':'FeatureCollection','features':[%s],'crs':%s}"
            .formatted(feature(AREA), Crs.epsg(25832));
    assertEquals(
        Rule.LATE_CRS,
        GeoJsonException.findIn(thrownBy(() -> open(late).forEach(zone -> {}))).finding().rule());
    assertEquals(
        Rule.TRAILING_TEXT,
        GeoJsonException.findIn(
                thrownBy(() -> open(collection() + collection(feature(AREA))).forEach(zone -> {})))
            .finding()
            .rule());
  }

  private FeatureStream<TypedFeature<Zone>> open(String json) throws IOException {
    return open(BRIDGE, new ByteArrayInputStream(quoted(json).getBytes(UTF_8)), Zone.class);
  }

  @Test
  void collectionOfAnythingButFeaturesIsRefused() {
    assertThat(
        thrownBy(() -> read(collection(), collectionOf(Zone.class))).getMessage(),
        containsString("TypedFeature<P>"));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private <T> T read(String json, Type type) throws IOException {
    return (T) fromJson(BRIDGE, quoted(json), type);
  }

  private String write(Object value, Type type) throws IOException {
    return compact(toJson(BRIDGE, value, type));
  }

  private static void assertSameJson(String expected, String actual) {
    assertEquals(JsonParser.parseString(quoted(expected)), JsonParser.parseString(actual));
  }

  private static String feature(String properties) {
    return "{'type':'Feature','geometry':" + POINT + ",'properties':" + properties + "}";
  }

  private static String collection(String... features) {
    return "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
  }

  private static Type typed(Type properties) {
    return TypeToken.getParameterized(TypedFeature.class, properties).getType();
  }

  private static Type collectionOf(Type feature) {
    return TypeToken.getParameterized(JtsFeatureCollection.class, feature).getType();
  }
}
