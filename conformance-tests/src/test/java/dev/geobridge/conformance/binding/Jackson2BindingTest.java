package dev.geobridge.conformance.binding;

import static com.fasterxml.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Members;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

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

  @Nested
  class AsAnyJackson extends JacksonContract {
    @Override
    Mapper mapper(Mapper.Setup setup) {
      return new Jackson2Mapper(setup);
    }

    @Override
    Class<? extends Exception> badJson() {
      return com.fasterxml.jackson.core.exc.StreamReadException.class;
    }

    @Override
    String placeOf(Exception thrown) {
      return new Default().placeOf(thrown);
    }

    @Override
    int lineOf(Exception thrown) {
      return ((JsonMappingException) thrown).getLocation().getLineNr();
    }

    @Test
    void isNotFoundAutomatically() {
      assertThat(JsonMapper.findModules(), not(hasItem(instanceOf(GeoBridgeModule.class))));
    }

    @Test
    void mapperStaysSerializable() throws Exception {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(new Default().mapper(JtsBridge.standard()));
      }
      try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
        assertEquals(JSON, ((JsonMapper) in.readObject()).writeValueAsString(POINT));
      }
    }

    @Test
    void treeInTypedPropertiesMayHoldAGeometry() throws IOException {
      JsonMapper mapper = new Default().mapper(JtsBridge.standard());
      assertEquals(
          feature("{\"at\":" + JSON + "}"),
          mapper.writeValueAsString(
              TypedFeature.of(null, mapper.createObjectNode().putPOJO("at", POINT))));
    }

    @Test
    void fractionGetsTheTypeThatJacksonsParserGives() throws IOException {
      JsonMapper mapper = new Default().mapper(JtsBridge.standard());
      String json = "{\"half\":0.5,\"small\":0.0005}";
      assertEquals(mapper.readTree(json), mapper.valueToTree(Members.parse(json)));
      assertEquals(
          mapper.readValue(json, Map.class), mapper.convertValue(Members.parse(json), Map.class));
    }
  }

  @Nested
  class AsAHolder extends HolderContract {
    @Override
    Mapper mapper(Mapper.Setup setup) {
      return new Jackson2Mapper(setup);
    }

    @Override
    List<Enum<?>> features() {
      return Jackson2Mapper.FEATURES;
    }
  }

  abstract static class InJackson extends BindingContract {
    @Override
    <P> FeatureStream<TypedFeature<P>> open(JtsBridge bridge, InputStream in, Class<P> type)
        throws IOException {
      return GeoBridgeModule.openReader(mapper(bridge).readerFor(type), in);
    }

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
