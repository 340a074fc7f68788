package dev.geobridge.conformance.binding;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.geobridge.jackson.GeoBridgeModule;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.TypedFeature;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.smile.SmileMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** A mapper of Jackson 3 that has the module. */
final class Jackson3Mapper implements Mapper {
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

  Jackson3Mapper(Setup setup) {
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
  public byte[] toBytes(Object value, Type type) {
    return mapper.writerFor(typeOf(type)).withView(setup.view).writeValueAsBytes(value);
  }

  @Override
  public String toText(Object value) {
    return mapper.writerWithView(setup.view).writeValueAsString(value);
  }

  @Override
  public void writeTo(OutputStream out, Object value) {
    try (JsonGenerator generator = mapper.createGenerator(out)) {
      mapper.writeValue(generator, value);
    }
  }

  @Override
  public Object fromBytes(byte[] bytes, Type type) {
    return reader(type).readValue(bytes);
  }

  @Override
  public Object fromText(String text, Type type) {
    return reader(type).readValue(text);
  }

  @Override
  public Object update(Object old, String text, Type type) {
    return reader(type).withValueToUpdate(old).readValue(text);
  }

  @Override
  public Object toTree(Object value) {
    return mapper.valueToTree(value);
  }

  @Override
  public Object readTree(byte[] bytes) {
    return mapper.readTree(bytes);
  }

  @Override
  public Object fromTree(Object tree, Type type) {
    return reader(type).readValue((JsonNode) tree);
  }

  @Override
  public Object convert(Object value, Type type) {
    return mapper.convertValue(value, typeOf(type));
  }

  @Override
  public <P> FeatureStream<TypedFeature<P>> open(InputStream in, Class<P> type) {
    return GeoBridgeModule.openReader(reader(type), in);
  }

  private ObjectReader reader(Type type) {
    return mapper.readerFor(typeOf(type)).withView(setup.view);
  }

  private JavaType typeOf(Type type) {
    return mapper.constructType(type);
  }
}
