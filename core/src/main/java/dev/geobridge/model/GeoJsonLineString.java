package dev.geobridge.model;

/** A line through two or more positions, or an empty one (RFC 7946 section 3.1.4). */
public final class GeoJsonLineString extends GeoJsonGeometry {
  private final StoredPositions positions;

  private GeoJsonLineString(StoredPositions positions, Common common) {
    super(common);
    this.positions = positions;
  }

  /** The line through these positions, of which there must not be exactly one. */
  public static GeoJsonLineString of(Positions positions) {
    positions.requireLine();
    return new GeoJsonLineString(positions.stored(), Common.NONE);
  }

  /** The positions, in order. */
  public Positions positions() {
    return positions.view();
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.LINE_STRING;
  }

  @Override
  public boolean isEmpty() {
    return positions().isEmpty();
  }

  @Override
  Object content() {
    return positions.view();
  }

  @Override
  GeoJsonGeometry with(Common common) {
    return new GeoJsonLineString(positions, common);
  }
}
