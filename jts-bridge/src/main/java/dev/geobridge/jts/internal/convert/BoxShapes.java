package dev.geobridge.jts.internal.convert;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.degrees.Longitudes;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.BoundingBox;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The ground that a bbox covers, as a geometry. */
public final class BoxShapes {

  private BoxShapes() {}

  public static Geometry of(BoundingBox box, GeometryFactory factory) {
    double west = box.west();
    double east = box.east();
    if (factory.getSRID() == 0 || Degrees.isGeographic(factory.getSRID())) {
      double[] span = Longitudes.wrapped(west, east);
      west = span[0];
      east = span[1];
      // A box that only reaches the antimeridian does not cross it.
      west = west == 180 && east < 180 ? -180 : west;
      east = east == -180 && west > -180 ? 180 : east;
    } else if (west > east) {
      throw new GeoJsonException(
          Finding.of(
              Rule.BAD_BBOX,
              "",
              "In a projected system, a bbox has its least x first; its order is west, south, east, north"));
    }
    Geometry shape =
        west <= east
            ? rectangle(west, east, box, factory)
            : factory.buildGeometry(
                List.of(rectangle(west, 180, box, factory), rectangle(-180, east, box, factory)));
    return Winding.COUNTERCLOCKWISE.apply(shape);
  }

  /** A box with no width or height is a line or a point, since such a polygon would be invalid. */
  private static Geometry rectangle(
      double west, double east, BoundingBox box, GeometryFactory factory) {
    return factory.toGeometry(new Envelope(west, east, box.south(), box.north()));
  }
}
