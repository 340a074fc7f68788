package dev.geobridge.conformance.binding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParser;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.model.Feature;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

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
    GeoJsonException unwrap(Exception thrown) {
      return assertInstanceOf(GeoJsonException.class, thrown);
    }

    @Override
    String placeOf(Exception thrown) {
      return unwrap(thrown).finding().pointer();
    }
  }
}
