/** The GeoJSON model, its findings and its codec. Start at {@code GeoJsonCodec}. */
module dev.geobridge.core {
  requires transitive com.google.gson;
  requires static transitive org.jspecify;

  exports dev.geobridge.codec;
  exports dev.geobridge.finding;
  exports dev.geobridge.format;
  exports dev.geobridge.model;
  exports dev.geobridge.internal.spi to
      dev.geobridge.jts,
      dev.geobridge.jackson,
      dev.geobridge.jackson2;
  exports dev.geobridge.internal.host to
      dev.geobridge.jackson,
      dev.geobridge.jackson2;
}
