package dev.geobridge.benchmarks;

import dev.geobridge.jts.JtsBridge;
import java.io.IOException;
import org.locationtech.jts.io.geojson.GeoJsonWriter;
import org.openjdk.jmh.annotations.Benchmark;
import org.wololo.jts2geojson.GeoJSONWriter;

/** One small geometry to a String. */
public class SmallWrite {
  @Benchmark
  public String geobridge(SmallGeometry small) {
    return JtsBridge.standard().write(small.geometry);
  }

  @Benchmark
  public String jackson(SmallGeometry small) throws IOException {
    return JacksonPeer.MAPPER.writeValueAsString(small.geometry);
  }

  @Benchmark
  public String jtsIo(SmallGeometry small) {
    GeoJsonWriter writer = new GeoJsonWriter(17);
    writer.setEncodeCRS(false);
    return writer.write(small.geometry);
  }

  @Benchmark
  public String jts2geojson(SmallGeometry small) {
    return new GeoJSONWriter().write(small.geometry).toString();
  }

  @Benchmark
  public String mapbox(SmallGeometry small) {
    return small.mapbox.toJson();
  }
}
