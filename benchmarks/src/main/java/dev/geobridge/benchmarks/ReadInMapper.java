package dev.geobridge.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.geobridge.jackson.GeoBridgeModule;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.databind.json.JsonMapper;

/** Bytes to a user's own records, whose geometry fields a module binds inside the user's mapper. */
@State(Scope.Benchmark)
public class ReadInMapper {
  private static final ObjectMapper JACKSON_2 =
      new ObjectMapper().registerModule(new dev.geobridge.jackson2.GeoBridgeModule());
  private static final JsonMapper JACKSON_3 =
      JsonMapper.builder().addModule(new GeoBridgeModule()).build();

  @Param({"cities", "counties", "countries"})
  public String file;

  private byte[] bytes;

  @Setup
  public void load() throws IOException {
    bytes = DataFile.read(file);
  }

  @Benchmark
  public Object geobridgeJackson2() throws IOException {
    return JACKSON_2.readValue(bytes, JacksonPeer.Layer.class);
  }

  @Benchmark
  public Object geobridgeJackson3() {
    return JACKSON_3.readValue(bytes, JacksonPeer.Layer.class);
  }

  @Benchmark
  public Object jackson() throws IOException {
    return JacksonPeer.MAPPER.readValue(bytes, JacksonPeer.Layer.class);
  }
}
