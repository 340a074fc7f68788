package dev.geobridge.jackson2;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.JsonParserSequence;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.impl.AsPropertyTypeDeserializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the properties of typed features as the mapper would read a field of their type. */
final class PropertyReader {
  /** Whether the features are declared as typed, and not only may turn out to be. */
  final boolean declared;

  private final JsonDeserializer<Object> deserializer;
  private final @Nullable TypeDeserializer typeIds;
  private final String className;

  /** The member in which default typing names P where it was written undeclared, or null. */
  private final @Nullable String spareId;

  @SuppressWarnings("deprecation") // The oldest Jackson has no other constructor for type ids.
  PropertyReader(JavaType type, boolean declared, DeserializationContext context)
      throws JsonMappingException {
    this.declared = declared;
    deserializer = context.findContextualValueDeserializer(type, null);
    TypeDeserializer usual = context.getFactory().findTypeDeserializer(context.getConfig(), type);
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
                JsonTypeInfo.As.PROPERTY)
            : usual;
    className = type.getRawClass().getName();
    TypeDeserializer undeclared =
        context
            .getFactory()
            .findTypeDeserializer(context.getConfig(), context.constructType(Object.class));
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
  @Nullable Object read(JsonParser parser, DeserializationContext context, long element)
      throws IOException {
    try {
      return typeIds == null
          ? deserializer.deserialize(withoutSpareId(parser, context), context)
          : deserializer.deserializeWithType(parser, context, typeIds);
    } catch (JsonMappingException e) {
      throw PropertyWriter.withPath(e, element);
    } catch (JsonProcessingException | RuntimeException e) {
      if (!context.isEnabled(DeserializationFeature.WRAP_EXCEPTIONS)) {
        throw e;
      }
      throw PropertyWriter.withPath(JsonMappingException.from(parser, e.getMessage(), e), element);
    }
  }

  @Nullable Object readEmpty(JsonParser parser, DeserializationContext context, long element)
      throws IOException {
    TokenBuffer empty = new TokenBuffer(parser, context);
    empty.writeStartObject();
    empty.writeEndObject();
    return read(empty.asParserOnFirstToken(), context, element);
  }

  private JsonParser withoutSpareId(JsonParser parser, DeserializationContext context)
      throws IOException {
    if (spareId == null) {
      return parser;
    }
    TokenBuffer start = new TokenBuffer(parser, context);
    start.writeStartObject();
    if (spareId.equals(parser.nextFieldName())) {
      if (className.equals(parser.nextTextValue())) {
        parser.nextToken();
      } else {
        start.writeFieldName(spareId);
      }
    }
    JsonParser joined = JsonParserSequence.createFlattened(true, start.asParser(parser), parser);
    joined.nextToken();
    return joined;
  }
}
