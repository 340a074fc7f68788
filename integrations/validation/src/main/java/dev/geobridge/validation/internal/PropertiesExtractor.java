package dev.geobridge.validation.internal;

import dev.geobridge.jts.TypedFeature;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;

/** Makes a typed feature a container of its properties, so that {@code @Valid} reaches them. */
public final class PropertiesExtractor implements ValueExtractor<TypedFeature<@ExtractedValue ?>> {
  @Override
  public void extractValues(TypedFeature<?> feature, ValueReceiver receiver) {
    receiver.value("properties", feature.properties());
  }
}
