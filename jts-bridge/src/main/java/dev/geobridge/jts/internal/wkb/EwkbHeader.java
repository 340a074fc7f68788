package dev.geobridge.jts.internal.wkb;

import java.util.List;

/** The type word that starts each EWKB geometry. */
final class EwkbHeader {
  static final int Z_FLAG = 0x80000000;
  static final int M_FLAG = 0x40000000;
  static final int SRID_FLAG = 0x20000000;

  /** The type names in the order of their codes, from 1. */
  static final List<String> TYPES =
      List.of(
          "Point",
          "LineString",
          "Polygon",
          "MultiPoint",
          "MultiLineString",
          "MultiPolygon",
          "GeometryCollection");

  private EwkbHeader() {}
}
