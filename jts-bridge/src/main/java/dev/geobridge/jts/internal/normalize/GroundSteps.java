package dev.geobridge.jts.internal.normalize;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdgeFaults;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.topology.Repairer;
import dev.geobridge.jts.internal.topology.Rounder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The steps that must keep the ground that a geometry covers: cutting, repair and rounding. */
@SuppressWarnings("ReferenceEquality")
final class GroundSteps {
  private final Findings findings;
  private final String pointer;
  private final Limits limits;

  /** How a further run would read the result's long edges; null on a plane. */
  private @Nullable LongEdges reading;

  GroundSteps(Findings findings, String pointer, Limits limits) {
    this.findings = findings;
    this.pointer = pointer;
    this.limits = limits;
  }

  Geometry onPlane(Geometry geometry, boolean repairs) {
    Degrees.requireFinite(Parts.chains(geometry, pointer));
    return repairs ? repairer().repair(geometry) : geometry;
  }

  Geometry onGlobe(Geometry source, LongEdges asked, boolean repairs) {
    Finding shortWay =
        repairs ? LongEdgeFaults.warning(source, asked, pointer, limits.crossings()) : null;
    if (shortWay != null) {
      findings.add(shortWay);
    }
    reading = asked;
    Cutter cutter =
        new Cutter(
            shortWay == null ? asked : asked.shortest(),
            repairs ? Cutter.Faults.REPAIRED : Cutter.Faults.KEPT,
            pointer,
            limits.crossings());
    Geometry cut = cutter.cutWithWarnings(source, pointer, findings);
    if (cut != source) {
      reportCut(source, cutter, repairs);
    }
    if (!repairs) {
      return cut;
    }
    // The source says what is covered, since pieces no longer show how a ring wound on the globe.
    return pinned(cut, repairer().repair(cut, source, cutter::ground));
  }

  Geometry round(Geometry geometry, int decimals) {
    Geometry rounded = new Rounder(decimals, findings, pointer, limits.crossings()).round(geometry);
    Geometry pinned = pinned(geometry, rounded);
    return pinned == rounded
        ? rounded
        : new Rounder(decimals, new Findings(), pointer, limits.crossings()).round(pinned);
  }

  private void reportCut(Geometry source, Cutter cutter, boolean repairs) {
    Envelope bounds = source.getEnvelopeInternal();
    findings.add(
        Rule.ANTIMERIDIAN_CUT,
        pointer,
        bounds.getMinY() < -90 || bounds.getMaxY() > 90
            ? "Snapped to the pole, and cut or wrapped at the antimeridian where needed"
            : "Cut or wrapped at the antimeridian");
    if (cutter.collapsed() > 0) {
      findings.add(
          Rule.PART_COLLAPSED,
          pointer,
          "Parts within a rounding error of the antimeridian or a pole are gone: "
              + cutter.collapsed());
    }
    if (cutter.displaced() > 0 && !repairs) {
      findings.add(
          Rule.NOT_REPAIRED,
          pointer,
          "The pieces of this invalid polygon may not cover the same ground; repair the geometry in the run that cuts it");
    }
  }

  private Geometry pinned(Geometry before, Geometry after) {
    return reading == null || after == before
        ? after
        : new Cutter(reading, Cutter.Faults.KEPT, pointer, limits.crossings()).pinned(after);
  }

  private Repairer repairer() {
    return new Repairer(findings, pointer, limits.crossings());
  }
}
