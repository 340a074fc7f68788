package dev.geobridge.conformance.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import com.google.gson.LongSerializationPolicy;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Feature;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract inside a user's Gson. */
class GsonBindingTest {
  @Nested
  class Default extends InGson {}

  @Nested
  class Pretty extends InGson {
    @Override
    GsonBuilder builder() {
      return new GsonBuilder()
          .setPrettyPrinting()
          .serializeNulls()
          .disableHtmlEscaping()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES);
    }
  }

  @Nested
  class Tree extends InGson {
    @Override
    String toJson(JtsBridge bridge, Object value, Type type) {
      return gson(bridge).toJsonTree(value, type).toString();
    }

    @Override
    Object fromJson(JtsBridge bridge, String json, Type type) {
      return gson(bridge).fromJson(JsonParser.parseString(json), type);
    }
  }

  record Count(int n) {}

  @ParameterizedTest
  @ValueSource(strings = {"3000000000", "3.7", "1e30"})
  void numberInATreeIsNotBentToFitItsField(String number) {
    String json = "{\"type\":\"Feature\",\"geometry\":null,\"properties\":{\"n\":" + number + "}}";
    Type type = TypeToken.getParameterized(TypedFeature.class, Count.class).getType();
    assertEquals(
        "/properties/n",
        assertThrows(
                GeoJsonException.class, () -> new Tree().fromJson(JtsBridge.standard(), json, type))
            .finding()
            .pointer());
  }

  @Test
  void usersOwnNullsAreStillDropped() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("feature", Feature.of(null));
    fields.put("after", null);
    assertEquals(
        "{\"feature\":{\"type\":\"Feature\",\"geometry\":null,\"properties\":{}}}",
        new Default().toJson(JtsBridge.standard(), fields));
  }

  @Test
  void propertiesKeepTheirExactTextWithoutHtmlEscaping() {
    String json =
        """
        {"type":"Feature","geometry":null,"properties":{"e":1e-7,"z":-0.0,"h":"<&>"}}""";
    Gson gson =
        new GsonBuilder()
            .disableHtmlEscaping()
            .registerTypeAdapterFactory(JtsBridge.standard().gsonAdapters())
            .create();
    assertEquals(json, gson.toJson(gson.fromJson(json, JtsFeature.class)));
  }

  /** A field of the properties' type, which is the oracle. */
  static final class Holder<P> {
    P properties;
  }

  static class Base {
    String baseName = "<a>";
    Double absent;
  }

  static final class Derived extends Base {
    int more = 1;
  }

  static Stream<GsonBuilder> settings() {
    return Stream.of(
        new GsonBuilder(),
        new GsonBuilder().serializeNulls(),
        new GsonBuilder().setPrettyPrinting(),
        new GsonBuilder().disableHtmlEscaping(),
        new GsonBuilder().generateNonExecutableJson(),
        new GsonBuilder().setLongSerializationPolicy(LongSerializationPolicy.STRING),
        new GsonBuilder().setFieldNamingPolicy(FieldNamingPolicy.UPPER_CAMEL_CASE),
        new GsonBuilder().excludeFieldsWithoutExposeAnnotation(),
        new GsonBuilder()
            .registerTypeAdapter(
                Base.class,
                (JsonSerializer<Base>)
                    (base, type, context) -> context.serialize(Map.of("own", 1))));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void propertiesAreBoundAsTheFieldOfAHolder(GsonBuilder builder) {
    Gson gson = builder.registerTypeAdapterFactory(JtsBridge.standard().gsonAdapters()).create();
    Map<Object, Class<?>> samples =
        Map.of(
            new Base(),
            Base.class,
            new Derived(),
            Base.class,
            Map.of("n", 7L, "h", "<"),
            Map.class);
    samples.forEach(
        (value, type) -> {
          Type holderType = TypeToken.getParameterized(Holder.class, type).getType();
          Type featureType = TypeToken.getParameterized(TypedFeature.class, type).getType();
          Holder<Object> holder = new Holder<>();
          holder.properties = value;
          String held = gson.toJson(holder, holderType);
          String written = gson.toJson(TypedFeature.of(null, value), featureType);
          if (held.contains("roperties")) {
            assertEquals(lastMember(held), lastMember(written));
            assertEquals(
                gson.toJson(gson.<Holder<?>>fromJson(held, holderType).properties),
                gson.toJson(gson.<TypedFeature<?>>fromJson(written, featureType).properties()));
          } else {
            assertEquals(JsonParser.parseString(gson.toJson(value)), lastMember(written));
          }
        });
  }

  private static JsonElement lastMember(String json) {
    return JsonParser.parseString(json).getAsJsonObject().entrySet().stream()
        .reduce((a, b) -> b)
        .orElseThrow()
        .getValue();
  }

  @Test
  void badPropertyIsReportedAtItsOwnLine() {
    String json =
        "{\"type\":\"Feature\",\n\"properties\":{\"serial\":[]},\n\"geometry\":\nnull\n\n}";
    Type type = TypeToken.getParameterized(TypedFeature.class, TypedContract.Zone.class).getType();
    assertThat(
        new Default()
            .refusal(() -> new Default().fromJson(JtsBridge.standard(), json, type))
            .message(),
        containsString("line 2 "));
  }

  abstract static class InGson extends BindingContract {
    GsonBuilder builder() {
      return new GsonBuilder();
    }

    Gson gson(JtsBridge bridge) {
      return builder().registerTypeAdapterFactory(bridge.gsonAdapters()).create();
    }

    @Override
    String toJson(JtsBridge bridge, Object value, Type type) {
      return gson(bridge).toJson(value, type);
    }

    @Override
    Object fromJson(JtsBridge bridge, String json, Type type) {
      return gson(bridge).fromJson(json, type);
    }

    @Override
    <P> FeatureStream<TypedFeature<P>> open(JtsBridge bridge, InputStream in, Class<P> type)
        throws IOException {
      return FeatureStream.openReader(
          gson(bridge), new InputStreamReader(in, UTF_8), TypeToken.get(type));
    }

    @Override
    GeoJsonException unwrap(Exception thrown) {
      return assertInstanceOf(GeoJsonException.class, thrown);
    }

    @Override
    String placeOf(Exception thrown) {
      return unwrap(thrown).finding().pointer();
    }
  }
}
