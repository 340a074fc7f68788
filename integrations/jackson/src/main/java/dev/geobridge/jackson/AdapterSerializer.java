package dev.geobridge.jackson;

import com.google.gson.TypeAdapter;
import dev.geobridge.finding.GeoJsonException;
import java.io.IOException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdSerializer;

/** Writes one type through its Gson adapter. */
final class AdapterSerializer<T> extends StdSerializer<T> {
  private final TypeAdapter<T> adapter;

  AdapterSerializer(Class<T> type, TypeAdapter<T> adapter) {
    super(type);
    this.adapter = adapter;
  }

  @Override
  public void serialize(T value, JsonGenerator generator, SerializationContext context) {
    try {
      adapter.write(new GeneratorWriter(generator), value);
    } catch (GeoJsonException | IOException e) {
      throw DatabindException.from(generator, e.getMessage(), e);
    }
  }

  /** A type id goes round the value, as for a scalar: inside, it would be a foreign member. */
  @Override
  public void serializeWithType(
      T value, JsonGenerator generator, SerializationContext context, TypeSerializer types) {
    WritableTypeId id =
        types.writeTypePrefix(generator, context, types.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, context);
    types.writeTypeSuffix(generator, context, id);
  }
}
