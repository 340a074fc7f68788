package dev.geobridge.benchmarks;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** Bytes to JTS geometries, with all properties as maps. */
public class ReadMaps {

  @Benchmark
  public Object geobridge(TypedLayers layers) throws IOException {
    List<JacksonPeer.Item> items = new ArrayList<>();
    try (JtsFeatureReader in = JtsBridge.standard().openReader(layers.bytes)) {
      for (JtsFeature feature : in) {
        items.add(
            new JacksonPeer.Item(
                "Feature", feature.id(), feature.geometry(), feature.properties().toMap()));
      }
    }
    return items;
  }

  @Benchmark
  public Object jackson(TypedLayers layers) throws IOException {
    return JacksonPeer.MAPPER.readValue(layers.bytes, JacksonPeer.Layer.class);
  }
}
