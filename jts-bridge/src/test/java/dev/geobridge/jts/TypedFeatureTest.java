package dev.geobridge.jts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.process.Normalized;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Typed features and their collections in memory, in streams and in Gson. */
class TypedFeatureTest {
  private static final JtsBridge BRIDGE = JtsBridge.standard();
  private static final Gson GSON =
      new GsonBuilder().registerTypeAdapterFactory(BRIDGE.gsonAdapters()).create();
  private static final String WHOLE =
      """
      {"type":"Feature","id":7,"bbox":[1,2,1,2],\
      "geometry":{"type":"Point","coordinates":[1,2],"accuracy":5},\
      "properties":{"rate":1.10,"serial":9007199254740993},"links":[]}""";
  private static final String BOW_TIE =
      """
      {"type":"Feature","id":"z","properties":{"rate":2,"serial":1},
       "geometry":{"type":"Polygon","coordinates":[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}}""";

  record Zone(BigDecimal rate, long serial) implements Serializable {
    Zone {
      if (serial < 0) {
        throw new IllegalArgumentException("A serial is never negative");
      }
    }
  }

  record Order(TypedFeature<Zone> zone) {}

  @Test
  void goesToAndFromAJtsFeatureWithNothingLost() {
    TypedFeature<Zone> zone = typed(BRIDGE.readFeature(WHOLE));
    assertEquals(new Zone(new BigDecimal("1.10"), (1L << 53) + 1), zone.properties());
    assertEquals(FeatureId.of(7), zone.id());
    assertEquals(BoundingBox.of(1, 2, 1, 2), zone.bbox());
    assertEquals(Members.parse("{\"links\":[]}"), zone.foreignMembers());
    assertEquals(WHOLE, BRIDGE.write(plain(zone)));
  }

  @Test
  void nullPropertiesNeverReachTheFunctions() {
    TypedFeature<Zone> none = typed(JtsFeature.of(null, Members.ofNull()));
    assertNull(none.properties());
    assertEquals(Members.ofNull(), none.toJtsFeature(zone -> Members.empty()).properties());
  }

  @Test
  void equalsOneThatWasBuiltAlike() {
    TypedFeature<Zone> read = typed(BRIDGE.readFeature(BOW_TIE));
    TypedFeature<Zone> built =
        TypedFeature.of(read.geometry(), new Zone(BigDecimal.valueOf(2), 1))
            .withId(FeatureId.of("z"));
    assertEquals(read, built);
    assertEquals(read.hashCode(), built.hashCode());
    assertNotEquals(read, built.withProperties(new Zone(BigDecimal.ONE, 1)));
    assertNotEquals(read, built.withGeometry(null));
  }

  @Test
  void streamsThroughTheReaderAndTheWriter() throws IOException {
    String json =
        "{\"type\":\"FeatureCollection\",\"features\":[%1$s,%1$s],\"numberMatched\":2}"
            .formatted(WHOLE);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (JtsFeatureReader in = BRIDGE.openReader(json.getBytes(UTF_8));
        JtsFeatureWriter out = BRIDGE.openWriter(text)) {
      for (JtsFeature feature : in) {
        out.write(plain(typed(feature)));
      }
      out.finish(in.collection());
    }
    assertEquals(json, text.toString(UTF_8).replace("\n", ""));
  }

  @Test
  void isValidatedWithItsIdAndPointers() {
    TypedFeature<Zone> zone = typed(BRIDGE.readFeature(BOW_TIE));
    Finding finding =
        assertThrows(
                GeoJsonException.class, () -> Validator.standard().validate(zone).requireValid())
            .finding();
    assertEquals(Rule.SELF_INTERSECTION, finding.rule());
    assertEquals(FeatureId.of("z"), finding.featureId());
    assertThat(finding.pointer(), startsWith("/geometry/coordinates/0"));
  }

  @Test
  void isNormalizedAndKeepsItsProperties() {
    TypedFeature<Zone> zone = typed(BRIDGE.readFeature(BOW_TIE));
    Normalizer normalizer = Normalizer.standard().withRepair().withBbox();
    Normalized<TypedFeature<Zone>> result = normalizer.normalizeWithReport(zone);
    assertEquals(2, result.value().geometry().getArea());
    assertEquals(BoundingBox.of(0, 0, 2, 2), result.value().bbox());
    assertEquals(zone.id(), result.value().id());
    assertSame(zone.properties(), result.value().properties());
    assertThat(
        result.report().findings().stream().map(Finding::rule).toList(), hasItem(Rule.REPAIRED));
    assertEquals(result.value(), normalizer.normalize(zone));
  }

  @Test
  void collectionIsSerializable() throws Exception {
    JtsFeatureCollection<TypedFeature<Zone>> zones =
        JtsFeatureCollection.of(List.of(typed(BRIDGE.readFeature(WHOLE))))
            .withForeignMembers(Members.empty().with("numberMatched", 1));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(zones);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertEquals(zones, in.readObject());
    }
  }

  @Test
  void collectionTakesOnlyFeaturesAndFreeNames() {
    assertThrows(IllegalArgumentException.class, () -> JtsFeatureCollection.of(List.of("text")));
    Members taken = Members.empty().with("features", 1);
    assertThrows(
        IllegalArgumentException.class,
        () -> JtsFeatureCollection.of(List.of()).withForeignMembers(taken));
  }

  @Test
  void projectedBoxWithNoGeometryToSaySoIsNotTakenForDegrees() {
    String json =
        "{\"type\":\"FeatureCollection\",\"crs\":%s,\"bbox\":[0,0,5,5],\"features\":[]}"
            .formatted(Crs.epsg(3857));
    assertNull(GSON.fromJson(json, JtsFeatureCollection.class).bbox());
  }

  @Test
  void gsonNamesTheFieldAndTheProperty() {
    Finding finding = refusal("{\"serial\":1.5}");
    assertEquals("/properties/serial", finding.pointer());
    assertThat(finding.message(), startsWith("In \"zone\": The property \"serial\""));
    assertThat(finding.message(), containsString("line 1 "));
  }

  @Test
  void gsonPassesOnWhatAConstructorRefuses() {
    Finding finding = refusal("{\"serial\":-1}");
    assertEquals("/properties", finding.pointer());
    assertThat(finding.message(), containsString("A serial is never negative"));
  }

  @Test
  void gsonDoesNotWriteAnAnonymousClassAsNull() {
    Object anonymous = new Object() {};
    assertThrows(JsonIOException.class, () -> GSON.toJson(TypedFeature.of(null, anonymous)));
  }

  @Test
  void gsonWritesTheFieldsOfASubclass() {
    Type declared = new TypeToken<TypedFeature<Serializable>>() {}.getType();
    assertThat(
        GSON.toJson(TypedFeature.of(null, new Zone(BigDecimal.ONE, 2)), declared),
        containsString("\"properties\":{\"rate\":1,\"serial\":2}"));
  }

  private static Finding refusal(String properties) {
    String json =
        "{\"zone\":{\"type\":\"Feature\",\"geometry\":null,\"properties\":" + properties + "}}";
    return assertThrows(GeoJsonException.class, () -> GSON.fromJson(json, Order.class)).finding();
  }

  private static TypedFeature<Zone> typed(JtsFeature feature) {
    return TypedFeature.from(feature, members -> members.toObject(Zone.class, GSON));
  }

  private static JtsFeature plain(TypedFeature<Zone> zone) {
    return zone.toJtsFeature(properties -> Members.of(properties, GSON));
  }
}
