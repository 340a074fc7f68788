package dev.geobridge.conformance.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.TypedFeature;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** A typed collection passes through each host in a heap that could never hold it. */
class MillionFeaturesTest {
  private static final int COUNT = Boolean.getBoolean("geobridge.full") ? 1_000_000 : 20_000;

  /** Properties of some sixty bytes. */
  public static final class Stop {
    public long number;
    public String name = "A stop with a name of ordinary length";
  }

  /** Writes the features to the file, reads them again, and prints the sum of their numbers. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    for (Mapper mapper :
        List.of(new Jackson3Mapper(new Mapper.Setup()), new Jackson2Mapper(new Mapper.Setup()))) {
      mapper.writeTo(Files.newOutputStream(file), stops());
      printSum(mapper.open(Files.newInputStream(file), Stop.class));
    }
    Gson gson =
        new GsonBuilder().registerTypeAdapterFactory(JtsBridge.standard().gsonAdapters()).create();
    try (Writer out = Files.newBufferedWriter(file)) {
      gson.toJson(stops(), out);
    }
    printSum(
        FeatureStream.openReader(gson, Files.newBufferedReader(file), TypeToken.get(Stop.class)));
  }

  @Test
  void featuresAreWrittenAndReadIn64Megabytes(@TempDir Path folder) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-Dgeobridge.full=" + Boolean.getBoolean("geobridge.full"),
                "-cp",
                System.getProperty("java.class.path"),
                MillionFeaturesTest.class.getName(),
                folder.resolve("stops.json").toString())
            .redirectErrorStream(true)
            .start();
    String sum = Long.toString((long) COUNT * (COUNT - 1) / 2);
    assertEquals(
        List.of(sum, sum, sum),
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList());
  }

  private static FeatureStream<TypedFeature<Stop>> stops() {
    GeometryFactory factory = new GeometryFactory();
    return FeatureStream.of(
        IntStream.range(0, COUNT)
            .mapToObj(
                number -> {
                  Stop stop = new Stop();
                  stop.number = number;
                  return TypedFeature.of(
                      factory.createPoint(new Coordinate(number % 180, 0.5)), stop);
                }));
  }

  private static void printSum(FeatureStream<TypedFeature<Stop>> stops) {
    try (stops) {
      System.out.println(stops.stream().mapToLong(stop -> stop.properties().number).sum());
    }
  }
}
