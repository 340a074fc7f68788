package dev.geobridge.jts.internal.normalize;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.topology.Repairer;
import dev.geobridge.jts.internal.topology.Rounder;
import org.locationtech.jts.geom.Geometry;

/** The two steps that decide what ground a geometry covers: cutting and repair. */
@SuppressWarnings("ReferenceEquality")
final class GroundSteps {
  private final Findings findings;
  private final String pointer;
  private final Limits limits;

  GroundSteps(Findings findings, String pointer, Limits limits) {
    this.findings = findings;
    this.pointer = pointer;
    this.limits = limits;
  }

  Geometry onPlane(Geometry geometry, boolean repairs) {
    Degrees.requireFinite(Parts.chains(geometry, pointer));
    return repairs ? Repairer.repair(geometry, pointer, findings) : geometry;
  }

  Geometry onGlobe(Geometry source, LongEdges longEdges, boolean repairs) {
    Geometry geometry = new Cutter(longEdges).cutWithWarnings(source, pointer, findings);
    if (geometry != source) {
      findings.add(Rule.ANTIMERIDIAN_CUT, pointer, "Cut or wrapped at the antimeridian");
    }
    return repairs ? repair(geometry, longEdges.withoutBox()) : geometry;
  }

  Geometry round(Geometry geometry, int decimals) {
    requireNonNull(limits);
    return new Rounder(decimals).round(geometry, pointer, findings);
  }

  /** If a long edge is meant the short way, repairing it as written would wreck the shape. */
  private Geometry repair(Geometry geometry, LongEdges asWritten) {
    if (Parts.chains(geometry, "").stream().allMatch(chain -> asWritten.warning(chain) == null)) {
      return Repairer.repair(geometry, pointer, findings);
    }
    if (!geometry.isValid()) {
      findings.add(
          Rule.NOT_REPAIRED,
          pointer,
          "This invalid geometry has a long edge, so it is left alone; say whether it goes the short way or is meant literally");
    }
    return geometry;
  }
}
