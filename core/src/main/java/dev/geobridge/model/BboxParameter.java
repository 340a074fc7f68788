package dev.geobridge.model;

import dev.geobridge.internal.json.Quoting;
import java.util.regex.Pattern;

/** Reads the {@code bbox} parameter of OGC API - Features. */
final class BboxParameter {
  /** Not Java's own grammar, which takes NaN, hexadecimal and a trailing {@code d}. */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  /** Five turns, as far as anyone pans a web map. */
  private static final double FARTHEST_LONGITUDE = 1800;

  private BboxParameter() {}

  /** The corners in GeoJSON's order, with longitudes from -180 to 180. */
  static double[] corners(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 4 && parts.length != 6) {
      throw refusal(
          text, "must be west,south,east,north or west,south,bottom,east,north,top, with commas");
    }
    double[] corners = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      String part = parts[i].strip();
      corners[i] = DECIMAL.matcher(part).matches() ? Double.parseDouble(part) : Double.NaN;
      if (!Double.isFinite(corners[i])) {
        throw refusal(text, "has " + Quoting.quote(part) + " in place of a finite number");
      }
    }
    int east = corners.length / 2;
    checkRange(text, corners[0], corners[1]);
    checkRange(text, corners[east], corners[east + 1]);
    if (corners[1] > corners[east + 1]) {
      throw refusal(text, "has its south above its north; give the south-west corner first");
    }
    if (east == 3 && corners[2] > corners[5]) {
      throw refusal(text, "has its bottom above its top; give the lower corner first");
    }
    boolean allLongitudes = corners[east] - corners[0] >= 360;
    corners[0] = allLongitudes ? -180 : Math.IEEEremainder(corners[0], 360);
    corners[east] = allLongitudes ? 180 : Math.IEEEremainder(corners[east], 360);
    return corners;
  }

  private static void checkRange(String text, double longitude, double latitude) {
    if (Math.abs(longitude) > FARTHEST_LONGITUDE || Math.abs(latitude) > 90) {
      throw refusal(text, "is not on the globe; give degrees, with each longitude first");
    }
  }

  private static IllegalArgumentException refusal(String text, String fault) {
    return new IllegalArgumentException("The bbox " + Quoting.quote(text) + " " + fault);
  }
}
