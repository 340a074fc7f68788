package dev.geobridge.jts.process;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.jts.internal.convert.Reprojector;
import dev.geobridge.jts.internal.geom.Chain;
import dev.geobridge.jts.internal.geom.Cutter;
import dev.geobridge.jts.internal.geom.Degrees;
import dev.geobridge.jts.internal.geom.Fixer;
import dev.geobridge.jts.internal.geom.LongEdges;
import dev.geobridge.jts.internal.geom.Parts;
import dev.geobridge.jts.internal.geom.Rounder;
import dev.geobridge.jts.internal.geom.Vertices;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.BoundingBox;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;

/** The normalizer's steps, in their order, on one geometry that is no GeometryCollection. */
@SuppressWarnings("ReferenceEquality") // A step that has nothing to do returns its argument.
final class GeometrySteps {

  private final Options options;
  private final Findings findings;
  private final String pointer;

  GeometrySteps(Options options, Findings findings, String pointer) {
    this.options = options;
    this.findings = findings;
    this.pointer = pointer;
  }

  /**
   * The geometry normalized, or itself.
   *
   * @param ownBox its bbox or its feature's
   * @param standsAlone whether it is no member of a GeometryCollection
   */
  Geometry apply(Geometry source, int srid, @Nullable BoundingBox ownBox, boolean standsAlone) {
    Geometry geometry = toWgs84(source, srid);
    // A box in other coordinates says nothing about these.
    BoundingBox box = geometry == source ? ownBox : null;
    geometry =
        noted(
            geometry,
            cutWithWarnings(geometry, options, box, pointer, findings),
            Rule.ANTIMERIDIAN_CUT,
            "Cut or wrapped at the antimeridian");
    if (options.repairs) {
      geometry = repair(geometry);
    }
    if (options.decimals >= 0) {
      geometry = new Rounder(options.decimals).round(geometry, pointer, findings);
    }
    if (options.forces2d) {
      Geometry flat = Parts.map(geometry, "", chain -> chain.vertices().withLayout(false, 0));
      geometry = noted(geometry, flat, Rule.FORCED_2D, "Z and any further numbers are removed");
    }
    if (options.promotesToMulti && standsAlone && !(geometry instanceof GeometryCollection)) {
      Geometry multi = Parts.multi(geometry, geometry.isEmpty() ? List.of() : List.of(geometry));
      geometry =
          noted(geometry, multi, Rule.PROMOTED_TO_MULTI, "This geometry now has its Multi type");
    }
    String rewound =
        options.winding == Winding.CLOCKWISE
            ? "Rings are reversed, so that shells run clockwise"
            : "Rings are reversed, so that shells run counterclockwise";
    return noted(geometry, options.winding.apply(geometry), Rule.REWOUND, rewound);
  }

  private Geometry toWgs84(Geometry source, int srid) {
    Geometry geometry = source;
    if (options.swapsAxes) {
      geometry =
          noted(
              geometry,
              Parts.map(geometry, "", GeometrySteps::swapped),
              Rule.AXES_SWAPPED,
              "The first two numbers of each position are swapped");
    }
    if (Reprojector.isNeeded(srid)) {
      geometry = Reprojector.toWgs84(geometry, srid, options.reprojection, pointer);
      findings.add(Rule.REPROJECTED, pointer, "Transformed from EPSG:" + srid + " to WGS 84");
    }
    return geometry;
  }

  static Geometry cutWithWarnings(
      Geometry geometry,
      Options options,
      @Nullable BoundingBox ownBox,
      String pointer,
      Findings findings) {
    LongEdges longEdges = options.longEdges(ownBox);
    List<Chain> chains = Parts.chains(geometry, pointer);
    Degrees.require(chains);
    if (geometry instanceof Point point && !point.isEmpty() && Math.abs(point.getX()) <= 180) {
      return geometry; // Layers of points are the longest.
    }
    for (Chain chain : chains) {
      Finding warning = options.longEdgeWarning(chain, longEdges);
      if (warning != null) {
        findings.add(warning);
      }
    }
    return new Cutter(longEdges).cut(geometry);
  }

  /** If a long edge is meant the short way, repairing it as written would wreck the shape. */
  private Geometry repair(Geometry geometry) {
    LongEdges asWritten = options.longEdges(null);
    if (Parts.chains(geometry, "").stream()
        .allMatch(chain -> options.longEdgeWarning(chain, asWritten) == null)) {
      return Fixer.repair(geometry, pointer, findings);
    }
    if (!geometry.isValid()) {
      findings.add(
          Rule.NOT_REPAIRED,
          pointer,
          "This invalid geometry has a long edge, so it is left alone; choose --antimeridian shortest or literal (withAntimeridian)");
    }
    return geometry;
  }

  private Geometry noted(Geometry before, Geometry after, Rule rule, String message) {
    if (after != before) {
      findings.add(rule, pointer, message);
    }
    return after;
  }

  private static Vertices swapped(Chain chain) {
    Vertices vertices = chain.vertices();
    double[] values = vertices.values().clone();
    for (int i = 0; i < vertices.size(); i++) {
      values[i * vertices.dimension()] = vertices.y(i);
      values[i * vertices.dimension() + 1] = vertices.x(i);
    }
    return vertices.withValues(values);
  }
}
