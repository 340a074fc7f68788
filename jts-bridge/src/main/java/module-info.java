/** GeoJSON to JTS and back, with validation and normalizing. Start at {@code JtsBridge}. */
module dev.geobridge.jts {
  requires transitive dev.geobridge.core;
  requires transitive org.locationtech.jts;

  exports dev.geobridge.jts;
  exports dev.geobridge.jts.ops;
  exports dev.geobridge.jts.process;
}
