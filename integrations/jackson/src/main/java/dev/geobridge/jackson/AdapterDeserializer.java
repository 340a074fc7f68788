package dev.geobridge.jackson;

import com.google.gson.TypeAdapter;
import dev.geobridge.finding.GeoJsonException;
import java.io.IOException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads one type through its Gson adapter. */
final class AdapterDeserializer<T> extends ValueDeserializer<T> {
  private final Class<T> type;
  private final TypeAdapter<T> adapter;

  AdapterDeserializer(Class<T> type, TypeAdapter<T> adapter) {
    this.type = type;
    this.adapter = adapter;
  }

  @Override
  public T deserialize(JsonParser parser, DeserializationContext context) {
    try {
      return adapter.read(new ParserReader(parser));
    } catch (GeoJsonException | IOException e) {
      throw MismatchedInputException.from(parser, type, e.getMessage()).withCause(e);
    }
  }

  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    return types.deserializeTypedFromScalar(parser, context);
  }

  @Override
  public Class<?> handledType() {
    return type;
  }

  @Override
  public boolean isCachable() {
    return true;
  }
}
