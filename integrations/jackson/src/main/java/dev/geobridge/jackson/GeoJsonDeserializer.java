package dev.geobridge.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.Binding;
import dev.geobridge.internal.host.HostFields;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.GeoJsonGeometry;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** Reads one type with the decoder. */
final class GeoJsonDeserializer extends ValueDeserializer<Object> {
  private final JavaType type;
  private final Binding<Object> binding;
  private final @Nullable PropertyReader properties;

  GeoJsonDeserializer(JavaType type, Binding<Object> binding, @Nullable PropertyReader properties) {
    this.type = type;
    this.binding = binding;
    this.properties = properties;
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, BeanProperty property) {
    JavaType feature = Bindings.featureType(type);
    if (!feature.isTypeOrSuperTypeOf(TypedFeature.class)) {
      return this;
    }
    // Where the type of the features is not declared, only a type id can make one typed.
    PropertyReader reader =
        new PropertyReader(
            feature.containedTypeOrUnknown(0), feature.hasRawClass(TypedFeature.class), context);
    return reader.declared || reader.typeIdName() != null
        ? new GeoJsonDeserializer(type, binding, reader)
        : this;
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    if (type.hasRawClass(FeatureStream.class)
        && !parser.equals(context.getAttribute(FeatureStream.class))) {
      return context.reportBadDefinition(
          type,
          "A FeatureStream needs its parser to stay open; read it with GeoBridgeModule.openReader");
    }
    TokenStreamContext place = parser.streamReadContext();
    boolean entered = parser.currentToken() != null && !parser.currentToken().isScalarValue();
    TokenStreamContext field = entered && place != null ? place.getParent() : place;
    try {
      return binding.reader().read(new JacksonInput(parser, context, binding.limits(), properties));
    } catch (GeoJsonException e) {
      throw refusal(
          parser, field == null ? e : HostFields.naming(field.pathAsPointer().toString(), e));
    } catch (IOException e) {
      throw refusal(parser, e);
    }
  }

  /** A geometry is replaced whole. An update of a feature would wipe the members that it lacks. */
  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context, Object old) {
    return old instanceof Geometry || old instanceof GeoJsonGeometry || !Bindings.hasMembers(type)
        ? deserialize(parser, context)
        : context.reportBadDefinition(
            type,
            "A "
                + type.getRawClass().getSimpleName()
                + " cannot be updated or merged; read a whole one, or use its with… methods");
  }

  /** GeoJSON names its own type, so a type id inside it needs no reading. */
  @Override
  public Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer types) {
    boolean inside =
        "type".equals(types.getPropertyName())
            || types.getTypeInclusion() == JsonTypeInfo.As.EXISTING_PROPERTY;
    return inside && parser.isExpectedStartObjectToken()
        ? deserialize(parser, context)
        : types.deserializeTypedFromScalar(parser, context);
  }

  @Override
  public ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer names) {
    throw Bindings.cannotUnwrap(handledType());
  }

  @Override
  public Class<?> handledType() {
    return type.getRawClass();
  }

  @Override
  public boolean isCachable() {
    return true;
  }

  private DatabindException refusal(JsonParser parser, Exception cause) {
    DatabindException refusal = MismatchedInputException.from(parser, type, cause.getMessage());
    refusal.initCause(cause);
    return refusal;
  }
}
