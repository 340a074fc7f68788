package dev.geobridge.jackson2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializerProvider;
import dev.geobridge.internal.host.HostAdapters;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns plain features and collections into typed ones and back, with the user's mapper. The
 * properties pass as JSON text, so the mapper sees each number as it would in a document.
 */
final class TypedProperties {
  private static final JsonFactory JSON = new JsonFactory();

  /** The settings of a generator that change a value, and not its layout. */
  private static final int VALUE_FEATURES =
      JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN.getMask()
          | JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS.mappedFeature().getMask();

  private final JavaType declared;

  TypedProperties(JavaType declared) {
    this.declared = declared;
  }

  Object typed(Object plain, JsonParser source, DeserializationContext context) throws IOException {
    JsonDeserializer<Object> reader = context.findRootValueDeserializer(declared);
    return eachFeature(
        plain,
        feature -> {
          JtsFeature given = (JtsFeature) feature;
          Object properties = read(given.properties(), reader, source.getCodec(), context);
          return TypedFeature.from(given, members -> properties);
        });
  }

  Object plain(Object value, JsonGenerator target, SerializerProvider context) throws IOException {
    return eachFeature(
        value,
        feature -> {
          if (!(feature instanceof TypedFeature<?> typed)) {
            return feature;
          }
          Members members = write(typed.properties(), target, context);
          return typed.toJtsFeature(properties -> members);
        });
  }

  private static Object eachFeature(Object value, Change change) throws IOException {
    if (!(value instanceof JtsFeatureCollection<?> collection)) {
      return change.apply(value);
    }
    List<Object> changed = new ArrayList<>();
    try {
      for (Object feature : collection) {
        changed.add(change.apply(feature));
      }
    } catch (JsonMappingException e) {
      e.prependPath(collection.features(), changed.size());
      e.prependPath(value, "features");
      throw e;
    }
    return collection.withFeatures(changed);
  }

  private static @Nullable Object read(
      Members members,
      JsonDeserializer<Object> reader,
      @Nullable ObjectCodec codec,
      DeserializationContext context)
      throws JsonMappingException {
    if (members.isNull()) {
      return null;
    }
    // The user's own factory has their limits, which may be higher than the usual ones.
    JsonFactory own = codec == null ? JSON : codec.getFactory();
    JsonFactory factory = JsonFactory.FORMAT_NAME_JSON.equals(own.getFormatName()) ? own : JSON;
    try (JsonParser parser = factory.createParser(members.toString())) {
      parser.setCodec(codec);
      parser.nextToken();
      return reader.deserialize(parser, context);
    } catch (IOException e) {
      throw JsonMappingException.wrapWithPath(e, TypedFeature.class, "properties");
    }
  }

  private Members write(
      @Nullable Object properties, JsonGenerator target, SerializerProvider context)
      throws JsonMappingException {
    if (properties == null) {
      return Members.ofNull();
    }
    JavaType type = context.constructSpecializedType(declared, properties.getClass());
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = JSON.createGenerator(text)) {
      generator.setCodec(target.getCodec());
      generator.overrideStdFeatures(target.getFeatureMask(), VALUE_FEATURES);
      context.findTypedValueSerializer(type, true, null).serialize(properties, generator, context);
    } catch (IOException e) {
      throw JsonMappingException.wrapWithPath(e, TypedFeature.class, "properties");
    }
    return HostAdapters.properties(text.toString());
  }

  private interface Change {
    Object apply(Object feature) throws IOException;
  }
}
