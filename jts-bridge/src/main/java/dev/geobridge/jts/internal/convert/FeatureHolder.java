package dev.geobridge.jts.internal.convert;

import dev.geobridge.jts.internal.shape.Shape;
import java.io.Serializable;

/**
 * The base of {@code JtsFeature} and {@code TypedFeature}. Internal packages get at the shape
 * through {@link Access}, and the features' API does not grow.
 */
public abstract class FeatureHolder<F> implements Serializable {
  private final Shape shape;

  protected FeatureHolder(Shape shape) {
    this.shape = shape;
  }

  protected abstract F holding(Shape changed);

  /** Static methods of the holder itself would be inherited, and so be API. */
  public static final class Access {
    private Access() {}

    public static Shape shapeOf(FeatureHolder<?> feature) {
      return feature.shape;
    }

    /** A feature of the sample's class, and with its typed properties, that holds this shape. */
    public static <F> F like(FeatureHolder<F> sample, Shape shape) {
      return sample.holding(shape);
    }
  }
}
