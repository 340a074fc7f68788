package dev.geobridge.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.geobridge.internal.host.HostFields;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Members;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanSerializer;
import tools.jackson.databind.ser.UnrolledBeanSerializer;
import tools.jackson.databind.ser.jdk.MapSerializer;
import tools.jackson.databind.util.RawValue;
import tools.jackson.databind.util.TokenBuffer;

/** Writes the properties of typed features as the mapper would write a field of their type. */
final class PropertyWriter {
  /** An array round the properties would be no GeoJSON, so such a type id goes inside them. */
  static final String TYPE_ID = "@class";

  /** How one class is written, and whether that surely gives an object. */
  private record Way(
      Class<?> type,
      ValueSerializer<Object> serializer,
      @Nullable TypeSerializer typeIds,
      boolean givesObject) {}

  /** Tokens that wait for a generator. */
  static final class Buffer extends TokenBuffer {
    final JsonGenerator target;

    Buffer(SerializationContext context, JsonGenerator target) {
      super(context, target.canWriteTypeId());
      this.target = target;
    }
  }

  private final JavaType declared;

  /** The way for the class that came last. Threads may race, since a way is immutable. */
  private @Nullable Way last;

  PropertyWriter(JavaType declared) {
    this.declared = declared;
  }

  /** Puts the way from the feature, or from its collection, before an exception's path. */
  static JacksonException withPath(JacksonException fault, long element) {
    fault.prependPath(TypedFeature.class, "properties");
    if (element >= 0) {
      fault.prependPath(List.class, (int) element);
      fault.prependPath(JtsFeatureCollection.class, "features");
    }
    return fault;
  }

  void write(Object value, JsonGenerator generator, SerializationContext context, long element) {
    Way way = last;
    if (way == null || way.type() != value.getClass()) {
      way = wayFor(value.getClass(), context);
      last = way;
    }
    // What may be no object must not reach the output before that is known.
    TokenBuffer buffer = way.givesObject() ? null : new Buffer(context, generator);
    try {
      if (way.typeIds() == null) {
        way.serializer().serialize(value, buffer == null ? generator : buffer, context);
      } else {
        way.serializer()
            .serializeWithType(value, buffer == null ? generator : buffer, context, way.typeIds());
      }
    } catch (JacksonException e) {
      throw withPath(e, element);
    }
    if (buffer != null) {
      if (!holdsObjectOrNull(buffer)) {
        throw HostFields.noObject(value, element);
      }
      buffer.serialize(generator);
    }
  }

  private static boolean holdsObjectOrNull(TokenBuffer buffer) {
    return buffer.firstToken() == JsonToken.START_OBJECT
        || buffer.firstToken() == JsonToken.VALUE_NULL
        || (buffer.firstToken() == JsonToken.VALUE_EMBEDDED_OBJECT
            && buffer.asParserOnFirstToken(ObjectReadContext.empty()).getEmbeddedObject()
                instanceof RawValue raw
            && String.valueOf(raw.rawValue()).stripLeading().startsWith("{"));
  }

  private Way wayFor(Class<?> actual, SerializationContext context) {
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
      typeIds = new InnerTypeId(typeIds);
    }
    ValueSerializer<Object> serializer = context.findPrimaryPropertySerializer(type, null);
    Class<?> kind = serializer.getClass();
    boolean givesObject =
        (kind == UnrolledBeanSerializer.class
                || kind == BeanSerializer.class
                || kind == MapSerializer.class)
            && !serializer.usesObjectId();
    return new Way(actual, serializer, typeIds, givesObject);
  }
}
