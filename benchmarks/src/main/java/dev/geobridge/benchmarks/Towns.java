package dev.geobridge.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The file of cities, for tasks that are about properties. */
@State(Scope.Benchmark)
public class Towns {
  /** A city's properties, as a service would declare them. */
  public record Town(
      String name,
      String altName,
      String country,
      String featureCode,
      String adminCode,
      long population,
      @Nullable String muni,
      @Nullable String muniSub) {}

  @Param("cities")
  public String file;

  byte[] bytes;
  final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Setup
  public void load() throws IOException {
    bytes = DataFile.read(file);
  }
}
