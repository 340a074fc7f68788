package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Sameness.sameJsonAs;
import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.collection;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometries;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GeoJSON 1.0 of 2008: the shared contracts, and what it allows that later versions do not. */
class GeoJson2008Test extends CrsContract {
  @Test
  void section2_noMemberNameIsForbidden() {
    assertThat(with(collection(), "properties", "{'layer':'wells'}"), judge.conforms());
  }

  @Test
  void section2_1_1_anyNumberOfElementsIsAllowed() {
    assertThat(geometry("Point", "[1,2,3,4,5]"), judge.conforms());
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1,2,3,4]", "[1,2,3,4,5]"})
  void section2_1_1_theThirdElementIsZWhateverFollows(String position) {
    assertThat(bridge.read(geometry("Point", position)).getCoordinate().getZ(), is(3.0));
  }

  @Test
  void section2_1_8_collectionsMayNestAndHoldOneType() {
    assertThat(geometries(geometries(POINT)), judge.conforms());
  }

  @Test
  void section2_2_anIdMayBeAnyValue() {
    String text = with(feature(POINT), "id", "{'sheet':4}");
    assertThat(text, judge.conforms());
    assertThat(codec.write(codec.read(text)), sameJsonAs(text));
  }
}
