package dev.geobridge.model;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  private static final BoundingBox FIJI = BoundingBox.of(177, -20, -178, -16);

  @Test
  void boxAcrossTheAntimeridianContainsBothSidesAndNotTheGap() {
    assertThat(FIJI.contains(Position.lonLat(179, -18)), is(true));
    assertThat(FIJI.contains(Position.lonLat(-179, -18)), is(true));
    assertThat(FIJI.contains(Position.lonLat(0, -18)), is(false));
    assertThat(FIJI.contains(BoundingBox.of(179, -19, -179, -17)), is(true));
    assertThat(FIJI.contains(BoundingBox.of(-179, -19, 179, -17)), is(false));
    assertThat(FIJI.intersects(BoundingBox.of(-179, -17, 0, 0)), is(true));
    assertThat(FIJI.intersects(BoundingBox.of(-170, -17, 170, 0)), is(false));
  }

  @Test
  void unionIsTheNarrowestBoxThatHoldsBoth() {
    assertThat(
        FIJI.union(BoundingBox.of(-173, -14, -171, -13)), is(BoundingBox.of(177, -20, -171, -13)));
    assertThat(
        FIJI.union(BoundingBox.of(166, -22, 168, -19)), is(BoundingBox.of(166, -22, -178, -16)));
    assertThat(FIJI.union(BoundingBox.of(-179, 0, 178, 1)), is(BoundingBox.of(-180, -20, 180, 1)));
    assertThat(
        BoundingBox.of(0, 0, 5, 1, 1, 6).union(BoundingBox.of(2, 2, 3, 3)),
        is(BoundingBox.of(0, 0, 3, 3)));
  }

  @Test
  void modelRefusesWhatGeoJsonCannotHold() {
    assertThrows(IllegalArgumentException.class, () -> Position.lonLat(Double.NaN, 0));
    assertThrows(
        IllegalArgumentException.class,
        () -> Positions.copyOf(new double[] {1, 2, Double.NaN, 4}, 1, 4));
    assertThrows(
        IllegalArgumentException.class, () -> GeoJsonLineString.of(Positions.lonLat(1, 2)));
    assertThrows(
        IllegalArgumentException.class,
        () -> GeoJsonPolygon.of(List.of(Positions.lonLat(0, 0, 1, 0, 1, 1, 0, 1))));
    assertThrows(IllegalArgumentException.class, () -> FeatureId.ofNumber("1,\"x\":2"));
    assertThrows(
        IllegalArgumentException.class,
        () -> Feature.of(null).withForeignMembers(Members.empty().with("type", "x")));
  }

  @Test
  void positionsDoNotShareTheCallersArray() {
    double[] numbers = {1, 2, 3, 4};
    Positions positions = Positions.lonLat(numbers);
    numbers[0] = 9;
    positions.toPackedArray()[1] = 9;
    assertThat(positions, contains(Position.lonLat(1, 2), Position.lonLat(3, 4)));
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:2154,2154",
    "urn:ogc:def:crs:EPSG::25832,25832",
    "urn:ogc:def:crs:EPSG:6.6:3857,3857",
    "urn:x-ogc:def:crs:EPSG:27700,27700",
    "http://www.opengis.net/def/crs/EPSG/0/4326,4326",
    "urn:ogc:def:crs:OGC::CRS84,4326",
    "CRS:84,4326",
    "ESRI:54009,54009",
    "EPSG:99999999999,0"
  })
  void crsNamesGiveTheirSrid(String name, int srid) {
    assertThat(Crs.named(name).srid(), is(srid));
  }
}
