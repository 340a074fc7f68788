package dev.geobridge.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Bytes to a user's own records, whose geometry fields a module binds inside the user's mapper. */
@State(Scope.Benchmark)
public class ReadInMapper {

  @Param({"cities", "counties", "countries"})
  public String file;

  private byte[] bytes;

  @Setup
  public void load() throws IOException {
    bytes = DataFile.read(file);
  }

  @Benchmark
  public Object geobridgeJackson2() throws IOException {
    return TypedLayers.JACKSON_2.readValue(bytes, JacksonPeer.Layer.class);
  }

  @Benchmark
  public Object geobridgeJackson3() {
    return TypedLayers.JACKSON_3.readValue(bytes, JacksonPeer.Layer.class);
  }

  @Benchmark
  public Object jackson() throws IOException {
    return JacksonPeer.MAPPER.readValue(bytes, JacksonPeer.Layer.class);
  }
}
