package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.with;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.MediaTypes;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** RFC 7946 sections 10 to 12: limits, I-JSON, precision and the media type. */
class Rfc7946InteroperabilityTest {
  private static final String PLACE = feature(POINT, "{'name':'Łódź 東京 🌍'}");

  private final Judge judge = Judge.RFC_7946;
  private final GeoJsonCodec codec = judge.codec;

  @Test
  void section10_deepNestingMeetsALimit() {
    String deep = "[".repeat(5000) + "]".repeat(5000);
    assertThat(feature(POINT, "{'a':" + deep + "}"), judge.breaks(Rule.NESTING_LIMIT));
  }

  @Test
  void section11_1_outputIsUtf8WithoutAMark() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    codec.write(codec.read(PLACE), out);
    assertThat(out.toByteArray(), is(PLACE.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32BE"})
  void section11_1_anotherUnicodeEncodingIsReadWithAWarning(String encoding) throws IOException {
    byte[] bytes = PLACE.getBytes(Charset.forName(encoding));
    assertThat(codec.write(codec.read(bytes)), is(PLACE));
    Report report = Validator.standard().validate(new ByteArrayInputStream(bytes));
    assertThat(report.counts(), is(Map.of(Rule.NOT_UTF8, 1L)));
  }

  @Test
  void section11_1_bytesThatAreNoUnicodeAreRefused() {
    byte[] latin1 = feature(POINT, "{'name':'Malmö'}").getBytes(ISO_8859_1);
    GeoJsonException refusal = assertThrows(GeoJsonException.class, () -> codec.read(latin1));
    assertThat(refusal.finding().rule(), is(Rule.BAD_ENCODING));
  }

  @Test
  void section11_1_aLoneSurrogateIsAWarning() {
    assertThat(feature(POINT, "{'a':'\\ud83c'}"), judge.warns(Rule.LONE_SURROGATE));
    assertThat(feature(POINT, "{'a':'\\ud83c\\udf0d'}"), judge.conforms());
  }

  @Test
  void section11_1_aRepeatedNameIsAWarningAndIsWrittenOnce() {
    String text = feature(POINT, "{'a':1,'\\u0061':2}");
    assertThat(text, judge.warns(Rule.DUPLICATE_KEY));
    assertThat(codec.write(codec.read(text)), is(feature(POINT, "{'a':2}")));
  }

  @Test
  void section11_1_aRepeatedGeoJsonMemberWithAnotherValueIsAnError() {
    assertThat(with(POINT, "coordinates", "[1,2]"), judge.breaks(Rule.CONFLICTING_MEMBER));
  }

  @Test
  void section11_1_coordinatesFitADouble() {
    assertThat(geometry("Point", "[1e999,0]"), judge.breaks(Rule.BAD_POSITION));
    Geometry infinite =
        new GeometryFactory().createPoint(new Coordinate(1, Double.POSITIVE_INFINITY));
    assertThrows(GeoJsonException.class, () -> JtsBridge.standard().write(infinite));
  }

  @Test
  void section11_1_departure_propertyNumbersBeyondADoubleKeepTheirText() {
    String text = feature(POINT, "{'n':12345678901234567890,'e':1e999}");
    assertThat(text, judge.conforms());
    assertThat(codec.write(codec.read(text)), is(text));
  }

  @Test
  void section11_2_digitsAreDroppedOnlyOnRequest() {
    String text = geometry("Point", "[12.345678901234,-0.00005]");
    assertThat(Normalizer.standard().normalize(text), is(text));
    assertThat(
        Normalizer.standard().withDecimals(6).normalize(text),
        is(geometry("Point", "[12.345679,-0.00005]")));
  }

  @Test
  void section12_namesTheMediaType() {
    assertThat(MediaTypes.GEO_JSON, is("application/geo+json"));
  }
}
