package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.model.BoundingBox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one reading of edges whose ends are more than 180° apart, for the cutter, the validator and
 * the bbox alike.
 *
 * @param box the geometry's or feature's own bbox, which may show that the short way is meant
 * @param pole the one that a ring round the globe encloses, or null for that of the smaller cap
 */
public record LongEdges(Antimeridian mode, @Nullable BoundingBox box, @Nullable Pole pole) {
  /** The reading that was asked for at this place. */
  public static LongEdges of(Context context) {
    return new LongEdges(context.options.antimeridian, context.box, context.options.pole);
  }

  /** The number, or ±bound if it is within rounding error of that. */
  public static double snap(double degrees, double bound) {
    return Math.abs(Math.abs(degrees) - bound) <= Degrees.TOLERANCE
        ? Math.copySign(bound, degrees)
        : degrees;
  }

  /** Whether any edge of this line or ring goes the short way. */
  public boolean takesShortWay(Vertices vertices) {
    return turns(vertices) != null;
  }

  /**
   * How many times each edge goes east round the globe, apart from what its longitudes say; or null
   * if none does. Edge i runs from vertex i to the next.
   */
  int @Nullable [] turns(Vertices vertices) {
    if (!(mode == Antimeridian.SHORTEST
        || (mode == Antimeridian.AUTO && box != null && box.crossesAntimeridian()))) {
      return null;
    }
    BitSet shortWay = select(vertices, true);
    if (shortWay.isEmpty()) {
      return null;
    }
    int[] turns = new int[vertices.size()];
    shortWay.stream().forEach(i -> turns[i] = (int) Math.rint(-width(vertices, i) / 360));
    if (isClosed(vertices) && Arrays.stream(turns).sum() != 0) {
      closeAlongPole(vertices, turns);
    }
    return Arrays.stream(turns).anyMatch(turn -> turn != 0) ? turns : null;
  }

  /** The long edges that stay as they are though nobody said so. */
  BitSet undecided(Vertices vertices) {
    return mode == Antimeridian.AUTO ? select(vertices, false) : new BitSet(0);
  }

  /** Warns of a chain's first long edge that stays as it is though nobody said so. */
  public void warn(Chain chain, Context context) {
    int edge = undecided(chain.vertices()).nextSetBit(0);
    if (edge >= 0) {
      context.report(
          Cure.CHOOSE_WAY_OF_LONG_EDGES.addTo(
              context.finding(
                  Rule.LONG_EDGE,
                  chain,
                  edge,
                  "The edge from here spans more than 180° and is read across the whole map; say whether it goes the short way or is meant literally")));
    }
  }

  /** Refuses a figure whose numbers cannot be degrees, and warns of each chain's long edges. */
  public void check(Figure figure, Context context) {
    Degrees.require(figure, context);
    figure.chains().forEach(chain -> warn(chain, context));
  }

  /** The reading in which every long edge goes the short way. */
  public LongEdges shortest() {
    return new LongEdges(Antimeridian.SHORTEST, null, pole);
  }

  /** An edge along a pole has no length, so the widest goes whichever way closes the ring. */
  private static void closeAlongPole(Vertices ring, int[] turns) {
    List<Integer> edges =
        IntStream.range(0, ring.size() - 1).filter(i -> runsAlongPole(ring, i)).boxed().toList();
    edges.forEach(i -> turns[i] = 0);
    int laps = Arrays.stream(turns).sum();
    edges.stream()
        .max(Comparator.comparingDouble(i -> Math.abs(width(ring, i))))
        .ifPresent(i -> turns[i] = -laps);
  }

  /** Vertices that are meant literally, with one more in each edge that would go the short way. */
  Vertices pinned(Vertices vertices) {
    if (mode != Antimeridian.SHORTEST || !takesShortWay(vertices)) {
      return vertices;
    }
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      rows.add(vertices.row(i));
      if (i + 1 < vertices.size() && Math.abs(width(vertices, i)) > 180) {
        double[] row =
            Ordinates.between(
                vertices.row(i), vertices.row(i + 1), -vertices.x(i) / width(vertices, i));
        row[0] = 0; // No longitude is more than 180° from this one.
        rows.add(row);
      }
    }
    return vertices.withRows(rows);
  }

  private BitSet select(Vertices vertices, boolean goingShort) {
    BitSet edges = new BitSet(0);
    for (int i = 0, last = vertices.size() - 1; i < last; i++) {
      if (Math.abs(width(vertices, i)) > 180) {
        double west = snap(Math.min(vertices.x(i), vertices.x(i + 1)), 180);
        double east = snap(Math.max(vertices.x(i), vertices.x(i + 1)), 180);
        // Along a pole the way matters only to a ring from pole to pole, and needs no warning.
        boolean counts =
            !runsAlongPole(vertices, i)
                || (goingShort && isClosed(vertices) && east - west < 360 - Degrees.TOLERANCE);
        edges.set(i, counts && east - west > 180 && goesShortWay(west, east) == goingShort);
      }
    }
    if (!edges.isEmpty() && liesOnOneMeridian(vertices)) {
      edges.clear(); // A band round the globe, or the whole world.
    }
    return edges;
  }

  private boolean goesShortWay(double west, double east) {
    return mode == Antimeridian.SHORTEST
        || (mode == Antimeridian.AUTO
            && box != null
            && box.crossesAntimeridian()
            && west < box.west()
            && east > box.east());
  }

  private static double width(Vertices vertices, int edge) {
    return vertices.x(edge + 1) - vertices.x(edge);
  }

  private static boolean runsAlongPole(Vertices vertices, int edge) {
    return Math.abs(snap(vertices.y(edge), 90) + snap(vertices.y(edge + 1), 90)) == 180;
  }

  private static boolean isClosed(Vertices vertices) {
    int last = vertices.size() - 1;
    return last > 2 && vertices.x(0) == vertices.x(last) && vertices.y(0) == vertices.y(last);
  }

  private static boolean liesOnOneMeridian(Vertices vertices) {
    for (int i = 1; i < vertices.size(); i++) {
      if (Math.abs(Math.IEEEremainder(vertices.x(i) - vertices.x(0), 360))
          > 2 * Degrees.TOLERANCE) {
        return false;
      }
    }
    return true;
  }
}
