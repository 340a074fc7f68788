package dev.geobridge.jts.internal.reproject;

import org.locationtech.jts.math.Vector3D;

/**
 * A position of the source, and where it is on the globe.
 *
 * @param source its x and y, and any further numbers
 */
@SuppressWarnings("ArrayRecordComponent")
record Place(double[] source, double longitude, double latitude) {
  /** Degrees, some 10 cm. Inverse projections lose half their digits at a pole. */
  static final double POLE_RADIUS = 1e-6;

  boolean isOnPole() {
    return Math.abs(latitude) >= 90 - POLE_RADIUS;
  }

  /** The degrees of longitude to the other place, the short way. */
  double eastwardTo(Place other) {
    double east = other.longitude - longitude;
    return east - 360 * Math.rint(east / 360);
  }

  /** The straight distance to the other place, in degrees of a great circle. */
  double groundTo(Place other) {
    return Math.toDegrees(vector().subtract(other.vector()).length());
  }

  Vector3D vector() {
    double east = Math.toRadians(longitude);
    double north = Math.toRadians(latitude);
    return new Vector3D(
        Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north));
  }

  /** The position in WGS 84, with the source's further numbers. */
  double[] row() {
    double[] row = source.clone();
    row[0] = longitude;
    row[1] = latitude;
    return row;
  }
}
