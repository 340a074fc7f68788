package dev.geobridge.internal.bind;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import dev.geobridge.internal.json.Utf8;
import java.io.StringReader;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Binds compact text to a user's class, and names the member that does not fit. */
public final class ValueReader {
  /** The exact variant of each user's Gson, which keeps the adapters that it has built. */
  private static final Map<Gson, Gson> EXACT = Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * Gson reads a map's keys by reaching into its own reader, and a user's adapter may read a map.
   */
  private static final ClassValue<Boolean> TAKES_FLAT_READER =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return !Map.class.isAssignableFrom(type) && !type.isAnnotationPresent(JsonAdapter.class);
        }
      };

  private ValueReader() {}

  /** The object as a {@link StandardGson} binds it. */
  public static <T> T read(byte[] object, Class<T> type, Gson standard) {
    if (!TAKES_FLAT_READER.get(type) || !Utf8.isFlat(object)) {
      return bind(reader(object), type, standard);
    }
    FlatReader in = FlatReader.open(object);
    T result = bind(in, type, standard);
    in.release();
    return result;
  }

  /** The object as a user's Gson binds it, unless one of Gson's own adapters would bend a value. */
  public static <T> T readByOwn(byte[] object, Class<T> type, Gson own) {
    Gson exact =
        EXACT.computeIfAbsent(
            own, gson -> gson.newBuilder().registerTypeAdapterFactory(new ExactScalars()).create());
    return bind(reader(object), type, exact);
  }

  private static JsonReader reader(byte[] object) {
    return new JsonReader(new StringReader(new String(object, UTF_8)));
  }

  private static <T> T bind(JsonReader in, Class<T> type, Gson gson) {
    try {
      return gson.fromJson(in, type);
    } catch (RuntimeException e) {
      throw refusal(type, Misfit.of(in, e).getMessage(), e);
    } catch (AssertionError e) {
      if (e.getCause() instanceof IllegalAccessException) {
        throw refusal(type, "Gson reads records only from version 2.10 on", e);
      }
      throw e;
    }
  }

  private static IllegalArgumentException refusal(Class<?> type, String reason, Throwable cause) {
    return new IllegalArgumentException(
        "The members do not fit " + type.getName() + ": " + reason, cause);
  }
}
