package dev.geobridge.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.process.Normalizer;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** What normalizing a feature in memory costs, beside normalizing only its geometry. */
@State(Scope.Benchmark)
public class NormalizeFeatures {
  @Param({"counties", "cities"})
  public String file;

  private List<JtsFeature> features;
  private List<Geometry> geometries;

  @Setup
  public void load() throws IOException {
    features = JtsBridge.standard().readFeatures(DataFile.read(file));
    geometries = features.stream().map(feature -> requireNonNull(feature.geometry())).toList();
  }

  @Benchmark
  public void geobridge(Blackhole sink) {
    for (JtsFeature feature : features) {
      sink.consume(Normalizer.standard().normalize(feature));
    }
  }

  @Benchmark
  public void geometryAlone(Blackhole sink) {
    for (Geometry geometry : geometries) {
      sink.consume(Normalizer.standard().normalize(geometry));
    }
  }
}
