package dev.geobridge.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings in which files name a reference system. */
final class CrsNames {
  private static final Pattern EPSG =
      Pattern.compile(
          "(?i)(?:EPSG::?|urn:(?:x-)?ogc:def:crs:EPSG:(?:[\\d.]*:)?|urn:EPSG:\\w+:"
              + "|https?://www\\.opengis\\.net/(?:def/crs/EPSG/[\\d.]+/|gml/srs/epsg\\.xml#))"
              + "(\\d{1,9})");
  private static final Pattern OGC =
      Pattern.compile(
          "(?i)(?:OGC:|urn:(?:x-)?ogc:def:crs:OGC:(?:[\\d.]*:)?"
              + "|https?://www\\.opengis\\.net/def/crs/OGC/[\\d.]+/)?CRS:?(84h?|83|27)");

  private CrsNames() {}

  /** The EPSG code that a name stands for, or 0. */
  static int srid(String name) {
    Matcher epsg = EPSG.matcher(name.strip());
    if (epsg.matches()) {
      return Integer.parseInt(epsg.group(1));
    }
    Matcher ogc = OGC.matcher(name.strip());
    if (!ogc.matches()) {
      return 0;
    }
    return switch (ogc.group(1)) {
      case "83" -> 4269;
      case "27" -> 4267;
      default -> 4326;
    };
  }
}
