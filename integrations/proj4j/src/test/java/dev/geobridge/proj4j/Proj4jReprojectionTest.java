package dev.geobridge.proj4j;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.GeoJsonException;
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
