package dev.geobridge.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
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
        return serializer(type.getRawClass());
      }

      @Override
      public @Nullable ValueSerializer<?> findCollectionSerializer(
          SerializationConfig config,
          CollectionType type,
          BeanDescription.Supplier bean,
          JsonFormat.Value format,
          TypeSerializer elementTypes,
          ValueSerializer<Object> elements) {
        return serializer(type.getRawClass());
      }
    };
  }

  Deserializers deserializers() {
    return new Deserializers.Base() {
      @Override
      public @Nullable ValueDeserializer<?> findBeanDeserializer(
          JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        return deserializer(type.getRawClass());
      }

      // Positions is a List, and Jackson asks for those separately.
      @Override
      public @Nullable ValueDeserializer<?> findCollectionDeserializer(
          CollectionType type,
          DeserializationConfig config,
          BeanDescription.Supplier bean,
          TypeDeserializer elementTypes,
          ValueDeserializer<?> elements) {
        return deserializer(type.getRawClass());
      }

      @Override
      public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return deserializer(type) != null;
      }
    };
  }

  private <T> @Nullable ValueSerializer<T> serializer(Class<T> type) {
    TypeAdapter<T> adapter = adapters.create(gson, TypeToken.get(type));
    return adapter == null ? null : new AdapterSerializer<>(type, adapter);
  }

  private <T> @Nullable ValueDeserializer<T> deserializer(Class<T> type) {
    TypeAdapter<T> adapter = adapters.create(gson, TypeToken.get(type));
    return adapter == null ? null : new AdapterDeserializer<>(type, adapter);
  }
}
