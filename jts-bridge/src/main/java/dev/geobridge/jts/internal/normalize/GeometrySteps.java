package dev.geobridge.jts.internal.normalize;

import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.geometry.Interrupts;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.normalize.StepSettings.Option;
import dev.geobridge.jts.internal.reproject.Reprojector;
import dev.geobridge.jts.internal.reproject.SourceSystem;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.internal.topology.RingOrientation;
import dev.geobridge.model.BoundingBox;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/** The normalizer's steps, in their order, on one geometry that is no GeometryCollection. */
@SuppressWarnings("ReferenceEquality") // A step that has nothing to do returns its argument.
final class GeometrySteps {
  private final StepSettings settings;
  private final Findings findings;
  private final String pointer;
  private final Limits limits;
  private final GroundSteps ground;

  GeometrySteps(StepSettings settings, Limits limits, Findings findings, String pointer) {
    this.settings = settings;
    this.findings = findings;
    this.pointer = pointer;
    this.limits = limits;
    ground = new GroundSteps(findings, pointer, limits);
  }

  /**
   * The geometry normalized, or itself.
   *
   * @param ownBox its bbox or its feature's
   * @param standsAlone whether it is no member of a GeometryCollection
   */
  Geometry apply(Geometry source, int srid, @Nullable BoundingBox ownBox, boolean standsAlone) {
    Interrupts.check();
    Geometry geometry = source;
    if (settings.has(Option.SWAP_AXES)) {
      geometry =
          noted(
              geometry,
              Parts.map(geometry, "", GeometrySteps::swapped),
              Rule.AXES_SWAPPED,
              "The first two numbers of each position are swapped");
    }
    // A box in other coordinates says nothing about these.
    geometry =
        settings.space().isPlanar()
            ? ground.onPlane(geometry, settings.has(Option.REPAIR))
            : onGlobe(geometry, srid, geometry == source ? ownBox : null);
    if (settings.decimals != null) {
      Interrupts.check();
      geometry = ground.round(geometry, settings.decimals);
    }
    if (settings.has(Option.FORCE_2D)) {
      Geometry flat = Parts.map(geometry, "", chain -> chain.vertices().withLayout(false, 0));
      geometry = noted(geometry, flat, Rule.FORCED_2D, "Z and any further numbers are removed");
    }
    if (settings.has(Option.DROP_REPEATS)) {
      geometry =
          noted(
              geometry,
              Parts.map(geometry, "", GeometrySteps::withoutRepeats),
              Rule.REPEATS_DROPPED,
              "Positions that equalled the one before them are removed");
    }
    if (settings.has(Option.MULTI) && standsAlone) {
      geometry =
          noted(
              geometry,
              Parts.promoted(geometry),
              Rule.PROMOTED_TO_MULTI,
              "This geometry now has its Multi type");
    }
    String rewound =
        settings.shells == Direction.CLOCKWISE
            ? "Rings are reversed, so that shells run clockwise"
            : "Rings are reversed, so that shells run counterclockwise";
    return withoutEmptyParts(
        noted(geometry, RingOrientation.wound(geometry, settings.shells), Rule.REWOUND, rewound));
  }

  private Geometry onGlobe(Geometry source, int srid, @Nullable BoundingBox box) {
    boolean repairs = settings.has(Option.REPAIR);
    if (!Reprojector.isNeeded(srid)) {
      return ground.onGlobe(source, settings.space().longEdges(box), repairs);
    }
    Reprojector.Reprojected moved =
        Reprojector.toWgs84(
            source, srid, settings.reprojection, pointer, findings, limits.crossings());
    findings.add(
        Rule.REPROJECTED, pointer, "Transformed from " + SourceSystem.name(srid) + " to WGS 84");
    CoordinateSpace space =
        moved.edgesDecided() ? settings.space().withMode(LongEdges.Mode.LITERAL) : settings.space();
    return ground.onGlobe(moved.geometry(), space.longEdges(null), repairs);
  }

  private Geometry withoutEmptyParts(Geometry geometry) {
    if (!(geometry instanceof GeometryCollection) || !Parts.hasEmptyPart(geometry)) {
      return geometry;
    }
    List<Geometry> parts = Parts.of(geometry);
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).isEmpty()) {
        findings.add(ToModel.emptyPartDropped(pointer + "/coordinates/" + i));
      }
    }
    parts.removeIf(Geometry::isEmpty);
    return Parts.multi(geometry, parts);
  }

  private Geometry noted(Geometry before, Geometry after, Rule rule, String message) {
    if (after != before) {
      findings.add(rule, pointer, message);
    }
    return after;
  }

  /** A line or ring keeps its repeats if it would be too short without them. */
  private static Vertices withoutRepeats(LocatedVertices chain) {
    Vertices distinct = chain.vertices().withoutRepeats();
    return distinct.size() < (chain.isRing() ? 4 : 2) ? chain.vertices() : distinct;
  }

  private static Vertices swapped(LocatedVertices chain) {
    Vertices vertices = chain.vertices();
    double[] values = vertices.values().clone();
    for (int i = 0; i < vertices.size(); i++) {
      values[i * vertices.dimension()] = vertices.y(i);
      values[i * vertices.dimension() + 1] = vertices.x(i);
    }
    return vertices.withValues(values);
  }
}
