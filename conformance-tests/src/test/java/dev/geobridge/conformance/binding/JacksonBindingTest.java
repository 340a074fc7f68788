package dev.geobridge.conformance.binding;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static tools.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS;

import com.fasterxml.jackson.annotation.JsonInclude.Include;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jackson.GeoBridgeModule;
import dev.geobridge.jts.JtsBridge;
import org.junit.jupiter.api.Nested;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The contract inside a user's Jackson mapper. */
class JacksonBindingTest {
  @Nested
  class Default extends InJackson {}

  @Nested
  class PrettyWithoutNulls extends InJackson {
    @Override
    JsonMapper.Builder builder() {
      return JsonMapper.builder()
          .enable(SerializationFeature.INDENT_OUTPUT)
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .changeDefaultPropertyInclusion(rule -> rule.withValueInclusion(Include.NON_NULL));
    }
  }

  @Nested
  class Tree extends InJackson {
    @Override
    String toJson(JtsBridge bridge, Object value) {
      return mapper(bridge).valueToTree(value).toString();
    }

    @Override
    <T> T fromJson(JtsBridge bridge, String json, Class<T> type) {
      return mapper(bridge).treeToValue(EXACT.readTree(json), type);
    }
  }

  @Nested
  class Conversion extends InJackson {
    @Override
    JsonMapper.Builder builder() {
      return JsonMapper.builder().enable(USE_BIG_DECIMAL_FOR_FLOATS);
    }

    @Override
    String toJson(JtsBridge bridge, Object value) {
      return EXACT.writeValueAsString(mapper(bridge).convertValue(value, Object.class));
    }

    @Override
    <T> T fromJson(JtsBridge bridge, String json, Class<T> type) {
      return mapper(bridge).convertValue(EXACT.readValue(json, Object.class), type);
    }
  }

  abstract static class InJackson extends BindingContract {
    /** Makes trees and maps in which 1.10 has not become 1.1 before the module sees it. */
    static final JsonMapper EXACT = JsonMapper.builder().enable(USE_BIG_DECIMAL_FOR_FLOATS).build();

    JsonMapper.Builder builder() {
      return JsonMapper.builder();
    }

    JsonMapper mapper(JtsBridge bridge) {
      return builder().addModule(new GeoBridgeModule(bridge)).build();
    }

    @Override
    String toJson(JtsBridge bridge, Object value) {
      return mapper(bridge).writeValueAsString(value);
    }

    @Override
    <T> T fromJson(JtsBridge bridge, String json, Class<T> type) {
      return mapper(bridge).readValue(json, type);
    }

    @Override
    GeoJsonException unwrap(RuntimeException thrown) {
      assertInstanceOf(DatabindException.class, thrown);
      return assertInstanceOf(GeoJsonException.class, thrown.getCause());
    }
  }
}
