package dev.geobridge.benchmarks;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureWriter;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** JTS geometries and maps to bytes, with the features built on the way. */
public class WriteMaps {
  /** The features as JTS geometries and maps. */
  @State(Scope.Benchmark)
  public static class Plain {
    JacksonPeer.Layer layer;

    @Setup
    public void read(TypedLayers layers) throws IOException {
      layer = JacksonPeer.MAPPER.readValue(layers.bytes, JacksonPeer.Layer.class);
    }
  }

  @Benchmark
  public int geobridge(TypedLayers layers, Plain plain) throws IOException {
    layers.out.reset();
    try (JtsFeatureWriter out = JtsBridge.standard().openWriter(layers.out)) {
      for (JacksonPeer.Item item : plain.layer.features()) {
        out.write(
            JtsFeature.of(item.geometry(), Members.of(item.properties()))
                .withId(
                    item.id() instanceof Integer number
                        ? FeatureId.of(number)
                        : FeatureId.of(String.valueOf(item.id()))));
      }
      out.finish();
    }
    return layers.out.size();
  }

  @Benchmark
  public int jackson(TypedLayers layers, Plain plain) throws IOException {
    layers.out.reset();
    JacksonPeer.MAPPER.writeValue(layers.out, plain.layer);
    return layers.out.size();
  }
}
