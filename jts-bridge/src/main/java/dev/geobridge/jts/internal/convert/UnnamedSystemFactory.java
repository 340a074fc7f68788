package dev.geobridge.jts.internal.convert;

import dev.geobridge.model.Crs;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The factory of geometries that were read under a linked or unknown crs. Their SRID of 0 would
 * pass for WGS 84, so the factory remembers, also for whatever is derived from them.
 */
public final class UnnamedSystemFactory extends GeometryFactory {
  final Crs crs;

  UnnamedSystemFactory(GeometryFactory like, Crs crs) {
    super(like.getPrecisionModel(), 0, like.getCoordinateSequenceFactory());
    this.crs = crs;
  }

  /** The crs of a geometry that still has no SRID; or else {@code otherwise}. */
  public static @Nullable Crs crsOf(Geometry geometry, @Nullable Crs otherwise) {
    if (geometry.getSRID() <= 0 && geometry.getFactory() instanceof UnnamedSystemFactory unnamed) {
      return unnamed.crs;
    }
    return otherwise;
  }

  /**
   * The same for the first member of a GeometryCollection whose own system has no name, or null.
   */
  public static @Nullable Crs crsOfMember(Geometry geometry) {
    for (int i = 0;
        geometry.getClass() == GeometryCollection.class && i < geometry.getNumGeometries();
        i++) {
      Geometry member = geometry.getGeometryN(i);
      Crs crs =
          member.getFactory() == geometry.getFactory()
              ? crsOfMember(member)
              : crsOf(member, crsOfMember(member));
      if (crs != null) {
        return crs;
      }
    }
    return null;
  }
}
