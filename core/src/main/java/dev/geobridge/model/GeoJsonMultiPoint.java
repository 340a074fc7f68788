package dev.geobridge.model;

/** Any number of positions (RFC 7946 section 3.1.3). */
public final class GeoJsonMultiPoint extends GeoJsonGeometry {
  private final StoredPositions positions;

  private GeoJsonMultiPoint(StoredPositions positions, Common common) {
    super(common);
    this.positions = positions;
  }

  /** The points at these positions. */
  public static GeoJsonMultiPoint of(Positions positions) {
    return new GeoJsonMultiPoint(positions.stored(), Common.NONE);
  }

  /** The positions, in order. */
  public Positions positions() {
    return positions.view();
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.MULTI_POINT;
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
    return new GeoJsonMultiPoint(positions, common);
  }
}
