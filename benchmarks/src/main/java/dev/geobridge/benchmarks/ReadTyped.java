package dev.geobridge.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** Bytes to a collection of typed features, inside the user's mapper. */
public class ReadTyped {
  @Benchmark
  public Object geobridgeJackson2(TypedLayers layers) throws IOException {
    return TypedLayers.JACKSON_2.readValue(
        layers.bytes, TypedLayers.JACKSON_2.constructType(layers.typed));
  }

  @Benchmark
  public Object geobridgeJackson3(TypedLayers layers) {
    return TypedLayers.JACKSON_3.readValue(
        layers.bytes, TypedLayers.JACKSON_3.constructType(layers.typed));
  }

  @Benchmark
  public Object jackson(TypedLayers layers) throws IOException {
    return JacksonPeer.MAPPER.readValue(layers.bytes, layers.plain);
  }
}
