package dev.geobridge.geodesy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;

/** Where valid ground ends on the globe: its rings, less what only the map's frame put there. */
final class Border {
  private final List<Coordinate[]> paths = new ArrayList<>();

  /** The latitudes at which ±180 starts or stops having ground on just one of its sides. */
  private final NavigableSet<Double> changes = new TreeSet<>();

  private Border() {}

  static List<Coordinate[]> of(Geometry ground) {
    Border border = new Border();
    GeometryComponentFilter rings =
        part -> {
          if (part instanceof LinearRing) {
            border.add(part.getCoordinates());
          }
        };
    ground.apply(rings);
    for (var latitudes = border.changes.iterator(); latitudes.hasNext(); ) {
      border.paths.add(
          new Coordinate[] {
            new Coordinate(180, latitudes.next()), new Coordinate(180, latitudes.next())
          });
    }
    return border.paths;
  }

  private void add(Coordinate[] ring) {
    int start = 0;
    for (int i = 1; i < ring.length; i++) {
      Coordinate from = ring[i - 1];
      Coordinate to = ring[i];
      boolean onAntimeridian = from.x == to.x && Math.abs(to.x) == 180;
      if (onAntimeridian) {
        toggle(from.y);
        toggle(to.y);
      }
      if (onAntimeridian || (from.y == to.y && Math.abs(to.y) == 90)) {
        addPath(ring, start, i);
        start = i;
      }
    }
    addPath(ring, start, ring.length);
  }

  private void addPath(Coordinate[] ring, int start, int end) {
    if (end - start > 1) {
      paths.add(Arrays.copyOfRange(ring, start, end));
    }
  }

  private void toggle(double latitude) {
    // Adding 0 makes the same key of -0.0 and 0.0.
    if (!changes.add(latitude + 0.0)) {
      changes.remove(latitude + 0.0);
    }
  }
}
