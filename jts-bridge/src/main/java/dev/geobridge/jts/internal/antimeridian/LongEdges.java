package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.model.BoundingBox;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The one reading of edges whose ends are more than 180° apart, for the cutter, the validator and
 * the bbox alike.
 *
 * @param box the geometry's or feature's own bbox, which may show that the short way is meant
 * @param cap the pole that a ring round the globe encloses
 */
public record LongEdges(Mode mode, @Nullable BoundingBox box, Cap cap) {
  /** The constants of the public {@code Antimeridian}. */
  public enum Mode {
    AUTO,
    SHORTEST,
    LITERAL
  }

  /** The constants of the public {@code Pole}, and the choice when none is named. */
  public enum Cap {
    NORTH,
    SOUTH,
    SMALLER
  }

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
    return (mode == Mode.SHORTEST
            || (mode == Mode.AUTO && box != null && box.crossesAntimeridian()))
        && !shortWay(vertices).isEmpty();
  }

  /** The warning for the first long edge that stays as it is though nobody said so, or null. */
  public @Nullable Finding warning(LocatedVertices chain) {
    int edge = mode == Mode.AUTO ? select(chain.vertices(), false).nextSetBit(0) : -1;
    return edge < 0
        ? null
        : chain.finding(
            Rule.LONG_EDGE,
            edge,
            "The edge from here spans more than 180° and is read across the whole map; say whether it goes the short way or is meant literally");
  }

  /** The same reading, for a geometry that its old box no longer describes. */
  public LongEdges withoutBox() {
    return new LongEdges(mode, null, cap);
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
    return mode == Mode.SHORTEST
        || (mode == Mode.AUTO
            && box != null
            && box.crossesAntimeridian()
            && west < box.west()
            && east > box.east());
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
