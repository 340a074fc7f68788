package dev.geobridge.jts;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.internal.host.Binding;
import dev.geobridge.internal.host.GsonAdapter;
import dev.geobridge.internal.host.GsonProperties;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import org.jspecify.annotations.Nullable;

/** Offers Gson each type that a bridge binds. */
final class JtsAdapters implements TypeAdapterFactory {
  private final JtsBindings bindings;

  JtsAdapters(JtsBindings bindings) {
    this.bindings = bindings;
  }

  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<?> type = token.getRawType();
    Binding<T> binding = bindings.of(type);
    if (binding == null) {
      return null;
    }
    boolean holdsFeatures = type == JtsFeatureCollection.class || type == FeatureStream.class;
    Type feature = holdsFeatures ? argument(token.getType()) : token.getType();
    Class<?> kind = TypeToken.get(feature).getRawType();
    if (kind == TypedFeature.class) {
      return new GsonAdapter<>(binding, new GsonProperties(gson, argument(feature), true));
    }
    if (holdsFeatures && !kind.isAssignableFrom(JtsFeature.class)) {
      throw new JsonIOException(
          "A "
              + type.getSimpleName()
              + " holds JtsFeature or TypedFeature<P>, not "
              + kind.getName());
    }
    // Where the type of the features is not declared, plain ones are read and any are written.
    return new GsonAdapter<>(
        binding, holdsFeatures ? new GsonProperties(gson, Object.class, false) : null);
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
