package dev.geobridge.benchmarks;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.model.GeoJsonObject;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each library's model to a String, through a user's own Gson. */
public class GsonWrite {
  /** The features in our model. */
  @State(Scope.Benchmark)
  public static class Ours {
    GeoJsonObject layer;

    @Setup
    public void read(DataFile data) {
      layer = GeoJsonCodec.standard().read(data.bytes);
    }
  }

  @Benchmark
  public String geobridge(Ours ours) {
    return GsonRead.GSON.toJson(ours.layer);
  }

  @Benchmark
  public String mapbox(Write.Mapbox mapbox) {
    return mapbox.layer.toJson();
  }
}
