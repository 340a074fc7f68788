package dev.geobridge.jts.internal.convert;

import dev.geobridge.model.BoundingBox;
import org.jspecify.annotations.Nullable;

/**
 * A bbox may give heights that a flat footprint does not have, as in STAC. They cannot be computed
 * anew.
 */
public final class Heights {
  private Heights() {}

  /** The computed box, with the old one's further axes if it has none of its own. */
  public static @Nullable BoundingBox kept(
      @Nullable BoundingBox computed, @Nullable BoundingBox old) {
    if (computed == null || old == null || computed.dimension() > 2 || old.dimension() == 2) {
      return computed;
    }
    double[] corners = old.toArray();
    int axes = old.dimension();
    corners[0] = computed.west();
    corners[1] = computed.south();
    corners[axes] = computed.east();
    corners[axes + 1] = computed.north();
    for (int axis = 2; axis < axes; axis++) {
      double lower = Math.min(corners[axis], corners[axes + axis]);
      corners[axes + axis] = Math.max(corners[axis], corners[axes + axis]);
      corners[axis] = lower;
    }
    return BoundingBox.of(corners);
  }
}
