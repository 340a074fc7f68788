package dev.geobridge.model;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A geometry, a feature or a feature collection (RFC 7946 section 3).
 *
 * <p>Each {@code with…} method returns a changed copy. {@link #toString()} is a short description;
 * {@code GeoJsonCodec.write} gives the text.
 */
public abstract sealed class GeoJsonObject implements Serializable
    permits GeoJsonGeometry, Feature, FeatureCollection {
  final Common common;

  GeoJsonObject(Common common) {
    this.common = common;
  }

  /** The {@code type} member. */
  public abstract GeoJsonType type();

  /** The {@code bbox} member as it was given, or null. It is never computed here. */
  public final @Nullable BoundingBox bbox() {
    return common.bbox();
  }

  /**
   * The {@code crs} of this object, or else of the nearest parent that has one. Null means that
   * none is stated, and so WGS 84, unless the object is put into a parent that has one. An object
   * taken out of its parent keeps the system that it inherited.
   */
  public final @Nullable Crs crs() {
    return common.crs();
  }

  /** Whether {@link #crs()} is this object's own member rather than a parent's. */
  public final boolean declaresCrs() {
    return common.crs() != null && !common.inherited();
  }

  /** The members that GeoJSON does not define (section 6.1), in their order. */
  public final Members foreignMembers() {
    return common.foreign();
  }

  /** A copy with this box, or with none. */
  public abstract GeoJsonObject withBbox(@Nullable BoundingBox bbox);

  /** A copy labelled with this system, or with none. No coordinate changes. */
  public abstract GeoJsonObject withCrs(@Nullable Crs crs);

  /**
   * A copy with these foreign members in place of the present ones.
   *
   * @throws IllegalArgumentException if one has the name of a member that this object writes
   */
  public abstract GeoJsonObject withForeignMembers(Members members);

  /** What distinguishes objects of one type, apart from their common members. */
  abstract Object content();

  /** Whether the optional member of this name is unset, so that a foreign one may stand in. */
  boolean lacks(String member) {
    return member.equals("bbox") && bbox() == null;
  }

  final Common commonWith(Members foreign) {
    for (String name : foreign.names()) {
      if (type().defines(name) && !lacks(name)) {
        throw new IllegalArgumentException(
            "\"" + name + "\" is a member of " + type() + "; give the foreign one another name");
      }
    }
    return common.withForeign(foreign);
  }

  /**
   * Whether a parent's crs must replace this object's when the parent's changes from {@code old}.
   */
  final boolean follows(@Nullable Crs old) {
    return !declaresCrs() && (crs() == null || Objects.equals(crs(), old));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof GeoJsonObject that
        && type() == that.type()
        && content().equals(that.content())
        && common.equals(that.common);
  }

  @Override
  public final int hashCode() {
    return Objects.hash(type().toString(), content(), common);
  }

  @Override
  public String toString() {
    return type() + " " + content();
  }
}
