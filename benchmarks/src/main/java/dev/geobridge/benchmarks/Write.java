package dev.geobridge.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.io.geojson.GeoJsonWriter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.wololo.jts2geojson.GeoJSONWriter;

/** JTS features to bytes, at full precision. Only GeoBridge also winds the rings. */
@State(Scope.Benchmark)
public class Write {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** The features as GeoBridge holds them. */
  @State(Scope.Benchmark)
  public static class Ours {
    List<JtsFeature> features;

    @Setup
    public void read(DataFile data) {
      features = data.features();
    }
  }

  /** The features as JTS geometries and maps. */
  @State(Scope.Benchmark)
  public static class Plain {
    JacksonPeer.Layer layer;

    @Setup
    public void read(DataFile data) throws IOException {
      layer = JacksonPeer.MAPPER.readValue(data.bytes, JacksonPeer.Layer.class);
    }
  }

  /** The features in Mapbox's own model. */
  @State(Scope.Benchmark)
  public static class Mapbox {
    com.mapbox.geojson.FeatureCollection layer;

    @Setup
    public void read(DataFile data) {
      layer = com.mapbox.geojson.FeatureCollection.fromJson(data.text());
    }
  }

  @Benchmark
  public int geobridge(Ours ours) throws IOException {
    out.reset();
    try (JtsFeatureWriter writer = JtsBridge.standard().openWriter(out)) {
      for (JtsFeature feature : ours.features) {
        writer.write(feature);
      }
      writer.finish();
    }
    return out.size();
  }

  @Benchmark
  public int jackson(Plain plain) throws IOException {
    out.reset();
    JacksonPeer.MAPPER.writeValue(out, plain.layer);
    return out.size();
  }

  /** It writes only geometries, so Jackson adds the properties. */
  @Benchmark
  public int jtsIo(Plain plain) throws IOException {
    out.reset();
    GeoJsonWriter writer = new GeoJsonWriter(17);
    writer.setEncodeCRS(false);
    for (JacksonPeer.Item feature : plain.layer.features()) {
      out.write(writer.write(requireNonNull(feature.geometry())).getBytes(UTF_8));
      out.write(JacksonPeer.MAPPER.writeValueAsBytes(feature.properties()));
    }
    return out.size();
  }

  @Benchmark
  public byte[] jts2geojson(Plain plain) {
    GeoJSONWriter writer = new GeoJSONWriter();
    var features =
        plain.layer.features().stream()
            .map(
                item ->
                    new org.wololo.geojson.Feature(
                        item.id(), writer.write(item.geometry()), item.properties()))
            .toList();
    return writer.write(features).toString().getBytes(UTF_8);
  }

  /** It starts from its own model, and always rounds to seven decimals. */
  @Benchmark
  public byte[] mapbox(Mapbox mapbox) {
    return mapbox.layer.toJson().getBytes(UTF_8);
  }
}
