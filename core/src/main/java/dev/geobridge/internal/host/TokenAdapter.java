package dev.geobridge.internal.host;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.json.GsonInput;
import dev.geobridge.internal.json.GsonOutput;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Binds one type over any tokens. It is a Gson adapter, so a Jackson module finds it through the
 * factory that users give to Gson, and there is no second list of types.
 */
public abstract class TokenAdapter<T> extends TypeAdapter<T> {
  private final Limits limits;

  protected TokenAdapter(Limits limits) {
    this.limits = limits;
  }

  /** The limits that the source of tokens must enforce. */
  public final Limits limits() {
    return limits;
  }

  public abstract T decode(JsonInput in) throws IOException;

  public abstract void encode(T value, JsonOutput out) throws IOException;

  @Override
  public final @Nullable T read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    String path = in.getPath();
    try {
      return decode(new GsonInput(in, limits.nesting(), limits.numberLength()));
    } catch (GeoJsonException e) {
      throw HostFields.naming(path, e);
    }
  }

  @Override
  public final void write(JsonWriter out, @Nullable T value) throws IOException {
    if (value == null) {
      out.nullValue();
    } else {
      encode(value, new GsonOutput(out));
    }
  }
}
