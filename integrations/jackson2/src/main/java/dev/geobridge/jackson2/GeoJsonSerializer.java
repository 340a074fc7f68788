package dev.geobridge.jackson2;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.Binding;
import java.io.IOException;

/** Writes one type with the encoder. */
final class GeoJsonSerializer extends StdSerializer<Object> {
  private final Binding<Object> binding;
  private final PropertyWriter properties;

  GeoJsonSerializer(JavaType type, Binding<Object> binding, JavaType propertiesType) {
    super(type);
    this.binding = binding;
    properties = new PropertyWriter(propertiesType);
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializerProvider context)
      throws IOException {
    boolean whole = false;
    try {
      binding.writer().write(value, new JacksonOutput(generator, context, properties));
      whole = true;
    } catch (GeoJsonException e) {
      throw JsonMappingException.from(generator, e.getMessage(), e);
    } finally {
      if (!whole) {
        // With its brackets closed, a part of a collection would pass for all of it.
        generator.configure(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT, false);
      }
    }
  }

  /** A type id goes round the value, as for a scalar: inside, it would be a foreign member. */
  @Override
  public void serializeWithType(
      Object value, JsonGenerator generator, SerializerProvider context, TypeSerializer types)
      throws IOException {
    if (types.getTypeInclusion() == JsonTypeInfo.As.EXISTING_PROPERTY) {
      serialize(value, generator, context);
      return;
    }
    WritableTypeId id =
        types.writeTypePrefix(generator, types.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, context);
    types.writeTypeSuffix(generator, id);
  }

  @Override
  public JsonSerializer<Object> unwrappingSerializer(NameTransformer names) {
    throw Bindings.cannotUnwrap(handledType());
  }
}
