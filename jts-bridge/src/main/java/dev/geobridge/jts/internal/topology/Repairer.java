package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Repairs one geometry that is no GeometryCollection, leaving its valid parts as they are. */
public final class Repairer {
  private Repairer() {}

  public static boolean isValid(Geometry geometry) {
    return geometry.getDimension() == 0 || geometry.isValid();
  }

  public static Geometry repair(Geometry geometry, String pointer, Findings findings) {
    TopologyValidationError fault =
        geometry.getDimension() == 0 ? null : new IsValidOp(geometry).getValidationError();
    if (fault == null) {
      return geometry;
    }
    Position place = TopologyFaults.position(fault.getCoordinate());
    String reason = fault.getMessage().toLowerCase(Locale.ROOT) + " at " + place;
    List<Geometry> parts = new ArrayList<>();
    int collapsed = 0;
    Geometry repaired;
    try {
      for (Geometry part : Parts.of(geometry)) {
        List<Geometry> fixed = part.isValid() ? List.of(part) : fixedParts(part);
        collapsed += fixed.isEmpty() ? 1 : 0;
        parts.addAll(fixed);
      }
      repaired = Parts.assemble(geometry, parts);
      if (!repaired.isValid()) {
        repaired = Parts.assemble(geometry, fixedParts(repaired)); // Parts overlap.
      }
    } catch (TopologyException e) {
      repaired = geometry;
    }
    if (!repaired.isValid()) {
      findings.add(
          Finding.of(
                  Rule.NOT_REPAIRED,
                  pointer,
                  "JTS could not repair this geometry (" + reason + "); correct it by hand")
              .withPosition(place));
      return geometry;
    }
    findings.add(
        Finding.of(
                Rule.REPAIRED,
                pointer,
                "Repaired ("
                    + reason
                    + "): "
                    + describe(geometry)
                    + " became "
                    + describe(repaired))
            .withPosition(place));
    if (collapsed > 0) {
      findings.add(
          Finding.of(
                  Rule.PART_COLLAPSED,
                  pointer,
                  "Parts that had no area or length are gone after repair: " + collapsed)
              .withPosition(place));
    }
    return repaired;
  }

  /** The valid, non-empty parts that cover what the geometry covers. */
  public static List<Geometry> fixedParts(Geometry geometry) {
    List<Geometry> parts = Parts.of(Ordinates.around(geometry, GeometryFixer::fix));
    parts.removeIf(part -> part.isEmpty() || part.getDimension() != geometry.getDimension());
    return parts;
  }

  private static String describe(Geometry geometry) {
    return geometry.isEmpty()
        ? "an empty " + geometry.getGeometryType()
        : "a " + geometry.getGeometryType() + " of " + geometry.getNumPoints() + " positions";
  }
}
