package dev.geobridge.jts.ops;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.jts.internal.geom.Chain;
import dev.geobridge.jts.internal.geom.Degrees;
import dev.geobridge.jts.internal.geom.Fixer;
import dev.geobridge.jts.internal.geom.Parts;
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
    for (Chain chain : Parts.chains(geometry, "")) {
      for (int i = 0; i < chain.vertices().size(); i++) {
        if (chain.vertices().position(i) == null) {
          throw new GeoJsonException(Degrees.notFinite(chain, i));
        }
      }
    }
    Findings findings = new Findings();
    Geometry repaired =
        Parts.mapMembers(
            geometry, "", (member, pointer) -> Fixer.repair(member, pointer, findings));
    for (Finding finding : findings.all()) {
      if (finding.rule() == Rule.NOT_REPAIRED) {
        throw new GeoJsonException(finding.withSeverity(Severity.ERROR));
      }
    }
    return repaired;
  }
}
