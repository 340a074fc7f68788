package dev.geobridge.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One of the four files that {@code benchmarks/fetch-data} makes, in memory. */
@State(Scope.Benchmark)
public class DataFile {
  @Param({"countries", "countries-6dp", "counties", "cities"})
  public String file;

  byte[] bytes;

  @Setup
  public void load() throws IOException {
    bytes = read(file);
  }

  static byte[] read(String file) throws IOException {
    return Files.readAllBytes(
        Path.of(System.getProperty("geobridge.data", "."), file + ".geojson"));
  }

  String text() {
    return new String(bytes, UTF_8);
  }

  List<JtsFeature> features() {
    return JtsBridge.standard().readFeatures(text());
  }
}
