package dev.geobridge.benchmarks;

import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Bytes to JTS features where the names are sorted, as Go and Python write them, so that {@code
 * type} is last.
 */
@State(Scope.Benchmark)
public class ReadSortedKeys {
  @Param("counties")
  public String file;

  private final DataFile data = new DataFile();

  @Setup
  public void sort() throws IOException {
    data.bytes =
        JacksonPeer.MAPPER
            .writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .writeValueAsBytes(JacksonPeer.MAPPER.readValue(DataFile.read(file), Object.class));
  }

  @Benchmark
  public Object geobridge(Blackhole sink) throws IOException {
    return new Read().geobridge(data, sink);
  }

  @Benchmark
  public Object jackson(Blackhole sink) throws IOException {
    return new Read().jackson(data, sink);
  }
}
