package dev.geobridge.internal.host;

import static java.util.Objects.requireNonNull;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.json.GsonOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A binding in a user's Gson. */
public final class GsonAdapter<T> extends TypeAdapter<T> {
  private final Binding<T> binding;
  private final @Nullable GsonProperties properties;

  /** An adapter that lets Gson bind any typed properties in this way. */
  public GsonAdapter(Binding<T> binding, @Nullable GsonProperties properties) {
    this.binding = binding;
    this.properties = properties;
  }

  @Override
  public @Nullable T read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    String path = in.getPath();
    try {
      return binding.reader().read(new GsonInput(in, binding.limits(), properties));
    } catch (GeoJsonException e) {
      throw HostFields.naming(path, e);
    }
  }

  @Override
  public void write(JsonWriter out, @Nullable T value) throws IOException {
    if (value == null) {
      out.nullValue();
      return;
    }
    binding
        .writer()
        .write(
            value,
            new GsonOutput(out) {
              @Override
              public void properties(Object typed, long element) throws IOException {
                requireNonNull(properties).write(typed, element, out);
              }
            });
  }
}
