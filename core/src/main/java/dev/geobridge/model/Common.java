package dev.geobridge.model;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The members that any object may have. Nearly all objects share {@link #NONE}. It is no record,
 * since Kryo cannot rebuild one.
 */
final class Common implements Serializable {
  static final Common NONE = new Common(null, null, false, Members.empty());

  private final @Nullable BoundingBox bbox;
  private final @Nullable Crs crs;
  private final boolean inherited;
  private final Members foreign;

  private Common(
      @Nullable BoundingBox bbox, @Nullable Crs crs, boolean inherited, Members foreign) {
    this.bbox = bbox;
    this.crs = crs;
    this.inherited = inherited;
    this.foreign = foreign;
  }

  @Nullable BoundingBox bbox() {
    return bbox;
  }

  @Nullable Crs crs() {
    return crs;
  }

  boolean inherited() {
    return inherited;
  }

  Members foreign() {
    return foreign;
  }

  Common withBbox(@Nullable BoundingBox box) {
    return new Common(box, crs, inherited, box == null ? foreign : foreign.without("bbox"));
  }

  Common withCrs(@Nullable Crs system, boolean fromParent) {
    return new Common(bbox, system, fromParent && system != null, foreign);
  }

  Common withForeign(Members members) {
    return new Common(bbox, crs, inherited, members.isNull() ? Members.empty() : members);
  }

  /** What children inherit. WGS 84 needs no passing on: it is what no crs means. */
  @Nullable Crs heritage() {
    return crs == null || crs.srid() == Crs.WGS84_SRID ? null : crs;
  }

  // Whether a crs was stated here or on a parent does not change what the object means.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Common that
        && Objects.equals(bbox, that.bbox)
        && Objects.equals(crs, that.crs)
        && foreign.equals(that.foreign);
  }

  @Override
  public int hashCode() {
    return Objects.hash(bbox, crs, foreign);
  }
}
