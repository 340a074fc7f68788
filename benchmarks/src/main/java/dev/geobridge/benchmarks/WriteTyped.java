package dev.geobridge.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A collection of typed features to bytes, inside the user's mapper. */
public class WriteTyped {
  /** The collection as each side holds it. */
  @State(Scope.Benchmark)
  public static class Held {
    Object typed;
    Object plain;

    @Setup
    public void read(TypedLayers layers) throws IOException {
      typed = new ReadTyped().geobridgeJackson2(layers);
      plain = new ReadTyped().jackson(layers);
    }
  }

  @Benchmark
  public int geobridgeJackson2(TypedLayers layers, Held held) throws IOException {
    layers.out.reset();
    TypedLayers.JACKSON_2.writeValue(layers.out, held.typed);
    return layers.out.size();
  }

  @Benchmark
  public int geobridgeJackson3(TypedLayers layers, Held held) {
    layers.out.reset();
    TypedLayers.JACKSON_3.writeValue(layers.out, held.typed);
    return layers.out.size();
  }

  @Benchmark
  public int jackson(TypedLayers layers, Held held) throws IOException {
    layers.out.reset();
    JacksonPeer.MAPPER.writeValue(layers.out, held.plain);
    return layers.out.size();
  }
}
