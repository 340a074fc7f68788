package dev.geobridge.conformance.corpus;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import com.google.gson.JsonParser;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Normalizer;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

/** mapbox/geojson-rewind: each input beside the output that it gives. */
@NeedsCorpus
class RewindTest {
  private static final String NEAR_ZERO = "geojson-rewind/near-zero.input.geojson";

  static List<String> inputs() throws IOException {
    return Corpus.files("geojson-rewind", ".*\\.input\\.geojson", 7);
  }

  static Stream<String> agreed() throws IOException {
    return inputs().stream().filter(input -> !input.equals(NEAR_ZERO));
  }

  @ParameterizedTest
  @MethodSource("agreed")
  void normalizingGivesThePeersOutput(String input) throws IOException {
    assertThat(
        JsonParser.parseString(Normalizer.standard().normalize(Corpus.text(input))),
        is(JsonParser.parseString(Corpus.text(input.replace(".input.", ".output.")))));
  }

  @Test
  void aClockwiseSliverThatThePeerLeavesAloneIsReversed() throws IOException {
    String text = Corpus.text(NEAR_ZERO);
    Geometry input = JtsBridge.standard().read(text);
    Geometry output = JtsBridge.standard().read(Normalizer.standard().normalize(text));
    assertThat(Rings.areWoundForRfc7946(input), is(false));
    assertThat(Rings.areWoundForRfc7946(output), is(true));
    assertThat(output, is(input.reverse()));
  }
}
