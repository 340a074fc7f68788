package dev.geobridge.model;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A read-only list of positions, packed into one array.
 *
 * <p>{@link #x}, {@link #y} and {@link #ordinate} read it without making objects. Positions may
 * differ in length: a number that a position lacks reads as NaN.
 */
public final class Positions extends AbstractList<Position> implements RandomAccess, Serializable {
  private static final Positions EMPTY = new Positions(new double[0], 2);

  private final double[] packed;
  private final int dimension;

  Positions(double[] packed, int dimension) {
    this.packed = packed;
    this.dimension = dimension;
  }

  /** These positions. */
  public static Positions of(Position... positions) {
    return copyOf(Arrays.asList(positions));
  }

  /** The positions of this list. */
  public static Positions copyOf(List<Position> positions) {
    int dimension = 2;
    for (Position position : positions) {
      dimension = Math.max(dimension, position.dimension());
    }
    double[] packed = new double[positions.size() * dimension];
    int at = 0;
    for (Position position : positions) {
      for (int place = 0; place < dimension; place++) {
        packed[at++] = position.ordinate(place);
      }
    }
    return new Positions(packed, dimension);
  }

  /** Two-dimensional positions from a longitude, its latitude, the next longitude, and so on. */
  public static Positions lonLat(double... pairs) {
    if (pairs.length % 2 != 0) {
      throw new IllegalArgumentException("The last longitude has no latitude");
    }
    return copyOf(pairs, pairs.length / 2, 2);
  }

  /**
   * The first {@code size} positions of an array that holds {@code dimension} numbers for each. A
   * shorter position ends in NaN; all other numbers are finite.
   */
  public static Positions copyOf(double[] packed, int size, int dimension) {
    if (dimension < 2 || size < 0 || (long) size * dimension > packed.length) {
      throw new IllegalArgumentException(
          packed.length + " numbers are not " + size + " positions of dimension " + dimension);
    }
    if (size == 0) {
      return EMPTY;
    }
    double[] copy = Arrays.copyOf(packed, size * dimension);
    for (double ordinate : copy) {
      if (!Double.isFinite(ordinate)) {
        return ofUnequalLengths(new Positions(copy, dimension));
      }
    }
    return new Positions(copy, dimension);
  }

  // Going through Position refuses gaps and infinities, and drops a place that nobody fills.
  private static Positions ofUnequalLengths(Positions unchecked) {
    return copyOf(new ArrayList<>(unchecked));
  }

  @Override
  public int size() {
    return packed.length / dimension;
  }

  /** The length of the longest position; 2 if there is none. */
  public int dimension() {
    return dimension;
  }

  /** The longitude, or easting, of the position at this index. */
  public double x(int index) {
    return packed[index * dimension];
  }

  /** The latitude, or northing, of the position at this index. */
  public double y(int index) {
    return packed[index * dimension + 1];
  }

  /** The number at a place (2 is z) of the position at this index, or NaN if it has none. */
  public double ordinate(int index, int place) {
    Objects.checkIndex(index, size());
    Objects.checkIndex(place, Integer.MAX_VALUE);
    return place < dimension ? packed[index * dimension + place] : Double.NaN;
  }

  @Override
  public Position get(int index) {
    int start = Objects.checkIndex(index, size()) * dimension;
    int end = start + dimension;
    while (end > start + 2 && Double.isNaN(packed[end - 1])) {
      end--;
    }
    return new Position(Arrays.copyOfRange(packed, start, end));
  }

  /** A copy of all numbers, {@link #dimension()} for each position. */
  public double[] toPackedArray() {
    return packed.clone();
  }

  /** Whether there are positions, and the first has the same values as the last. */
  public boolean isClosed() {
    if (packed.length == 0) {
      return false;
    }
    for (int place = 0; place < dimension; place++) {
      double first = packed[place];
      double last = packed[packed.length - dimension + place];
      if (first != last && !(Double.isNaN(first) && Double.isNaN(last))) {
        return false;
      }
    }
    return true;
  }

  StoredPositions stored() {
    return new StoredPositions(packed, dimension);
  }

  void requireLine() {
    if (size() == 1) {
      throw new IllegalArgumentException("A line needs two or more positions, not only " + get(0));
    }
  }

  void requireRing() {
    if (size() < 4 || !isClosed()) {
      throw new IllegalArgumentException(
          "A ring needs four or more positions, the last the same as the first");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Positions that
        ? dimension == that.dimension && Arrays.equals(packed, that.packed)
        : super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }
}
