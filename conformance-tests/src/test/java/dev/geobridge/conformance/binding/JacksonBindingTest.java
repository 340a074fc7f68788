package dev.geobridge.conformance.binding;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static tools.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS;

import com.fasterxml.jackson.annotation.JsonInclude.Include;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jackson.GeoBridgeModule;
import dev.geobridge.jts.JtsBridge;
import java.lang.reflect.Type;
import java.util.stream.Collectors;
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
    String toJson(JtsBridge bridge, Object value, Type type) {
      return mapper(bridge).valueToTree(value).toString();
    }

    @Override
    Object fromJson(JtsBridge bridge, String json, Type type) {
      return mapper(bridge).readerFor(EXACT.constructType(type)).readValue(EXACT.readTree(json));
    }
  }

  @Nested
  class Conversion extends InJackson {
    @Override
    JsonMapper.Builder builder() {
      return JsonMapper.builder().enable(USE_BIG_DECIMAL_FOR_FLOATS);
    }

    @Override
    String toJson(JtsBridge bridge, Object value, Type type) {
      return EXACT.writeValueAsString(mapper(bridge).convertValue(value, Object.class));
    }

    @Override
    Object fromJson(JtsBridge bridge, String json, Type type) {
      return mapper(bridge)
          .convertValue(EXACT.readValue(json, Object.class), EXACT.constructType(type));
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
    String toJson(JtsBridge bridge, Object value, Type type) {
      return mapper(bridge).writerFor(EXACT.constructType(type)).writeValueAsString(value);
    }

    @Override
    Object fromJson(JtsBridge bridge, String json, Type type) {
      return mapper(bridge).readValue(json, EXACT.constructType(type));
    }

    @Override
    GeoJsonException unwrap(Exception thrown) {
      assertInstanceOf(DatabindException.class, thrown);
      return assertInstanceOf(GeoJsonException.class, thrown.getCause());
    }

    @Override
    String placeOf(Exception thrown) {
      return assertInstanceOf(DatabindException.class, thrown).getPath().stream()
          .map(step -> "/" + (step.getIndex() < 0 ? step.getPropertyName() : step.getIndex()))
          .collect(Collectors.joining());
    }
  }
}
