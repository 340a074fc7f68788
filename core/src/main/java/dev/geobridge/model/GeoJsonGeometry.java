package dev.geobridge.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of the seven geometry types (RFC 7946 section 3.1). Each may be empty.
 *
 * <p>A geometry is structurally sound: its numbers are finite, its lines long enough and its rings
 * closed. It may still cross itself or be wound either way.
 */
public abstract sealed class GeoJsonGeometry extends GeoJsonObject
    permits GeoJsonPoint,
        GeoJsonMultiPoint,
        GeoJsonLineString,
        GeoJsonMultiLineString,
        GeoJsonPolygon,
        GeoJsonMultiPolygon,
        GeoJsonGeometryCollection {

  GeoJsonGeometry(Common common) {
    super(common);
  }

  /** Whether this geometry holds no position at all. */
  public abstract boolean isEmpty();

  abstract GeoJsonGeometry with(Common common);

  @Override
  public GeoJsonGeometry withBbox(@Nullable BoundingBox bbox) {
    return with(common.withBbox(bbox));
  }

  @Override
  public GeoJsonGeometry withCrs(@Nullable Crs crs) {
    return with(common.withCrs(crs, false));
  }

  @Override
  public GeoJsonGeometry withForeignMembers(Members members) {
    return with(commonWith(members));
  }

  /** This geometry under a parent whose crs goes from {@code old} to {@code crs}. */
  final GeoJsonGeometry inherit(@Nullable Crs old, @Nullable Crs crs) {
    return follows(old) && !Objects.equals(crs(), crs) ? with(common.withCrs(crs, true)) : this;
  }
}
