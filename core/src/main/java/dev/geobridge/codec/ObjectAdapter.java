package dev.geobridge.codec;

import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.encode.ObjectEncoder;
import dev.geobridge.internal.host.TokenAdapter;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonOutput;
import dev.geobridge.internal.stream.Document;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;

/** The decoder and the encoder as an adapter. */
final class ObjectAdapter<T extends GeoJsonObject> extends TokenAdapter<T> {
  private final Class<T> type;
  private final CodecSettings settings;

  ObjectAdapter(Class<T> type, CodecSettings settings) {
    super(settings.limits);
    this.type = type;
    this.settings = settings;
  }

  @Override
  public T decode(JsonInput in) throws IOException {
    return Document.read(in, settings, type).root();
  }

  @Override
  public void encode(T object, JsonOutput out) throws IOException {
    new ObjectEncoder(out).write(object, null);
  }
}
