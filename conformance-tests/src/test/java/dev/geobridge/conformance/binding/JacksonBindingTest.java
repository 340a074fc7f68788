package dev.geobridge.conformance.binding;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.instanceOf;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static tools.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS;

import com.fasterxml.jackson.annotation.JsonInclude.Include;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jackson.GeoBridgeModule;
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
import java.util.stream.Collectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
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

  @Nested
  class AsAnyJackson extends JacksonContract {
    @Override
    Mapper mapper(Mapper.Setup setup) {
      return new Jackson3Mapper(setup);
    }

    @Override
    Class<? extends Exception> badJson() {
      return tools.jackson.core.exc.StreamReadException.class;
    }

    @Override
    String placeOf(Exception thrown) {
      return new Default().placeOf(thrown);
    }

    @Override
    int lineOf(Exception thrown) {
      return ((DatabindException) thrown).getLocation().getLineNr();
    }

    @Test
    void isNotFoundAutomatically() {
      assertThat(JsonMapper.Builder.findModules(), not(hasItem(instanceOf(GeoBridgeModule.class))));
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
    void numbersKeepTheirTextInAConversion() throws IOException {
      JsonMapper mapper = new Default().mapper(JtsBridge.standard());
      Members members = Members.parse(ODD_NUMBERS);
      assertEquals(ODD_NUMBERS, mapper.convertValue(members, Members.class).toString());
    }
  }

  @Nested
  class AsAHolder extends HolderContract {
    @Override
    Mapper mapper(Mapper.Setup setup) {
      return new Jackson3Mapper(setup);
    }

    @Override
    List<Enum<?>> features() {
      return Jackson3Mapper.FEATURES;
    }
  }

  abstract static class InJackson extends BindingContract {
    @Override
    <P> FeatureStream<TypedFeature<P>> open(JtsBridge bridge, InputStream in, Class<P> type) {
      return GeoBridgeModule.openReader(mapper(bridge).readerFor(type), in);
    }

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
