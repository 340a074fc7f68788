package dev.geobridge.jts.internal.geometry;

import dev.geobridge.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFactory;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.CoordinateArraySequenceFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/**
 * The numbers of a coordinate sequence, packed, and free of the differences between JTS's sequence
 * classes. The array may be a sequence's own, so it is never written to.
 *
 * @param measures how many of the last numbers of a vertex are measures, not space
 */
@SuppressWarnings("ArrayRecordComponent")
public record Vertices(double[] values, int dimension, int measures) {

  public static final Vertices NONE = new Vertices(new double[0], 2, 0);

  /** A Z or M that is NaN throughout is left out: {@code new Coordinate(x, y)} claims a Z. */
  public static Vertices of(CoordinateSequence sequence) {
    int size = sequence.size();
    if (sequence instanceof PackedCoordinateSequence.Double packed && packed.getDimension() != 3) {
      return new Vertices(packed.getRawCoordinates(), packed.getDimension(), packed.getMeasures());
    }
    boolean hasZ = false;
    boolean hasM = false;
    for (int i = 0; sequence.hasZ() && !hasZ && i < size; i++) {
      hasZ = !Double.isNaN(sequence.getZ(i));
    }
    for (int i = 0; sequence.hasM() && !hasM && i < size; i++) {
      hasM = !Double.isNaN(sequence.getM(i));
    }
    int dimension = 2 + (hasZ ? 1 : 0) + (hasM ? 1 : 0);
    double[] values = new double[size * dimension];
    for (int i = 0, at = 0; i < size; i++) {
      values[at++] = sequence.getX(i);
      values[at++] = sequence.getY(i);
      if (hasZ) {
        values[at++] = sequence.getZ(i);
      }
      if (hasM) {
        values[at++] = sequence.getM(i);
      }
    }
    return new Vertices(values, dimension, hasM ? 1 : 0);
  }

  /** GeoJSON's third number is Z, and all after it are measures. */
  public static Vertices ofGeoJson(double[] values, int dimension) {
    return new Vertices(values, dimension, Math.max(0, dimension - 3));
  }

  public int size() {
    return values.length / dimension;
  }

  public boolean hasZ() {
    return dimension - measures > 2;
  }

  public double x(int index) {
    return values[index * dimension];
  }

  public double y(int index) {
    return values[index * dimension + 1];
  }

  public double z(int index) {
    return hasZ() ? values[index * dimension + 2] : Double.NaN;
  }

  public double m(int index) {
    return measures > 0 ? values[(index + 1) * dimension - measures] : Double.NaN;
  }

  /** The place on the map, for a finding. */
  public @Nullable Position position(int index) {
    return Double.isFinite(x(index)) && Double.isFinite(y(index))
        ? Position.lonLat(x(index), y(index))
        : null;
  }

  /** The first vertex whose x or y is NaN, or that has an infinite number; or -1. */
  public int firstNotFinite() {
    for (int at = 0; at < values.length; at++) {
      if (!Double.isFinite(values[at]) && (at % dimension < 2 || !Double.isNaN(values[at]))) {
        return at / dimension;
      }
    }
    return -1;
  }

  /** The first vertex whose number at this place is NaN or beyond ±bound, or -1. */
  public int firstBeyond(int place, double bound) {
    for (int at = place; at < values.length; at += dimension) {
      if (!(Math.abs(values[at]) <= bound)) {
        return at / dimension;
      }
    }
    return -1;
  }

  /** Whether all vertices lie on the map and within 180° of longitude, so that no edge is long. */
  public boolean isLocal() {
    double west = 180;
    double east = -180;
    for (int at = 0; at < values.length; at += dimension) {
      double x = values[at];
      if (!(Math.abs(x) <= 180 && Math.abs(values[at + 1]) <= 90)) {
        return false;
      }
      west = x < west ? x : west;
      east = x > east ? x : east;
    }
    return east - west <= 180;
  }

  /** Whether all vertices are at one place on the map. */
  public boolean staysInPlace() {
    return IntStream.range(1, size()).allMatch(i -> x(i) == x(0) && y(i) == y(0));
  }

  /** Whether a line stays in place but changes its height, as a borehole does. */
  public boolean isVertical() {
    return staysInPlace()
        && IntStream.range(0, size())
                .mapToDouble(this::z)
                .filter(Double::isFinite)
                .distinct()
                .count()
            > 1;
  }

