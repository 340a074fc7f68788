package dev.geobridge.proj4j;

import dev.geobridge.proj4j.Proj.Sample;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import org.locationtech.jts.geom.Coordinate;

/** Finds by least squares the seven parameters that bring a system's results to PROJ's. */
final class ShiftFit {
  private static final double RADIUS = 6_378_137;
  private static final double SECONDS = Math.toDegrees(3600 / RADIUS);

  /** For each parameter, the value that moves the ground by about a metre. */
  private static final double[] UNITS = {1, 1, 1, SECONDS, SECONDS, SECONDS, 1e6 / RADIUS};

  private ShiftFit() {}

  /**
   * The value for {@code +towgs84}.
   *
   * @param damping how strongly small parameters are preferred to a close fit
   */
  static String of(Definition definition, List<Sample> samples, double damping) {
    double[] shift = {1, 0, 0, 0, 0, 0, 0}; // Proj4J takes all zeros for no change of ellipsoid.
    double[] misses = misses(definition, shift, samples);
    double[][] slopes = new double[7][];
    for (int p = 0; p < 7; p++) {
      double[] nudged = shift.clone();
      nudged[p] += 100;
      slopes[p] = misses(definition, nudged, samples);
      for (int i = 0; i < misses.length; i++) {
        slopes[p][i] = (misses[i] - slopes[p][i]) / 100;
      }
    }
    double[][] equations = new double[7][8];
    for (int p = 0; p < 7; p++) {
      for (int q = 0; q < 8; q++) {
        for (int i = 0; i < misses.length; i++) {
          equations[p][q] += slopes[p][i] * (q < 7 ? slopes[q][i] : misses[i]) / samples.size();
        }
      }
      equations[p][p] += damping;
    }
    eliminate(equations);
    for (int p = 0; p < 7; p++) {
      shift[p] += equations[p][7] / equations[p][p];
    }
    return text(shift);
  }

  /** The matrix is positive definite, so it needs no pivoting. */
  private static void eliminate(double[][] equations) {
    for (int pivot = 0; pivot < 7; pivot++) {
      for (int row = 0; row < 7; row++) {
        double factor = row == pivot ? 0 : equations[row][pivot] / equations[pivot][pivot];
        for (int column = 0; column < 8; column++) {
          equations[row][column] -= factor * equations[pivot][column];
        }
      }
    }
  }

  /** How many metres east and north of each result PROJ's lies. */
  private static double[] misses(Definition definition, double[] shift, List<Sample> samples) {
    Definition shifted = definition.withShift(text(shift));
    List<Coordinate> results = Survey.results(shifted, samples);
    double[] misses = new double[2 * samples.size()];
    for (int i = 0; i < samples.size(); i++) {
      Coordinate expected = samples.get(i).expected();
      Coordinate result = results.get(i) == null ? expected : results.get(i);
      double east = Math.toRadians(Math.IEEEremainder(expected.x - result.x, 360));
      misses[2 * i] = RADIUS * east * Math.cos(Math.toRadians(expected.y));
      misses[2 * i + 1] = RADIUS * Math.toRadians(expected.y - result.y);
    }
    return misses;
  }

  private static String text(double[] shift) {
    StringJoiner text = new StringJoiner(",");
    for (int p = 0; p < 7; p++) {
      BigDecimal value = BigDecimal.valueOf(shift[p] * UNITS[p]);
      text.add(value.setScale(p < 3 ? 2 : 4, RoundingMode.HALF_EVEN).toPlainString());
    }
    return text.toString();
  }
}
