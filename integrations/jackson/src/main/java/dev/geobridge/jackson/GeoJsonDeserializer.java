package dev.geobridge.jackson;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.HostFields;
import dev.geobridge.internal.host.TokenAdapter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads one type with the decoder, and then has the mapper bind any typed properties. */
final class GeoJsonDeserializer extends ValueDeserializer<Object> {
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
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    Object plain = decode(parser);
    return properties == null ? plain : properties.typed(plain, context);
  }

  private Object decode(JsonParser parser) {
    TokenStreamContext place = parser.streamReadContext();
    boolean entered = parser.currentToken() != null && !parser.currentToken().isScalarValue();
    TokenStreamContext field = entered && place != null ? place.getParent() : place;
    try {
      return adapter.decode(new JacksonInput(parser, adapter.limits()));
    } catch (GeoJsonException e) {
      throw refusal(
          parser, field == null ? e : HostFields.naming(field.pathAsPointer().toString(), e));
    } catch (IOException e) {
      throw refusal(parser, e);
    }
  }

  private RuntimeException refusal(JsonParser parser, Exception cause) {
    return MismatchedInputException.from(parser, type, cause.getMessage()).withCause(cause);
  }

  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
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
