package dev.geobridge.jts.internal.convert;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.internal.topology.RingOrientation;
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
      // A web map that is panned or zoomed out asks for longitudes beyond ±180.
      boolean wholeWorld = east - west >= 360;
      west = wholeWorld ? -180 : Math.IEEEremainder(west, 360);
      east = wholeWorld ? 180 : Math.IEEEremainder(east, 360);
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
    return RingOrientation.wound(shape, Direction.COUNTERCLOCKWISE);
  }

  /** A box with no width or height is a line or a point, since such a polygon would be invalid. */
  private static Geometry rectangle(
      double west, double east, BoundingBox box, GeometryFactory factory) {
    return factory.toGeometry(new Envelope(west, east, box.south(), box.north()));
  }
}
