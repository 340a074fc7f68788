package dev.geobridge.model;

import dev.geobridge.internal.json.DoubleWriter;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A {@code bbox}: all axes of the south-west corner, then all of the north-east one (RFC 7946
 * section 5).
 *
 * <p>A box whose west is greater than its east crosses the antimeridian, and every method here
 * reads it so. Edges belong to the box. Altitude counts only where both sides have one.
 */
public final class BoundingBox implements Serializable {
  private final double[] corners;

  private BoundingBox(double[] corners) {
    this.corners = corners;
  }

  /**
   * The box of 2n finite numbers in GeoJSON's order: {@code west, south, east, north}, or {@code
   * west, south, bottom, east, north, top}.
   */
  public static BoundingBox of(double... corners) {
    double[] copy = corners.clone();
    if (copy.length < 4 || copy.length % 2 != 0) {
      throw new IllegalArgumentException("A bbox has 4, 6 or 2n numbers, not " + copy.length);
    }
    for (double value : copy) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("A bbox cannot hold " + value);
      }
    }
    return new BoundingBox(copy);
  }

  /**
   * The box of a {@code bbox} parameter of OGC API - Features: {@code west,south,east,north} or
   * {@code west,south,bottom,east,north,top}, in degrees. Blanks around a number are ignored, and
   * so are the brackets of {@link #toString()}.
   *
   * <p>A west greater than the east crosses the antimeridian. Longitudes up to ±1800, which a
   * panned web map sends, are wrapped: 170 to 190 becomes 170 to -170, and a span of 360 or more
   * becomes -180 to 180. For a box in other units, use {@link #of}.
   *
   * @throws IllegalArgumentException with a message for the client, if the text is not four or six
   *     finite numbers, a corner is not on the globe, or south or bottom is above north or top
   */
  public static BoundingBox parse(String text) {
    return new BoundingBox(BboxParameter.corners(text));
  }

  /**
   * The same as {@link #parse}, under the name by which Spring and Jakarta REST convert a request
   * parameter.
   */
  public static BoundingBox valueOf(String text) {
    return parse(text);
  }

  /** The number of axes: half the count of numbers. */
  public int dimension() {
    return corners.length / 2;
  }

  /** The western longitude, or the least x. */
  public double west() {
    return corners[0];
  }

  /** The southern latitude, or the least y. */
  public double south() {
    return corners[1];
  }

  /** The eastern longitude, or the greatest x. */
  public double east() {
    return upper(0);
  }

  /** The northern latitude, or the greatest y. */
  public double north() {
    return upper(1);
  }

  /** The least altitude, or NaN in a two-dimensional box. */
  public double bottom() {
    return dimension() > 2 ? corners[2] : Double.NaN;
  }

  /** The greatest altitude, or NaN in a two-dimensional box. */
  public double top() {
    return dimension() > 2 ? upper(2) : Double.NaN;
  }

  /** Whether west is greater than east (section 5.2). */
  public boolean crossesAntimeridian() {
    return west() > east();
  }

  /** Whether the position lies in this box. */
  public boolean contains(Position position) {
    for (int axis = 1; axis < Math.min(dimension(), position.dimension()); axis++) {
      if (position.ordinate(axis) < corners[axis] || position.ordinate(axis) > upper(axis)) {
        return false;
      }
    }
    return spans(position.x(), position.x());
  }

  /** Whether all of the other box lies in this one. */
  public boolean contains(BoundingBox other) {
    for (int axis = 1; axis < Math.min(dimension(), other.dimension()); axis++) {
      if (other.corners[axis] < corners[axis] || other.upper(axis) > upper(axis)) {
        return false;
      }
    }
    return spans(other.west(), other.east());
  }

  /** Whether the two boxes have a point in common. */
  public boolean intersects(BoundingBox other) {
    for (int axis = 1; axis < Math.min(dimension(), other.dimension()); axis++) {
      if (other.corners[axis] > upper(axis) || other.upper(axis) < corners[axis]) {
        return false;
      }
    }
    return spans(other.west(), other.west()) || other.spans(west(), west());
  }

  /**
   * The narrowest box that contains both, on the axes that both have. It crosses the antimeridian
   * only if one of them does.
   */
  public BoundingBox union(BoundingBox other) {
    int axes = Math.min(dimension(), other.dimension());
    double[] union = new double[2 * axes];
    for (int axis = 0; axis < axes; axis++) {
      union[axis] = Math.min(corners[axis], other.corners[axis]);
      union[axes + axis] = Math.max(upper(axis), other.upper(axis));
    }
    if (crossesAntimeridian() || other.crossesAntimeridian()) {
      double[] span = narrowestSpanWith(other);
      union[0] = span[0];
      union[axes] = span[1];
    }
    return new BoundingBox(union);
  }

  /** A copy of the numbers, in GeoJSON's order. */
  public double[] toArray() {
    return corners.clone();
  }

  private double[] narrowestSpanWith(BoundingBox other) {
    double[] best = {-180, 180};
    double bestWidth = 360;
    for (double west : new double[] {west(), other.west()}) {
      for (double east : new double[] {east(), other.east()}) {
        BoundingBox span = of(west, 0, east, 0);
        double width = east - west + (west > east ? 360 : 0);
        if (width < bestWidth
            && span.spans(west(), east())
            && span.spans(other.west(), other.east())) {
          best = new double[] {west, east};
          bestWidth = width;
        }
      }
    }
    return best;
  }

  /** Whether the longitudes from {@code from} eastwards to {@code to} are all in this box. */
  private boolean spans(double from, double to) {
    if (from > to) {
      return spans(from, Math.max(from, 180)) && spans(Math.min(to, -180), to);
    }
    return crossesAntimeridian() ? from >= west() || to <= east() : from >= west() && to <= east();
  }

  private double upper(int axis) {
    return corners[dimension() + axis];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoundingBox that && Arrays.equals(corners, that.corners);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(corners);
  }

  /** The box as a JSON array. */
  @Override
  public String toString() {
    return DoubleWriter.toString(corners);
  }
}
