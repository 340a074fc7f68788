package dev.geobridge.internal.degrees;

/** Longitudes beyond ±180, as a web map sends them when it is panned or zoomed out. */
public final class Longitudes {
  /** Five turns, as far as anyone pans. */
  public static final double FARTHEST = 1800;

  private Longitudes() {}

  /** The west and east of a span, each from -180 to 180. */
  public static double[] wrapped(double west, double east) {
    return east - west >= 360
        ? new double[] {-180, 180}
        : new double[] {Math.IEEEremainder(west, 360), Math.IEEEremainder(east, 360)};
  }
}
