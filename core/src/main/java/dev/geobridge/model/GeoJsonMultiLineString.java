package dev.geobridge.model;

import java.util.List;

/** Any number of lines (RFC 7946 section 3.1.5). */
public final class GeoJsonMultiLineString extends GeoJsonGeometry {
  private final StoredPositions[] lines;

  private GeoJsonMultiLineString(StoredPositions[] lines, Common common) {
    super(common);
    this.lines = lines;
  }

  /** These lines, none of which may have exactly one position. */
  public static GeoJsonMultiLineString of(List<Positions> lines) {
    return new GeoJsonMultiLineString(
        StoredPositions.of(lines, Positions::requireLine), Common.NONE);
  }

  /** The lines, in order. */
  public List<Positions> lines() {
    return StoredPositions.viewAll(lines);
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.MULTI_LINE_STRING;
  }

  @Override
  public boolean isEmpty() {
    return lines().stream().allMatch(Positions::isEmpty);
  }

  @Override
  Object content() {
    return StoredPositions.viewAll(lines);
  }

  @Override
  GeoJsonGeometry with(Common common) {
    return new GeoJsonMultiLineString(lines, common);
  }
}
