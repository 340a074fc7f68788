package dev.geobridge.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Any number of polygons (RFC 7946 section 3.1.7). */
public final class GeoJsonMultiPolygon extends GeoJsonGeometry {
  private final List<List<Positions>> polygons;

  private GeoJsonMultiPolygon(List<List<Positions>> polygons, Common common) {
    super(common);
    this.polygons = polygons;
  }

  /** These polygons, each a list of rings as in {@link GeoJsonPolygon#of}. */
  public static GeoJsonMultiPolygon of(List<List<Positions>> polygons) {
    List<List<Positions>> copy = new ArrayList<>(polygons.size());
    for (List<Positions> rings : polygons) {
      copy.add(GeoJsonPolygon.checkedCopy(rings));
    }
    return new GeoJsonMultiPolygon(Collections.unmodifiableList(copy), Common.NONE);
  }

  /** The rings of each polygon, shell first. */
  public List<List<Positions>> polygons() {
    return polygons;
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.MULTI_POLYGON;
  }

  @Override
  public boolean isEmpty() {
    return polygons.stream().allMatch(List::isEmpty);
  }

  @Override
  Object content() {
    return polygons;
  }

  @Override
  GeoJsonGeometry with(Common common) {
    return new GeoJsonMultiPolygon(polygons, common);
  }
}
