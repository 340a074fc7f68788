package dev.geobridge.jts;

import dev.geobridge.jts.internal.convert.FeatureHolder;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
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
  JtsFeature(Shape shape) {
    super(shape);
  }

  /** A feature with this geometry, or none, and the properties <code>{}</code>. */
  public static JtsFeature of(@Nullable Geometry geometry) {
    return of(geometry, Members.empty());
  }

  /** A feature with this geometry, or none, and these properties. */
  public static JtsFeature of(@Nullable Geometry geometry, Members properties) {
    return new JtsFeature(Shape.feature(geometry, properties));
  }

  /** The geometry, or null for a feature that has no location. */
  public @Nullable Geometry geometry() {
    return shape().geometry();
  }

  /** The id, or null. */
  public @Nullable FeatureId id() {
    return shape().id();
  }

  /** The properties. For {@code "properties":null} they are {@link Members#ofNull()}. */
  public Members properties() {
    return shape().properties();
  }

  /** The feature's {@code bbox} member as it was given, or null. */
  public @Nullable BoundingBox bbox() {
    return shape().bbox();
  }

  /** The feature's members that GeoJSON does not define. */
  public Members foreignMembers() {
    return shape().foreign();
  }

  /**
   * A copy with this geometry, or with none, and without the boxes that described the old one. The
   * old geometry's foreign members pass to the new, but not those of a collection's members.
   */
  public JtsFeature withGeometry(@Nullable Geometry geometry) {
    return new JtsFeature(shape().withNewGeometry(geometry));
  }

  /** A copy with this id, or with none. */
  public JtsFeature withId(@Nullable FeatureId id) {
    return with(feature -> feature.withId(id));
  }

  /** A copy with these properties. */
  public JtsFeature withProperties(Members properties) {
    return new JtsFeature(shape().withProperties(properties));
  }

  /** A copy with this box, or with none. */
  public JtsFeature withBbox(@Nullable BoundingBox bbox) {
    return with(feature -> feature.withBbox(bbox));
  }

  /**
   * A copy with these foreign members in place of the present ones.
   *
   * @throws IllegalArgumentException if one has the name of a member that a feature writes
   */
  public JtsFeature withForeignMembers(Members members) {
    return with(feature -> feature.withForeignMembers(members));
  }

  private JtsFeature with(UnaryOperator<Feature> change) {
    return new JtsFeature(shape().withMembers(change));
  }

  Shape shape() {
    return FeatureHolder.Access.shapeOf(this);
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("InvalidBlockTag")
  protected JtsFeature holding(Shape changed) {
    return new JtsFeature(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JtsFeature that
        && members().equals(that.members())
        && Objects.equals(geometry(), that.geometry())
        && Arrays.equals(numbers(), that.numbers());
  }

  @Override
  public int hashCode() {
    return 31 * members().hashCode() + Arrays.hashCode(numbers());
  }

  private List<?> members() {
    return Arrays.asList(id(), properties(), bbox(), foreignMembers());
  }

  /** JTS's own equality ignores Z and M, and its hash all but the envelope. -0 equals 0 there. */
  private double[] numbers() {
    Geometry geometry = geometry();
    return geometry == null
        ? new double[0]
        : Arrays.stream(geometry.getCoordinates())
            .flatMapToDouble(c -> DoubleStream.of(c.x + 0.0, c.y + 0.0, c.getZ(), c.getM()))
            .toArray();
  }

  @Override
  public String toString() {
    return "JtsFeature " + Arrays.asList(id(), geometry(), properties());
  }
}
