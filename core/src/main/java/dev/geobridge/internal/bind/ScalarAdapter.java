package dev.geobridge.internal.bind;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a value from the text of a string, number or boolean, or refuses it. */
final class ScalarAdapter<T> extends TypeAdapter<T> {
  private final Class<?> type;
  private final ScalarForm form;
  private final TypeAdapter<T> writer;

  ScalarAdapter(Class<?> type, ScalarForm form, TypeAdapter<T> writer) {
    this.type = type;
    this.form = form;
    this.writer = writer;
  }

  @Override
  public void write(JsonWriter out, T value) throws IOException {
    writer.write(out, value);
  }

  @Override
  @SuppressWarnings("unchecked")
  public @Nullable T read(JsonReader in) throws IOException {
    if (!type.isPrimitive() && in.peek() == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    return (T) form.read(in);
  }
}
