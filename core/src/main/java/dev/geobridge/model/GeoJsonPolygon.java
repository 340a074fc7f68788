package dev.geobridge.model;

import java.util.List;

/** A shell and its holes, or no ring at all (RFC 7946 section 3.1.6). */
public final class GeoJsonPolygon extends GeoJsonGeometry {
  private final List<Positions> rings;

  private GeoJsonPolygon(List<Positions> rings, Common common) {
    super(common);
    this.rings = rings;
  }

  /** The polygon of these rings, shell first. Each has four or more positions and is closed. */
  public static GeoJsonPolygon of(List<Positions> rings) {
    return new GeoJsonPolygon(checkedCopy(rings), Common.NONE);
  }

  static List<Positions> checkedCopy(List<Positions> rings) {
    List<Positions> copy = List.copyOf(rings);
    for (Positions ring : copy) {
      ring.requireRing();
    }
    return copy;
  }

  /** The shell, then the holes. */
  public List<Positions> rings() {
    return rings;
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.POLYGON;
  }

  @Override
  public boolean isEmpty() {
    return rings.isEmpty();
  }

  @Override
  Object content() {
    return rings;
  }

  @Override
  GeoJsonGeometry with(Common common) {
    return new GeoJsonPolygon(rings, common);
  }
}
