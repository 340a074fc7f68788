package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Sameness.sameJsonAs;
import static dev.geobridge.conformance.spec.Texts.LINE;
import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.array;
import static dev.geobridge.conformance.spec.Texts.collection;
import static dev.geobridge.conformance.spec.Texts.everyType;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometries;
import static dev.geobridge.conformance.spec.Texts.json;
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.process.Normalizer;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RFC 7946 sections 1 to 3, without the geometries: texts, objects, features and collections. */
class Rfc7946ObjectsTest {
  private final Judge judge = Judge.RFC_7946;
  private final GeoJsonCodec codec = judge.codec;

  @Test
  void section1_2_memberOrderAndWhitespaceMeanNothing() {
    String reordered =
        json(
            """
            { 'features' : [ {'properties':null, 'geometry':{'coordinates':[25,\t61],'type':'Point'},
              'type':'Feature'} ],\r
              'type':'FeatureCollection' }
            """);
    assertThat(reordered, judge.conforms());
    assertThat(codec.read(reordered), is(codec.read(collection(feature(POINT)))));
  }

  @Test
  void section1_2_featuresBeforeAnotherTypeAreRefusedSinceTheyHaveBeenStreamed() {
    String typeLast = json("{'features':[],'geometry':null,'properties':null,'type':'Feature'}");
    assertThat(
        assertThrows(GeoJsonException.class, () -> codec.read(typeLast)).finding().rule(),
        is(Rule.UNEXPECTED_TYPE));
    assertThat(
        codec.read(with(feature("null"), "features", "[]")).foreignMembers().has("features"),
        is(true));
  }

  @Test
  void section1_4_typesAreCaseSensitive() {
    for (String text : everyType()) {
      assertThat(text.toLowerCase(Locale.ROOT), judge.breaks(Rule.LETTER_CASE));
    }
  }

  @Test
  void section1_4_collectionsKeepTheirOrderAndTheirRepeats() {
    String text = collection(feature(LINE), feature(geometries(LINE, POINT, LINE)), feature(LINE));
    assertThat(Normalizer.standard().normalize(text), sameJsonAs(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type:'Point',coordinates:[1,2]}",
        "{'type':'Point','coordinates':[1,2,]}",
        "{'type':'Point',/* here */'coordinates':[1,2]}",
        "{'type':'Point','coordinates':[1,2]"
      })
  void section2_aTextIsJson(String text) {
    assertThat(json(text), judge.breaks(Rule.JSON_SYNTAX));
  }

  @Test
  void section2_aTextIsOneObject() {
    assertThat(array(feature(POINT)), judge.breaks(Rule.BARE_ARRAY));
    GeoJsonException refusal = assertThrows(GeoJsonException.class, () -> codec.read(POINT + LINE));
    assertThat(refusal.finding().rule(), is(Rule.TRAILING_TEXT));
  }

  @Test
  void section3_anObjectIsAJsonObjectWithAType() {
    assertThat("null", judge.breaks(Rule.NOT_AN_OBJECT));
    assertThat(json("{'coordinates':[1,2]}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(json("{'type':null}"), judge.breaks(Rule.BAD_TYPE));
  }

  @Test
  void section3_eachOfTheNineTypesRoundTrips() {
    for (String text : everyType()) {
      assertThat(text, judge.conforms());
      assertThat(codec.write(codec.read(text)), is(text));
    }
  }

  @Test
  void section3_2_aFeatureHasAType() {
    assertThat(
        collection("{'geometry':null,'properties':null}"), judge.breaks(Rule.MISSING_MEMBER));
  }

  @Test
  void section3_2_geometryIsRequiredAndMayBeNull() {
    assertThat(feature("null"), judge.conforms());
    assertThat(json("{'type':'Feature','properties':{}}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(feature("'POINT (1 2)'"), judge.breaks(Rule.NOT_AN_OBJECT));
  }

  @Test
  void section3_2_propertiesAreARequiredObjectOrNull() {
    assertThat(feature(POINT, "{}"), judge.conforms());
    assertThat(json("{'type':'Feature','geometry':null}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(feature(POINT, "[]"), judge.breaks(Rule.BAD_PROPERTIES));
  }

  @Test
  void section3_2_bothMembersAreWrittenEvenWhenNull() {
    assertThat(codec.write(codec.read(json("{'type':'Feature'}"))), is(feature("null")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "'7'", "'007'", "-1.50", "9007199254740993"})
  void section3_2_aStringOrNumberIdStaysWhatItWas(String id) {
    String text = with(feature(POINT), "id", id);
    assertThat(text, judge.conforms());
    assertThat(codec.write(codec.read(text)), containsString(json("'id':" + id + ",")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "true", "[7]", "{}"})
  void section3_2_noOtherValueIsAnId(String id) {
    assertThat(with(feature(POINT), "id", id), judge.breaks(Rule.BAD_ID));
  }

  @Test
  void section3_3_featuresAreARequiredArrayThatMayBeEmpty() {
    assertThat(collection(), judge.conforms());
    assertThat(json("{'type':'FeatureCollection'}"), judge.breaks(Rule.MISSING_MEMBER));
    assertThat(
        json("{'type':'FeatureCollection','features':null}"), judge.breaks(Rule.NOT_AN_ARRAY));
  }

  @Test
  void section3_3_eachElementIsAFeature() {
    assertThat(collection("null"), judge.breaks(Rule.NOT_AN_OBJECT));
    assertThat(collection(POINT), judge.breaks(Rule.UNEXPECTED_TYPE));
    assertThat(collection(collection()), judge.breaks(Rule.UNEXPECTED_TYPE));
  }
}
