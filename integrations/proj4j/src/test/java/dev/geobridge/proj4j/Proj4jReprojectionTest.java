package dev.geobridge.proj4j;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.process.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

class Proj4jReprojectionTest {
  private static final double EARTH_RADIUS = 6_378_137;

  @ParameterizedTest
  @CsvSource({"3857,10,60", "3857,-180,-85", "3857,180,0", "900913,-73.9,40.7"})
  void webMercatorFollowsItsFormula(int srid, double longitude, double latitude) {
    double x = EARTH_RADIUS * Math.toRadians(longitude);
    double y = EARTH_RADIUS * Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latitude) / 2));
    Coordinate result = normalize(srid, x, y).getCoordinate();
    assertThat(result.x, closeTo(longitude, 1e-10));
    assertThat(result.y, closeTo(latitude, 1e-10));
    assertThat(result.getZ(), is(7.0));
  }

  @ParameterizedTest
  @CsvSource({
    "3857,1e6,6e6",
    "3395,1e6,6e6",
    "4258,10,50",
    "4269,-100,40",
    "4283,150,-30",
    "7844,150,-30",
    "4490,116,40",
    "4674,-47,-15",
    "6668,139,35",
    "25832,9.2e5,5.7e6",
    "25833,-5e4,6.7e6",
    "32618,5e5,4.5e6",
    "32756,3.3e5,6.2e6",
    "26910,5.5e5,4.2e6",
    "2263,1e6,2e5",
    "5070,1e6,2e6",
    "3347,6e6,2e6",
    "3035,4e6,3e6",
    "2154,6.5e5,6.8e6",
    "27700,5.3e5,1.8e5",
    "27700,2.6e5,6.6e5",
    "28992,1.2e5,4.8e5",
    "31370,1.5e5,1.7e5",
    "2056,2.6e6,1.2e6",
    "5514,-7.4e5,-1.04e6",
    "3006,6.7e5,6.5e6",
    "3067,3.8e5,6.7e6",
    "2180,6.3e5,4.8e5",
    "2193,1.75e6,5.4e6",
    "7856,3.3e5,6.2e6",
    "5186,2e5,5.5e5",
    "3031,1e6,1e6",
    "3413,1e5,-2e6",
    "6933,1e6,1e6"
  })
  void systemInCommonUseDoesNotWarn(int srid, double x, double y) {
    Reprojection.Transform transform = Proj4jReprojection.standard().toWgs84(srid);
    double[] xy = {x, y};
    transform.apply(xy);
    assertThat(transform.inexactAt(xy[0], xy[1]), is(nullValue()));
  }

  @Test
  void datumShiftIsNotTrustedFarFromItsCountry() {
    Reprojection.Transform britain = Proj4jReprojection.standard().toWgs84(4277);
    assertThat(britain.inexactAt(20, 40), containsString("outside the area"));
  }

  @Test
  void resultIsInWgs84() {
    assertThat(normalize(25832, 500_000, 5_400_000).getSRID(), is(4326));
  }

  @ParameterizedTest
  @CsvSource({
    "999999,0,0,unsupported-crs",
    "4978,0,0,unsupported-crs",
    "5880,5000000,9000000,unsupported-crs",
    "25832,1e12,1e12,not-transformable",
    "32618,5e7,0,not-transformable",
    "3857,1e12,0,not-transformable",
    "4258,0,95,not-transformable"
  })
  void whatCannotBeTransformedIsAnError(int srid, double x, double y, String rule) {
    assertThat(
        assertThrows(GeoJsonException.class, () -> normalize(srid, x, y)).finding().rule().id(),
        is(rule));
  }

  private static Geometry normalize(int srid, double x, double y) {
    Geometry point =
        new GeometryFactory(new PrecisionModel(), srid).createPoint(new Coordinate(x, y, 7));
    return Normalizer.standard().withReprojection(Proj4jReprojection.standard()).normalize(point);
  }
}
