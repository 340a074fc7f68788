package dev.geobridge.jts.internal.topology;

import dev.geobridge.jts.internal.geometry.Ordinates;
import org.locationtech.jts.geom.Coordinate;

/** A place in the plane that carries its further numbers along. Only x and y are compared. */
@SuppressWarnings("serial")
final class Vertex extends Coordinate {
  final double[] row;

  Vertex(double[] row) {
    // Adding zero turns -0 into 0: JTS calls them equal, but hashes them apart.
    super(row[0] + 0.0, row[1] + 0.0);
    this.row = row;
  }

  /** The vertex at a place on the way from this one to another. */
  Vertex towards(Vertex end, Coordinate place) {
    double fraction =
        Math.abs(end.x - x) > Math.abs(end.y - y)
            ? (place.x - x) / (end.x - x)
            : (place.y - y) / (end.y - y);
    double[] between = Ordinates.between(row, end.row, fraction);
    between[0] = place.x;
    between[1] = place.y;
    return new Vertex(between);
  }
}
