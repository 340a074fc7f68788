package dev.geobridge.conformance.binding;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.TypedFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Consumer;

/** A Jackson mapper of either version, with the module. */
interface Mapper {
  enum Format {
    JSON,
    YAML,
    CBOR,
    SMILE
  }

  /** How a mapper differs from the default. */
  final class Setup {
    Format format = Format.JSON;
    JtsBridge bridge = JtsBridge.standard();
    List<String> switched = List.of();
    boolean snakeCase;
    Class<?> view;

    /** How default typing includes its ids, if it is on. */
    JsonTypeInfo.As typeIds;

    static Setup with(Consumer<Setup> change) {
      Setup setup = new Setup();
      change.accept(setup);
      return setup;
    }

    /** Each of these features is the opposite of its default. */
    static Setup switching(String... features) {
      return with(setup -> setup.switched = List.of(features));
    }

    @Override
    public String toString() {
      return format
          + " "
          + switched
          + " "
          + (snakeCase ? "snake case " : "")
          + view
          + " "
          + typeIds;
    }
  }

  byte[] toBytes(Object value, Type type) throws IOException;

  String toText(Object value) throws IOException;

  /** Writes through a generator that is then closed, as a web framework does. */
  void writeTo(OutputStream out, Object value) throws IOException;

  Object fromBytes(byte[] bytes, Type type) throws IOException;

  Object fromText(String text, Type type) throws IOException;

  Object update(Object old, String text, Type type) throws IOException;

  Object toTree(Object value);

  Object readTree(byte[] bytes) throws IOException;

  Object fromTree(Object tree, Type type) throws IOException;

  Object convert(Object value, Type type);

  <P> FeatureStream<TypedFeature<P>> open(InputStream in, Class<P> type) throws IOException;

  default <T> T read(String text, Class<T> type) throws IOException {
    return type.cast(fromText(text, type));
  }

  static Type generic(Class<?> raw, Type... arguments) {
    return TypeToken.getParameterized(raw, arguments).getType();
  }
}
