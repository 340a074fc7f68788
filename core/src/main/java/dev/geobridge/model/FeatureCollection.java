package dev.geobridge.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Any number of features, all in memory (RFC 7946 section 3.3). For a large file, use a {@code
 * FeatureReader}.
 */
public final class FeatureCollection extends GeoJsonObject {
  private final Feature[] features;

  private FeatureCollection(Feature[] features, Common common) {
    super(common);
    this.features = features;
  }

  /** The collection of these features. */
  public static FeatureCollection of(List<Feature> features) {
    return new FeatureCollection(ArrayView.copy(features, Feature[]::new), Common.NONE);
  }

  /** The features, in order. */
  public List<Feature> features() {
    return ArrayView.of(features);
  }

  /** A copy with these features, which inherit this collection's crs unless they have one. */
  public FeatureCollection withFeatures(List<Feature> features) {
    return new FeatureCollection(inherit(features, null, common.heritage()), common);
  }

  @Override
  public FeatureCollection withBbox(@Nullable BoundingBox bbox) {
    return new FeatureCollection(features, common.withBbox(bbox));
  }

  @Override
  public FeatureCollection withCrs(@Nullable Crs crs) {
    Common changed = common.withCrs(crs, false);
    return new FeatureCollection(
        inherit(features(), common.heritage(), changed.heritage()), changed);
  }

  @Override
  public FeatureCollection withForeignMembers(Members members) {
    return new FeatureCollection(features, commonWith(members));
  }

  @Override
  public GeoJsonType type() {
    return GeoJsonType.FEATURE_COLLECTION;
  }

  @Override
  Object content() {
    return ArrayView.of(features);
  }

  @Override
  public String toString() {
    return "FeatureCollection of " + features.length;
  }

  private static Feature[] inherit(List<Feature> features, @Nullable Crs old, @Nullable Crs crs) {
    return Objects.equals(old, crs)
        ? ArrayView.copy(features, Feature[]::new)
        : features.stream().map(feature -> feature.inherit(old, crs)).toArray(Feature[]::new);
  }
}
