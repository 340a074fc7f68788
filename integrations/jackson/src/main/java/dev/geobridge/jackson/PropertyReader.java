package dev.geobridge.jackson;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.util.JsonParserSequence;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.impl.AsPropertyTypeDeserializer;
import tools.jackson.databind.util.TokenBuffer;

/** Reads the properties of typed features as the mapper would read a field of their type. */
final class PropertyReader {
  /** Whether the features are declared as typed, and not only may turn out to be. */
  final boolean declared;

  private final ValueDeserializer<Object> deserializer;
  private final @Nullable TypeDeserializer typeIds;
  private final String className;

  /** The member in which default typing names P where it was written undeclared, or null. */
  private final @Nullable String spareId;

  PropertyReader(JavaType type, boolean declared, DeserializationContext context) {
    this.declared = declared;
    deserializer = context.findContextualValueDeserializer(type, null);
    TypeDeserializer usual = context.findTypeDeserializer(type);
    typeIds =
        usual != null && usual.getTypeInclusion() == JsonTypeInfo.As.WRAPPER_ARRAY
            ? new AsPropertyTypeDeserializer(
                type,
                usual.getTypeIdResolver(),
                PropertyWriter.TYPE_ID,
                false,
                usual.getDefaultImpl() == null
                    ? null
                    : context.constructType(usual.getDefaultImpl()),
                JsonTypeInfo.As.PROPERTY,
                true)
            : usual;
    className = type.getRawClass().getName();
    TypeDeserializer undeclared = context.findTypeDeserializer(context.constructType(Object.class));
    spareId =
        usual != null || undeclared == null
            ? null
            : requireNonNullElse(undeclared.getPropertyName(), PropertyWriter.TYPE_ID);
  }

  /** The member that holds a type id, or null. */
  @Nullable String typeIdName() {
    return typeIds == null ? null : typeIds.getPropertyName();
  }

  /** Reads the object that the parser stands at, for the feature at this index or at -1. */
  @Nullable Object read(JsonParser parser, DeserializationContext context, long element) {
    try {
      return typeIds == null
          ? deserializer.deserialize(withoutSpareId(parser, context), context)
          : deserializer.deserializeWithType(parser, context, typeIds);
    } catch (JacksonException e) {
      throw PropertyWriter.withPath(e, element);
    }
  }

  @Nullable Object readEmpty(JsonParser parser, DeserializationContext context, long element) {
    TokenBuffer empty = context.bufferForInputBuffering(parser);
    empty.writeStartObject();
    empty.writeEndObject();
    return read(empty.asParserOnFirstToken(context), context, element);
  }

  private JsonParser withoutSpareId(JsonParser parser, DeserializationContext context) {
    if (spareId == null) {
      return parser;
    }
    TokenBuffer start = context.bufferForInputBuffering(parser);
    start.writeStartObject();
    if (spareId.equals(parser.nextName())) {
      if (className.equals(parser.nextStringValue())) {
        parser.nextToken();
      } else {
        start.writeName(spareId);
      }
    }
    JsonParser joined =
        JsonParserSequence.createFlattened(true, start.asParser(context, parser), parser);
    joined.nextToken();
    return joined;
  }
}
