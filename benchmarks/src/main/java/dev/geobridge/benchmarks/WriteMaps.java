package dev.geobridge.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureWriter;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;

/** JTS geometries and maps to bytes, with the features built on the way. */
public class WriteMaps {
  @Benchmark
  public int geobridge(Towns towns, Towns.Plain plain) throws IOException {
    towns.out.reset();
    try (JtsFeatureWriter out = JtsBridge.standard().openWriter(towns.out)) {
      for (JacksonPeer.Item item : plain.layer.features()) {
        out.write(
            JtsFeature.of(item.geometry(), Members.of(item.properties()))
                .withId(FeatureId.of((Integer) requireNonNull(item.id()))));
      }
      out.finish();
    }
    return towns.out.size();
  }

  @Benchmark
  public int jackson(Towns towns, Towns.Plain plain) throws IOException {
    towns.out.reset();
    JacksonPeer.MAPPER.writeValue(towns.out, plain.layer);
    return towns.out.size();
  }
}
