package dev.geobridge.model;

import java.util.List;

/** Any number of geometries of any type (RFC 7946 section 3.1.8). */
public final class GeoJsonGeometryCollection extends GeoJsonGeometry {
  private final GeoJsonGeometry[] geometries;

  private GeoJsonGeometryCollection(GeoJsonGeometry[] geometries, Common common) {
    super(common);
    this.geometries = geometries;
  }

  /** The collection of these geometries. */
  public static GeoJsonGeometryCollection of(List<? extends GeoJsonGeometry> geometries) {
    return new GeoJsonGeometryCollection(
        ArrayView.copy(geometries, GeoJsonGeometry[]::new), Common.NONE);
  }

  /** The members, in order. */
  public List<GeoJsonGeometry> geometries() {
    return ArrayView.of(geometries);
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.GEOMETRY_COLLECTION;
  }

  @Override
  public boolean isEmpty() {
    return geometries().stream().allMatch(GeoJsonGeometry::isEmpty);
  }

  @Override
  Object content() {
    return ArrayView.of(geometries);
  }

  @Override
  GeoJsonGeometry with(Common changed) {
    return new GeoJsonGeometryCollection(
        geometries().stream()
            .map(g -> g.inherit(common.heritage(), changed.heritage()))
            .toArray(GeoJsonGeometry[]::new),
        changed);
  }
}
