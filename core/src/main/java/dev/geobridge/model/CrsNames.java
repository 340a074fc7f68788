package dev.geobridge.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings in which files name a reference system. */
final class CrsNames {
  /** Esri numbers its own systems from 37001, above all of EPSG's, and shares those below. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:(?:EPSG|ESRI)::?|urn:(?:x-)?ogc:def:crs:(?:EPSG|ESRI):(?:[\\d.]*:)?|urn:EPSG:\\w+:"
              + "|https?://www\\.opengis\\.net/(?:def/crs/(?:EPSG|ESRI)/[\\d.]+/|gml/srs/epsg\\.xml#))"
              + "(\\d{1,9})");

  private static final Pattern OGC =
      Pattern.compile(
          "(?i)(?:OGC:|urn:(?:x-)?ogc:def:crs:OGC:(?:[\\d.]*:)?"
              + "|https?://www\\.opengis\\.net/def/crs/OGC/[\\d.]+/)?CRS:?(84h?|83|27)");

  /** A horizontal system and one of heights, as PROJ, an OGC URN and an OGC URI join them. */
  private static final Pattern COMPOUND =
      Pattern.compile(
          "(?i)(?<joined>[^+ ]+) ?\\+ ?(?:(?:EPSG|ESRI)::?)?\\d{1,9}"
              + "|urn:(?:x-)?ogc:def:crs,(?<urn>crs:[^,]+),crs:[^,]+"
              + "|https?://www\\.opengis\\.net/def/crs-compound\\?1=(?<uri>[^&]+)&2=[^&]+");

  private CrsNames() {}

  /** The EPSG or Esri code that a name stands for, or 0. A compound has its horizontal part's. */
  static int srid(String name) {
    Matcher compound = COMPOUND.matcher(name.strip());
    if (!compound.matches()) {
      return sridOfSingle(name.strip());
    }
    if (compound.group("urn") != null) {
      return sridOfSingle("urn:ogc:def:" + compound.group("urn"));
    }
    return sridOfSingle(compound.group(compound.group("uri") != null ? "uri" : "joined"));
  }

  private static int sridOfSingle(String name) {
    Matcher code = CODE.matcher(name);
    if (code.matches()) {
      return Integer.parseInt(code.group(1));
    }
    Matcher ogc = OGC.matcher(name);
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
