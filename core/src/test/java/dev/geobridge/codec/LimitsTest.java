package dev.geobridge.codec;

import static dev.geobridge.codec.Fixtures.CODEC;
import static dev.geobridge.codec.Fixtures.GSON;
import static dev.geobridge.codec.Fixtures.POINT;
import static dev.geobridge.codec.Fixtures.geometry;
import static dev.geobridge.codec.Fixtures.json;
import static dev.geobridge.codec.Fixtures.refusal;
import static dev.geobridge.codec.Fixtures.withProperties;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.model.GeoJsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The build gives these tests a heap of 256 MB. */
class LimitsTest {
  private static final GeoJsonCodec SCALED =
      CODEC.withLimits(Limits.standard().withFeatureBytes(1 << 20));

  @Test
  void deepNestingIsALimitAndNoStackOverflow() {
    String collections =
        json("{'type':'GeometryCollection','geometries':[").repeat(5000)
            + POINT
            + "]}".repeat(5000);
    String arrays = withProperties("{'a':" + "[".repeat(5000) + "]".repeat(5000) + "}");
    for (String text : List.of(collections, arrays)) {
      assertThat(refusal(CODEC, text).rule(), is(Rule.NESTING_LIMIT));
      assertThat(
          refusal(CODEC.withLimits(Limits.standard().withNesting(1000)), text).rule(),
          is(Rule.NESTING_LIMIT));
      assertThat(
          assertThrows(GeoJsonException.class, () -> GSON.fromJson(text, GeoJsonObject.class))
              .finding()
              .rule(),
          is(Rule.NESTING_LIMIT));
    }
  }

  @Test
  void eachLimitIsExact() {
    String deepest = withProperties("{'a':" + "[".repeat(253) + "]".repeat(253) + "}");
    assertThat(CODEC.write(CODEC.read(deepest)), is(deepest));
    assertThat(refusal(CODEC, deepest.replace("[]", "[[]]")).rule(), is(Rule.NESTING_LIMIT));

    String longest = withProperties("{'a':" + "1".repeat(1024) + "}");
    assertThat(CODEC.write(CODEC.read(longest)), is(longest));
    assertThat(refusal(CODEC, longest.replace(":1", ":11")).rule(), is(Rule.NUMBER_LIMIT));

    GeoJsonCodec tight = CODEC.withLimits(Limits.standard().withFeatureBytes(POINT.length()));
    assertThat(tight.write(tight.read(" " + POINT + "\n")), is(POINT));
    assertThat(refusal(tight, POINT.replace(",2", ",22")).rule(), is(Rule.SIZE_LIMIT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"type":"LineString","coordinates":[     | [1,2],     | size-limit
          {"type":"Feature","properties":{"a":"    | text       | size-limit
          {"type":"Feature","properties":{"a":[    | 1,         | size-limit
          {"coordinates":[                         | [1,2],     | size-limit
          {"type":"Point","coordinates":[          | 1          | number-limit
          {"type":"Point","deep":                  | [          | nesting-limit
          """)
  void endlessInputIsRefused(String head, String repeated, String rule) {
    InputStream endless =
        new SequenceInputStream(new ByteArrayInputStream(head.getBytes(UTF_8)), forever(repeated));
    assertThat(
        assertThrows(GeoJsonException.class, () -> SCALED.read(endless)).finding().rule().id(),
        is(rule));
  }

  /** Reads 40 MB of features. */
  static final class LongStream {
    private LongStream() {}

    public static void main(String[] arguments) throws IOException {
      String feature = withProperties("{'a':'" + "x".repeat(1000) + "'}") + ",";
      InputStream head =
          new ByteArrayInputStream(
              json("{'type':'FeatureCollection','features':[").getBytes(UTF_8));
      try (FeatureReader in = CODEC.openReader(new SequenceInputStream(head, forever(feature)))) {
        System.out.print(in.stream().limit(40_000).count());
      }
    }
  }

  @Test
  void streamOfFeaturesMayBeLargerThanTheHeap() throws IOException {
    try (InputStream printed = Fixtures.smallJvm(LongStream.class).start().getInputStream()) {
      assertThat(new String(printed.readAllBytes(), UTF_8), is("40000"));
    }
  }

  @Test
  void floodOfFindingsUnderAHugeNameIsBoundedAndHidesNoError() {
    String text =
        withProperties("{'" + "n".repeat(500_000) + "':[" + "'\\ud800',".repeat(50_000) + "NaN]}");
    Set<Rule> told = new HashSet<>();
    CODEC.withListener(finding -> told.add(finding.rule())).read(text);
    assertThat(told, containsInAnyOrder(Rule.LONE_SURROGATE, Rule.NON_FINITE_NUMBER));
  }

  @Test
  void oneHugePositionDoesNotPadAllTheOthers() {
    for (int width : List.of(17, 50_000)) {
      String text =
          geometry(
              "MultiPoint", "[[" + "1,".repeat(width - 1) + "1]" + ",[1,2]".repeat(50_000) + "]");
      assertThat(refusal(CODEC, text).rule(), is(Rule.BAD_POSITION));
    }
  }

  private static InputStream forever(String text) {
    return new ByteArrayInputStream(text.repeat(1 + 8192 / text.length()).getBytes(UTF_8)) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        pos %= count;
        return super.read(target, offset, length);
      }
    };
  }
}
