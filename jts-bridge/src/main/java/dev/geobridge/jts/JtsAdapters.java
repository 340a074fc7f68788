package dev.geobridge.jts;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;

/** Gives Gson an adapter for each JTS type, on top of the model's adapters. */
final class JtsAdapters implements TypeAdapterFactory {
  private final JtsBridge bridge;
  private final TypeAdapterFactory model;

  JtsAdapters(JtsBridge bridge, TypeAdapterFactory model) {
    this.bridge = bridge;
    this.model = model;
  }

  /** The geometry as the type that a caller asked for. GeoJSON writes a ring as a LineString. */
  static <T extends Geometry> T cast(Geometry geometry, Class<T> type) {
    if (type == LinearRing.class
        && geometry instanceof LineString line
        && (line.isEmpty() || (line.isClosed() && line.getNumPoints() > 2))) {
      return type.cast(line.getFactory().createLinearRing(line.getCoordinateSequence()));
    }
    if (!type.isInstance(geometry)) {
      String expected = type == LinearRing.class ? "closed LineString" : type.getSimpleName();
      throw new GeoJsonException(
          Finding.of(
              Rule.UNEXPECTED_TYPE,
              "/type",
              "Expected a "
                  + expected
                  + ", found a "
                  + geometry.getGeometryType()
                  + "; read it as that type, or as any geometry"));
    }
    return type.cast(geometry);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<?> type = token.getRawType();
    if (Geometry.class.isAssignableFrom(type)) {
      Class<? extends Geometry> wanted = type.asSubclass(Geometry.class);
      return (TypeAdapter<T>)
          this.<Geometry, GeoJsonGeometry>via(
              gson,
              GeoJsonGeometry.class,
              shape -> cast(bridge.toJts(shape), wanted),
              bridge::toModel);
    }
    if (type == JtsFeature.class) {
      return (TypeAdapter<T>)
          this.<JtsFeature, Feature>via(gson, Feature.class, bridge::toJts, bridge::toModel);
    }
    return model.create(gson, token);
  }

  private <T, M> TypeAdapter<T> via(
      Gson gson, Class<M> modelType, Function<M, T> toJts, Function<T, M> toModel) {
    TypeAdapter<M> adapter = requireNonNull(model.create(gson, TypeToken.get(modelType)));
    return new TypeAdapter<T>() {
      @Override
      public T read(JsonReader in) throws IOException {
        return toJts.apply(adapter.read(in));
      }

      @Override
      public void write(JsonWriter out, T value) throws IOException {
        adapter.write(out, toModel.apply(value));
      }
    }.nullSafe();
  }
}
