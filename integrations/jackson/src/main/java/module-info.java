/** GeoJSON in Jackson 3. Start at {@code GeoBridgeModule}. */
module dev.geobridge.jackson {
  requires transitive dev.geobridge.jts;
  requires transitive tools.jackson.databind;

  exports dev.geobridge.jackson;
}
