package dev.geobridge.jackson;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.TokenAdapter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdSerializer;

/** Has the mapper write any typed properties, and then writes one type with the encoder. */
final class GeoJsonSerializer extends StdSerializer<Object> {
  private final TokenAdapter<Object> adapter;
  private final @Nullable TypedProperties properties;

  GeoJsonSerializer(
      JavaType type, TokenAdapter<Object> adapter, @Nullable TypedProperties properties) {
    super(type);
    this.adapter = adapter;
    this.properties = properties;
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
    try {
      Object plain = properties == null ? value : properties.plain(value, context);
      adapter.encode(plain, new JacksonOutput(generator));
    } catch (GeoJsonException | IOException e) {
      throw DatabindException.from(generator, e.getMessage(), e);
    }
  }

  /** A type id goes round the value, as for a scalar: inside, it would be a foreign member. */
  @Override
  public void serializeWithType(
      Object value, JsonGenerator generator, SerializationContext context, TypeSerializer types) {
    WritableTypeId id =
        types.writeTypePrefix(generator, context, types.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, context);
    types.writeTypeSuffix(generator, context, id);
  }
}
