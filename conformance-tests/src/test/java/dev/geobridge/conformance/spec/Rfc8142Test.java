package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Texts.CLOCKWISE_SHELL;
import static dev.geobridge.conformance.spec.Texts.LINE;
import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.SHELL;
import static dev.geobridge.conformance.spec.Texts.collection;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.polygon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.FeatureReader;
import dev.geobridge.codec.FeatureWriter;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Container;
import dev.geobridge.format.MediaTypes;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.Feature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The framing of GeoJSON text sequences: 0x1E, a text, a line feed. */
class Rfc8142Test {
  private static final String RS = "\036";
  private static final String FIRST = feature(POINT);
  private static final String SECOND = feature(LINE);

  private final GeoJsonCodec codec = GeoJsonCodec.standard();

  @Test
  void framing_eachTextIsWrittenBetweenASeparatorAndALineFeed() throws IOException {
    assertThat(written(FIRST, SECOND), is(sequence(FIRST, SECOND)));
  }

  @Test
  void framing_aSequenceOfNoFeaturesReadsBackAsNone() throws IOException {
    assertThat(read(codec, written()), is(empty()));
  }

  @Test
  void framing_aSeparatorInAStringIsEscaped() throws IOException {
    String text = written(feature(POINT, "{'a':'\\u001e'}"));
    assertThat(text.lastIndexOf(RS), is(0));
    assertThat(JtsBridge.standard().readFeatures(text).get(0).properties().getString("a"), is(RS));
  }

  @Test
  void framing_isDetectedFromTheContent() throws IOException {
    assertThat(read(codec, sequence(FIRST, SECOND)), contains(FIRST, SECOND));
    assertThat(Validator.standard().validate(sequence(FIRST, SECOND)).findings(), is(empty()));
  }

  @Test
  void framing_aTextMaySpanLines() throws IOException {
    assertThat(read(codec, sequence(FIRST.replace(",", ",\r\n"), SECOND)), contains(FIRST, SECOND));
  }

  @Test
  void framing_repeatedSeparatorsAreNoTexts() throws IOException {
    assertThat(read(codec, RS + sequence(FIRST) + RS + sequence(SECOND)), contains(FIRST, SECOND));
  }

  @Test
  void texts_mayBeOfAnyType() throws IOException {
    assertThat(
        read(codec, sequence(POINT, SECOND, collection(SECOND, FIRST))),
        contains(FIRST, SECOND, SECOND, FIRST));
  }

  @Test
  void texts_areEachJudgedAsRfc7946() {
    Report report =
        Validator.standard().validate(sequence(feature(POINT, "1"), polygon(CLOCKWISE_SHELL)));
    assertThat(report.counts(), is(Map.of(Rule.BAD_PROPERTIES, 1L, Rule.WINDING, 1L)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 18, 40})
  void texts_readingGoesOnAfterATruncatedOneOnRequest(int length) throws IOException {
    String text = sequence(FIRST) + RS + FIRST.substring(0, length) + sequence(SECOND);
    assertThrows(GeoJsonException.class, () -> read(codec, text));
    assertThat(read(codec.withSkipInvalid(), text), contains(FIRST, SECOND));
  }

  @Test
  void normalizingKeepsTheFraming() {
    assertThat(
        Normalizer.standard().normalize(sequence(feature(polygon(CLOCKWISE_SHELL)), FIRST)),
        is(sequence(feature(polygon(SHELL)), FIRST)));
  }

  @Test
  void namesTheMediaType() {
    assertThat(MediaTypes.GEO_JSON_SEQ, is("application/geo+json-seq"));
  }

  private String written(String... features) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (FeatureWriter out = codec.openWriter(bytes, Container.SEQUENCE)) {
      for (String feature : features) {
        out.write(codec.read(feature, Feature.class));
      }
      out.finish();
    }
    return bytes.toString(UTF_8);
  }

  private static List<String> read(GeoJsonCodec codec, String text) throws IOException {
    try (FeatureReader in = codec.openReader(text.getBytes(UTF_8))) {
      return in.stream().map(codec::write).toList();
    }
  }

  private static String sequence(String... texts) {
    return Stream.of(texts).map(text -> RS + text + "\n").collect(joining());
  }
}
