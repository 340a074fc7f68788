package dev.geobridge.model;

import dev.geobridge.internal.degrees.Longitudes;
import dev.geobridge.internal.message.Quoting;
import java.util.regex.Pattern;

/** Reads the {@code bbox} parameter of OGC API - Features. */
final class BboxParameter {
  /** Not Java's own grammar, which takes NaN, hexadecimal and a trailing {@code d}. */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  private BboxParameter() {}

  /** The corners in GeoJSON's order, with longitudes from -180 to 180. */
  static double[] corners(String text) {
    String bare = text.strip();
    boolean isArray = bare.startsWith("[") && bare.endsWith("]");
    String[] parts = (isArray ? bare.substring(1, bare.length() - 1) : bare).split(",", -1);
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
    double[] span = Longitudes.wrapped(corners[0], corners[east]);
    corners[0] = span[0];
    corners[east] = span[1];
    return corners;
  }

  private static void checkRange(String text, double longitude, double latitude) {
    if (Math.abs(longitude) > Longitudes.FARTHEST || Math.abs(latitude) > 90) {
      throw refusal(text, "is not on the globe; give degrees, with each longitude first");
    }
  }

  private static IllegalArgumentException refusal(String text, String fault) {
    return new IllegalArgumentException("The bbox " + Quoting.quote(text) + " " + fault);
  }
}
