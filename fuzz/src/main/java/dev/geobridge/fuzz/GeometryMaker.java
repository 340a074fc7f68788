package dev.geobridge.fuzz;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns any bytes into a geometry whose corners often coincide, line up or lie on a border. */
final class GeometryMaker {
  private static final double[] CENTRES = {0, 180, -180, 179.5, 360, 540.1, 1000};
  private static final double[] STEPS = {1, 0.1, 0.25, 1.0 / 3, 7, 30, 45, 1e-7, 1e-10, 3e-14};
  private static final double[] LATITUDES = {0, 90, -90, 45.3};

  private final byte[] bytes;
  private int next;

  GeometryMaker(byte[] bytes) {
    this.bytes = bytes;
  }

  /** A number from 0 to below this one; 0 once the bytes are used up. */
  int choice(int count) {
    return next < bytes.length ? Byte.toUnsignedInt(bytes[next++]) % count : 0;
  }

  /** The GeoJSON of a MultiPolygon, Polygon or MultiLineString. */
  String geometry() {
    Supplier<String> position = positions();
    return switch (choice(4)) {
      case 0 -> text("MultiPolygon", several(3, () -> several(2, () -> ring(position))));
      case 1 -> text("MultiLineString", several(3, () -> ring(position)));
      default -> text("Polygon", several(4, () -> ring(position)));
    };
  }

  private Supplier<String> positions() {
    double centre = CENTRES[choice(CENTRES.length)];
    double latitude = LATITUDES[choice(LATITUDES.length)];
    double stepEast = STEPS[choice(STEPS.length)];
    double stepNorth = choice(2) == 0 ? stepEast : STEPS[choice(STEPS.length)];
    int reach = 2 + choice(8);
    boolean wraps = choice(2) == 0;
    int further = choice(3);
    return () -> {
      double x = centre + stepEast * (choice(2 * reach + 1) - reach);
      double y = latitude + stepNorth * (choice(2 * reach + 1) - reach);
      return "["
          + (wraps ? Math.IEEEremainder(x, 360) : x)
          + ","
          + Math.max(-90, Math.min(90, y))
          + (further == 0 ? "" : "," + choice(3) * 0.7)
          + (further == 2 ? ",5]" : "]");
    };
  }

  private String ring(Supplier<String> position) {
    List<String> corners = Stream.generate(position).limit(3 + choice(3) * choice(6)).toList();
    return "[" + String.join(",", corners) + "," + corners.get(0) + "]";
  }

  private String several(int most, Supplier<String> item) {
    return Stream.generate(item).limit(1 + choice(most)).toList().toString();
  }

  private static String text(String type, String coordinates) {
    return "{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}";
  }
}
