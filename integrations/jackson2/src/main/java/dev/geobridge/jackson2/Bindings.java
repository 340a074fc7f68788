package dev.geobridge.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.internal.host.TokenAdapter;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Offers Jackson each type that has an adapter, so that there is no second list of types. */
final class Bindings implements Serializable {
  private static final Gson GSON = new Gson();

  private final JtsBridge bridge;

  Bindings(JtsBridge bridge) {
    this.bridge = bridge;
  }

  Serializers serializers() {
    return new Writing();
  }

  Deserializers deserializers() {
    return new Reading();
  }

  // A mapper keeps these two when it is serialized.

  private final class Writing extends Serializers.Base implements Serializable {
    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return serializer(type);
    }

    @Override
    public @Nullable JsonSerializer<?> findCollectionSerializer(
        SerializationConfig config,
        CollectionType type,
        BeanDescription bean,
        TypeSerializer elementTypes,
        JsonSerializer<Object> elements) {
      return serializer(type);
    }
  }

  private final class Reading extends Deserializers.Base implements Serializable {
    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      return deserializer(type);
    }

    // Positions is a List, and Jackson asks for those separately.
    @Override
    public @Nullable JsonDeserializer<?> findCollectionDeserializer(
        CollectionType type,
        DeserializationConfig config,
        BeanDescription bean,
        TypeDeserializer elementTypes,
        JsonDeserializer<?> elements) {
      return deserializer(type);
    }
  }

  private @Nullable JsonSerializer<?> serializer(JavaType type) {
    TokenAdapter<Object> adapter = adapter(type.getRawClass());
    if (adapter == null) {
      return null;
    }
    JavaType feature = featureType(type);
    // Where the type of the features is not declared, any may be typed.
    boolean mayBeTyped = feature.isTypeOrSuperTypeOf(TypedFeature.class);
    return new GeoJsonSerializer(type, adapter, mayBeTyped ? properties(feature) : null);
  }

  private @Nullable JsonDeserializer<?> deserializer(JavaType type) {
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
    return (TokenAdapter<Object>) bridge.gsonAdapters().create(GSON, plainType(type));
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
