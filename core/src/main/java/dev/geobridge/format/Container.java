package dev.geobridge.format;

/** How a stream of features is framed when written. Readers find that out for themselves. */
public enum Container {
  /** One FeatureCollection (RFC 7946 section 3.3). */
  COLLECTION,
  /** A GeoJSON text sequence (RFC 8142): the byte 0x1E, an object, a line feed. */
  SEQUENCE,
  /** One object a line, known as NDJSON or GeoJSONL. It is never pretty-printed. */
  LINES
}
