package dev.geobridge.conformance.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.geobridge.codec.FeatureReader;
import dev.geobridge.codec.FeatureWriter;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** mapbox/geojson-fixtures and Natural Earth come back as the JSON that Gson reads from them. */
@NeedsCorpus
class RoundTripTest {
  private final GeoJsonCodec codec = GeoJsonCodec.standard().withStrictReading();
  private final JtsBridge bridge = JtsBridge.standard().withCodec(codec).withoutWinding();

  static List<String> files() throws IOException {
    List<String> files = new ArrayList<>(Corpus.files("geojson-fixtures", ".*\\.geojson", 16));
    files.addAll(naturalEarth());
    return files;
  }

  static List<String> naturalEarth() throws IOException {
    return Corpus.files("natural-earth", ".*\\.json", 5);
  }

  @ParameterizedTest
  @MethodSource("files")
  void throughTheModel(String file) throws IOException {
    GeoJsonObject model = codec.read(Corpus.path(file));
    assertSameJson(file, codec.write(model));
    assertSameJson(file, codec.withPrettyPrinting().write(model));
  }

  @ParameterizedTest
  @MethodSource("files")
  void throughJts(String file) throws IOException {
    String text = Corpus.text(file);
    assertSameJson(
        file,
        switch (codec.read(text).type()) {
          case FEATURE_COLLECTION -> bridge.write(bridge.readFeatures(text));
          case FEATURE -> bridge.write(bridge.readFeature(text));
          default -> bridge.write(bridge.read(text));
        });
  }

  @ParameterizedTest
  @MethodSource("naturalEarth")
  void throughStreams(String file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (FeatureReader in = codec.openReader(Corpus.path(file));
        FeatureWriter out = codec.openWriter(bytes)) {
      for (Feature feature : in) {
        out.write(feature);
      }
      out.finish(in.collection());
    }
    assertSameJson(file, bytes.toString(UTF_8));
  }

  private static void assertSameJson(String file, String written) throws IOException {
    // Not a matcher, which would print megabytes.
    assertTrue(
        JsonParser.parseString(written).equals(JsonParser.parseString(Corpus.text(file))),
        file + " came back changed");
  }
}
