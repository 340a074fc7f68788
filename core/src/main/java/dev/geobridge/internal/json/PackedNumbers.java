package dev.geobridge.internal.json;

import java.util.Arrays;

/** A reusable, growing array of rows of numbers. A row shorter than the widest ends in NaN. */
public final class PackedNumbers {
  private static final double[] NONE = {};

  private double[] values = NONE;
  private int rows;
  private int width = 2;
  private int narrowest = Integer.MAX_VALUE;

  public void clear() {
    rows = 0;
    width = 2;
    narrowest = Integer.MAX_VALUE;
  }

  public double[] values() {
    return values;
  }

  public int rows() {
    return rows;
  }

  public int width() {
    return width;
  }

  /** Whether there would be rows of different lengths after adding one of this length. */
  public boolean wouldMix(int length) {
    return rows > 0 && (length != width || narrowest != width);
  }

  public void add(double x, double y) {
    int at = nextRow(2);
    values[at] = x;
    values[at + 1] = y;
  }

  public void add(double[] row, int length) {
    if (length > width) {
      widen(length);
    }
    int at = nextRow(length);
    System.arraycopy(row, 0, values, at, length);
  }

  /** Adds a copy of the first row. */
  public void repeatFirst() {
    int at = nextRow(width);
    System.arraycopy(values, 0, values, at, width);
  }

  private int nextRow(int length) {
    int at = rows++ * width;
    if (at + width > values.length) {
      values = Arrays.copyOf(values, Math.max(at + width + 14, values.length * 2));
    }
    if (length < width) {
      Arrays.fill(values, at + length, at + width, Double.NaN);
    }
    narrowest = Math.min(narrowest, length);
    return at;
  }

  private void widen(int wider) {
    if (rows > 0) {
      double[] spread = new double[Math.multiplyExact(rows + 1, wider)];
      Arrays.fill(spread, Double.NaN);
      for (int row = 0; row < rows; row++) {
        System.arraycopy(values, row * width, spread, row * wider, width);
      }
      values = spread;
    }
    width = wider;
  }
}
