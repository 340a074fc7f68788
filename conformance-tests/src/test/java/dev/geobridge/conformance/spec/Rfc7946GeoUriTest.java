package dev.geobridge.conformance.spec;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RFC 7946 section 9. */
class Rfc7946GeoUriTest {
  @Test
  void section9_theLatitudeComesFirst() {
    assertMapsTo("geo:-33.5,151.25", Position.lonLat(151.25, -33.5));
  }

  @Test
  void section9_theAltitudeComesThird() {
    assertMapsTo("geo:31.5,35.5,-430", Position.lonLat(35.5, 31.5, -430));
  }

  @Test
  void section9_numbersHaveNoExponent() {
    assertMapsTo("geo:0.00000001,100", Position.lonLat(100, 1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {";u=0", ";u=0.0", ";crs=wgs84", ";CRS=WGS84;U=0"})
  void section9_aPreciseUriIsMappedAndComesBackWithoutParameters(String parameters) {
    assertThat(GeoJsonPoint.fromGeoUri("geo:61,25" + parameters).toGeoUri(), is("geo:61,25"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"geo:61,25;u=30", "geo:61,25,4;U=0.01", "geo:61,25;crs=moon"})
  void section9_anUncertainOrForeignUriCannotBeMapped(String uri) {
    assertThrows(IllegalArgumentException.class, () -> GeoJsonPoint.fromGeoUri(uri));
  }

  @ParameterizedTest
  @ValueSource(strings = {"61,25", "geo:61", "geo:1,2,3,4", "geo:139,35", "geo:0,181"})
  void section9_aMalformedUriIsRefused(String uri) {
    assertThrows(IllegalArgumentException.class, () -> GeoJsonPoint.fromGeoUri(uri));
  }

  private static void assertMapsTo(String uri, Position position) {
    assertThat(GeoJsonPoint.fromGeoUri(uri).position(), is(position));
    assertThat(GeoJsonPoint.of(position).toGeoUri(), is(uri));
  }
}
