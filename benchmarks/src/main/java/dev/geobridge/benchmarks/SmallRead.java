package dev.geobridge.benchmarks;

import dev.geobridge.jts.JtsBridge;
import java.io.IOException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.geojson.GeoJsonReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.wololo.jts2geojson.GeoJSONReader;

/** One small geometry from a String. */
public class SmallRead {
  @Benchmark
  public Object geobridge(SmallGeometry small) {
    return JtsBridge.standard().read(small.text);
  }

  @Benchmark
  public Object jackson(SmallGeometry small) throws IOException {
    return JacksonPeer.MAPPER.readValue(small.text, Geometry.class);
  }

  @Benchmark
  public Object jtsIo(SmallGeometry small) throws ParseException {
    return new GeoJsonReader().read(small.text);
  }

  @Benchmark
  public Object jts2geojson(SmallGeometry small) {
    return new GeoJSONReader().read(small.text);
  }

  @Benchmark
  public Object mapbox(SmallGeometry small) {
    return small.parseAsMapbox();
  }
}
