package dev.geobridge.format;

/** The media types of GeoJSON. Its text is always UTF-8, so none takes a charset. */
public final class MediaTypes {
  /** One GeoJSON object (RFC 7946 section 12). */
  public static final String GEO_JSON = "application/geo+json";

  /** A GeoJSON text sequence (RFC 8142). */
  public static final String GEO_JSON_SEQ = "application/geo+json-seq";

  /** The type of the 2015 draft, which old clients still send. */
  public static final String VND_GEO_JSON = "application/vnd.geo+json";

  private MediaTypes() {}
}
