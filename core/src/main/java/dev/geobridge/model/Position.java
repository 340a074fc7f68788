package dev.geobridge.model;

import dev.geobridge.internal.json.DoubleWriter;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two or more finite numbers: x (longitude), y (latitude), then perhaps z (altitude) and further
 * ones (RFC 7946 section 3.1.1). Positions are equal when their numbers have the same bits.
 */
public final class Position implements Serializable {
  private final double[] ordinates;

  /** Takes ownership of the array. */
  Position(double[] ordinates) {
    if (ordinates.length < 2) {
      throw new IllegalArgumentException("A position needs at least two numbers");
    }
    for (double ordinate : ordinates) {
      if (!Double.isFinite(ordinate)) {
        throw new IllegalArgumentException("A position cannot hold " + ordinate);
      }
    }
    this.ordinates = ordinates;
  }

  /** The position at this longitude and latitude. */
  public static Position lonLat(double longitude, double latitude) {
    return new Position(new double[] {longitude, latitude});
  }

  /** The position at this longitude, latitude and altitude. */
  public static Position lonLat(double longitude, double latitude, double altitude) {
    return new Position(new double[] {longitude, latitude, altitude});
  }

  /** The position of these numbers, in GeoJSON's order: x, y, z and any further ones. */
  public static Position of(double... ordinates) {
    return new Position(ordinates.clone());
  }

  /** The longitude, or the easting. */
  public double x() {
    return ordinates[0];
  }

  /** The latitude, or the northing. */
  public double y() {
    return ordinates[1];
  }

  /** The altitude, or NaN if there is none. */
  public double z() {
    return ordinate(2);
  }

  /** The number at this place, counted from 0, or NaN if the position is shorter. */
  public double ordinate(int place) {
    return place < ordinates.length ? ordinates[place] : Double.NaN;
  }

  /** How many numbers there are. */
  public int dimension() {
    return ordinates.length;
  }

  /** A copy of the numbers. */
  public double[] toArray() {
    return ordinates.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that && Arrays.equals(ordinates, that.ordinates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ordinates);
  }

  /** The position as a JSON array. */
  @Override
  public String toString() {
    return DoubleWriter.toString(ordinates);
  }
}
