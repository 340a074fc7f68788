package dev.geobridge.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.Binding;
import java.io.IOException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdSerializer;
import tools.jackson.databind.util.NameTransformer;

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
  public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
    boolean whole = false;
    try {
      binding.writer().write(value, new JacksonOutput(generator, context, properties));
      whole = true;
    } catch (GeoJsonException | IOException e) {
      throw DatabindException.from(generator, e.getMessage(), e);
    } finally {
      if (!whole) {
        // With its brackets closed, a part of a collection would pass for all of it.
        generator.configure(StreamWriteFeature.AUTO_CLOSE_CONTENT, false);
      }
    }
  }

  /** A type id goes round the value, as for a scalar: inside, it would be a foreign member. */
  @Override
  public void serializeWithType(
      Object value, JsonGenerator generator, SerializationContext context, TypeSerializer types) {
    if (types.getTypeInclusion() == JsonTypeInfo.As.EXISTING_PROPERTY) {
      serialize(value, generator, context);
      return;
    }
    WritableTypeId id =
        types.writeTypePrefix(generator, context, types.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, context);
    types.writeTypeSuffix(generator, context, id);
  }

  @Override
  public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
    throw Bindings.cannotUnwrap(handledType());
  }
}
