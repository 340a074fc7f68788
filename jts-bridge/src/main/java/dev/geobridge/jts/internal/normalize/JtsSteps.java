package dev.geobridge.jts.internal.normalize;

import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.model.Crs;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.CoordinateArraySequenceFactory;

/** Normalizes a user's JTS feature or geometry, whose system is its SRID and no member. */
public final class JtsSteps {
  private JtsSteps() {}

  /** The result of {@link Steps#normalize}, with the SRID that its numbers now have. */
  public static Steps.Result normalize(Context given, boolean inCollection) {
    // A bare geometry has no place for a bbox.
    Steps.Result result =
        Steps.normalize(
            inOneSystem(given), given.options.addsBbox && given.shape.isFeature(), inCollection);
    Shape shape = result.shape();
    Geometry geometry = shape.geometry();
    if (geometry == null) {
      return result;
    }
    if (given.options.planar) {
      shape = given.options.codec.sourceCrs == null ? shape : shape.withCrs(null, false);
    } else {
      shape =
          shape.withGeometry(
              shape.isFeature() ? standard(geometry) : ReferenceSystems.labelledWgs84(geometry));
    }
    return new Steps.Result(shape, result.extent());
  }

  private static Context inOneSystem(Context given) {
    Crs crs = given.shape.crs();
    if (given.options.codec.sourceCrs == null) {
      ReferenceSystems.requireOne(given);
    }
    if (crs == null) {
      return given;
    }
    if (!given.options.planar) {
      MemberSteps.checkSystem(crs, given.geometryPointer(), given);
    }
    Geometry geometry = requireNonNull(given.shape.geometry());
    return geometry.getSRID() == crs.srid()
        ? given
        : given.over(
            given.shape.withGeometry(
                Parts.labelled(geometry, ReferenceSystems.factory(geometry.getFactory(), crs))));
  }

  /** The geometry as the standard bridge would have read it; itself if it is so. */
  private static Geometry standard(Geometry geometry) {
    GeometryFactory factory = geometry.getFactory();
    boolean same =
        geometry.getSRID() == Crs.WGS84_SRID
            && factory.getSRID() == Crs.WGS84_SRID
            && factory.getPrecisionModel().getType().equals(PrecisionModel.FLOATING)
            && factory.getCoordinateSequenceFactory() instanceof CoordinateArraySequenceFactory;
    return same ? geometry : Parts.labelled(geometry, ReferenceSystems.WGS84_FACTORY);
  }
}
