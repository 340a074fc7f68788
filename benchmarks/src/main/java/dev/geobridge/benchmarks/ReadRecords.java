package dev.geobridge.benchmarks;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.openjdk.jmh.annotations.Benchmark;

/** Bytes to JTS geometries, with the properties as records. */
public class ReadRecords {
  record Item(
      String type, @Nullable Object id, @Nullable Geometry geometry, Towns.Town properties) {}

  record Layer(String type, List<Item> features) {}

  @Benchmark
  public Object geobridge(Towns towns) throws IOException {
    List<Item> items = new ArrayList<>();
    try (JtsFeatureReader in = JtsBridge.standard().openReader(towns.bytes)) {
      for (JtsFeature feature : in) {
        items.add(
            new Item(
                "Feature",
                feature.id(),
                feature.geometry(),
                feature.properties().toObject(Towns.Town.class)));
      }
    }
    return items;
  }

  @Benchmark
  public Object jackson(Towns towns) throws IOException {
    return JacksonPeer.MAPPER.readValue(towns.bytes, Layer.class);
  }
}
