package dev.geobridge.fuzz;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.Crs;
import dev.geobridge.proj4j.Proj4jReprojection;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small recipe for a geometry of any size, and for the work to do on it. */
final class Pattern {
  private static final double[] XS = {
    0, 1, 2, 80, -80, 179, -179, 180, 181, 360, 719, -719, 0.5, 1e-300, 1e300
  };
  private static final double[] YS = {0, 1, 2, 9, 80, -80, 90, -90, 0.5, 1e-300};

  /** How far a corner moves with each repeat. */
  private static final double[] DRIFTS = {0, 0, 0, 1e-3, -1e-3, 1e-4, 2e-3, 1e-7, 1e-14};

  private static final int[] SRIDS = {4326, 4326, 4326, 4326, 3413, 3857};
  private static final int KINDS = 6;
  private static final int TASKS = 6;
  private static final int MOST_CORNERS = 6;

  // The places of the genes. Four for each corner follow.
  private static final int KIND = 0;
  private static final int TASK = 1;
  private static final int MODE = 2;
  private static final int SYSTEM = 3;
  private static final int DECIMALS = 4;
  private static final int HEIGHTS = 5;
  private static final int CORNERS = 6;
  private static final int WRAP = 7;

  private final int[] genes;

  private Pattern(int[] genes) {
    this.genes = genes;
  }

  static Pattern random(Random random) {
    return new Pattern(random.ints(WRAP + 1 + 4L * MOST_CORNERS, 0, 9999).toArray());
  }

  Pattern mutated(Random random) {
    int[] changed = genes.clone();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      changed[random.nextInt(changed.length)] = random.nextInt(9999);
    }
    return new Pattern(changed);
  }

  /** Patterns compete only with those of the same kind of geometry and task. */
  int niche() {
    return genes[KIND] % KINDS * TASKS + genes[TASK] % TASKS;
  }

  String text(int bytes) {
    int kind = genes[KIND] % KINDS;
    StringJoiner items = new StringJoiner(",");
    for (int i = 0; items.length() < bytes; i++) {
      String run = run(i);
      String ring = "[" + run + "," + position(0, i) + "]";
      items.add(
          switch (kind) {
            case 0, 1 -> run;
            case 2 -> ring;
            case 3 -> "[" + ring + "]";
            case 4 -> "[" + run + "]";
            default -> "{\"type\":\"Polygon\",\"coordinates\":[" + ring + "]}";
          });
    }
    // A frame closes a hatching, or holds the holes.
    boolean framed = genes[WRAP] % 2 == 0;
    String frame = xy(170, 85) + "," + xy(170, -85) + "," + xy(-170, -85);
    String crs = srid() == Crs.WGS84_SRID ? "" : ",\"crs\":" + Crs.epsg(srid());
    return switch (kind) {
      case 0 -> geometry("LineString", items.toString(), crs);
      case 1 ->
          geometry(
              "Polygon",
              "[" + items + "," + (framed ? frame + "," : "") + position(0, 0) + "]",
              crs);
      case 2 ->
          geometry(
              "Polygon",
              (framed ? "[" + frame + "," + xy(-170, 85) + "," + xy(170, 85) + "]," : "") + items,
              crs);
      case 3 -> geometry("MultiPolygon", items.toString(), crs);
      case 4 -> geometry("MultiLineString", items.toString(), crs);
      default -> "{\"type\":\"GeometryCollection\",\"geometries\":[" + items + "]" + crs + "}";
    };
  }

  /** Does the work, and says how it ended. */
  String workOn(String text) {
    Antimeridian mode = List.of(Antimeridian.values()).get(genes[MODE] % 3);
    Reprojection proj4j = Proj4jReprojection.standard();
    Normalizer normalizer = Normalizer.standard().withAntimeridian(mode).withReprojection(proj4j);
    normalizer = genes[MODE] % 12 < 2 ? normalizer.withPlanar() : normalizer;
    int decimals = genes[DECIMALS] % 5;
    try {
      switch (genes[TASK] % TASKS) {
        case 0 -> {
          return Validator.standard().withAntimeridian(mode).validate(text).isValid()
              ? "valid"
              : "invalid";
        }
        case 1 -> normalizer.withBbox().normalize(text);
        case 2 -> normalizer.withRepair().normalize(text);
        case 3 -> normalizer.withDecimals(decimals).normalize(text);
        case 4 -> normalizer.withRepair().withDecimals(decimals).normalize(text);
        default ->
            JtsBridge.standard()
                .withAntimeridian(mode)
                .withReprojection(proj4j)
                .withStorageSrid(3413)
                .read(text);
      }
      return "done";
    } catch (GeoJsonException e) {
      return e.finding().rule().id();
    }
  }

  @Override
  public String toString() {
    return "task %d, mode %d, decimals %d: %s"
        .formatted(genes[TASK] % TASKS, genes[MODE] % 12, genes[DECIMALS] % 5, text(200));
  }

  private int srid() {
    return SRIDS[genes[SYSTEM] % SRIDS.length];
  }

  private String run(int repeat) {
    int corners = 2 + genes[CORNERS] % (MOST_CORNERS - 1);
    return IntStream.range(0, corners)
        .mapToObj(corner -> position(corner, repeat))
        .collect(Collectors.joining(","));
  }

  private String position(int corner, int repeat) {
    int at = WRAP + 1 + 4 * corner;
    // Some patterns start anew now and then, a little to the side, and so fill a plane.
    int period = genes[WRAP] % 3 == 0 ? 100 : Integer.MAX_VALUE;
    int row = repeat / period;
    double x =
        XS[genes[at] % XS.length] + DRIFTS[genes[at + 1] % DRIFTS.length] * (repeat % period);
    double y =
        YS[genes[at + 2] % YS.length] + DRIFTS[genes[at + 3] % DRIFTS.length] * (repeat % period);
    return xy(x, Math.max(-90, Math.min(90, y + 0.01 * row)));
  }

  private String xy(double x, double y) {
    double scale = srid() == Crs.WGS84_SRID ? 1 : 5e4;
    return "["
        + shortly(x * scale)
        + ","
        + shortly(y * scale)
        + (genes[HEIGHTS] % 5 == 0 ? ",1]" : "]");
  }

  /** The fewer its digits, the more positions fit into the bytes. */
  private static String shortly(double value) {
    BigDecimal number = new BigDecimal(value, MathContext.DECIMAL64).stripTrailingZeros();
    return Math.abs(number.scale()) < 20 ? number.toPlainString() : number.toString();
  }

  private static String geometry(String type, String items, String crs) {
    return "{\"type\":\"" + type + "\",\"coordinates\":[" + items + "]" + crs + "}";
  }
}
