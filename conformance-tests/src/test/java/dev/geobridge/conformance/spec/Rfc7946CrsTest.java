package dev.geobridge.conformance.spec;

import static dev.geobridge.conformance.spec.Texts.POINT;
import static dev.geobridge.conformance.spec.Texts.geometry;
import static dev.geobridge.conformance.spec.Texts.namedCrs;
import static dev.geobridge.conformance.spec.Texts.with;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.notANumber;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.model.Crs;
import dev.geobridge.proj4j.Proj4jReprojection;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** RFC 7946 section 4, and the removal of {@code crs} in appendix B.1. */
class Rfc7946CrsTest {
  private static final String UTM_POINT =
      with(geometry("Point", "[500000,0]"), "crs", namedCrs("EPSG:32632"));

  private final Judge judge = Judge.RFC_7946;
  private final JtsBridge bridge = JtsBridge.standard();

  @Test
  void section4_coordinatesAreDegreesOnWgs84() {
    assertThat(bridge.read(POINT).getSRID(), is(4326));
    assertThat(geometry("Point", "[-180,90]"), judge.conforms());
    assertThat(geometry("Point", "[0,90.5]"), judge.isReadButBreaks(Rule.LATITUDE_RANGE));
    assertThat(geometry("Point", "[180.5,0]"), judge.warns(Rule.LONGITUDE_RANGE));
  }

  @Test
  void section4_aMissingHeightIsNotInvented() {
    String text = geometry("LineString", "[[5,6],[7,8,-90]]");
    Geometry line = bridge.read(text);
    assertThat(line.getCoordinates()[0].getZ(), is(notANumber()));
    assertThat(bridge.write(line), is(text));
  }

  @Test
  void section4_anotherSystemIsNeverWrittenAsWgs84() {
    Geometry metres = bridge.read(UTM_POINT);
    GeoJsonException refusal = assertThrows(GeoJsonException.class, () -> bridge.write(metres));
    assertThat(refusal.finding().rule(), is(Rule.UNSUPPORTED_CRS));
  }

  @Test
  void section4_anotherSystemIsTransformedOnRequest() {
    // The false easting of UTM zone 32 lies on its central meridian, 6 * 32 - 183 degrees.
    String text =
        Normalizer.standard().withReprojection(Proj4jReprojection.standard()).normalize(UTM_POINT);
    assertThat(text, judge.conforms());
    assertThat(bridge.read(text).getCoordinate().distance(new Coordinate(9, 0)), closeTo(0, 1e-9));
  }

  @Test
  void section4_aPriorArrangementCanNameAnotherSystem() {
    JtsBridge arranged = bridge.withCodec(judge.codec.withSourceCrs(Crs.epsg(32632)));
    assertThat(arranged.read(geometry("Point", "[500000,0]")).getSRID(), is(32632));
  }

  @Test
  void appendixB_1_crsIsAWarningAndIsNotWritten() {
    String text = with(POINT, "crs", namedCrs("urn:ogc:def:crs:OGC::CRS84"));
    assertThat(text, judge.warns(Rule.CRS));
    assertThat(bridge.write(bridge.read(text)), is(POINT));
    assertThat(Normalizer.standard().normalize(text), is(POINT));
  }
}
