package dev.geobridge.jts;

import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.jts.internal.shape.FeatureHolder;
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
 * use a {@link JtsFeatureReader} or a {@link JtsFeatureWriter}.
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
  private static final FeatureCollection NO_MEMBERS = StreamEncoder.NO_HEADER;

  private final List<F> features;
  private final FeatureCollection members;

  private JtsFeatureCollection(List<F> features, FeatureCollection members) {
    this.features = features;
    this.members = members;
  }

  /**
   * The collection of these features.
   *
   * @throws IllegalArgumentException if one is neither a {@code JtsFeature} nor a {@code
   *     TypedFeature}
   */
  public static <F> JtsFeatureCollection<F> of(Iterable<? extends F> features) {
    return new JtsFeatureCollection<>(checkedCopy(features), NO_MEMBERS);
  }

  /** The features, in order and read-only. */
  public List<F> features() {
    return Collections.unmodifiableList(features);
  }

  /** The collection's {@code bbox} member as it was given, or null. */
  public @Nullable BoundingBox bbox() {
    return members.bbox();
  }

  /** The members that GeoJSON does not define, such as {@code numberMatched} and {@code links}. */
  public Members foreignMembers() {
    return members.foreignMembers();
  }

  /**
   * A copy with these features, which may be of another type.
   *
   * @throws IllegalArgumentException as {@link #of} does
   */
  public <G> JtsFeatureCollection<G> withFeatures(Iterable<? extends G> features) {
    return new JtsFeatureCollection<>(checkedCopy(features), members);
  }

  /** A copy with this box, or with none. */
  public JtsFeatureCollection<F> withBbox(@Nullable BoundingBox bbox) {
    return new JtsFeatureCollection<>(features, members.withBbox(bbox));
  }

  /**
   * A copy with these foreign members in place of the present ones.
   *
   * @throws IllegalArgumentException if one has the name of a member that a collection writes
   */
  public JtsFeatureCollection<F> withForeignMembers(Members members) {
    return new JtsFeatureCollection<>(features, this.members.withForeignMembers(members));
  }

  @Override
  public Iterator<F> iterator() {
    return features().iterator();
  }

  /** The bbox and the foreign members. */
  FeatureCollection members() {
    return members;
  }

  private static <F> List<F> checkedCopy(Iterable<? extends F> features) {
    List<F> copy = new ArrayList<>();
    for (F feature : features) {
      if (!(feature instanceof FeatureHolder<?>)) {
        throw new IllegalArgumentException(
            "Expected a JtsFeature or a TypedFeature at index "
                + copy.size()
                + ", found "
                + (feature == null ? null : feature.getClass().getName()));
      }
      copy.add(feature);
    }
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JtsFeatureCollection<?> that
        && members.equals(that.members)
        && features.equals(that.features);
  }

  @Override
  public int hashCode() {
    return Objects.hash(members, features);
  }

  @Override
  public String toString() {
    return "JtsFeatureCollection of " + features.size();
  }
}
