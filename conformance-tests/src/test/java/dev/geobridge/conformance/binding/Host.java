package dev.geobridge.conformance.binding;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonParser;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.TypedFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import org.junit.jupiter.api.function.Executable;

/** A user's JSON library, in one of its settings. */
abstract class Host {
  /** Writes the value as one of this declared type. */
  abstract String toJson(JtsBridge bridge, Object value, Type type) throws IOException;

  abstract Object fromJson(JtsBridge bridge, String json, Type type) throws IOException;

  abstract <P> FeatureStream<TypedFeature<P>> open(JtsBridge bridge, InputStream in, Class<P> type)
      throws IOException;

  /** Our exception, from where this library's users are told to look for it. */
  abstract GeoJsonException unwrap(Exception thrown);

  /** The JSON Pointer to a property that did not fit, from where users are told to look for it. */
  abstract String placeOf(Exception thrown);

  final String toJson(JtsBridge bridge, Object value) {
    try {
      return toJson(bridge, value, value.getClass());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  final <T> T fromJson(JtsBridge bridge, String json, Class<T> type) {
    try {
      return type.cast(fromJson(bridge, json, (Type) type));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  final Finding refusal(Executable work) {
    return unwrap(thrownBy(work)).finding();
  }

  static Exception thrownBy(Executable work) {
    Exception thrown = assertThrows(Exception.class, work);
    return thrown instanceof UncheckedIOException wrapper ? wrapper.getCause() : thrown;
  }

  /** Drops indents and needless escapes, but keeps order, nulls and the text of numbers. */
  static String compact(String json) {
    return JsonParser.parseString(json).toString();
  }

  static String quoted(String json) {
    return json.replace('\'', '"');
  }
}
