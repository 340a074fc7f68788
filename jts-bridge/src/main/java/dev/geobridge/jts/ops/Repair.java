package dev.geobridge.jts.ops;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.internal.topology.Repairer;
import org.locationtech.jts.geom.Geometry;

/** Makes a geometry valid in the plane. The {@code Normalizer} does the same, and reports on it. */
public final class Repair {
  private Repair() {}

  /**
   * The geometry with its invalid parts repaired, or itself if it is valid.
   *
   * <p>A ring covers every point that it winds round. A ring that lies mostly in a larger shell of
   * its polygon is a hole, one wholly in a hole is an island, and any other is a shell, whatever
   * their order and direction. Parts that overlap are merged. A Polygon may become a MultiPolygon,
   * and one with no area becomes empty. New vertices get the Z and M of an edge that they lie on.
   * Parts that were valid are not wound.
   *
   * @throws GeoJsonException if a coordinate is not finite, the work exceeds the standard {@link
   *     Limits}, or the result would be invalid, as a vertical line is
   */
  public static Geometry apply(Geometry geometry) {
    Context root = Context.of(geometry);
    Geometry repaired =
        root.mapGeometry(
            (figure, context) -> {
              Degrees.requireFinite(figure, context);
              return new Repairer(context).repair(figure);
            });
    for (Finding finding : root.findings.all()) {
      if (finding.rule() == Rule.NOT_REPAIRED) {
        throw new GeoJsonException(finding.withSeverity(Severity.ERROR));
      }
    }
    return repaired;
  }
}
