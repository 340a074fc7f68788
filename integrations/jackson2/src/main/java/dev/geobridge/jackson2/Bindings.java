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
import dev.geobridge.internal.host.Binding;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Offers Jackson each type that a bridge binds. */
final class Bindings implements Serializable {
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

  /** The type of a collection's features, or any other type itself. */
  static JavaType featureType(JavaType type) {
    if (!type.hasRawClass(JtsFeatureCollection.class) && !type.hasRawClass(FeatureStream.class)) {
      return type;
    }
    JavaType feature = type.containedTypeOrUnknown(0);
    if (!feature.hasRawClass(TypedFeature.class)
        && !feature.isTypeOrSuperTypeOf(JtsFeature.class)) {
      throw new IllegalArgumentException(
          "A "
              + type.getRawClass().getSimpleName()
              + " holds JtsFeature or TypedFeature<P>, not "
              + feature.getRawClass().getName());
    }
    return feature;
  }

  /** Whether a type is written as an object whose members an update might give only in part. */
  static boolean hasMembers(JavaType type) {
    return Stream.of(
            GeoJsonObject.class,
            JtsFeature.class,
            TypedFeature.class,
            JtsFeatureCollection.class,
            Members.class)
        .anyMatch(type::isTypeOrSubTypeOf);
  }

  static IllegalArgumentException cannotUnwrap(Class<?> type) {
    return new IllegalArgumentException(
        "A "
            + type.getSimpleName()
            + " cannot be unwrapped; remove @JsonUnwrapped, and give a feature further members with withForeignMembers");
  }

  private @Nullable JsonSerializer<?> serializer(JavaType type) {
    Binding<Object> binding = Binding.of(bridge, type.getRawClass());
    return binding == null
        ? null
        : new GeoJsonSerializer(type, binding, featureType(type).containedTypeOrUnknown(0));
  }

  private @Nullable JsonDeserializer<?> deserializer(JavaType type) {
    Binding<Object> binding = Binding.of(bridge, type.getRawClass());
    return binding == null ? null : new GeoJsonDeserializer(type, binding, null);
  }
}
