package dev.geobridge.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.model.Feature;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Terse inputs. An apostrophe stands for a double quote. */
final class Fixtures {
  static final GeoJsonCodec CODEC = GeoJsonCodec.standard();
  static final Gson GSON =
      new GsonBuilder().registerTypeAdapterFactory(CODEC.gsonAdapters()).create();
  static final String POINT = json("{'type':'Point','coordinates':[1,2]}");

  private Fixtures() {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  static String geometry(String type, String coordinates) {
    return json("{'type':'" + type + "','coordinates':" + coordinates + "}");
  }

  static String feature(String id, String geometry) {
    return json("{'type':'Feature','id':'" + id + "','geometry':" + geometry + ",'properties':{}}");
  }

  static String withProperties(String properties) {
    return json("{'type':'Feature','geometry':null,'properties':" + properties + "}");
  }

  static String collection(String... features) {
    return json("{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}");
  }

  static Finding refusal(GeoJsonCodec codec, String text) {
    return assertThrows(GeoJsonException.class, () -> codec.read(text)).finding();
  }

  static List<Feature> features(GeoJsonCodec codec, byte[] bytes) throws IOException {
    try (FeatureReader in = codec.openReader(trickle(bytes))) {
      return in.stream().toList();
    }
  }

  /** The text streamed from a reader to a writer, with its collection's members. */
  static String streamed(String text) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (FeatureReader in = CODEC.openReader(text.getBytes(UTF_8));
        FeatureWriter out = CODEC.openWriter(copy)) {
      out.start(in.collection());
      for (Feature feature : in) {
        out.write(feature);
      }
      out.finish(in.collection());
    }
    return copy.toString(UTF_8);
  }

  static List<String> ids(List<Feature> features) {
    return features.stream().map(feature -> feature.id().text()).toList();
  }

  /** A stream that gives one byte at a time, and so defeats every short cut. */
  static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(1, length));
      }
    };
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Another JVM with a heap of 16 MB, which runs the main method of a test class. */
  static ProcessBuilder smallJvm(Class<?> main, String... arguments) {
    ProcessBuilder jvm =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx16m",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    jvm.command().addAll(List.of(arguments));
    return jvm;
  }
}
