package dev.geobridge.jts.ops;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.topology.Repairer;
import org.locationtech.jts.geom.Geometry;

/** Makes a geometry valid in the plane. The {@code Normalizer} does the same, and reports on it. */
public final class Repair {
  private Repair() {}

  /**
   * The geometry with its invalid parts repaired by JTS's {@code GeometryFixer}, which keeps every
   * lobe. A Polygon may become a MultiPolygon, and one with no area becomes empty. New vertices get
   * the Z and M of the edge that they lie on. Rings are not wound.
   *
   * @throws GeoJsonException if a coordinate is not finite, or JTS cannot repair the geometry
   */
  public static Geometry apply(Geometry geometry) {
    Degrees.requireFinite(Parts.chains(geometry, ""));
    Findings findings = new Findings();
    Geometry repaired =
        Parts.mapMembers(
            geometry, "", (member, pointer) -> Repairer.repair(member, pointer, findings));
    for (Finding finding : findings.all()) {
      if (finding.rule() == Rule.NOT_REPAIRED) {
        throw new GeoJsonException(finding.withSeverity(Severity.ERROR));
      }
    }
    return repaired;
  }
}
