package dev.geobridge.proj4j;

import dev.geobridge.jts.ops.Reprojection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * Transforms from any EPSG system that Proj4J knows to WGS 84. Safe to share between threads.
 *
 * <pre>{@code
 * Normalizer.standard().withReprojection(Proj4jReprojection.standard()).normalize(source, target);
 * }</pre>
 *
 * <p>x is the easting or longitude, whatever axis order EPSG gives. Datums are shifted by
 * parameters, without grids; {@code docs/reprojection.md} says what that costs in accuracy. A
 * position that does not project back to where it came from is outside the system's domain, and is
 * refused.
 */
public final class Proj4jReprojection implements Reprojection {
  private static final Proj4jReprojection STANDARD = new Proj4jReprojection();

  /** Proj4J scans its whole EPSG file for each code, and its systems are not thread-safe. */
  private static final Map<Integer, String> DEFINITIONS = new ConcurrentHashMap<>();

  private static final ThreadLocal<Map<Integer, Transform>> TRANSFORMS =
      ThreadLocal.withInitial(HashMap::new);

  /** For these, Proj4J 1.4.1 and PROJ 9.1 are kilometres apart, so no result beats a wrong one. */
  private static final Set<Integer> UNRELIABLE =
      Set.of(
          3140, 3167, 3303, 3388, 3994, 4055, 4688, 4807, 4810, 4811, 4816, 4819, 4821, 4901, 4902,
          5472, 5530, 5880, 6996, 6997, 8044, 8045, 26591, 26592, 29100, 29101, 29871, 29872,
          29873);

  private Proj4jReprojection() {}

  /** The reprojection by Proj4J's EPSG data, which is loaded when first needed. */
  public static Proj4jReprojection standard() {
    return STANDARD;
  }

  @Override
  public Transform toWgs84(int srid) {
    if (UNRELIABLE.contains(srid)) {
      throw new IllegalArgumentException("Proj4J gets it wrong by kilometres, so use ogr2ogr");
    }
    try {
      return TRANSFORMS.get().computeIfAbsent(srid, Proj4jReprojection::build);
    } catch (Proj4jException | IllegalStateException e) {
      throw new IllegalArgumentException("Proj4J does not know it, or lacks its projection", e);
    }
  }

  private static Transform build(int srid) {
    CRSFactory systems = new CRSFactory();
    String definition =
        DEFINITIONS.computeIfAbsent(
            current(srid), code -> systems.createFromName("EPSG:" + code).getParameterString());
    CoordinateReferenceSystem source = systems.createFromParameters(null, definition);
    if (definition.contains("+proj=geocent")) {
      throw new IllegalArgumentException("it is geocentric, and needs three axes");
    }
    CoordinateReferenceSystem wgs84 =
        systems.createFromParameters(null, "+proj=longlat +datum=WGS84");
    CoordinateTransformFactory transforms = new CoordinateTransformFactory();
    return new Checked(
        transforms.createTransform(source, wgs84),
        transforms.createTransform(wgs84, source),
        source.isGeographic());
  }

  /** Web Mercator went by other numbers before it had a code of its own. */
  private static int current(int srid) {
    return srid == 900913 || srid == 102100 || srid == 3785 ? 3857 : srid;
  }

  /** Outside their domain, Proj4J's formulas clamp or give plausible nonsense rather than fail. */
  private record Checked(CoordinateTransform forward, CoordinateTransform back, boolean geographic)
      implements Transform {
    /** In the system's unit, metres or feet: far above rounding, and far below nonsense. */
    private static final double TOLERANCE = 1;

    @Override
    public void apply(double[] xy) {
      ProjCoordinate source = new ProjCoordinate(xy[0], xy[1]);
      ProjCoordinate result = new ProjCoordinate();
      try {
        forward.transform(source, result);
        if (geographic
            ? Math.abs(xy[0]) > 180 || Math.abs(xy[1]) > 90
            : !comesBack(result, source)) {
          throw new IllegalArgumentException("Outside the system's domain");
        }
      } catch (Proj4jException | IllegalStateException | ArithmeticException e) {
        throw new IllegalArgumentException(e);
      }
      xy[0] = result.x;
      xy[1] = result.y;
    }

    private boolean comesBack(ProjCoordinate result, ProjCoordinate source) {
      ProjCoordinate again = back.transform(result, new ProjCoordinate());
      return Math.hypot(again.x - source.x, again.y - source.y) <= TOLERANCE;
    }
  }
}
