package dev.geobridge.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.TokenAdapter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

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
  public void serialize(Object value, JsonGenerator generator, SerializerProvider context)
      throws IOException {
    try {
      Object plain = properties == null ? value : properties.plain(value, generator, context);
      adapter.encode(plain, new JacksonOutput(generator));
    } catch (GeoJsonException e) {
      throw JsonMappingException.from(generator, e.getMessage(), e);
    }
  }

  /** A type id goes round the value, as for a scalar: inside, it would be a foreign member. */
  @Override
  public void serializeWithType(
      Object value, JsonGenerator generator, SerializerProvider context, TypeSerializer types)
      throws IOException {
    WritableTypeId id =
        types.writeTypePrefix(generator, types.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, context);
    types.writeTypeSuffix(generator, id);
  }
}
