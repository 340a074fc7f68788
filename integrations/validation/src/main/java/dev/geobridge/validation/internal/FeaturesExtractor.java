package dev.geobridge.validation.internal;

import dev.geobridge.jts.JtsFeatureCollection;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;

/** Puts a feature's index in the path of a violation, which a mere {@code Iterable} would not. */
public final class FeaturesExtractor
    implements ValueExtractor<JtsFeatureCollection<@ExtractedValue ?>> {
  @Override
  public void extractValues(JtsFeatureCollection<?> collection, ValueReceiver receiver) {
    int index = 0;
    for (Object feature : collection) {
      receiver.indexedValue("features", index++, feature);
    }
  }
}
