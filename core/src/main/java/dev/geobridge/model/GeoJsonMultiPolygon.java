package dev.geobridge.model;

import java.util.List;

/** Any number of polygons (RFC 7946 section 3.1.7). */
public final class GeoJsonMultiPolygon extends GeoJsonGeometry {
  private final StoredPositions[][] polygons;

  private GeoJsonMultiPolygon(StoredPositions[][] polygons, Common common) {
    super(common);
    this.polygons = polygons;
  }

  /** These polygons, each a list of rings as in {@link GeoJsonPolygon#of}. */
  public static GeoJsonMultiPolygon of(List<List<Positions>> polygons) {
    StoredPositions[][] stored = new StoredPositions[polygons.size()][];
    int at = 0;
    for (List<Positions> rings : polygons) {
      stored[at++] = StoredPositions.of(rings, Positions::requireRing);
    }
    return new GeoJsonMultiPolygon(stored, Common.NONE);
  }

  /** The rings of each polygon, shell first. */
  public List<List<Positions>> polygons() {
    return new ArrayView<>(polygons, StoredPositions::viewAll);
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.MULTI_POLYGON;
  }

  @Override
  public boolean isEmpty() {
    return polygons().stream().allMatch(List::isEmpty);
  }

  @Override
  Object content() {
    return polygons();
  }

  @Override
  GeoJsonGeometry with(Common common) {
    return new GeoJsonMultiPolygon(polygons, common);
  }
}
