package dev.geobridge.benchmarks;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.databind.json.JsonMapper;

/** A file as a typed collection and as the peer's records, with the same class of properties. */
@State(Scope.Benchmark)
public class TypedLayers {
  /** A county's properties. */
  public record County(String name) {}

  record Item<P>(String type, @Nullable Object id, @Nullable Geometry geometry, P properties) {}

  record Layer<P>(String type, List<Item<P>> features) {}

  static final ObjectMapper JACKSON_2 =
      JacksonPeer.fastMapper().registerModule(new dev.geobridge.jackson2.GeoBridgeModule());
  static final JsonMapper JACKSON_3 =
      JsonMapper.builder().addModule(new dev.geobridge.jackson.GeoBridgeModule()).build();

  @Param({"cities", "counties"})
  public String file;

  byte[] bytes;
  Type typed;
  JavaType plain;
  final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Setup
  public void load() throws IOException {
    bytes = DataFile.read(file);
    Class<?> properties = file.equals("cities") ? Towns.Town.class : County.class;
    typed =
        TypeToken.getParameterized(
                JtsFeatureCollection.class,
                TypeToken.getParameterized(TypedFeature.class, properties).getType())
            .getType();
    plain = JacksonPeer.MAPPER.getTypeFactory().constructParametricType(Layer.class, properties);
  }
}
