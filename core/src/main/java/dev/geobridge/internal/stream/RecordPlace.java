package dev.geobridge.internal.stream;

import dev.geobridge.model.FeatureId;
import org.jspecify.annotations.Nullable;

/**
 * Where a record stands in the input.
 *
 * @param prefix the pointer of the record, or of the array that holds it
 * @param element the record's index in that array, or -1
 * @param featureIndex how many features come before it, or -1 if it is none
 */
public record RecordPlace(
    String prefix, long element, long featureIndex, @Nullable FeatureId featureId) {
  public static final RecordPlace ROOT = of("");

  /** The place of the feature at this index of a collection, or at -1 if it stands alone. */
  public static RecordPlace ofFeature(long index, @Nullable FeatureId id) {
    return new RecordPlace(index < 0 ? "" : "/features", index, Math.max(0, index), id);
  }

  /** The place of a feature that is part of no input, and so has no index. */
  public static RecordPlace unnumbered(@Nullable FeatureId id) {
    return new RecordPlace("", -1, -1, id);
  }

  /** The place of what is no feature. */
  static RecordPlace of(String pointer) {
    return new RecordPlace(pointer, -1, -1, null);
  }

  String pointer() {
    return element < 0 ? prefix : prefix + "/" + element;
  }
}
