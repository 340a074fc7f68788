package dev.geobridge.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Validator;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** JTS geometries in memory to a verdict on each. */
@State(Scope.Benchmark)
public class ValidateGeometries {
  @Param("counties")
  public String file;

  private List<Geometry> geometries;

  @Setup
  public void load() throws IOException {
    geometries =
        JtsBridge.standard().readFeatures(DataFile.read(file)).stream()
            .map(feature -> requireNonNull(feature.geometry()))
            .toList();
  }

  @Benchmark
  public long geobridge() {
    return geometries.stream()
        .filter(geometry -> Validator.standard().validate(geometry).isValid())
        .count();
  }

  @Benchmark
  public long isValid() {
    return geometries.stream().filter(Geometry::isValid).count();
  }
}
