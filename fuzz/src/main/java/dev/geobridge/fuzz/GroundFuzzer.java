package dev.geobridge.fuzz;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.jts.process.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Cutting, repair and rounding must keep their promises on any geometry, in every mode. */
public final class GroundFuzzer {
  private static final JtsBridge BRIDGE = JtsBridge.standard();
  private static final Envelope MAP = new Envelope(-180, 180, -90, 90);

  private GroundFuzzer() {}

  /** Called by Jazzer for each input. */
  public static void fuzzerTestOneInput(byte[] input) {
    GeometryMaker maker = new GeometryMaker(input);
    int mode = maker.choice(Antimeridian.values().length + 1);
    boolean planar = mode == Antimeridian.values().length;
    boolean repairs = maker.choice(2) == 0;
    int decimals = maker.choice(24);
    int pole = maker.choice(8);
    Normalizer normalizer =
        planar
            ? Normalizer.standard().withPlanar()
            : Normalizer.standard().withAntimeridian(List.of(Antimeridian.values()).get(mode));
    normalizer = repairs ? normalizer.withRepair() : normalizer;
    normalizer = decimals < 12 ? normalizer.withDecimals(decimals) : normalizer;
    normalizer = pole < 2 ? normalizer.withPole(List.of(Pole.values()).get(pole)) : normalizer;

    String text = maker.geometry();
    String run =
        " (mode %d, repair %b, decimals %d, pole %d): %s"
            .formatted(mode, repairs, decimals, pole, text);
    List<Rule> told = new ArrayList<>();
    String once;
    try {
      once = normalizer.withListener(finding -> told.add(finding.rule())).normalize(text);
    } catch (GeoJsonException e) {
      require(e.finding().rule() == Rule.LONGITUDE_RANGE, e.getMessage() + run);
      return;
    }
    Geometry source = BRIDGE.read(text);
    Geometry result = BRIDGE.read(once);
    boolean literal = planar || List.of(Antimeridian.values()).get(mode) != Antimeridian.SHORTEST;
    boolean gaveUp = told.contains(Rule.NOT_REPAIRED);
    require(
        result.isValid() || (repairs ? gaveUp : !(literal && source.isValid())),
        "the result is invalid" + run);
    require(
        planar || result.isEmpty() || MAP.covers(result.getEnvelopeInternal()),
        "the result is off the map" + run);
    require(
        result.getDimension() < 2 || !hasRepeat(result) || hasRepeat(source),
        "a ring gained a repeated position" + run);
    require(
        (repairs && gaveUp) || once.equals(normalizer.normalize(once)),
        "normalizing twice changed the text" + run);
  }

  private static boolean hasRepeat(Geometry polygons) {
    for (Object ring : LinearComponentExtracter.getLines(polygons)) {
      Coordinate[] corners = ((Geometry) ring).getCoordinates();
      for (int i = 1; i < corners.length; i++) {
        if (corners[i].equals3D(corners[i - 1])) {
          return true;
        }
      }
    }
    return false;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
