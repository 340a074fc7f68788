package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Sameness.parse;
import static dev.geobridge.conformance.spec.Sameness.sameJsonAs;
import static dev.geobridge.conformance.spec.Texts.CLOCKWISE_SHELL;
import static dev.geobridge.conformance.spec.Texts.ISLAND;
import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.SHELL;
import static dev.geobridge.conformance.spec.Texts.collection;
import static dev.geobridge.conformance.spec.Texts.everyType;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.json;
import static dev.geobridge.conformance.spec.Texts.polygon;
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Normalizer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** RFC 7946 sections 6 and 7: what may be added, and what may not. */
class Rfc7946ExtensionTest {
  private final Judge judge = Judge.RFC_7946;
  private final GeoJsonCodec codec = judge.codec;

  @Test
  void section6_1_foreignMembersAreAllowedAndKept() {
    for (String plain : everyType()) {
      String text = with(plain, "survey", "{'year':1998}");
      assertThat(text, judge.conforms());
      assertThat(codec.read(text).foreignMembers().names(), contains("survey"));
      assertThat(Normalizer.standard().normalize(text), sameJsonAs(text));
    }
  }

  @Test
  void section6_1_aForeignMemberThatLooksLikeAGeometryIsNone() {
    String text = with(feature(POINT), "outline", polygon(CLOCKWISE_SHELL, "[[1]]"));
    assertThat(text, judge.conforms());
    assertThat(
        Normalizer.standard().withBbox().normalize(text),
        sameJsonAs(with(text, "bbox", "[25,61,25,61]")));
  }

  @Test
  void section6_1_theDescendantsOfAForeignMemberAreForeign() {
    String text =
        json("{'meta':{'features':[1],'type':7,'crs':2},'type':'FeatureCollection','features':[]}");
    assertThat(text, judge.conforms());
    assertThat(codec.write(codec.read(text)), sameJsonAs(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Circle", "LinearRing", "CircularString"})
  void section7_thereAreNoOtherTypes(String type) {
    assertThat(geometry(type, SHELL), judge.breaks(Rule.BAD_TYPE));
  }

  @Test
  void section7_aJtsLinearRingIsWrittenAsALineString() {
    assertThat(
        JtsBridge.standard().write(parse("LINEARRING (20 20, 22 20, 22 22, 20 20)")),
        is(geometry("LineString", ISLAND)));
  }

  static Stream<Arguments> forbiddenMembers() {
    Stream.Builder<Arguments> cases = Stream.builder();
    for (String geometry : everyType().subList(0, 7)) {
      Stream.of("geometry", "properties", "features")
          .forEach(name -> cases.add(arguments(geometry, name)));
    }
    Stream.of("coordinates", "geometries", "features")
        .forEach(name -> cases.add(arguments(feature(POINT), name)));
    Stream.of("coordinates", "geometries", "geometry", "properties")
        .forEach(name -> cases.add(arguments(collection(), name)));
    return cases.build();
  }

  @ParameterizedTest
  @MethodSource("forbiddenMembers")
  void section7_1_aMemberThatDefinesAnotherTypeIsAnError(String object, String name) {
    assertThat(with(object, name, "[]"), judge.breaks(Rule.FORBIDDEN_MEMBER));
  }

  @ParameterizedTest
  @MethodSource("forbiddenMembers")
  void section7_1_normalizingRenamesSuchAMember(String object, String name) {
    assertThat(
        Normalizer.standard().normalize(with(object, name, "[]")),
        sameJsonAs(with(object, "_" + name, "[]")));
  }

  @Test
  void section7_1_propertiesMayHaveAnyName() {
    assertThat(feature(POINT, "{'coordinates':1,'features':2,'geometry':3}"), judge.conforms());
  }
}
