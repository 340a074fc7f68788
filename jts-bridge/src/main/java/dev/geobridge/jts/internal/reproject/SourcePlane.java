package dev.geobridge.jts.internal.reproject;

import dev.geobridge.jts.internal.shape.Budget;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.ops.Winding;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector3D;

/**
 * The plane in which one geometry was drawn. A {@link Reprojection} only moves positions, so what
 * kind of plane it is has to be learnt by moving a few more.
 */
final class SourcePlane {
  /** Degrees of ground for each unit. A plane with less is in metres, feet or the like. */
  private static final double LARGEST_LINEAR_UNIT = 0.1;

  /** Degrees. An edge is sampled at least so often, lest it go round the globe unseen. */
  private static final double STRIDE = 10;

  /** That many samples are enough for an edge across the whole geometry. */
  private static final int MOST_STRIDES = 64;

  /** The steps that a transform takes. */
  private static final int SAMPLE = 200;

  final Budget budget;
  private final Reprojection.Transform transform;
  private final Envelope extent;
  private final @Nullable Slope slope;

  /** The longest edge, in the plane's unit, that needs no samples. */
  private final double stride;

  SourcePlane(Reprojection.Transform transform, Envelope extent, Budget budget) {
    this.transform = transform;
    this.budget = budget;
    this.extent = extent;
    slope = extent.getDiameter() > 0 || looksLikeDegrees() ? slope() : null;
    stride =
        Math.max(
            extent.getDiameter() / MOST_STRIDES,
            slope == null ? 0 : STRIDE / slope.degreesPerUnit());
  }

  /** The place of a position, or null if it is off the map. */
  @Nullable Place place(double... source) {
    double[] xy = {source[0], source[1]};
    return moves(xy) ? new Place(source, xy[0], xy[1]) : null;
  }

  /** Replaces x and y by longitude and latitude, and says whether the position is on the map. */
  boolean moves(double[] xy) {
    budget.draw(1);
    try {
      transform.apply(xy);
    } catch (IllegalArgumentException e) {
      return false;
    }
    return Degrees.canBe(xy[0], xy[1]);
  }

  /** The place halfway along an edge, whichever end comes first, or null if it is off the map. */
  @Nullable Place halfway(Place from, Place to) {
    budget.draw(SAMPLE);
    double[] source = new double[from.source().length];
    for (int i = 0; i < source.length; i++) {
      source[i] = from.source()[i] / 2 + to.source()[i] / 2;
    }
    return place(source);
  }

  /** Whether the plane's own axes are a longitude and a latitude. */
  boolean isGeographic() {
    return slope != null
        && Math.abs(slope.origin.eastwardTo(slope.alongX) / slope.stepX - 1) < 0.2
        && Math.abs((slope.alongY.latitude() - slope.origin.latitude()) / slope.stepY - 1) < 0.2;
  }

  /** Whether the geometry looks like degrees, though this plane is in a unit of length. */
  boolean isDoubtful() {
    return looksLikeDegrees()
        && !extent.equals(new Envelope(0, 0, 0, 0))
        && (slope == null || slope.groundPerUnit() < LARGEST_LINEAR_UNIT);
  }

  /** Whether the geometry may be wide enough to span so many degrees. */
  boolean maySpan(double degrees) {
    return slope == null || extent.getDiameter() * slope.degreesPerUnit() >= degrees;
  }

  /** Whether the geometry is so small that no edge of it needs samples. */
  boolean isSmall() {
    return extent.getDiameter() <= stride;
  }

  /** Whether two places are so near in the plane that the way between them is the short one. */
  boolean areNear(Place from, Place to) {
    double x = to.source()[0] - from.source()[0];
    double y = to.source()[1] - from.source()[1];
    return x * x + y * y <= stride * stride;
  }

  /** Whether this is a pole that the plane shows as one point, which then has no longitude. */
  boolean isPolePoint(Place place) {
    if (!place.isOnPole()) {
      return false;
    }
    budget.draw(2 * SAMPLE);
    double step = extent.getDiameter() / 100;
    for (double sideways : new double[] {-step, step}) {
      // No step is shorter than a pole is wide.
      Place beside = place(place.source()[0] + sideways + Math.signum(sideways), place.source()[1]);
      if (beside != null && beside.isOnPole()) {
        return false;
      }
    }
    return true;
  }

  /** The way that a ring which runs so in the plane runs round the same side on the globe. */
  @Nullable Winding onGlobe(@Nullable Winding inPlane) {
    if (slope == null || inPlane == null) {
      return null;
    }
    return (inPlane == Winding.CLOCKWISE) == slope.isMirrored()
        ? Winding.COUNTERCLOCKWISE
        : Winding.CLOCKWISE;
  }

  private boolean looksLikeDegrees() {
    return new Envelope(-360, 360, -90, 90).covers(extent);
  }

  /** It is taken in the middle, or else at a corner, with steps that lead away from the rim. */
  private @Nullable Slope slope() {
    double[] xs = {extent.getMinX() / 2 + extent.getMaxX() / 2, extent.getMinX(), extent.getMaxX()};
    double[] ys = {extent.getMinY() / 2 + extent.getMaxY() / 2, extent.getMinY(), extent.getMaxY()};
    for (double x : xs) {
      for (double y : ys) {
        double step = 1e-4 * Math.max(1, Math.abs(x) + Math.abs(y) + extent.getDiameter());
        double stepX = x > 0 ? -step : step;
        double stepY = y > 0 ? -step : step;
        Place origin = place(x, y);
        Place alongX = place(x + stepX, y);
        Place alongY = place(x, y + stepY);
        if (origin != null && alongX != null && alongY != null) {
          return new Slope(origin, alongX, alongY, stepX, stepY);
        }
      }
    }
    return null;
  }

  /** A place, and those one small step from it along each axis. */
  private record Slope(Place origin, Place alongX, Place alongY, double stepX, double stepY) {
    double groundPerUnit() {
      return Math.max(origin.groundTo(alongX), origin.groundTo(alongY)) / Math.abs(stepX);
    }

    /** Of longitude or latitude, which near a pole is more than of ground. */
    double degreesPerUnit() {
      double east = Math.abs(origin.eastwardTo(alongX)) + Math.abs(origin.eastwardTo(alongY));
      double north =
          Math.abs(alongX.latitude() - origin.latitude())
              + Math.abs(alongY.latitude() - origin.latitude());
      return Math.max(east, north) / Math.abs(stepX);
    }

    /** Whether the plane shows the globe as seen from inside. */
    boolean isMirrored() {
      Vector3D up = origin.vector();
      Vector3D x = alongX.vector().subtract(up);
      Vector3D y = alongY.vector().subtract(up);
      double volume =
          up.getX() * (x.getY() * y.getZ() - x.getZ() * y.getY())
              + up.getY() * (x.getZ() * y.getX() - x.getX() * y.getZ())
              + up.getZ() * (x.getX() * y.getY() - x.getY() * y.getX());
      return volume * stepX * stepY < 0;
    }
  }
}
