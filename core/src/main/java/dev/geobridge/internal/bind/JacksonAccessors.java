package dev.geobridge.internal.bind;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an object where Jackson would call the class's own code, and Gson would take the raw
 * field: on writing if a {@code JsonProperty} getter gives another value, and on reading if there
 * is a creator or a setter.
 */
final class JacksonAccessors<T> extends TypeAdapter<T> {
  private final TypeAdapter<T> gsons;
  private final Class<?> type;
  private final Map<Method, Field> getters;
  private final @Nullable String bypassedOnReading;

  JacksonAccessors(
      TypeAdapter<T> gsons,
      Class<?> type,
      Map<Method, Field> getters,
      @Nullable String bypassedOnReading) {
    this.gsons = gsons;
    this.type = type;
    this.getters = getters;
    this.bypassedOnReading = bypassedOnReading;
  }

  @Override
  public void write(JsonWriter out, T value) throws IOException {
    for (Map.Entry<Method, Field> getter : getters.entrySet()) {
      if (!givesField(getter.getKey(), getter.getValue(), value)) {
        throw JacksonAnnotations.refusal(
            type, "JsonProperty on " + getter.getKey().getName() + "()");
      }
    }
    gsons.write(out, value);
  }

  @Override
  public T read(JsonReader in) throws IOException {
    if (bypassedOnReading != null) {
      throw JacksonAnnotations.refusal(type, bypassedOnReading);
    }
    return gsons.read(in);
  }

  private static boolean givesField(Method getter, Field field, Object owner) {
    try {
      return getter.trySetAccessible()
          && field.trySetAccessible()
          && Objects.deepEquals(getter.invoke(owner), field.get(owner));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
