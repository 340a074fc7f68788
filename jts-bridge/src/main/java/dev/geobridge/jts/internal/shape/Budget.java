package dev.geobridge.jts.internal.shape;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.json.DoubleWriter;
import dev.geobridge.model.Position;
import java.util.concurrent.CancellationException;
import org.locationtech.jts.geom.Coordinate;

/**
 * What one feature's geometry may cost. Every algorithm draws on it for the pairs that it compares
 * and the vertices that it adds, and a draw is where an interrupt is noticed. A step is about the
 * work of comparing a few boxes.
 */
public final class Budget {
  /** An exact test of two edges. */
  public static final int PAIR = 4;

  /** A vertex that an algorithm adds. It is dear, since it takes memory in all that follows. */
  public static final int VERTEX = 300;

  /** The fixed allowance, for each crossing that the limits let a geometry have. */
  private static final long ALLOWANCE_FOR_A_CROSSING = 1600;

  /** The steps for each of n log n. */
  private static final int GROWTH = 75;

  private static final int STEPS_BETWEEN_LOOKS = 10_000;

  /** So many touches for each edge cost no more than the edges do, and count as no crossings. */
  private static final int FREE_TOUCHES = 2;

  private static final class TrialOver extends RuntimeException {}

  private final Shape shape;
  private final Limits limits;
  private long total = -1;
  private long drawn;
  private long nextLook;
  private long endOfTrial = Long.MAX_VALUE;
  private long crossings;
  private long freeTouches;

  Budget(Shape shape, Limits limits) {
    this.shape = shape;
    this.limits = limits;
  }

  /**
   * Draws steps, before the work that they stand for.
   *
   * @throws GeoJsonException if the budget is spent
   * @throws CancellationException if the thread is interrupted, which it stays
   */
  public void draw(long steps) {
    drawn += steps;
    if (drawn > nextLook) {
      look();
    }
  }

  /** Runs work that is given up after about so many steps, and says whether it came to its end. */
  public boolean tryWithin(long steps, Runnable work) {
    endOfTrial = drawn + steps;
    try {
      work.run();
      return true;
    } catch (TrialOver e) {
      return false;
    } finally {
      endOfTrial = Long.MAX_VALUE;
    }
  }

  public long left() {
    if (total < 0) {
      double positions = shape.geometry() == null ? 1 : 1 + shape.geometry().getNumPoints();
      double allowance =
          ALLOWANCE_FOR_A_CROSSING
              * (double) Math.max(limits.crossings(), Limits.standard().crossings());
      double growth = GROWTH * positions * Math.log(positions) / Math.log(2);
      total = (long) (limits.workFactor() * (allowance + growth));
    }
    return total - drawn;
  }

  /** The finding for a budget that did not suffice for this work. */
  public Finding spent(String work) {
    return Finding.of(
        Rule.WORK_LIMIT,
        shape.isFeature() ? "/geometry" : "",
        "This geometry takes too much work for its size to "
            + work
            + "; simplify it, or raise the work factor, which is "
            + DoubleWriter.toString(limits.workFactor()));
  }

  /** Starts the count of crossings, whose limit holds for each repair, cut or rounding. */
  public void countCrossingsAnew() {
    crossings = 0;
    freeTouches = 0;
  }

  /** Takes on edges that are to be broken where they meet. */
  public void admit(int edges) {
    freeTouches += (long) FREE_TOUCHES * edges;
  }

  /** Counts edges that are broken at a vertex that exists already. */
  public void touch(long count, Coordinate place, Context context) {
    long free = Math.min(count, freeTouches);
    freeTouches -= free;
    cross(count - free, place, context);
    draw(free * VERTEX / 2);
  }

  /** Counts pairs of edges that are broken where they cross. */
  public void cross(long count, Coordinate place, Context context) {
    crossings += count;
    if (crossings > limits.crossings()) {
      throw new GeoJsonException(
          context
              .finding(
                  Rule.CROSSING_LIMIT,
                  "The edges of this geometry cross or crowd each other more than "
                      + limits.crossings()
                      + " times, which is too costly to resolve; simplify it, or raise the limit")
              .withPosition(place.isValid() ? Position.lonLat(place.x, place.y) : null));
    }
    draw(count * VERTEX);
  }

  /** What a draw does about an interrupt, for a run that is between geometries. */
  public static void endIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted");
    }
  }

  private void look() {
    endIfInterrupted();
    // Most geometries end before the second look, and are spared counting their positions.
    if (drawn > STEPS_BETWEEN_LOOKS && left() < 0) {
      throw new GeoJsonException(spent("be judged or changed"));
    }
    if (drawn > endOfTrial) {
      throw new TrialOver();
    }
    nextLook = drawn + STEPS_BETWEEN_LOOKS;
  }
}
