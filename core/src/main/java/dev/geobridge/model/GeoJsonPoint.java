package dev.geobridge.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A single position, or none (RFC 7946 section 3.1.2). */
public final class GeoJsonPoint extends GeoJsonGeometry {
  private static final GeoJsonPoint EMPTY = new GeoJsonPoint(null, Common.NONE);

  private final @Nullable Position position;

  private GeoJsonPoint(@Nullable Position position, Common common) {
    super(common);
    this.position = position;
  }

  /** The point at this position. */
  public static GeoJsonPoint of(Position position) {
    return new GeoJsonPoint(requireNonNull(position), Common.NONE);
  }

  /** The point whose coordinates are {@code []}. */
  public static GeoJsonPoint empty() {
    return EMPTY;
  }

  /**
   * The point that a URI such as {@code geo:48.2,16.37} names, latitude first (section 9).
   *
   * @throws IllegalArgumentException if it is no geo URI, is out of range, has an uncertainty other
   *     than 0, or a crs other than {@code wgs84}
   */
  public static GeoJsonPoint fromGeoUri(String uri) {
    return of(GeoUri.parse(uri));
  }

  /**
   * This point as a geo URI, latitude first (section 9).
   *
   * @throws IllegalStateException if it is empty, not in WGS 84, out of range, or has more than
   *     three numbers
   */
  public String toGeoUri() {
    if (position == null || common.heritage() != null) {
      throw new IllegalStateException("Only a point with a position in WGS 84 has a geo URI");
    }
    return GeoUri.format(position);
  }

  /** The position, or null if this point is empty. */
  public @Nullable Position position() {
    return position;
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.POINT;
  }

  @Override
  public boolean isEmpty() {
    return position == null;
  }

  @Override
  Object content() {
    return position == null ? List.of() : position;
  }

  @Override
  GeoJsonGeometry with(Common common) {
    return new GeoJsonPoint(position, common);
  }
}
