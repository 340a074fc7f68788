package dev.geobridge.jackson2;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.jsontype.impl.AsPropertyTypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializer;
import com.fasterxml.jackson.databind.ser.std.MapSerializer;
import com.fasterxml.jackson.databind.util.RawValue;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.geobridge.internal.host.HostFields;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the properties of typed features as the mapper would write a field of their type. */
final class PropertyWriter {
  /** An array round the properties would be no GeoJSON, so such a type id goes inside them. */
  static final String TYPE_ID = "@class";

  /** How one class is written, and whether that surely gives an object. */
  private record Way(
      Class<?> type,
      JsonSerializer<Object> serializer,
      @Nullable TypeSerializer typeIds,
      boolean givesObject) {}

  private final JavaType declared;

  /** The way for the class that came last. Threads may race, since a way is immutable. */
  private @Nullable Way last;

  PropertyWriter(JavaType declared) {
    this.declared = declared;
  }

  /** Puts the way from the feature, or from its collection, before an exception's path. */
  static JsonMappingException withPath(JsonMappingException fault, long element) {
    fault.prependPath(TypedFeature.class, "properties");
    if (element >= 0) {
      fault.prependPath(List.class, (int) element);
      fault.prependPath(JtsFeatureCollection.class, "features");
    }
    return fault;
  }

  void write(Object value, JsonGenerator generator, SerializerProvider context, long element)
      throws IOException {
    Way way = last;
    if (way == null || way.type() != value.getClass()) {
      way = wayFor(value.getClass(), context);
      last = way;
    }
    // What may be no object must not reach the output before that is known.
    TokenBuffer buffer =
        way.givesObject()
            ? null
            : new TokenBuffer(generator.getCodec(), generator.canWriteTypeId());
    try {
      if (way.typeIds() == null) {
        way.serializer().serialize(value, buffer == null ? generator : buffer, context);
      } else {
        way.serializer()
            .serializeWithType(value, buffer == null ? generator : buffer, context, way.typeIds());
      }
    } catch (JsonMappingException e) {
      throw withPath(e, element);
    }
    if (buffer != null) {
      if (!holdsObjectOrNull(buffer)) {
        throw HostFields.noObject(value, element);
      }
      buffer.serialize(generator);
    }
  }

  private static boolean holdsObjectOrNull(TokenBuffer buffer) throws IOException {
    return buffer.firstToken() == JsonToken.START_OBJECT
        || buffer.firstToken() == JsonToken.VALUE_NULL
        || (buffer.firstToken() == JsonToken.VALUE_EMBEDDED_OBJECT
            && buffer.asParserOnFirstToken().getEmbeddedObject() instanceof RawValue raw
            && String.valueOf(raw.rawValue()).stripLeading().startsWith("{"));
  }

  private Way wayFor(Class<?> actual, SerializerProvider context) throws IOException {
    if (actual == Members.class) {
      return new Way(actual, context.findValueSerializer(actual), null, true);
    }
    boolean erased = declared.isJavaLangObject();
    JavaType type =
        !erased && context.isEnabled(MapperFeature.USE_STATIC_TYPING)
            ? declared
            : context.constructSpecializedType(declared, actual);
    TypeSerializer typeIds = context.findTypeSerializer(declared);
    // Without the declared type, a class's own type id must not be lost.
    typeIds = typeIds == null && erased ? context.findTypeSerializer(type) : typeIds;
    if (typeIds != null && typeIds.getTypeInclusion() == JsonTypeInfo.As.WRAPPER_ARRAY) {
      typeIds = new AsPropertyTypeSerializer(typeIds.getTypeIdResolver(), null, TYPE_ID);
    }
    JsonSerializer<Object> serializer = context.findPrimaryPropertySerializer(type, null);
    Class<?> kind = serializer.getClass();
    boolean givesObject =
        (kind == BeanSerializer.class || kind == MapSerializer.class) && !serializer.usesObjectId();
    return new Way(actual, serializer, typeIds, givesObject);
  }
}
