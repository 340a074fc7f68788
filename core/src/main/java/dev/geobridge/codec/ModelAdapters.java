package dev.geobridge.codec;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.model.GeoJsonObject;
import org.jspecify.annotations.Nullable;

/** Gives Gson an adapter for each type of the model. */
final class ModelAdapters implements TypeAdapterFactory {
  private final CodecSettings settings;

  ModelAdapters(CodecSettings settings) {
    this.settings = settings;
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<?> type = token.getRawType();
    TypeAdapter<?> adapter =
        GeoJsonObject.class.isAssignableFrom(type)
            ? new ObjectAdapter<>(type.asSubclass(GeoJsonObject.class), settings)
            : ValueAdapter.of(type, settings.limits);
    return (TypeAdapter<T>) adapter;
  }
}
