package dev.geobridge.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.GsonOutput;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.json.PropertyBinder;
import dev.geobridge.internal.json.Utf8;
import dev.geobridge.internal.json.Utf8Input;
import dev.geobridge.internal.message.Quoting;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lets a user's Gson read and write the properties of typed features, in its own stream. */
public final class GsonProperties {
  /** The first step of a path in Gson's notation, which escapes nothing. */
  private static final Pattern FIRST_NAME = Pattern.compile("\\.([^.\\[]+)");

  private final Gson gson;
  private final Class<?> declared;
  private final boolean reads;
  private final TypeAdapter<Object> adapter;

  /** For an element of a list, Gson weighs the declared type against the class, as for a field. */
  private final TypeAdapter<List<Object>> listAdapter;

  /** Binds this type; unless it {@code reads}, only for writing. */
  @SuppressWarnings("unchecked")
  public GsonProperties(Gson gson, Type type, boolean reads) {
    this.gson = gson;
    this.reads = reads;
    declared = TypeToken.get(type).getRawType();
    adapter = (TypeAdapter<Object>) gson.getAdapter(TypeToken.get(type));
    listAdapter =
        (TypeAdapter<List<Object>>) gson.getAdapter(TypeToken.getParameterized(List.class, type));
  }

  @Nullable PropertyBinder binder(JsonReader in, LimitedInput tokens) {
    if (!reads) {
      return null;
    }
    return new PropertyBinder() {
      @Override
      public @Nullable Object bindNext(long element) throws IOException {
        // Gson's reader cannot be wrapped, so only a copy can be held to our limits. A tree's
        // reader would bend a number to fit its field.
        boolean direct = !tokens.isTight() && in.getClass() == JsonReader.class;
        return read(direct ? in : apart(new String(tokens.capture(), UTF_8)));
      }

      @Override
      public @Nullable Object bindEmpty(long element) throws IOException {
        return read(apart("{}"));
      }

      @SuppressWarnings("deprecation") // Its successor needs Gson 2.11.
      private JsonReader apart(String json) {
        JsonReader reader = new JsonReader(new StringReader(json));
        reader.setLenient(in.isLenient());
        return reader;
      }
    };
  }

  @SuppressWarnings("unchecked")
  void write(Object value, long element, JsonWriter out) throws IOException {
    Class<?> type = value.getClass();
    TypeAdapter<Object> own =
        declared == Object.class ? (TypeAdapter<Object>) gson.getAdapter(type) : adapter;
    if ((declared == Object.class || declared == type)
        && own.getClass().getName().contains("ReflectiveTypeAdapterFactory")) {
      own.write(out, value);
      return;
    }
    // Any other adapter may write what is no object, which must not reach the output.
    StringWriter text = new StringWriter();
    listAdapter.write(gson.newJsonWriter(text), List.of(value));
    String list = text.toString();
    JsonInput written =
        Utf8Input.trusted(Utf8.encodeJson(list.substring(list.indexOf('[') + 1)), 0);
    if (written.peek() == JsonToken.NULL && (type.isAnonymousClass() || type.isLocalClass())) {
      throw new JsonIOException(
          "Gson writes the anonymous or local " + type + " as null; use a named class");
    }
    if (written.peek() != JsonToken.BEGIN_OBJECT && written.peek() != JsonToken.NULL) {
      throw HostFields.noObject(value, element);
    }
    new GsonOutput(out).transfer(written);
  }

  private @Nullable Object read(JsonReader in) throws IOException {
    int start = in.getPath().length();
    try {
      return adapter.read(in);
    } catch (JsonIOException e) {
      throw e; // A fault of the class, not of the input.
    } catch (RuntimeException e) {
      throw misfit(in.getPath().substring(start), e);
    }
  }

  /** Its pointer starts at the feature. */
  private static GeoJsonException misfit(String path, Exception cause) {
    Matcher name = FIRST_NAME.matcher(path);
    String pointer = "/properties" + (name.lookingAt() ? JsonPath.step(name.group(1)) : "");
    String subject =
        path.length() > 1
            ? "The property " + Quoting.quote(path.substring(1)) + " is"
            : "The properties are";
    GeoJsonException misfit =
        new GeoJsonException(
            cause instanceof GeoJsonException inner
                ? Finding.of(inner.finding().rule(), pointer, inner.finding().message())
                : Finding.of(Rule.BAD_PROPERTIES, pointer, subject + " refused: " + reason(cause)));
    misfit.initCause(cause);
    return misfit;
  }

  private static String reason(Throwable fault) {
    return fault.getCause() != null
        ? reason(fault.getCause())
        : Quoting.printable(
            Objects.toString(fault.getMessage(), "the value does not fit its field")
                .lines()
                .findFirst()
                .orElse(""));
  }
}