  /** Only the x and y. */
  public Vertices flat() {
    return withLayout(false, 0);
  }

  public double[] row(int index) {
    return Arrays.copyOfRange(values, index * dimension, (index + 1) * dimension);
  }

  public List<double[]> rows() {
    return IntStream.range(0, size())
        .mapToObj(this::row)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public Vertices withValues(double[] changed) {
    return new Vertices(changed, dimension, measures);
  }

  public Vertices withRows(List<double[]> rows) {
    double[] packed = new double[rows.size() * dimension];
    for (int i = 0; i < rows.size(); i++) {
      System.arraycopy(rows.get(i), 0, packed, i * dimension, dimension);
    }
    return withValues(packed);
  }

  /** These vertices with or without Z, and with this many measures. What is new is NaN. */
  public Vertices withLayout(boolean z, int measureCount) {
    int width = (z ? 3 : 2) + measureCount;
    if (width == dimension && measureCount == measures) {
      return this;
    }
    double[] packed = new double[size() * width];
    Arrays.fill(packed, Double.NaN);
    for (int i = 0; i < size(); i++) {
      System.arraycopy(values, i * dimension, packed, i * width, z && hasZ() ? 3 : 2);
      System.arraycopy(
          values,
          (i + 1) * dimension - measures,
          packed,
          (i + 1) * width - measureCount,
          Math.min(measures, measureCount));
    }
    return new Vertices(packed, width, measureCount);
  }

  /** Without each vertex that equals the one before it in every number; these if there is none. */
  public Vertices withoutRepeats() {
    int first = 1;
    while (first < size() && !repeatsPrevious(first)) {
      first++;
    }
    if (first >= size()) {
      return this;
    }
    double[] kept = values.clone();
    int length = first * dimension;
    for (int i = first + 1; i < size(); i++) {
      if (!repeatsPrevious(i)) {
        System.arraycopy(values, i * dimension, kept, length, dimension);
        length += dimension;
      }
    }
    return withValues(Arrays.copyOf(kept, length));
  }

  private boolean repeatsPrevious(int index) {
    for (int at = index * dimension; at < (index + 1) * dimension; at++) {
      double before = values[at - dimension];
      if (values[at] != before && !(Double.isNaN(values[at]) && Double.isNaN(before))) {
        return false;
      }
    }
    return true;
  }

  public Vertices reversed() {
    double[] packed = new double[values.length];
    for (int from = 0, to = values.length - dimension;
        to >= 0;
        from += dimension, to -= dimension) {
      packed[to] = values[from];
      packed[to + 1] = values[from + 1];
      for (int place = 2; place < dimension; place++) {
        packed[to + place] = values[from + place];
      }
    }
    return withValues(packed);
  }

  /** A sequence of the factory's kind; or a packed one, if that kind cannot hold every number. */
  public CoordinateSequence toSequence(GeometryFactory factory) {
    CoordinateSequenceFactory sequences = factory.getCoordinateSequenceFactory();
    if (dimension > 4) {
      return new WideSequence(values, dimension, measures);
    }
    if (sequences == PackedCoordinateSequenceFactory.DOUBLE_FACTORY) {
      return new PackedCoordinateSequence.Double(values, dimension, measures);
    }
    if (sequences instanceof CoordinateArraySequenceFactory && measures <= 1) {
      return new CoordinateArraySequence(toCoordinates(), dimension, measures);
    }
    CoordinateSequence sequence = sequences.create(size(), dimension, measures);
    if (sequence.getDimension() < dimension) {
      return new PackedCoordinateSequence.Double(values, dimension, measures);
    }
    for (int i = 0; i < size(); i++) {
      for (int place = 0; place < sequence.getDimension(); place++) {
        sequence.setOrdinate(
            i, place, place < dimension ? values[i * dimension + place] : Double.NaN);
      }
    }
    return sequence;
  }

  private Coordinate[] toCoordinates() {
    Coordinate[] coordinates = new Coordinate[size()];
    for (int i = 0; i < coordinates.length; i++) {
      if (dimension == 2) {
        coordinates[i] = new CoordinateXY(x(i), y(i));
      } else if (measures == 0) {
        coordinates[i] = new Coordinate(x(i), y(i), z(i));
      } else {
        coordinates[i] =
            hasZ()
                ? new CoordinateXYZM(x(i), y(i), z(i), m(i))
                : new CoordinateXYM(x(i), y(i), m(i));
      }
    }
    return coordinates;
  }
}
