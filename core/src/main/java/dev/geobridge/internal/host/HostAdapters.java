package dev.geobridge.internal.host;

import com.google.gson.TypeAdapter;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonOutput;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;

/** Builds the adapters of other types on those of the model, for a user's Gson or Jackson. */
public final class HostAdapters {
  private HostAdapters() {}

  /** An adapter for a type that converts to and from one of the model. */
  public static <T, M> TypeAdapter<T> converting(
      TypeAdapter<M> model, Function<M, T> fromModel, Function<T, M> toModel) {
    return new Converting<>((TokenAdapter<M>) model, fromModel) {
      @Override
      public void encode(T value, JsonOutput out) throws IOException {
        model.encode(toModel.apply(value), out);
      }
    };
  }

  /** An adapter for a type that converts from one of the model, and has a writer of its own. */
  public static <T, M> TypeAdapter<T> withWriter(
      TypeAdapter<M> model, Function<M, T> fromModel, Function<T, byte[]> toJson) {
    return new Converting<>((TokenAdapter<M>) model, fromModel) {
      @Override
      public void encode(T value, JsonOutput out) throws IOException {
        out.compact(onOneLine(toJson.apply(value)));
      }
    };
  }

  /** The JSON that a user's library wrote for an object of theirs, as a feature's properties. */
  public static Members properties(String json) {
    try {
      return Members.parse(json);
    } catch (IllegalArgumentException e) {
      String message =
          json.startsWith("{")
              ? String.valueOf(e.getMessage())
              : "Properties are an object or null, not "
                  + Quoting.excerpt(json)
                  + "; wrap the value in an object";
      throw new GeoJsonException(Finding.of(Rule.BAD_PROPERTIES, "/properties", message));
    }
  }

  /** The fault, with a message that names the field at this path of Gson's or JSON Pointer. */
  public static GeoJsonException inField(String path, GeoJsonException fault) {
    return HostFields.naming(path, fault);
  }

  /** Takes out each line feed and its indent, in place. No JSON string holds a line feed. */
  private static byte[] onOneLine(byte[] json) {
    int length = 0;
    boolean indenting = false;
    for (byte b : json) {
      indenting = b == '\n' || (indenting && b == ' ');
      if (!indenting) {
        json[length++] = b;
      }
    }
    return Arrays.copyOf(json, length);
  }

  private abstract static class Converting<T, M> extends TokenAdapter<T> {
    final TokenAdapter<M> model;
    private final Function<M, T> fromModel;

    Converting(TokenAdapter<M> model, Function<M, T> fromModel) {
      super(model.limits());
      this.model = model;
      this.fromModel = fromModel;
    }

    @Override
    public T decode(JsonInput in) throws IOException {
      return fromModel.apply(model.decode(in));
    }
  }
}
