package dev.geobridge.jts;

import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.jts.internal.convert.FeatureHolder;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.Members;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Features with JTS geometries, all in memory. Inside your Gson or Jackson it binds as a
 * FeatureCollection, with its bbox and foreign members. For more features than memory should hold,
 * use a {@link FeatureStream}.
 *
 * <pre>{@code
 * JtsFeatureCollection<TypedFeature<Zone>> page =
 *     JtsFeatureCollection.of(zones).withForeignMembers(Members.empty().with("numberMatched", 120));
 * }</pre>
 *
 * <p>It is written as a {@code JtsFeatureWriter} writes, so a bbox that does not hold the features
 * is computed anew. Each {@code with…} method returns a copy, which shares the features.
 *
 * @param <F> {@link JtsFeature}, or a {@link TypedFeature}
 */
public final class JtsFeatureCollection<F> implements Iterable<F>, Serializable {

  private final List<F> features;
  private final FeatureCollection header;

  JtsFeatureCollection(List<F> features, FeatureCollection header) {
    this.features = features;
    this.header = header;
  }

  /**
   * The collection of these features.
   *
   * @throws IllegalArgumentException if one is neither a {@code JtsFeature} nor a {@code
   *     TypedFeature}
   */
  public static <F> JtsFeatureCollection<F> of(Iterable<? extends F> features) {
    return new JtsFeatureCollection<>(checkedCopy(features), StreamEncoder.NO_HEADER);
  }

  /** The features, in order and read-only. */
  public List<F> features() {
    return Collections.unmodifiableList(features);
  }

  /** The collection's {@code bbox} member as it was given, or null. */
  public @Nullable BoundingBox bbox() {
    return header.bbox();
  }

  /** The members that GeoJSON does not define, such as {@code numberMatched} and {@code links}. */
  public Members foreignMembers() {
    return header.foreignMembers();
  }

  /**
   * A copy with these features, which may be of another type.
   *
   * @throws IllegalArgumentException as {@link #of} does
   */
  public <G> JtsFeatureCollection<G> withFeatures(Iterable<? extends G> features) {
    return new JtsFeatureCollection<>(checkedCopy(features), header);
  }

  /** A copy with this box, or with none. */
  public JtsFeatureCollection<F> withBbox(@Nullable BoundingBox bbox) {
    return new JtsFeatureCollection<>(features, header.withBbox(bbox));
  }

  /**
   * A copy with these foreign members in place of the present ones.
   *
   * @throws IllegalArgumentException if one has the name of a member that a collection writes
   */
  public JtsFeatureCollection<F> withForeignMembers(Members members) {
    return new JtsFeatureCollection<>(features, this.header.withForeignMembers(members));
  }

  @Override
  public Iterator<F> iterator() {
    return features().iterator();
  }

  /** The bbox and the foreign members. */
  FeatureCollection header() {
    return header;
  }

  static FeatureHolder<?> requireFeature(@Nullable Object feature, long index) {
    if (feature instanceof FeatureHolder<?> holder) {
      return holder;
    }
    throw new IllegalArgumentException(
        "Expected a JtsFeature or a TypedFeature at index "
            + index
            + ", found "
            + (feature == null ? null : feature.getClass().getName()));
  }

  private static <F> List<F> checkedCopy(Iterable<? extends F> features) {
    List<F> copy = new ArrayList<>();
    for (F feature : features) {
      requireFeature(feature, copy.size());
      copy.add(feature);
    }
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JtsFeatureCollection<?> that
        && header.equals(that.header)
        && features.equals(that.features);
  }

  @Override
  public int hashCode() {
    return Objects.hash(header, features);
  }

  @Override
  public String toString() {
    return "JtsFeatureCollection of " + features.size();
  }
}
