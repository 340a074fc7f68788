package dev.geobridge.internal.bind;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.ToNumberPolicy;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.internal.json.GsonOutput;
import dev.geobridge.internal.json.JsonTrees;
import java.io.IOException;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Gson that binds members when the user gives none, alike on every version of Gson. */
public final class StandardGson implements TypeAdapterFactory {
  private static final List<String> JACKSON_TREES =
      List.of("com.fasterxml.jackson.databind.JsonNode", "tools.jackson.databind.JsonNode");

  private StandardGson() {}

  /** A Gson that asks this factory first. */
  public static Gson create(TypeAdapterFactory first) {
    // The factory that is registered last is asked first.
    return new GsonBuilder()
        .serializeNulls()
        .serializeSpecialFloatingPointValues() // to be refused later, with the member's name
        .setObjectToNumberStrategy(ToNumberPolicy.LAZILY_PARSED_NUMBER)
        .setExclusionStrategies(new JacksonAnnotations())
        .setFieldNamingStrategy(JacksonAnnotations::memberName)
        .registerTypeAdapterFactory(new StandardGson())
        .registerTypeAdapterFactory(new ExactScalars())
        .registerTypeAdapterFactory(new OptionalAdapters())
        .registerTypeAdapterFactory(new TimeAdapters())
        .registerTypeAdapterFactory(first)
        .create();
  }

  /** Looks at each class before Gson's reflection does. */
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<?> type = token.getRawType();
    if (type.isAnnotationPresent(JsonAdapter.class)) {
      return null;
    }
    if (JACKSON_TREES.stream().anyMatch(tree -> Ancestry.includes(type, tree))) {
      return new JacksonTree<T>().nullSafe();
    }
    // A driver's Array or Clob holds its connection.
    if (Ancestry.of(type).anyMatch(c -> c.isInterface() && c.getPackageName().equals("java.sql"))) {
      throw noJsonForm(type, null);
    }
    TypeAdapter<T> guarded =
        JacksonAnnotations.check(type, () -> gson.getDelegateAdapter(this, token));
    if (guarded != null) {
      return guarded;
    }
    if (Map.class.isAssignableFrom(type)) {
      return new NamedKeys<>(gson.getDelegateAdapter(this, token)).nullSafe();
    }
    return Ancestry.isOfTheJdk(type) && !Modifier.isAbstract(type.getModifiers())
        ? withoutReflection(gson, token)
        : null;
  }

  /** Whether Gson can reach the JDK's private fields depends on the JVM's flags. */
  private <T> TypeAdapter<T> withoutReflection(Gson gson, TypeToken<T> token) {
    TypeAdapter<T> adapter;
    try {
      adapter = gson.getDelegateAdapter(this, token);
    } catch (JsonIOException | InaccessibleObjectException e) {
      throw noJsonForm(token.getRawType(), e);
    }
    if (adapter.getClass().getName().contains("ReflectiveTypeAdapterFactory")) {
      throw noJsonForm(token.getRawType(), null);
    }
    return adapter;
  }

  private static IllegalArgumentException noJsonForm(Class<?> type, @Nullable Throwable reason) {
    IllegalArgumentException refusal =
        new IllegalArgumentException(
            type.getName()
                + " has no JSON form; give its content as a string, a number, a list or a map");
    if (reason != null) {
      refusal.addSuppressed(reason);
    }
    return refusal;
  }

  private static final class JacksonTree<T> extends TypeAdapter<T> {
    @Override
    public void write(JsonWriter out, T tree) throws IOException {
      new GsonOutput(out).compact(JsonTrees.compact(String.valueOf(tree)));
    }

    @Override
    public T read(JsonReader in) {
      throw new IllegalArgumentException(
          "only Jackson can fill a JsonNode; use a field of type Members, or a TypedFeature");
    }
  }

  /** Names a map's keys as {@link ValueWriter} does. */
  private static final class NamedKeys<T> extends TypeAdapter<T> {
    private final TypeAdapter<T> gsons;

    NamedKeys(TypeAdapter<T> gsons) {
      this.gsons = gsons;
    }

    @Override
    @SuppressWarnings("unchecked") // Gson's adapter takes any map.
    public void write(JsonWriter out, T map) throws IOException {
      gsons.write(out, (T) ValueWriter.byName((Map<?, ?>) map));
    }

    @Override
    public T read(JsonReader in) throws IOException {
      return gsons.read(in);
    }
  }
}
