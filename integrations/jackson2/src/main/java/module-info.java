/** GeoJSON in Jackson 2. Start at {@code GeoBridgeModule}. */
module dev.geobridge.jackson2 {
  requires transitive dev.geobridge.jts;
  requires transitive com.fasterxml.jackson.databind;

  exports dev.geobridge.jackson2;
}
