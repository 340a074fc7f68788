package dev.geobridge.benchmarks;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.model.FeatureCollection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A String to each library's model, through a user's own Gson. */
@State(Scope.Benchmark)
public class GsonRead {
  static final Gson GSON =
      new GsonBuilder().registerTypeAdapterFactory(GeoJsonCodec.standard().gsonAdapters()).create();

  private String text;

  @Setup
  public void decode(DataFile data) {
    text = data.text();
  }

  @Benchmark
  public Object geobridge() {
    return GSON.fromJson(text, FeatureCollection.class);
  }

  @Benchmark
  public Object mapbox() {
    return com.mapbox.geojson.FeatureCollection.fromJson(text);
  }
}
