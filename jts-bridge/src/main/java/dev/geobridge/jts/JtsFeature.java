package dev.geobridge.jts;

import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A feature whose geometry is a JTS one. It carries all else that the GeoJSON had, the geometry's
 * own foreign members included, so that writing it back loses nothing.
 *
 * <p>Each {@code with…} method returns a copy. The geometry is shared, not copied: treat it as
 * read-only, and pass a changed one to {@link #withGeometry}. Geometries are compared by type and
 * by all their numbers, but not by SRID.
 */
public final class JtsFeature implements Serializable {
  private final @Nullable Geometry geometry;

  /** The feature without its geometry. */
  final Feature rest;

  final Extras extras;

  /** The system that the geometry was read in, if its SRID of 0 cannot name it. */
  final @Nullable Crs unnamedCrs;

  JtsFeature(@Nullable Geometry geometry, Feature rest, Extras extras, @Nullable Crs unnamedCrs) {
    this.geometry = geometry;
    this.rest = rest;
    this.extras = extras;
    this.unnamedCrs = unnamedCrs;
  }

  /** A feature with this geometry, or none, and the properties <code>{}</code>. */
  public static JtsFeature of(@Nullable Geometry geometry) {
    return of(geometry, Members.empty());
  }

  /** A feature with this geometry, or none, and these properties. */
  public static JtsFeature of(@Nullable Geometry geometry, Members properties) {
    return new JtsFeature(geometry, Feature.of(null, properties), Extras.NONE, null);
  }

  /** The geometry, or null for a feature that has no location. */
  public @Nullable Geometry geometry() {
    return geometry;
  }

  /** The id, or null. */
  public @Nullable FeatureId id() {
    return rest.id();
  }

  /** The properties. For {@code "properties":null} they are {@link Members#ofNull()}. */
  public Members properties() {
    return rest.properties();
  }

  /** The feature's {@code bbox} member as it was given, or null. */
  public @Nullable BoundingBox bbox() {
    return rest.bbox();
  }

  /** The feature's members that GeoJSON does not define. */
  public Members foreignMembers() {
    return rest.foreignMembers();
  }

  /**
   * A copy with this geometry, or with none, and without the boxes that described the old one. The
   * old geometry's foreign members pass to the new, but not those of a collection's members.
   */
  public JtsFeature withGeometry(@Nullable Geometry geometry) {
    return new JtsFeature(
        geometry, rest.withBbox(null), new Extras(null, extras.foreign(), List.of()), unnamedCrs);
  }

  /** A copy with this id, or with none. */
  public JtsFeature withId(@Nullable FeatureId id) {
    return with(rest.withId(id));
  }

  /** A copy with these properties. */
  public JtsFeature withProperties(Members properties) {
    return with(rest.withProperties(properties));
  }

  /** A copy with this box, or with none. */
  public JtsFeature withBbox(@Nullable BoundingBox bbox) {
    return with(rest.withBbox(bbox));
  }

  /**
   * A copy with these foreign members in place of the present ones.
   *
   * @throws IllegalArgumentException if one has the name of a member that a feature writes
   */
  public JtsFeature withForeignMembers(Members members) {
    return with(rest.withForeignMembers(members));
  }

  private JtsFeature with(Feature changed) {
    return new JtsFeature(geometry, changed, extras, unnamedCrs);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JtsFeature that
        && rest.equals(that.rest)
        && Objects.equals(geometry, that.geometry)
        && numbers().equals(that.numbers());
  }

  /** JTS's own equality ignores Z and M. */
  private List<Double> numbers() {
    return geometry == null
        ? List.of()
        : Arrays.stream(geometry.getCoordinates())
            .flatMap(c -> Stream.of(c.getZ(), c.getM()))
            .toList();
  }

  @Override
  public int hashCode() {
    return rest.hashCode();
  }

  @Override
  public String toString() {
    return "JtsFeature " + Arrays.asList(id(), geometry, properties());
  }
}
