package dev.geobridge.jts.internal.geom;

import dev.geobridge.model.BoundingBox;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The one reading of edges whose ends are more than 180° apart, for the cutter, the validator and
 * the bbox alike.
 *
 * @param alwaysShort whether every long edge goes the short way
 * @param box the geometry's or feature's own bbox, which may show that the short way is meant
 * @param pole the latitude of the pole that a ring round the globe encloses, or 0 for the smaller
 *     cap
 */
public record LongEdges(boolean alwaysShort, @Nullable BoundingBox box, double pole) {
  private static final double TOLERANCE = 1e-9;

  /** The longitude, or ±180 if it is within rounding error of that. */
  static double snap(double longitude) {
    return Math.abs(Math.abs(longitude) - 180) <= TOLERANCE
        ? Math.copySign(180, longitude)
        : longitude;
  }

  static boolean runsAlongPole(Vertices vertices, int edge) {
    return Math.abs(vertices.y(edge) + vertices.y(edge + 1)) >= 180 - TOLERANCE;
  }

  /** The edges that go the short way. Edge i runs from vertex i to the next. */
  BitSet shortWay(Vertices vertices) {
    return select(vertices, true);
  }

  public boolean takesShortWay(Vertices vertices) {
    return (alwaysShort || (box != null && box.crossesAntimeridian()))
        && !shortWay(vertices).isEmpty();
  }

  /** The first long edge that stays as it is, or -1. */
  public int firstLiteral(Vertices vertices) {
    return alwaysShort ? -1 : select(vertices, false).nextSetBit(0);
  }

  private BitSet select(Vertices vertices, boolean goingShort) {
    BitSet edges = new BitSet(0);
    for (int i = 0, last = vertices.size() - 1; i < last; i++) {
      if (Math.abs(vertices.x(i + 1) - vertices.x(i)) > 180 && !runsAlongPole(vertices, i)) {
        double west = snap(Math.min(vertices.x(i), vertices.x(i + 1)));
        double east = snap(Math.max(vertices.x(i), vertices.x(i + 1)));
        edges.set(i, east - west > 180 && goesShortWay(west, east) == goingShort);
      }
    }
    if (!edges.isEmpty() && liesOnAntimeridian(vertices)) {
      edges.clear(); // A band round the globe, or the whole world.
    }
    return edges;
  }

  private boolean goesShortWay(double west, double east) {
    return alwaysShort
        || (box != null && box.crossesAntimeridian() && west < box.west() && east > box.east());
  }

  private static boolean liesOnAntimeridian(Vertices vertices) {
    for (int i = 0; i < vertices.size(); i++) {
      if (Math.abs(snap(vertices.x(i))) != 180) {
        return false;
      }
    }
    return true;
  }
}
