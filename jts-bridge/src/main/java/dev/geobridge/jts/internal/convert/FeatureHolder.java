package dev.geobridge.jts.internal.convert;

import java.io.Serializable;

/**
 * The base of {@code JtsFeature}. Internal packages get at the content through {@link
 * FeatureContent#of}, and the feature's API does not grow.
 */
public abstract class FeatureHolder<F> implements Serializable {
  final FeatureContent content;

  protected FeatureHolder(FeatureContent content) {
    this.content = content;
  }

  protected abstract F holding(FeatureContent changed);
}
