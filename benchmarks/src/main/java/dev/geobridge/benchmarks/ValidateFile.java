package dev.geobridge.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.process.Validator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Bytes to a verdict. GeoBridge lists and locates every fault; JTS stops at a geometry's first. */
@State(Scope.Benchmark)
public class ValidateFile {
  @Param({"counties", "countries"})
  public String file;

  private byte[] bytes;

  @Setup
  public void load() throws IOException {
    bytes = DataFile.read(file);
  }

  @Benchmark
  public Object geobridge() throws IOException {
    return Validator.standard().validate(new ByteArrayInputStream(bytes));
  }

  @Benchmark
  public long jacksonAndJts() throws IOException {
    return JacksonPeer.MAPPER.readValue(bytes, JacksonPeer.Layer.class).features().stream()
        .filter(item -> requireNonNull(item.geometry()).isValid())
        .count();
  }
}
