package dev.geobridge.geodesy;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;

/** Distances by brute force, with no code from the module or from GeographicLib. */
final class Surveyor {
  private static final double RADIUS = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;

  private Surveyor() {}

  /** Andoyer's formula, which is of first order in the flattening and fails near the antipode. */
  static double metres(Coordinate a, Coordinate b) {
    double mean = square(sin(toRadians(a.y + b.y) / 2));
    double meanCos = square(cos(toRadians(a.y + b.y) / 2));
    double north = square(sin(toRadians(a.y - b.y) / 2));
    double east = square(sin(toRadians(a.x - b.x) / 2));
    double s = north * (1 - east) + meanCos * east;
    double c = (1 - north) * (1 - east) + mean * east;
    if (s == 0) {
      return 0;
    }
    double half = Math.atan(Math.sqrt(s / c));
    double r = Math.sqrt(s * c) / half;
    double correction =
        (3 * r - 1) / (2 * c) * mean * (1 - north) - (3 * r + 1) / (2 * s) * meanCos * north;
    return 2 * half * RADIUS * (1 + FLATTENING * correction);
  }

  /** The place so far away on a sphere, which is up to 0.7% off on the ellipsoid. */
  static Coordinate walk(Coordinate start, double bearing, double metres) {
    double arc = metres / RADIUS;
    double latitude = toRadians(start.y);
    double out = cos(arc) * cos(latitude) - sin(arc) * cos(bearing) * sin(latitude);
    double up = cos(arc) * sin(latitude) + sin(arc) * cos(bearing) * cos(latitude);
    double east = sin(arc) * sin(bearing);
    return new Coordinate(
        Math.IEEEremainder(start.x + Math.toDegrees(Math.atan2(east, out)), 360),
        Math.toDegrees(Math.atan2(up, Math.hypot(out, east))));
  }

  static Coordinate between(Coordinate a, Coordinate b, double share) {
    return new Coordinate(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y));
  }

  /** The least value along the paths: each edge is sampled, and each dip is narrowed down. */
  static double least(List<Coordinate[]> paths, ToDoubleFunction<Coordinate> value) {
    double least = Double.POSITIVE_INFINITY;
    for (Coordinate[] path : paths) {
      least = Math.min(least, value.applyAsDouble(path[0]));
      for (int i = 1; i < path.length; i++) {
        Coordinate a = path[i - 1];
        Coordinate b = path[i];
        int steps = 1 + (int) (a.distance(b) / 4);
        least = Math.min(least, least(share -> value.applyAsDouble(between(a, b, share)), steps));
      }
    }
    return least;
  }

  private static double least(DoubleUnaryOperator value, int steps) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < steps; i++) {
      double low = (double) i / steps;
      double high = (i + 1.0) / steps;
      double start = value.applyAsDouble(low);
      double end = value.applyAsDouble(high);
      least = Math.min(least, Math.min(start, end));
      double nudge = 1e-4 / steps;
      if (value.applyAsDouble(low + nudge) > start && start < end) {
        high = low + nudge;
      } else if (value.applyAsDouble(high - nudge) > end && end < start) {
        low = high - nudge;
      }
      while (high - low > 1e-9 / steps) {
        double left = value.applyAsDouble(0.55 * low + 0.45 * high);
        double right = value.applyAsDouble(0.45 * low + 0.55 * high);
        least = Math.min(least, Math.min(left, right));
        if (left < right) {
          high = 0.45 * low + 0.55 * high;
        } else {
          low = 0.55 * low + 0.45 * high;
        }
      }
    }
    return least;
  }

  private static double square(double x) {
    return x * x;
  }
}
