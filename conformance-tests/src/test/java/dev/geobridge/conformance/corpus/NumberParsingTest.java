package dev.geobridge.conformance.corpus;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** nigeltao/parse-number-fxx-test-data: decimal texts with the bits of the nearest double. */
@NeedsCorpus
class NumberParsingTest {
  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

  // The longest text has 1,024 characters, and one more with a sign.
  private final GeoJsonCodec codec =
      GeoJsonCodec.standard()
          .withStrictReading()
          .withLimits(Limits.standard().withNumberLength(1025));

  record Sample(String text, double value) {
    String point() {
      return "{\"type\":\"Point\",\"coordinates\":[" + text + ",0]}";
    }

    String line() {
      return "{\"type\":\"LineString\",\"coordinates\":[[" + text + ",0],[1," + text + "]]}";
    }
  }

  static List<Sample> finite() throws IOException {
    return samples(Double::isFinite, 20_849);
  }

  @Test
  void aPointHasTheListedBits() throws IOException {
    for (Sample sample : finite()) {
      assertBits(sample, codec.read(sample.point(), GeoJsonPoint.class).position().x());
    }
  }

  @Test
  void aLineStringHasTheListedBitsWithEitherSign() throws IOException {
    for (Sample listed : finite()) {
      for (Sample sample : List.of(listed, new Sample("-" + listed.text(), -listed.value()))) {
        Positions line = codec.read(sample.line(), GeoJsonLineString.class).positions();
        assertBits(sample, line.x(0));
        assertBits(sample, line.y(1));
      }
    }
  }

  @Test
  void aWrittenNumberGivesTheJdkTheListedBits() throws IOException {
    for (Sample sample : finite()) {
      String text = codec.write(GeoJsonPoint.of(Position.lonLat(sample.value(), 0)));
      String number = text.substring(text.indexOf('[') + 1, text.lastIndexOf(','));
      assertThat(number, matchesPattern(JSON_NUMBER));
      assertBits(sample, Double.parseDouble(number));
    }
  }

  @Test
  void aNumberThatOverflowsIsRefused() throws IOException {
    for (Sample sample : samples(Double::isInfinite, 269)) {
      for (String text : List.of(sample.point(), sample.line())) {
        GeoJsonException refusal =
            assertThrows(GeoJsonException.class, () -> codec.read(text), text);
        assertThat(text, refusal.finding().rule(), is(Rule.BAD_POSITION));
      }
    }
  }

  private static void assertBits(Sample sample, double actual) {
    assertThat(sample.text(), Double.toHexString(actual), is(Double.toHexString(sample.value())));
  }

  private static List<Sample> samples(DoublePredicate wanted, int count) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (String file : Corpus.files("parse-number-fxx", ".*\\.txt", 5)) {
      for (String line : Files.readAllLines(Corpus.path(file))) {
        String text = line.substring(31);
        double value = Double.longBitsToDouble(Long.parseUnsignedLong(line.substring(14, 30), 16));
        if (JSON_NUMBER.matcher(text).matches() && wanted.test(value)) {
          samples.add(new Sample(text, value));
        }
      }
    }
    assertThat(samples.size(), is(count));
    return samples;
  }
}
