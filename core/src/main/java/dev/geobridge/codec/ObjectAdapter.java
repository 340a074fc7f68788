package dev.geobridge.codec;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.encode.ObjectEncoder;
import dev.geobridge.internal.json.GsonInput;
import dev.geobridge.internal.json.GsonOutput;
import dev.geobridge.internal.stream.Documents;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;

/** The decoder and the encoder as a Gson adapter. */
final class ObjectAdapter<T extends GeoJsonObject> extends TypeAdapter<T> {
  private final Class<T> type;
  private final CodecSettings settings;

  ObjectAdapter(Class<T> type, CodecSettings settings) {
    this.type = type;
    this.settings = settings;
  }

  @Override
  public T read(JsonReader in) throws IOException {
    Limits limits = settings.limits();
    return Documents.read(
        new GsonInput(in, limits.nesting(), limits.numberLength()), settings, type);
  }

  @Override
  public void write(JsonWriter out, T object) throws IOException {
    new ObjectEncoder(new GsonOutput(out)).write(object, null);
  }
}
