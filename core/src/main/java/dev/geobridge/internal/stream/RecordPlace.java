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
record RecordPlace(String prefix, long element, long featureIndex, @Nullable FeatureId featureId) {
  static final RecordPlace ROOT = of("");

  /** The place of what is no feature. */
  static RecordPlace of(String pointer) {
    return new RecordPlace(pointer, -1, -1, null);
  }

  String pointer() {
    return element < 0 ? prefix : prefix + "/" + element;
  }
}
