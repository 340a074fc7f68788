package dev.geobridge.model;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.internal.bind.StandardGson;
import dev.geobridge.internal.json.CompactCursor;
import dev.geobridge.internal.json.GsonOutput;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the Gson that binds {@link Members} does with our own types. */
final class ModelBinding implements TypeAdapterFactory {
  /** It is built when this class is first used, since that is slow. */
  static final Gson GSON = StandardGson.create(new ModelBinding());

  private static final List<Class<?>> MODEL =
      List.of(
          GeoJsonObject.class,
          Position.class,
          Positions.class,
          BoundingBox.class,
          FeatureId.class,
          Crs.class);

  private ModelBinding() {}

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
      new GsonOutput(out).compact(CompactCursor.textOf(members));
    }

    @Override
    public Members read(JsonReader in) {
      return Members.of(JsonParser.parseReader(in));
    }
  }
}
