package dev.geobridge.jts.ops;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.model.BoundingBox;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * What a set of geometries covers, from which its bbox follows (RFC 7946 section 5). Immutable, of
 * constant size, and mergeable in any order with the same result.
 *
 * <pre>{@code
 * BoundingBox box = Extent.of(fiji).merge(Extent.of(samoa)).toBoundingBox();
 * }</pre>
 *
 * <p>Merge extents rather than boxes: a box has forgotten where its gaps were.
 */
public final class Extent implements Serializable {
  /** A box crosses the antimeridian only to leave out at least this many degrees. */
  private static final double LEAST_GAP = 90;

  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Extent EMPTY = new Extent(new double[0], NONE, -NONE, NONE, -NONE, true);

  /** West and east of each covered range, in order. Smaller gaps are filled, so there are few. */
  private final double[] ranges;

  private final double south;
  private final double north;
  private final double bottom;
  private final double top;
  private final boolean mayCross;

  private Extent(
      double[] ranges, double south, double north, double bottom, double top, boolean mayCross) {
    this.ranges = ranges;
    this.south = south;
    this.north = north;
    this.bottom = bottom;
    this.top = top;
    this.mayCross = mayCross;
  }

  /** The extent of nothing. */
  public static Extent empty() {
    return EMPTY;
  }

  /**
   * The extent of a geometry's vertices and edges, with longitudes beyond ±180 wrapped. Long edges
   * are read literally: for the short way, {@linkplain Antimeridian#cut cut} first. A geometry that
   * is not in degrees, by its SRID or its numbers, gets a {@link #plain} extent.
   *
   * @throws GeoJsonException if a coordinate is not finite
   */
  public static Extent of(Geometry geometry) {
    Extent extent = measure(geometry, Degrees.isGeographic(geometry), UnaryOperator.identity());
    boolean beyond =
        extent.mayCross
            && extent.ranges.length > 0
            && (extent.west() < -180 || extent.east() > 180);
    return beyond ? measure(geometry, true, Extent::wrapped) : extent;
  }

  /**
   * The extent whose box is plain minima and maxima, as is that of anything merged with it.
   *
   * @throws GeoJsonException if a coordinate is not finite
   */
  public static Extent plain(Geometry geometry) {
    return measure(geometry, false, UnaryOperator.identity());
  }

  /** The extent of both. */
  public Extent merge(Extent other) {
    if (ranges.length == 0 || other.ranges.length == 0) {
      return ranges.length == 0 ? other : this;
    }
    if (holds(other)) {
      return this; // As nearly always, in a large layer.
    }
    boolean bothMayCross = mayCross && other.mayCross;
    return new Extent(
        union(ranges, other.ranges, bothMayCross ? LEAST_GAP : Double.NaN),
        Math.min(south, other.south),
        Math.max(north, other.north),
        Math.min(bottom, other.bottom),
        Math.max(top, other.top),
        bothMayCross);
  }

  /**
   * The bbox, or null if there was no position. It has six numbers if any position had a Z. It
   * crosses the antimeridian if that makes it narrower and leaves out at least 90° of longitude.
   */
  public @Nullable BoundingBox toBoundingBox() {
    if (ranges.length == 0) {
      return null;
    }
    double west = west();
    double east = east();
    double widestGap = 360 - (east - west);
    for (int i = 2; i < ranges.length; i += 2) {
      if (ranges[i] - ranges[i - 1] > widestGap) {
        widestGap = ranges[i] - ranges[i - 1];
        west = ranges[i];
        east = ranges[i - 1];
      }
    }
    return box(west, east);
  }

