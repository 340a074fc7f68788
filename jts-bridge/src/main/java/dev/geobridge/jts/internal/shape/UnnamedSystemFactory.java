package dev.geobridge.jts.internal.shape;

import dev.geobridge.model.Crs;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The factory of geometries that were read under a linked or unknown crs. Their SRID of 0 would
 * pass for WGS 84, so the factory remembers, also for whatever is derived from them.
 */
final class UnnamedSystemFactory extends GeometryFactory {
  final Crs crs;

  UnnamedSystemFactory(GeometryFactory like, Crs crs) {
    super(like.getPrecisionModel(), 0, like.getCoordinateSequenceFactory());
    this.crs = crs;
  }
}
