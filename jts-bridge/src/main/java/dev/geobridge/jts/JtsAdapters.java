package dev.geobridge.jts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.host.HostAdapters;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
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
    TypeAdapter<?> adapter;
    if (Geometry.class.isAssignableFrom(type)) {
      adapter = geometries(gson, type.asSubclass(Geometry.class));
    } else if (type == JtsFeature.class) {
      adapter = features(gson);
    } else if (type == TypedFeature.class) {
      adapter = typedFeatures(gson, argument(token.getType()));
    } else if (type == JtsFeatureCollection.class) {
      adapter = collections(gson, argument(token.getType()));
    } else {
      adapter = model.create(gson, token);
    }
    return (TypeAdapter<T>) adapter;
  }

  private TypeAdapter<Geometry> geometries(Gson gson, Class<? extends Geometry> wanted) {
    return HostAdapters.converting(
        modelAdapter(gson, GeoJsonGeometry.class),
        shape -> cast(bridge.toJts(shape), wanted),
        bridge::toModel);
  }

  private TypeAdapter<JtsFeature> features(Gson gson) {
    return HostAdapters.converting(
        modelAdapter(gson, Feature.class), bridge::toJts, bridge::toModel);
  }

  private TypeAdapter<TypedFeature<?>> typedFeatures(Gson gson, Type propertiesType) {
    GsonProperties properties = new GsonProperties(gson, propertiesType);
    return new TypedAdapter<>(
        features(gson), feature -> properties.typed(feature, -1), properties::plain);
  }

  /** Where the type of the features is not declared, plain ones are read and any are written. */
  private TypeAdapter<? extends JtsFeatureCollection<?>> collections(Gson gson, Type featureType) {
    TypeAdapter<JtsFeatureCollection<JtsFeature>> plain =
        HostAdapters.withWriter(
            modelAdapter(gson, FeatureCollection.class), this::toJts, this::toJson);
    Class<?> kind = TypeToken.get(featureType).getRawType();
    if (kind == JtsFeature.class) {
      return plain;
    }
    boolean typed = kind == TypedFeature.class;
    if (!typed && !kind.isAssignableFrom(JtsFeature.class)) {
      throw new JsonIOException(
          "A JtsFeatureCollection holds JtsFeature or TypedFeature<P>, not " + kind.getName());
    }
    GsonProperties properties =
        new GsonProperties(gson, typed ? argument(featureType) : Object.class);
    return new TypedAdapter<JtsFeatureCollection<?>, JtsFeatureCollection<JtsFeature>>(
        plain,
        read -> typed ? withTypes(read, properties) : read,
        given -> given.withFeatures(given.features().stream().map(properties::plain).toList()));
  }

  private static JtsFeatureCollection<?> withTypes(
      JtsFeatureCollection<JtsFeature> plain, GsonProperties properties) {
    List<TypedFeature<?>> typed = new ArrayList<>();
    for (JtsFeature feature : plain) {
      typed.add(properties.typed(feature, typed.size()));
    }
    return plain.withFeatures(typed);
  }

  private JtsFeatureCollection<JtsFeature> toJts(FeatureCollection collection) {
    List<JtsFeature> features = collection.features().stream().map(bridge::toJts).toList();
    // Without a geometry, nothing would say that the box is not in WGS 84.
    Crs crs = collection.crs();
    boolean keepsBox =
        crs == null
            || crs.srid() == Crs.WGS84_SRID
            || features.stream().anyMatch(feature -> feature.geometry() != null);
    return JtsFeatureCollection.of(features)
        .withForeignMembers(collection.foreignMembers())
        .withBbox(keepsBox ? collection.bbox() : null);
  }

  /** The writer knows what a collection's crs and bbox must be. */
  private byte[] toJson(JtsFeatureCollection<JtsFeature> collection) {
    return bridge.write(collection).getBytes(UTF_8);
  }

  private <M> TypeAdapter<M> modelAdapter(Gson gson, Class<M> type) {
    return requireNonNull(model.create(gson, TypeToken.get(type)));
  }

  /** The one type argument, or as much as is known of it. */
  private static Type argument(Type type) {
    Type argument =
        type instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()[0]
            : Object.class;
    if (argument instanceof WildcardType wildcard) {
      argument = wildcard.getUpperBounds()[0];
    }
    return argument instanceof TypeVariable<?> ? Object.class : argument;
  }
}
