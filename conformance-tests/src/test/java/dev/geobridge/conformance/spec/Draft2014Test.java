package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.namedCrs;
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.geobridge.finding.Rule;
import dev.geobridge.jts.process.Normalizer;
import org.junit.jupiter.api.Test;

/** draft-butler-geojson-01. It keeps the {@code crs} of 2008, and is judged as 2008 is. */
class Draft2014Test extends CrsContract {
  @Test
  void section2_2_anIdIsAStringOrANumberWhichRfcModeChecks() {
    assertThat(with(feature(POINT), "id", "{'sheet':4}"), Judge.RFC_7946.breaks(Rule.BAD_ID));
  }

  @Test
  void section3_theThirdElementIsAHeightThatIsNotConverted() {
    String text = geometry("Point", "[25,61,-12.5]");
    String named = with(text, "crs", namedCrs("urn:ogc:def:crs:OGC::CRS84"));
    assertThat(Normalizer.standard().normalize(named), is(text));
  }
}
