package dev.geobridge.jackson;

import dev.geobridge.internal.host.HostAdapters;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Members;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.TreeNode;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;

/**
 * Turns plain features and collections into typed ones and back, with the user's mapper. The
 * properties pass as JSON text, so the mapper sees each number as it would in a document.
 */
final class TypedProperties {
  private static final JsonFactory JSON = new JsonFactory();

  private final JavaType declared;

  TypedProperties(JavaType declared) {
    this.declared = declared;
  }

  Object typed(Object plain, DeserializationContext context) {
    ValueDeserializer<Object> reader = context.findRootValueDeserializer(declared);
    return eachFeature(
        plain,
        feature ->
            TypedFeature.from((JtsFeature) feature, members -> read(members, reader, context)));
  }

  Object plain(Object value, SerializationContext context) {
    return eachFeature(
        value,
        feature ->
            feature instanceof TypedFeature<?> typed
                ? typed.toJtsFeature(properties -> write(properties, context))
                : feature);
  }

  private static Object eachFeature(Object value, UnaryOperator<Object> change) {
    if (!(value instanceof JtsFeatureCollection<?> collection)) {
      return change.apply(value);
    }
    List<Object> changed = new ArrayList<>();
    try {
      for (Object feature : collection) {
        changed.add(change.apply(feature));
      }
    } catch (JacksonException e) {
      throw e.prependPath(collection.features(), changed.size()).prependPath(value, "features");
    }
    return collection.withFeatures(changed);
  }

  private static @Nullable Object read(
      Members members, ValueDeserializer<Object> reader, DeserializationContext context) {
    // The user's own factory has their limits, which may be higher than the usual ones.
    JsonFactory factory = context.tokenStreamFactory() instanceof JsonFactory own ? own : JSON;
    try (JsonParser parser = factory.createParser(context, members.toString())) {
      parser.nextToken();
      return reader.deserialize(parser, context);
    } catch (JacksonException e) {
      throw e.prependPath(TypedFeature.class, "properties");
    }
  }

  private Members write(Object properties, SerializationContext context) {
    JavaType type = context.constructSpecializedType(declared, properties.getClass());
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = JSON.createGenerator(new StrictJson(context), text)) {
      context.findTypedValueSerializer(type, true).serialize(properties, generator, context);
    } catch (JacksonException e) {
      throw e.prependPath(TypedFeature.class, "properties");
    }
    return HostAdapters.properties(text.toString());
  }

  /** The mapper's way with values, but not its layout or its format, which may not be JSON. */
  private static final class StrictJson extends ObjectWriteContext.Base {
    private final SerializationContext mapper;

    StrictJson(SerializationContext mapper) {
      this.mapper = mapper;
    }

    @Override
    public int getStreamWriteFeatures(int defaults) {
      return mapper.getStreamWriteFeatures(defaults);
    }

    @Override
    public int getFormatWriteFeatures(int defaults) {
      return mapper.tokenStreamFactory() instanceof JsonFactory
          ? mapper.getFormatWriteFeatures(defaults)
              | JsonWriteFeature.QUOTE_PROPERTY_NAMES.getMask()
          : defaults;
    }

    @Override
    public void writeValue(JsonGenerator generator, Object value) {
      mapper.writeValue(generator, value);
    }

    @Override
    public void writeTree(JsonGenerator generator, TreeNode tree) {
      mapper.writeTree(generator, tree);
    }
  }
}
