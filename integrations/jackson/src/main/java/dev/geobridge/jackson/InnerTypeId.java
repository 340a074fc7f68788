package dev.geobridge.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeIdResolver;
import tools.jackson.databind.jsontype.TypeSerializer;

/**
 * Writes another serializer's type id as a member. Jackson's own class for that has no constructor
 * that 3.1 and 3.3 share.
 */
final class InnerTypeId extends TypeSerializer {
  private final TypeSerializer outer;

  InnerTypeId(TypeSerializer outer) {
    this.outer = outer;
  }

  @Override
  public TypeSerializer forProperty(SerializationContext context, BeanProperty property) {
    return this;
  }

  @Override
  public JsonTypeInfo.As getTypeInclusion() {
    return JsonTypeInfo.As.PROPERTY;
  }

  @Override
  public String getPropertyName() {
    return PropertyWriter.TYPE_ID;
  }

  @Override
  public TypeIdResolver getTypeIdResolver() {
    return outer.getTypeIdResolver();
  }

  @Override
  public WritableTypeId writeTypePrefix(
      JsonGenerator generator, SerializationContext context, WritableTypeId id) {
    return outer.writeTypePrefix(generator, context, id);
  }

  @Override
  public WritableTypeId writeTypeSuffix(
      JsonGenerator generator, SerializationContext context, WritableTypeId id) {
    return outer.writeTypeSuffix(generator, context, id);
  }
}
