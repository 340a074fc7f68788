package dev.geobridge.proj4j;

import dev.geobridge.jts.ops.Reprojection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * Proj4J's transform of one system, for one thread. Outside their domain, Proj4J's formulas clamp
 * or give plausible nonsense rather than fail, so each result must project back to its source.
 */
final class CheckedTransform implements Reprojection.Transform {
  /** In the system's unit, metres or feet: far above rounding, and far below nonsense. */
  private static final double TOLERANCE = 1;

  private static final double METRES_IN_A_DEGREE = 111_000;

  /** The projections whose map repeats to the east and west. */
  private static final Set<String> CYLINDRICAL = Set.of("merc", "eqc", "cea", "mill", "gall");

  /** How many widths of the map a position may lie from its centre, as ±1800 does in degrees. */
  private static final int FARTHEST_COPY = 5;

  /** The side of a square in the plane, 2 to this power, which is 131 km or less. */
  private static final int SQUARE = 17;

  private static final int MOST_SQUARES = 2000;

  /** Nearer to a pole, the gap of a cone may pass between the corners of a square. */
  private static final double POLAR_LATITUDE = 80;

  /** A pole that lands farther out is at infinity, and only rounding has given it a number. */
  private static final double FARTHEST_POLE = 1e8;

  private final CoordinateTransform forward;
  private final CoordinateTransform back;
  private final SurveyEntry survey;
  private final boolean geographic;
  private final double centre;

  /** The width of a map that repeats, or infinity. */
  private final double period;

  /** Whether the corners of a square of the plane are in the domain, for those that were tried. */
  private final Map<Long, Boolean> squares = new HashMap<>();

  private long lastSquare = Long.MIN_VALUE;
  private boolean lastIsSound;

  CheckedTransform(Definition definition, SurveyEntry survey) {
    CoordinateReferenceSystem source = definition.toSystem();
    CoordinateReferenceSystem wgs84 = Definition.wgs84();
    this.survey = survey;
    forward = new BasicCoordinateTransform(source, wgs84);
    back = new BasicCoordinateTransform(wgs84, source);
    geographic = source.isGeographic();
    if (CYLINDRICAL.contains(definition.projection())) {
      centre = eastingAt(source.getProjection(), 0);
      period = 4 * (eastingAt(source.getProjection(), 90) - centre);
    } else {
      centre = 0;
      period = geographic ? 360 : Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public void apply(double[] xy) {
    ProjCoordinate source = new ProjCoordinate(onCentralCopy(xy[0]), xy[1]);
    ProjCoordinate result = new ProjCoordinate();
    try {
      forward.transform(source, result);
      if (geographic
          ? Math.abs(source.y) > 90
          : !liesInSoundSquare(source) && !comesBack(result, source, TOLERANCE)) {
        throw new IllegalArgumentException("Outside the system's domain");
      }
    } catch (Proj4jException | IllegalStateException | ArithmeticException e) {
      throw new IllegalArgumentException(e);
    }
    xy[0] = Math.abs(result.x) <= 180 ? result.x : Math.IEEEremainder(result.x, 360);
    xy[1] = Math.max(-90, Math.min(90, result.y));
  }

  @Override
  public @Nullable String inexactAt(double longitude, double latitude) {
    return survey.inexactAt(longitude, latitude);
  }

  /** The other direction. It is as exact as this one, since a result must lead back by this one. */
  Reprojection.Transform inverse() {
    return new Reprojection.Transform() {
      @Override
      public void apply(double[] degrees) {
        project(degrees);
      }

      @Override
      public @Nullable String inexactAt(double longitude, double latitude) {
        return survey.inexactAt(Math.IEEEremainder(longitude, 360), latitude);
      }
    };
  }

  private void project(double[] xy) {
    double longitude = Math.abs(xy[0]) <= 180 ? xy[0] : Math.IEEEremainder(xy[0], 360);
    double latitude = Math.max(-90, Math.min(90, xy[1]));
    ProjCoordinate result = new ProjCoordinate();
    try {
      back.transform(new ProjCoordinate(longitude, latitude), result);
    } catch (Proj4jException | IllegalStateException | ArithmeticException e) {
      throw new IllegalArgumentException(e);
    }
    double[] again = {result.x, result.y};
    apply(again);
    double east =
        Math.IEEEremainder(again[0] - longitude, 360) * Math.cos(Math.toRadians(latitude));
    if (!(Math.hypot(east, again[1] - latitude) <= TOLERANCE / METRES_IN_A_DEGREE)
        || (Math.abs(latitude) == 90 && Math.hypot(result.x, result.y) > FARTHEST_POLE)) {
      throw new IllegalArgumentException("Outside the system's domain");
    }
    // A shift of the datum must not carry a vertex to the other end of the map.
    xy[0] = geographic ? result.x - period * Math.rint((result.x - xy[0]) / period) : result.x;
    xy[1] = result.y;
  }

  /**
   * Projecting back takes as long as the transform itself. So once two positions in a row lie in
   * one square, its corners answer for all others there, if they come back with much to spare.
   */
  private boolean liesInSoundSquare(ProjCoordinate source) {
    if (!(Math.abs(source.x) + Math.abs(source.y) < 1e12)) {
      return false;
    }
    long column = (long) Math.floor(source.x) >> SQUARE;
    long row = (long) Math.floor(source.y) >> SQUARE;
    long square = (column << 25) + row;
    if (square != lastSquare) {
      lastSquare = square;
      lastIsSound = squares.getOrDefault(square, false);
    } else if (!lastIsSound) {
      if (squares.size() == MOST_SQUARES) {
        squares.clear();
      }
      lastIsSound = squares.computeIfAbsent(square, unused -> cornersComeBack(column, row));
    }
    return lastIsSound;
  }

  private boolean cornersComeBack(long column, long row) {
    try {
      for (int corner = 0; corner < 4; corner++) {
        ProjCoordinate source =
            new ProjCoordinate(
                (double) ((column + corner % 2) << SQUARE),
                (double) ((row + corner / 2) << SQUARE));
        ProjCoordinate result = forward.transform(source, new ProjCoordinate());
        if (!(Math.abs(result.y) < POLAR_LATITUDE && comesBack(result, source, TOLERANCE / 100))) {
          return false;
        }
      }
      return true;
    } catch (Proj4jException | IllegalStateException | ArithmeticException e) {
      return false;
    }
  }

  /** An easting that was rounded up at the edge of the map stays, and Proj4J clamps it. */
  private double onCentralCopy(double x) {
    double offset = x - centre;
    if (Math.abs(offset) <= period / 2 + (geographic ? 0 : TOLERANCE / 2)) {
      return x;
    }
    if (!(Math.abs(offset) <= FARTHEST_COPY * period)) {
      throw new IllegalArgumentException("Outside the system's domain");
    }
    return centre + Math.IEEEremainder(offset, period);
  }

  private boolean comesBack(ProjCoordinate result, ProjCoordinate source, double tolerance) {
    ProjCoordinate again = back.transform(result, new ProjCoordinate());
    double across = again.x - source.x;
    across = Math.abs(across) > TOLERANCE ? Math.IEEEremainder(across, period) : across;
    double along = again.y - source.y;
    return across * across + along * along <= tolerance * tolerance;
  }

  private static double eastingAt(Projection projection, double degreesFromCentre) {
    double longitude = projection.getProjectionLongitudeDegrees() + degreesFromCentre;
    return projection.project(new ProjCoordinate(longitude, 0), new ProjCoordinate()).x;
  }
}
