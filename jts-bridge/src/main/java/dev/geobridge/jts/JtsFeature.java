package dev.geobridge.jts;

import dev.geobridge.jts.internal.convert.FeatureContent;
import dev.geobridge.jts.internal.convert.FeatureHolder;
import dev.geobridge.model.BoundingBox;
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
@SuppressWarnings("exports")
public final class JtsFeature extends FeatureHolder<JtsFeature> implements Serializable {
  JtsFeature(FeatureContent content) {
    super(content);
  }

  /** A feature with this geometry, or none, and the properties <code>{}</code>. */
  public static JtsFeature of(@Nullable Geometry geometry) {
    return of(geometry, Members.empty());
  }

  /** A feature with this geometry, or none, and these properties. */
  public static JtsFeature of(@Nullable Geometry geometry, Members properties) {
    return new JtsFeature(new FeatureContent(Feature.of(null, properties), geometry, null, null));
  }

  /** The geometry, or null for a feature that has no location. */
  public @Nullable Geometry geometry() {
    return content().geometry();
  }

  /** The id, or null. */
  public @Nullable FeatureId id() {
    return content().members().id();
  }

  /** The properties. For {@code "properties":null} they are {@link Members#ofNull()}. */
  public Members properties() {
    return content().members().properties();
  }

  /** The feature's {@code bbox} member as it was given, or null. */
  public @Nullable BoundingBox bbox() {
    return content().members().bbox();
  }

  /** The feature's members that GeoJSON does not define. */
  public Members foreignMembers() {
    return content().members().foreignMembers();
  }

  /**
   * A copy with this geometry, or with none, and without the boxes that described the old one. The
   * old geometry's foreign members pass to the new, but not those of a collection's members.
   */
  public JtsFeature withGeometry(@Nullable Geometry geometry) {
    return new JtsFeature(content().withGeometry(geometry));
  }

  /** A copy with this id, or with none. */
  public JtsFeature withId(@Nullable FeatureId id) {
    return with(content().members().withId(id));
  }

  /** A copy with these properties. */
  public JtsFeature withProperties(Members properties) {
    return with(content().members().withProperties(properties));
  }

  /** A copy with this box, or with none. */
  public JtsFeature withBbox(@Nullable BoundingBox bbox) {
    return with(content().members().withBbox(bbox));
  }

  /**
   * A copy with these foreign members in place of the present ones.
   *
   * @throws IllegalArgumentException if one has the name of a member that a feature writes
   */
  public JtsFeature withForeignMembers(Members members) {
    return with(content().members().withForeignMembers(members));
  }

  private JtsFeature with(Feature changed) {
    return new JtsFeature(content().withMembers(changed));
  }

  FeatureContent content() {
    return FeatureContent.of(this);
  }

  /** Not for callers. */
  @Override
  protected JtsFeature holding(FeatureContent changed) {
    return new JtsFeature(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JtsFeature that
        && content().members().equals(that.content().members())
        && Objects.equals(geometry(), that.geometry())
        && numbers().equals(that.numbers());
  }

  /** JTS's own equality ignores Z and M. */
  private List<Double> numbers() {
    Geometry geometry = geometry();
    return geometry == null
        ? List.of()
        : Arrays.stream(geometry.getCoordinates())
            .flatMap(c -> Stream.of(c.getZ(), c.getM()))
            .toList();
  }

  @Override
  public int hashCode() {
    return content().members().hashCode();
  }

  @Override
  public String toString() {
    return "JtsFeature " + Arrays.asList(id(), geometry(), properties());
  }
}
