package dev.geobridge.model;

import java.util.List;

/** A shell and its holes, or no ring at all (RFC 7946 section 3.1.6). */
public final class GeoJsonPolygon extends GeoJsonGeometry {
  private final StoredPositions[] rings;

  private GeoJsonPolygon(StoredPositions[] rings, Common common) {
    super(common);
    this.rings = rings;
  }

  /** The polygon of these rings, shell first. Each has four or more positions and is closed. */
  public static GeoJsonPolygon of(List<Positions> rings) {
    return new GeoJsonPolygon(StoredPositions.of(rings, Positions::requireRing), Common.NONE);
  }

  /** The shell, then the holes. */
  public List<Positions> rings() {
    return StoredPositions.viewAll(rings);
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.POLYGON;
  }

  @Override
  public boolean isEmpty() {
    return rings.length == 0;
  }

  @Override
  Object content() {
    return StoredPositions.viewAll(rings);
  }

  @Override
  GeoJsonGeometry with(Common common) {
    return new GeoJsonPolygon(rings, common);
  }
}
