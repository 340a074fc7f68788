package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.shape.Context;
import org.locationtech.jts.geom.Coordinate;

/** Counts the meetings of one geometry's edges, and stops the work when there are too many. */
public final class CrossingBudget {
  private static final int TOUCHES_FOR_EACH_EDGE = 2;
  private static final int COMPARISONS_FOR_A_TOUCH = 256;

  private final int limit;
  private final Context context;
  private long crossings;
  private long freeTouches;
  private int comparisons;

  public CrossingBudget(Context context) {
    this.context = context;
    limit = context.options.codec.limits.crossings();
  }

  /** A few touches for each edge cost no more than the edges themselves, so they are free. */
  void admit(int edges) {
    freeTouches += (long) TOUCHES_FOR_EACH_EDGE * edges;
  }

  /**
   * Counts two edges that had to be compared, since a crowd of edges is costly without crossing.
   */
  void compare(Coordinate place) {
    if (++comparisons == COMPARISONS_FOR_A_TOUCH) {
      comparisons = 0;
      touch(1, place);
    }
  }

  /** Counts edges that are broken at a vertex that exists already. */
  void touch(long count, Coordinate place) {
    long free = Math.min(count, freeTouches);
    freeTouches -= free;
    cross(count - free, place);
  }

  void cross(long count, Coordinate place) {
    crossings += count;
    if (crossings > limit) {
      throw new GeoJsonException(
          context
              .finding(
                  Rule.CROSSING_LIMIT,
                  "The edges of this geometry cross or crowd each other more than "
                      + limit
                      + " times, which is too costly to resolve; simplify it, or raise the limit")
              .withPosition(Topology.position(place)));
    }
  }
}
