package dev.geobridge.benchmarks;

import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.geojson.GeoJsonReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.wololo.geojson.GeoJSONFactory;
import org.wololo.jts2geojson.GeoJSONReader;

/** Bytes to a list of JTS features, with one property of each read. */
public class Read {
  /** The same geometries as WKB, the mark to approach. */
  @State(Scope.Benchmark)
  public static class Binary {
    List<byte[]> geometries;

    @Setup
    public void convert(DataFile data) {
      geometries =
          data.features().stream()
              .map(feature -> new WKBWriter().write(feature.geometry()))
              .toList();
    }
  }

  @Benchmark
  public Object geobridge(DataFile data, Blackhole sink) throws IOException {
    List<JtsFeature> features = new ArrayList<>();
    try (JtsFeatureReader in = JtsBridge.standard().openReader(data.bytes)) {
      for (JtsFeature feature : in) {
        sink.consume(feature.properties().getString("name"));
        features.add(feature);
      }
    }
    return features;
  }

  @Benchmark
  public Object jackson(DataFile data, Blackhole sink) throws IOException {
    JacksonPeer.Layer layer = JacksonPeer.MAPPER.readValue(data.bytes, JacksonPeer.Layer.class);
    layer.features().forEach(feature -> sink.consume(feature.properties().get("name")));
    return layer;
  }

  /** It keeps no properties. */
  @Benchmark
  public Object jtsIo(DataFile data) throws ParseException {
    return new GeoJsonReader().read(data.text());
  }

  @Benchmark
  public Object jts2geojson(DataFile data, Blackhole sink) {
    var layer = (org.wololo.geojson.FeatureCollection) GeoJSONFactory.create(data.text());
    GeoJSONReader reader = new GeoJSONReader();
    List<Geometry> geometries = new ArrayList<>();
    for (var feature : layer.getFeatures()) {
      sink.consume(feature.getProperties().get("name"));
      geometries.add(reader.read(feature.getGeometry()));
    }
    return geometries;
  }

  /** It stops at its own model, short of JTS. */
  @Benchmark
  public Object mapbox(DataFile data, Blackhole sink) {
    var layer = com.mapbox.geojson.FeatureCollection.fromJson(data.text());
    layer.features().forEach(feature -> sink.consume(feature.getStringProperty("name")));
    return layer;
  }

  @Benchmark
  public Object wkb(Binary binary) throws ParseException {
    WKBReader reader = new WKBReader();
    List<Geometry> geometries = new ArrayList<>();
    for (byte[] geometry : binary.geometries) {
      geometries.add(reader.read(geometry));
    }
    return geometries;
  }
}
