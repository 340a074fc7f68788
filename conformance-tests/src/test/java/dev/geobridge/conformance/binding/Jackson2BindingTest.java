package dev.geobridge.conformance.binding;

import static com.fasterxml.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jackson2.GeoBridgeModule;
import dev.geobridge.jts.JtsBridge;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Nested;

/** The contract inside a user's Jackson 2 mapper. */
class Jackson2BindingTest {
  @Nested
  class Default extends InJackson {}

  @Nested
  class PrettyWithoutNulls extends InJackson {
    @Override
    JsonMapper.Builder builder() {
      return JsonMapper.builder()
          .enable(SerializationFeature.INDENT_OUTPUT)
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .defaultPropertyInclusion(JsonInclude.Value.construct(Include.NON_NULL, Include.ALWAYS));
    }
  }

  @Nested
  class Tree extends InJackson {
    @Override
    JsonMapper.Builder builder() {
      return JsonMapper.builder().nodeFactory(EXACT.getNodeFactory());
    }

    @Override
    String toJson(JtsBridge bridge, Object value, Type type) throws IOException {
      return mapper(bridge).valueToTree(value).toString();
    }

    @Override
    Object fromJson(JtsBridge bridge, String json, Type type) throws IOException {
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
    String toJson(JtsBridge bridge, Object value, Type type) throws IOException {
      return EXACT.writeValueAsString(mapper(bridge).convertValue(value, Object.class));
    }

    @Override
    Object fromJson(JtsBridge bridge, String json, Type type) throws IOException {
      return mapper(bridge)
          .convertValue(EXACT.readValue(json, Object.class), EXACT.constructType(type));
    }
  }

  abstract static class InJackson extends BindingContract {
    /** Makes trees and maps in which 1.10 has not become 1.1 before the module sees it. */
    static final JsonMapper EXACT =
        JsonMapper.builder()
            .enable(USE_BIG_DECIMAL_FOR_FLOATS)
            .nodeFactory(new JsonNodeFactory(true))
            .build();

    JsonMapper.Builder builder() {
      return JsonMapper.builder();
    }

    JsonMapper mapper(JtsBridge bridge) {
      return builder().addModule(new GeoBridgeModule(bridge)).build();
    }

    @Override
    String toJson(JtsBridge bridge, Object value, Type type) throws IOException {
      return mapper(bridge).writerFor(EXACT.constructType(type)).writeValueAsString(value);
    }

    @Override
    Object fromJson(JtsBridge bridge, String json, Type type) throws IOException {
      return mapper(bridge).readValue(json, EXACT.constructType(type));
    }

    @Override
    GeoJsonException unwrap(Exception thrown) {
      return assertInstanceOf(GeoJsonException.class, mapping(thrown).getCause());
    }

    /** Conversions wrap it. */
    private static JsonMappingException mapping(Exception thrown) {
      return assertInstanceOf(
          JsonMappingException.class,
          thrown instanceof IllegalArgumentException ? thrown.getCause() : thrown);
    }

    @Override
    String placeOf(Exception thrown) {
      return mapping(thrown).getPath().stream()
          .map(step -> "/" + (step.getIndex() < 0 ? step.getFieldName() : step.getIndex()))
          .collect(Collectors.joining());
    }
  }
}
