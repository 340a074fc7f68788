package dev.geobridge.format;

/** The version of GeoJSON by which text is judged and written. Every version is always read. */
public enum Specification {
  /** RFC 7946 of 2016: WGS 84 only, and shells counterclockwise. */
  RFC_7946,
  /** GeoJSON 1.0 of 2008: {@code crs} is checked and written, and winding is free. */
  GEOJSON_2008
}
