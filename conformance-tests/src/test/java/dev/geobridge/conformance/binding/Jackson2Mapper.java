package dev.geobridge.conformance.binding;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectMapper.DefaultTyping;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.dataformat.smile.databind.SmileMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.geobridge.jackson2.GeoBridgeModule;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.TypedFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;

/** A mapper of Jackson 2 that has the module. */
final class Jackson2Mapper implements Mapper {
  static final List<Enum<?>> FEATURES =
      Stream.<Enum<?>[]>of(
              MapperFeature.values(),
              DeserializationFeature.values(),
              SerializationFeature.values(),
              StreamReadFeature.values(),
              StreamWriteFeature.values(),
              JsonReadFeature.values(),
              JsonWriteFeature.values())
          .flatMap(Stream::of)
          .toList();

  private final Setup setup;
  final ObjectMapper mapper;

  Jackson2Mapper(Setup setup) {
    this.setup = setup;
    MapperBuilder<?, ?> builder =
        switch (setup.format) {
          case JSON -> JsonMapper.builder();
          case YAML -> YAMLMapper.builder();
          case CBOR -> CBORMapper.builder();
          case SMILE -> SmileMapper.builder();
        };
    builder.addModule(new GeoBridgeModule(setup.bridge));
    for (String name : setup.switched) {
      List<Enum<?>> named =
          FEATURES.stream().filter(feature -> feature.name().equals(name)).toList();
      assumeFalse(named.isEmpty(), "This version has no " + name);
      named.forEach(feature -> toggle(builder, feature));
    }
    if (setup.snakeCase) {
      builder.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
    }
    if (setup.typeIds != null) {
      var all =
          BasicPolymorphicTypeValidator.builder()
              .allowIfSubTypeIsArray()
              .allowIfSubType("java.")
              .allowIfSubType("dev.geobridge.")
              .build();
      builder.activateDefaultTyping(all, DefaultTyping.NON_FINAL, setup.typeIds);
    }
    mapper = builder.build();
  }

  private static void toggle(MapperBuilder<?, ?> builder, Enum<?> feature) {
    if (feature instanceof MapperFeature f) {
      builder.configure(f, !f.enabledByDefault());
    } else if (feature instanceof DeserializationFeature f) {
      builder.configure(f, !f.enabledByDefault());
    } else if (feature instanceof SerializationFeature f) {
      builder.configure(f, !f.enabledByDefault());
    } else if (feature instanceof StreamReadFeature f) {
      builder.configure(f, !f.enabledByDefault());
    } else if (feature instanceof StreamWriteFeature f) {
      builder.configure(f, !f.enabledByDefault());
    } else if (feature instanceof JsonReadFeature f && builder instanceof JsonMapper.Builder json) {
      json.configure(f, !f.enabledByDefault());
    } else if (feature instanceof JsonWriteFeature f
        && builder instanceof JsonMapper.Builder json) {
      json.configure(f, !f.enabledByDefault());
    }
  }

  @Override
  public byte[] toBytes(Object value, Type type) throws IOException {
    return mapper.writerFor(typeOf(type)).withView(setup.view).writeValueAsBytes(value);
  }

  @Override
  public String toText(Object value) throws IOException {
    return mapper.writerWithView(setup.view).writeValueAsString(value);
  }

  @Override
  public void writeTo(OutputStream out, Object value) throws IOException {
    try (JsonGenerator generator = mapper.createGenerator(out)) {
      mapper.writeValue(generator, value);
    }
  }

  @Override
  public Object fromBytes(byte[] bytes, Type type) throws IOException {
    return reader(type).readValue(bytes);
  }

  @Override
  public Object fromText(String text, Type type) throws IOException {
    return reader(type).readValue(text);
  }

  @Override
  public Object update(Object old, String text, Type type) throws IOException {
    return reader(type).withValueToUpdate(old).readValue(text);
  }

  @Override
  public Object toTree(Object value) {
    return mapper.valueToTree(value);
  }

  @Override
  public Object readTree(byte[] bytes) throws IOException {
    return mapper.readTree(bytes);
  }

  @Override
  public Object fromTree(Object tree, Type type) throws IOException {
    return reader(type).readValue((JsonNode) tree);
  }

  @Override
  public Object convert(Object value, Type type) {
    return mapper.convertValue(value, typeOf(type));
  }

  @Override
  public <P> FeatureStream<TypedFeature<P>> open(InputStream in, Class<P> type) throws IOException {
    return GeoBridgeModule.openReader(reader(type), in);
  }

  private ObjectReader reader(Type type) {
    return mapper.readerFor(typeOf(type)).withView(setup.view);
  }

  private JavaType typeOf(Type type) {
    return mapper.constructType(type);
  }
}
