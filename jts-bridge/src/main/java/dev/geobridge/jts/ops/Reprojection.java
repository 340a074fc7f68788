package dev.geobridge.jts.ops;

import java.io.Serializable;

/**
 * Transforms coordinates to WGS 84. {@code geobridge-proj4j} has one for EPSG codes; implement it
 * to use another library. An implementation must be safe to share between threads.
 */
@FunctionalInterface
public interface Reprojection extends Serializable {
  /**
   * The transform from the system with this SRID. It is asked for once for each geometry and used
   * by one thread, so cache whatever is slow to build.
   *
   * @throws IllegalArgumentException if the system is unknown
   */
  Transform toWgs84(int srid);

  /** Moves one position. Z and M pass through unchanged. */
  @FunctionalInterface
  interface Transform {
    /**
     * Replaces {@code {x, y}} by {@code {longitude, latitude}} in degrees. To refuse the position,
     * leave NaN or throw {@link IllegalArgumentException}.
     */
    void apply(double[] xy);
  }
}
