package dev.geobridge.jts;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.host.HostAdapters;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Binds a typed feature or collection in Gson, by way of the plain one. */
final class TypedAdapter<T, Plain> extends TypeAdapter<T> {
  private final TypeAdapter<Plain> plain;
  private final Function<Plain, T> toTyped;
  private final Function<T, Plain> toPlain;

  TypedAdapter(TypeAdapter<Plain> plain, Function<Plain, T> toTyped, Function<T, Plain> toPlain) {
    this.plain = plain;
    this.toTyped = toTyped;
    this.toPlain = toPlain;
  }

  @Override
  public @Nullable T read(JsonReader in) throws IOException {
    String path = in.getPath();
    Plain value = plain.read(in);
    try {
      return value == null ? null : toTyped.apply(value);
    } catch (GeoJsonException e) {
      throw HostAdapters.inField(path, e);
    }
  }

  @Override
  public void write(JsonWriter out, @Nullable T value) throws IOException {
    plain.write(out, value == null ? null : toPlain.apply(value));
  }
}
