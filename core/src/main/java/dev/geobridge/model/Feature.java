package dev.geobridge.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A geometry with properties and perhaps an id (RFC 7946 section 3.2).
 *
 * <pre>{@code
 * Feature oslo = Feature.of(GeoJsonPoint.of(Position.lonLat(10.75, 59.91)))
 *     .withId(FeatureId.of("osl"))
 *     .withProperties(Members.empty().with("name", "Oslo"));
 * }</pre>
 */
public final class Feature extends GeoJsonObject {
  private final @Nullable FeatureId id;
  private final @Nullable GeoJsonGeometry geometry;
  private final Members properties;

  private Feature(
      @Nullable FeatureId id,
      @Nullable GeoJsonGeometry geometry,
      Members properties,
      Common common) {
    super(common);
    this.id = id;
    this.geometry = geometry;
    this.properties = requireNonNull(properties);
  }

  /** A feature with this geometry, or none, and the properties <code>{}</code>. */
  public static Feature of(@Nullable GeoJsonGeometry geometry) {
    return of(geometry, Members.empty());
  }

  /** A feature with this geometry, or none, and these properties. */
  public static Feature of(@Nullable GeoJsonGeometry geometry, Members properties) {
    return new Feature(null, geometry, properties, Common.NONE);
  }

  /** The id, or null. */
  public @Nullable FeatureId id() {
    return id;
  }

  /** The geometry, or null for a feature that has no location. */
  public @Nullable GeoJsonGeometry geometry() {
    return geometry;
  }

  /** The properties. For {@code "properties":null} they are {@link Members#ofNull()}. */
  public Members properties() {
    return properties;
  }

  /** A copy with this id, or with none. */
  public Feature withId(@Nullable FeatureId id) {
    boolean clashes = id != null && foreignMembers().has("id");
    return new Feature(
        id,
        geometry,
        properties,
        clashes ? common.withForeign(foreignMembers().without("id")) : common);
  }

  /**
   * A copy with this geometry, or with none, and without the bbox that described the old one. A
   * geometry without a crs inherits this feature's.
   */
  public Feature withGeometry(@Nullable GeoJsonGeometry geometry) {
    return new Feature(
        id,
        geometry == null ? null : geometry.inherit(null, common.heritage()),
        properties,
        bbox() == null ? common : common.withBbox(null));
  }

  /** A copy with these properties. */
  public Feature withProperties(Members properties) {
    return new Feature(id, geometry, properties, common);
  }

  @Override
  public Feature withBbox(@Nullable BoundingBox bbox) {
    return with(common.withBbox(bbox));
  }

  @Override
  public Feature withCrs(@Nullable Crs crs) {
    return with(common.withCrs(crs, false));
  }

  @Override
  public Feature withForeignMembers(Members members) {
    return with(commonWith(members));
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.FEATURE;
  }

  @Override
  boolean lacks(String member) {
    return member.equals("id") ? id == null : super.lacks(member);
  }

  @Override
  Object content() {
    return Arrays.asList(id, geometry, properties);
  }

  /** This feature in a collection whose crs goes from {@code old} to {@code crs}. */
  Feature inherit(@Nullable Crs old, @Nullable Crs crs) {
    return follows(old) && !Objects.equals(crs(), crs) ? with(common.withCrs(crs, true)) : this;
  }

  private Feature with(Common changed) {
    GeoJsonGeometry child =
        geometry == null ? null : geometry.inherit(common.heritage(), changed.heritage());
    return new Feature(id, child, properties, changed);
  }
}
