package dev.geobridge.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.google.gson.Gson;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.internal.host.TokenAdapter;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.type.CollectionType;

/** Offers Jackson each type that has an adapter, so that there is no second list of types. */
final class Bindings {
  private final Gson gson = new Gson();
  private final TypeAdapterFactory adapters;

  Bindings(TypeAdapterFactory adapters) {
    this.adapters = adapters;
  }

  Serializers serializers() {
    return new Serializers.Base() {
      @Override
      public @Nullable ValueSerializer<?> findSerializer(
          SerializationConfig config,
          JavaType type,
          BeanDescription.Supplier bean,
          JsonFormat.Value format) {
        return serializer(type);
      }

      @Override
      public @Nullable ValueSerializer<?> findCollectionSerializer(
          SerializationConfig config,
          CollectionType type,
          BeanDescription.Supplier bean,
          JsonFormat.Value format,
          TypeSerializer elementTypes,
          ValueSerializer<Object> elements) {
        return serializer(type);
      }
    };
  }

  Deserializers deserializers() {
    return new Deserializers.Base() {
      @Override
      public @Nullable ValueDeserializer<?> findBeanDeserializer(
          JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        return deserializer(type);
      }

      // Positions is a List, and Jackson asks for those separately.
      @Override
      public @Nullable ValueDeserializer<?> findCollectionDeserializer(
          CollectionType type,
          DeserializationConfig config,
          BeanDescription.Supplier bean,
          TypeDeserializer elementTypes,
          ValueDeserializer<?> elements) {
        return deserializer(type);
      }

      @Override
      public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return adapter(type) != null;
      }
    };
  }

  private @Nullable ValueSerializer<?> serializer(JavaType type) {
    TokenAdapter<Object> adapter = adapter(type.getRawClass());
    if (adapter == null) {
      return null;
    }
    JavaType feature = featureType(type);
    // Where the type of the features is not declared, any may be typed.
    boolean mayBeTyped = feature.isTypeOrSuperTypeOf(TypedFeature.class);
    return new GeoJsonSerializer(type, adapter, mayBeTyped ? properties(feature) : null);
  }

  private @Nullable ValueDeserializer<?> deserializer(JavaType type) {
    TokenAdapter<Object> adapter = adapter(type.getRawClass());
    if (adapter == null) {
      return null;
    }
    JavaType feature = featureType(type);
    boolean typed = feature.hasRawClass(TypedFeature.class);
    return new GeoJsonDeserializer(type, adapter, typed ? properties(feature) : null);
  }

  @SuppressWarnings("unchecked")
  private @Nullable TokenAdapter<Object> adapter(Class<?> type) {
    return (TokenAdapter<Object>) adapters.create(gson, plainType(type));
  }

  private static TypeToken<?> plainType(Class<?> type) {
    return type == JtsFeatureCollection.class
        ? TypeToken.getParameterized(type, JtsFeature.class)
        : TypeToken.get(type == TypedFeature.class ? JtsFeature.class : type);
  }

  /** The type of a collection's features, or any other type itself. */
  private static JavaType featureType(JavaType type) {
    if (!type.hasRawClass(JtsFeatureCollection.class)) {
      return type;
    }
    JavaType feature = type.containedTypeOrUnknown(0);
    if (!feature.hasRawClass(TypedFeature.class)
        && !feature.isTypeOrSuperTypeOf(JtsFeature.class)) {
      throw new IllegalArgumentException(
          "A JtsFeatureCollection holds JtsFeature or TypedFeature<P>, not "
              + feature.getRawClass().getName());
    }
    return feature;
  }

  private static TypedProperties properties(JavaType feature) {
    return new TypedProperties(feature.containedTypeOrUnknown(0));
  }
}
