package dev.geobridge.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.n52.jackson.datatype.jts.JtsModule;

/** jackson-datatype-jts at its best: fast numbers both ways, and plain records for features. */
final class JacksonPeer {
  /** By default it rounds to eight. */
  private static final int ALL_DECIMALS = 20;

  static final ObjectMapper MAPPER = fastMapper().registerModule(new JtsModule(ALL_DECIMALS));

  record Item(
      String type,
      @Nullable Object id,
      @Nullable Geometry geometry,
      Map<String, @Nullable Object> properties) {}

  record Layer(String type, List<Item> features) {}

  private JacksonPeer() {}

  static ObjectMapper fastMapper() {
    return new ObjectMapper(
        JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build());
  }
}
