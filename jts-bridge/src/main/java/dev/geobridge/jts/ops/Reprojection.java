package dev.geobridge.jts.ops;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Transforms coordinates to WGS 84, and perhaps back. {@code geobridge-proj4j} has one for EPSG
 * codes; implement it to use another library. An implementation must be safe to share between
 * threads.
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

  /**
   * The transform into the system with this SRID, which only {@code JtsBridge.withStorageSrid}
   * needs. It is asked for as often as the other.
   *
   * @throws IllegalArgumentException if the system is unknown
   * @throws UnsupportedOperationException unless this method is overridden
   */
  default Transform fromWgs84(int srid) {
    throw new UnsupportedOperationException(
        "This Reprojection has only one direction, to WGS 84; override fromWgs84, or use Proj4jReprojection");
  }

  /** Moves one position. Z and M pass through unchanged. */
  @FunctionalInterface
  interface Transform {
    /**
     * Replaces {@code {x, y}} by {@code {longitude, latitude}} in degrees, or the other way round.
     * To refuse the position, leave NaN or throw {@link IllegalArgumentException}. It is also
     * called for points near and between a geometry's vertices, to learn which way each edge goes
     * round the globe.
     */
    void apply(double[] xy);

    /**
     * Why a result at this place may be more than 10 m off, or null if it is not. The reason is a
     * clause, such as "its datum needs a grid", and goes into an {@code inexact-transform} warning.
     */
    default @Nullable String inexactAt(double longitude, double latitude) {
      return null;
    }
  }
}