  /**
   * Whether a box holds this extent. An extent forgets gaps of less than 90°, so a box that leaves
   * out less than that gets the benefit of the doubt.
   */
  public boolean isWithin(BoundingBox box) {
    boolean narrowGap = box.crossesAntimeridian() && box.west() - box.east() < LEAST_GAP;
    for (int i = 0; i < ranges.length; i += 2) {
      double west = ranges[i];
      double east = ranges[i + 1];
      if (!(narrowGap
          ? box.contains(box(west, west)) && box.contains(box(east, east))
          : box.contains(box(west, east)))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Extent other) {
    if (other.south <= south
        || other.north >= north
        || other.bottom <= other.top
        || (mayCross && !other.mayCross)) {
      return false;
    }
    for (int i = 0; i < ranges.length; i += 2) {
      if (ranges[i] < other.west() && other.east() < ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** The extent of one line or ring, once it is cut at the antimeridian. */
  private Extent wrapped() {
    // Adding zero turns -0 into 0.
    double from = LongEdges.snap(Math.IEEEremainder(west(), 360), 180) + 0.0;
    double to = LongEdges.snap(Math.IEEEremainder(east(), 360), 180) + 0.0;
    double width = east() - west();
    if (width > 2 * Degrees.TOLERANCE) {
      // An end on the antimeridian is on the side of the rest.
      from = from == 180 ? -180 : from;
      to = to == -180 ? 180 : to;
    }
    double[] onMap =
        width >= 360 - Degrees.TOLERANCE
            ? new double[] {-180, 180}
            : from <= to
                ? new double[] {from, to}
                : union(new double[] {-180, to}, new double[] {from, 180}, LEAST_GAP);
    return new Extent(
        onMap,
        Math.max(-90, Math.min(90, south)),
        Math.max(-90, Math.min(90, north)),
        bottom,
        top,
        true);
  }

  private static Extent measure(
      Geometry geometry, boolean geographic, UnaryOperator<Extent> ofChain) {
    try {
      return measurePart(geometry, geographic, ofChain);
    } catch (ArithmeticException notFinite) {
      Context.of(geometry).forEachFigure(Degrees::requireFinite);
      throw notFinite;
    }
  }

  /** It reads the sequences where they lie, since every feature of a collection is measured. */
  private static Extent measurePart(
      Geometry geometry, boolean geographic, UnaryOperator<Extent> ofChain) {
    if (geometry.isEmpty()) {
      return EMPTY;
    } else if (geometry instanceof Point point) {
      return ofChain.apply(measure(point.getCoordinateSequence(), geographic));
    } else if (geometry instanceof LineString line) {
      return ofChain.apply(measure(line.getCoordinateSequence(), geographic));
    }
    Extent extent = EMPTY;
    for (Geometry part :
        geometry instanceof Polygon polygon ? Parts.rings(polygon) : Parts.of(geometry)) {
      extent = extent.merge(measurePart(part, geographic, ofChain));
    }
    return extent;
  }

  private static Extent measure(CoordinateSequence vertices, boolean geographic) {
    double west = NONE;
    double east = -NONE;
    double south = NONE;
    double north = -NONE;
    double bottom = NONE;
    double top = -NONE;
    for (int i = 0, size = vertices.size(); i < size; i++) {
      double x = vertices.getX(i);
      double y = vertices.getY(i);
      // Most vertices are inside the box so far; NaN never is.
      if (!(x > west && x < east && y > south && y < north)) {
        west = Math.min(west, x);
        east = Math.max(east, x);
        south = Math.min(south, y);
        north = Math.max(north, y);
      }
    }
    for (int i = 0; vertices.hasZ() && i < vertices.size(); i++) {
      double z = vertices.getZ(i);
      if (!Double.isNaN(z)) {
        bottom = Math.min(bottom, z);
        top = Math.max(top, z);
      }
    }
    if (!(west > -NONE
        && east < NONE
        && south > -NONE
        && north < NONE
        && bottom > -NONE
        && top < NONE)) {
      throw new ArithmeticException("A coordinate is not finite");
    }
    boolean degrees = geographic && Degrees.canBe(west, south) && Degrees.canBe(east, north);
    return new Extent(new double[] {west, east}, south, north, bottom, top, degrees);
  }

  /** The ranges of both, in order, with only the gaps that reach {@code leastGap}; none for NaN. */
  private static double[] union(double[] first, double[] second, double leastGap) {
    double[] union = new double[first.length + second.length];
    int length = 0;
    for (int i = 0, j = 0; i < first.length || j < second.length; ) {
      boolean fromFirst =
          j == second.length || (i < first.length && Double.compare(first[i], second[j]) <= 0);
      double west = fromFirst ? first[i++] : second[j++];
      double east = fromFirst ? first[i++] : second[j++];
      if (length == 0 || west - union[length - 1] >= leastGap) {
        union[length++] = west;
        union[length++] = east;
      } else {
        union[length - 1] = Math.max(union[length - 1], east);
      }
    }
    return Arrays.copyOf(union, length);
  }

  private double west() {
    return ranges[0];
  }

  private double east() {
    return ranges[ranges.length - 1];
  }

  private BoundingBox box(double west, double east) {
    return bottom <= top
        ? BoundingBox.of(west, south, bottom, east, north, top)
        : BoundingBox.of(west, south, east, north);
  }

  private List<?> fields() {
    return List.of(Arrays.stream(ranges).boxed().toList(), south, north, bottom, top, mayCross);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Extent that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Extent " + toBoundingBox();
  }
}
