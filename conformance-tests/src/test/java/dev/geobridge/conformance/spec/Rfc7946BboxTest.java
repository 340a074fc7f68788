package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Sameness.sameJsonAs;
import static dev.geobridge.conformance.spec.Texts.LINE;
import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.collection;
import static dev.geobridge.conformance.spec.Texts.everyType;
import static dev.geobridge.conformance.spec.Texts.feature;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.polygon;
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.BboxCalculator;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RFC 7946 section 5. */
class Rfc7946BboxTest {
  private static final String ISLANDS = geometry("MultiPoint", "[[177,-20],[-178,-16]]");

  private final Judge judge = Judge.RFC_7946;

  @Test
  void section5_anyObjectMayHaveABbox() {
    for (String plain : everyType()) {
      String text = with(plain, "bbox", "[0,0,25,61]");
      assertThat(text, judge.conforms());
      assertThat(judge.codec.write(judge.codec.read(text)), sameJsonAs(text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"'1,2,3,4'", "[1,2]", "[1,2,3,4,5]", "[1,2,3,null]", "[[1,2],[3,4]]"})
  void section5_aBboxIsAnArrayOf2nNumbers(String bbox) {
    assertThat(with(LINE, "bbox", bbox), judge.breaks(Rule.BAD_BBOX));
  }

  @Test
  void section5_theSouthWesternCornerComesFirst() {
    assertThat(measured(geometry("LineString", "[[4,2],[1,5]]")), is(BoundingBox.of(1, 2, 4, 5)));
    assertThat(
        measured(geometry("LineString", "[[4,2,6],[1,5,-3]]")),
        is(BoundingBox.of(1, 2, -3, 4, 5, 6)));
  }

  @Test
  void section5_departure_aWrongDimensionOrExtentIsOnlyAWarning() {
    assertThat(with(LINE, "bbox", "[1,2,0,3,4,0]"), judge.warns(Rule.BBOX_DIMENSION));
    assertThat(
        with(collection(feature(LINE)), "bbox", "[1,2,3,3]"), judge.warns(Rule.BBOX_MISMATCH));
  }

  @Test
  void section5_1_edgesFollowParallelsRatherThanGreatCircles() {
    BoundingBox box = BoundingBox.of(-60, 50, 60, 60);
    assertThat(box.contains(Position.lonLat(0, 50)), is(true));
    assertThat(box.contains(Position.lonLat(0, 60.001)), is(false));
  }

  @Test
  void section5_2_aBoxAcrossTheAntimeridianHasItsWestAboveItsEast() {
    assertThat(measured(ISLANDS), is(BoundingBox.of(177, -20, -178, -16)));
    assertThat(with(ISLANDS, "bbox", "[177,-20,-178,-16]"), judge.conforms());
  }

  @Test
  void section5_2_theComplementaryBoxCoversTheOtherLongitudes() {
    BoundingBox across = BoundingBox.of(177, -20, -178, -16);
    BoundingBox plain = BoundingBox.of(-178, -20, 177, -16);
    for (double longitude : new double[] {178, 180, -180, -179, -177, 0, 176}) {
      Position position = Position.lonLat(longitude, -18);
      boolean nearAntimeridian = Math.abs(longitude) >= 178;
      assertThat(position.toString(), across.contains(position), is(nearAntimeridian));
      assertThat(position.toString(), plain.contains(position), is(!nearAntimeridian));
    }
  }

  @Test
  void section5_2_northIsNeverBelowSouth() {
    assertThat(judge.validate(with(LINE, "bbox", "[1,4,3,2]")).findings(), not(empty()));
    assertThat(judge.validate(with(feature("null"), "bbox", "[1,4,3,2]")).findings(), not(empty()));
  }

  @Test
  void section5_3_aCapSpansAllLongitudes() {
    assertThat(
        measured(polygon("[[0,80],[120,75],[-120,75],[0,80]]")),
        is(BoundingBox.of(-180, 75, 180, 90)));
    assertThat(
        measured(polygon("[[0,-80],[120,-75],[-120,-75],[0,-80]]")),
        is(BoundingBox.of(-180, -90, 180, -75)));
  }

  @Test
  void section5_3_aSliceThatTouchesAPoleKeepsItsLongitudes() {
    assertThat(
        measured(polygon("[[10,70],[40,70],[25,90],[10,70]]")), is(BoundingBox.of(10, 70, 40, 90)));
    assertThat(
        measured(polygon("[[10,-70],[25,-90],[40,-70],[10,-70]]")),
        is(BoundingBox.of(10, -90, 40, -70)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0,0,30,95]", "[0,-95,30,70]"})
  void section5_3_aLatitudeBeyondAPoleIsAnError(String bbox) {
    Report report = judge.validate(with(POINT, "bbox", bbox));
    assertThat(report.findings().toString(), report.errors(), is(1L));
  }

  private static BoundingBox measured(String text) {
    return BboxCalculator.standard()
        .withAntimeridian(Antimeridian.SHORTEST)
        .measure(text)
        .toBoundingBox();
  }
}
