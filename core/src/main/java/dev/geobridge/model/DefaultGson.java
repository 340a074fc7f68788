package dev.geobridge.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.ToNumberPolicy;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.internal.json.GsonOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds users' objects to {@link Members}. It is built only when needed, since that is slow. */
final class DefaultGson implements TypeAdapterFactory {
  static final Gson INSTANCE =
      new GsonBuilder()
          .serializeNulls()
          .setObjectToNumberStrategy(ToNumberPolicy.LAZILY_PARSED_NUMBER)
          .registerTypeAdapterFactory(new DefaultGson())
          .create();

  private static final List<Class<?>> MODEL =
      List.of(
          GeoJsonObject.class,
          Position.class,
          Positions.class,
          BoundingBox.class,
          FeatureId.class,
          Crs.class);

  private DefaultGson() {}

  static JsonElement tree(@Nullable Object value) {
    JsonElement tree = INSTANCE.toJsonTree(value);
    if (value != null && tree.isJsonNull()) {
      throw new IllegalArgumentException(
          "Gson cannot write the local or anonymous " + value.getClass());
    }
    return tree;
  }

  /** Lets members nest, and keeps reflection away from the private fields of geometries. */
  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<?> type = token.getRawType();
    if (MODEL.stream().anyMatch(own -> own.isAssignableFrom(type))
        || type.getName().startsWith("org.locationtech.jts.geom.")) {
      throw new IllegalArgumentException(
          "To bind a " + type.getSimpleName() + ", pass a Gson that has gsonAdapters() registered");
    }
    return type == Members.class ? (TypeAdapter<T>) new Nested().nullSafe() : null;
  }

  private static final class Nested extends TypeAdapter<Members> {
    @Override
    public void write(JsonWriter out, Members members) throws IOException {
      new GsonOutput(out).compact(members.toString().getBytes(UTF_8));
    }

    @Override
    public Members read(JsonReader in) {
      return Members.of(JsonParser.parseReader(in));
    }
  }
}
