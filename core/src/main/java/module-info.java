/** The GeoJSON model, its findings and its codec. Start at {@code GeoJsonCodec}. */
module dev.geobridge.core {
  requires transitive com.google.gson;
  requires static transitive org.jspecify;

  exports dev.geobridge.codec;
  exports dev.geobridge.finding;
  exports dev.geobridge.format;
  exports dev.geobridge.model;
  exports dev.geobridge.internal.decode to
      dev.geobridge.jts;
  exports dev.geobridge.internal.degrees to
      dev.geobridge.jts;
  exports dev.geobridge.internal.encode to
      dev.geobridge.jts;
  exports dev.geobridge.internal.io to
      dev.geobridge.jts;
  exports dev.geobridge.internal.json to
      dev.geobridge.jts,
      dev.geobridge.jackson,
      dev.geobridge.jackson2;
  exports dev.geobridge.internal.message to
      dev.geobridge.jts;
  exports dev.geobridge.internal.stream to
      dev.geobridge.jts;
  exports dev.geobridge.internal.host to
      dev.geobridge.jts,
      dev.geobridge.jackson,
      dev.geobridge.jackson2;
}
