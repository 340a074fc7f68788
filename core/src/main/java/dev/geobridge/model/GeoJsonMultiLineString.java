package dev.geobridge.model;

import java.util.List;

/** Any number of lines (RFC 7946 section 3.1.5). */
public final class GeoJsonMultiLineString extends GeoJsonGeometry {
  private final List<Positions> lines;

  private GeoJsonMultiLineString(List<Positions> lines, Common common) {
    super(common);
    this.lines = lines;
  }

  /** These lines, none of which may have exactly one position. */
  public static GeoJsonMultiLineString of(List<Positions> lines) {
    List<Positions> copy = List.copyOf(lines);
    for (Positions line : copy) {
      line.requireLine();
    }
    return new GeoJsonMultiLineString(copy, Common.NONE);
  }

  /** The lines, in order. */
  public List<Positions> lines() {
    return lines;
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.MULTI_LINE_STRING;
  }

  @Override
  public boolean isEmpty() {
    return lines.stream().allMatch(Positions::isEmpty);
  }

  @Override
  Object content() {
    return lines;
  }

  @Override
  GeoJsonGeometry with(Common common) {
    return new GeoJsonMultiLineString(lines, common);
  }
}
