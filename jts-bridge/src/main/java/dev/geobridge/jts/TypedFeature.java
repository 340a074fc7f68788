package dev.geobridge.jts;

import dev.geobridge.jts.internal.convert.FeatureHolder;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A {@link JtsFeature} whose properties are an object of your own. Inside your Gson or Jackson it
 * binds as a Feature, and that library binds {@code P}, with its annotations, modules and naming.
 *
 * <pre>{@code
 * record Zone(String name, LocalDate since) {}
 *
 * TypedFeature<Zone> zone = mapper.readValue(json, new TypeReference<TypedFeature<Zone>>() {});
 * String again = mapper.writeValueAsString(zone.withId(FeatureId.of(7)));
 * }</pre>
 *
 * <p>{@code P} is any type that is written as a JSON object, such as a record or a map. {@code
 * "properties":null} is a Java null. The id, the boxes and the foreign members are kept as by a
 * {@code JtsFeature}; of the properties, those are kept that {@code P} has a place for.
 *
 * <p>Each {@code with…} method returns a copy, which shares the geometry and the properties. It can
 * be serialized if they can.
 *
 * @param <P> the type of the properties
 */
@SuppressWarnings("exports")
public final class TypedFeature<P> extends FeatureHolder<TypedFeature<P>> implements Serializable {
  private final @Nullable P properties;

  TypedFeature(Shape rest, @Nullable P properties) {
    super(rest.withProperties(Members.empty()));
    this.properties = properties;
  }

  /** A feature with this geometry, or none, and these properties, or null ones. */
  public static <P> TypedFeature<P> of(@Nullable Geometry geometry, @Nullable P properties) {
    return new TypedFeature<>(JtsFeature.of(geometry).shape(), properties);
  }

  /**
   * The feature with its properties bound by a function, which is not called for null properties.
   *
   * <pre>{@code
   * TypedFeature.from(feature, members -> mapper.convertValue(members, Zone.class))
   * }</pre>
   */
  public static <P> TypedFeature<P> from(
      JtsFeature feature, Function<? super Members, ? extends @Nullable P> bind) {
    Members members = feature.properties();
    return new TypedFeature<>(feature.shape(), members.isNull() ? null : bind.apply(members));
  }

  /**
   * This feature with its properties written by a function, which is not called for null ones.
   *
   * <pre>{@code
   * zone.toJtsFeature(properties -> mapper.convertValue(properties, Members.class))
   * }</pre>
   */
  public JtsFeature toJtsFeature(Function<? super P, Members> write) {
    return rest().withProperties(properties == null ? Members.ofNull() : write.apply(properties));
  }

  /** The geometry, or null for a feature that has no location. */
  public @Nullable Geometry geometry() {
    return rest().geometry();
  }

  /** The id, or null. */
  public @Nullable FeatureId id() {
    return rest().id();
  }

  /** The properties, or null for {@code "properties":null}. */
  public @Nullable P properties() {
    return properties;
  }

  /** The feature's {@code bbox} member as it was given, or null. */
  public @Nullable BoundingBox bbox() {
    return rest().bbox();
  }

  /** The feature's members that GeoJSON does not define. */
  public Members foreignMembers() {
    return rest().foreignMembers();
  }

  /** A copy with this geometry, or with none, as by {@link JtsFeature#withGeometry}. */
  public TypedFeature<P> withGeometry(@Nullable Geometry geometry) {
    return with(rest().withGeometry(geometry));
  }

  /** A copy with this id, or with none. */
  public TypedFeature<P> withId(@Nullable FeatureId id) {
    return with(rest().withId(id));
  }

  /** A copy with these properties, which may be of another type, or with null ones. */
  public <Q> TypedFeature<Q> withProperties(@Nullable Q properties) {
    return new TypedFeature<>(FeatureHolder.Access.shapeOf(this), properties);
  }

  /** A copy with this box, or with none. */
  public TypedFeature<P> withBbox(@Nullable BoundingBox bbox) {
    return with(rest().withBbox(bbox));
  }

  /**
   * A copy with these foreign members in place of the present ones.
   *
   * @throws IllegalArgumentException if one has the name of a member that a feature writes
   */
  public TypedFeature<P> withForeignMembers(Members members) {
    return with(rest().withForeignMembers(members));
  }

  /** All but the properties. */
  private JtsFeature rest() {
    return new JtsFeature(FeatureHolder.Access.shapeOf(this));
  }

  private TypedFeature<P> with(JtsFeature rest) {
    return holding(rest.shape());
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("InvalidBlockTag")
  protected TypedFeature<P> holding(Shape changed) {
    return new TypedFeature<>(changed, properties);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypedFeature<?> that
        && Objects.equals(properties, that.properties)
        && rest().equals(that.rest());
  }

  @Override
  public int hashCode() {
    return Objects.hash(rest(), properties);
  }

  @Override
  public String toString() {
    return "TypedFeature " + Arrays.asList(id(), geometry(), properties);
  }
}
