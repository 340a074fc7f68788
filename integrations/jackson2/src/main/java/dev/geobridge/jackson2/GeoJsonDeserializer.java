package dev.geobridge.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.HostFields;
import dev.geobridge.internal.host.TokenAdapter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one type with the decoder, and then has the mapper bind any typed properties. */
final class GeoJsonDeserializer extends JsonDeserializer<Object> {
  private final JavaType type;
  private final TokenAdapter<Object> adapter;
  private final @Nullable TypedProperties properties;

  GeoJsonDeserializer(
      JavaType type, TokenAdapter<Object> adapter, @Nullable TypedProperties properties) {
    this.type = type;
    this.adapter = adapter;
    this.properties = properties;
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    Object plain = decode(parser);
    return properties == null ? plain : properties.typed(plain, parser, context);
  }

  private Object decode(JsonParser parser) throws IOException {
    JsonStreamContext place = parser.getParsingContext();
    boolean entered = parser.currentToken() != null && !parser.currentToken().isScalarValue();
    JsonStreamContext field = entered && place != null ? place.getParent() : place;
    try {
      return adapter.decode(new JacksonInput(parser, adapter.limits()));
    } catch (GeoJsonException e) {
      GeoJsonException cause =
          field == null ? e : HostFields.naming(field.pathAsPointer().toString(), e);
      JsonMappingException refusal =
          MismatchedInputException.from(parser, type, cause.getMessage());
      refusal.initCause(cause);
      throw refusal;
    }
  }

  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types)
      throws IOException {
    return types.deserializeTypedFromScalar(parser, context);
  }

  @Override
  public Class<?> handledType() {
    return type.getRawClass();
  }

  @Override
  public boolean isCachable() {
    return true;
  }
}
