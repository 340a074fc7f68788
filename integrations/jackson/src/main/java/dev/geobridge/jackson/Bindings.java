package dev.geobridge.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.geobridge.internal.host.Binding;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import java.util.stream.Stream;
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

/** Offers Jackson each type that a bridge binds. */
final class Bindings {
  private final JtsBridge bridge;

  Bindings(JtsBridge bridge) {
    this.bridge = bridge;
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
        return Binding.of(bridge, type) != null;
      }
    };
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

  private @Nullable ValueSerializer<?> serializer(JavaType type) {
    Binding<Object> binding = Binding.of(bridge, type.getRawClass());
    return binding == null
        ? null
        : new GeoJsonSerializer(type, binding, featureType(type).containedTypeOrUnknown(0));
  }

  private @Nullable ValueDeserializer<?> deserializer(JavaType type) {
    Binding<Object> binding = Binding.of(bridge, type.getRawClass());
    return binding == null ? null : new GeoJsonDeserializer(type, binding, null);
  }
}
