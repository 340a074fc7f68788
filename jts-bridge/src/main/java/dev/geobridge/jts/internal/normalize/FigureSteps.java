package dev.geobridge.jts.internal.normalize;

import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdgeFaults;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.reproject.Reprojector;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.topology.Repairer;
import dev.geobridge.jts.internal.topology.RingOrientation;
import dev.geobridge.jts.internal.topology.Rounder;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.Crs;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The normalizer's steps on one figure, in their order. */
@SuppressWarnings("ReferenceEquality")
final class FigureSteps {
  private final Options options;
  private Context context;

  /** How a further run would read the result's long edges; null on a plane. */
  private @Nullable LongEdges reading;

  FigureSteps(Context context) {
    this.context = context;
    options = context.options;
  }

  Figure apply(Figure source) {
    Figure figure = source;
    if (options.swapsAxes) {
      figure =
          noted(
              figure,
              figure.map(FigureSteps::swapped),
              Rule.AXES_SWAPPED,
              "The first two numbers of each position are swapped");
      context = context.movedInto(context.srid);
    }
    figure = options.planar ? onPlane(figure) : onGlobe(figure);
    if (options.decimals != null) {
      figure = rounded(figure, options.decimals);
    }
    if (options.forces2d) {
      figure =
          noted(
              figure,
              figure.map(chain -> chain.vertices().flat()),
              Rule.FORCED_2D,
              "Z and any further numbers are removed");
    }
    if (options.dropsRepeats) {
      figure =
          noted(
              figure,
              figure.map(FigureSteps::withoutRepeats),
              Rule.REPEATS_DROPPED,
              "Positions that equalled the one before them are removed");
    }
    if (options.promotes && !context.isInCollection()) {
      figure =
          noted(
              figure,
              figure.with(Parts.promoted(figure.geometry())),
              Rule.PROMOTED_TO_MULTI,
              "This geometry now has its Multi type");
    }
    figure =
        noted(
            figure,
            figure.map(chain -> RingOrientation.wound(chain, options.winding)),
            Rule.REWOUND,
            options.winding == Winding.CLOCKWISE
                ? "Rings are reversed, so that shells run clockwise"
                : "Rings are reversed, so that shells run counterclockwise");
    // The source has the indexes that the input had.
    List<Chain> empty = source.emptyChains();
    empty.forEach(chain -> ToModel.reportDropped(chain, context));
    return empty.isEmpty() ? figure : withoutEmptyParts(figure);
  }

  private Figure onPlane(Figure figure) {
    Degrees.requireFinite(figure, context);
    return options.repairs ? new Repairer(context).repair(figure) : figure;
  }

  private Figure onGlobe(Figure source) {
    if (!ReferenceSystems.needsReprojection(context.srid)) {
      return cutAndRepaired(source, LongEdges.of(context));
    }
    Reprojector.Result moved = new Reprojector(source, context).toWgs84();
    context.report(
        Rule.REPROJECTED, "Transformed from " + ReferenceSystems.name(context.srid) + " to WGS 84");
    context = context.movedInto(Crs.WGS84_SRID);
    return cutAndRepaired(
        moved.figure(),
        moved.edgesDecided()
            ? new LongEdges(Antimeridian.LITERAL, null, options.pole)
            : LongEdges.of(context));
  }

  private Figure cutAndRepaired(Figure source, LongEdges asked) {
    reading = asked;
    if (source.isLocal() && !options.repairs) {
      return source;
    }
    LongEdges taken =
        options.repairs ? LongEdgeFaults.readingForRepair(source, asked, context) : asked;
    taken.check(source, context);
    Cutter cutter =
        new Cutter(taken, options.repairs ? Cutter.Faults.REPAIRED : Cutter.Faults.KEPT, context);
    Figure cut = cutter.cut(source);
    // The source says what is covered, since pieces no longer show how a ring wound on the globe.
    return options.repairs
        ? pinned(cut, new Repairer(context).repair(cut, source, cutter::ground))
        : cut;
  }

  private Figure rounded(Figure figure, int decimals) {
    Figure rounded = new Rounder(decimals, context).round(figure);
    Figure pinned = pinned(figure, rounded);
    return pinned == rounded ? rounded : new Rounder(decimals, context.silent()).round(pinned);
  }

  private Figure pinned(Figure before, Figure after) {
    return reading == null || after == before ? after : new Cutter(reading, context).pinned(after);
  }

  private static Figure withoutEmptyParts(Figure figure) {
    List<Geometry> parts = Parts.of(figure.geometry());
    parts.removeIf(Geometry::isEmpty);
    parts.replaceAll(
        part ->
            part instanceof Polygon polygon
                ? Parts.polygon(
                    polygon.getFactory(),
                    Parts.rings(polygon).stream().filter(ring -> !ring.isEmpty()).toList())
                : part);
    return figure.with(Parts.assemble(figure.geometry(), parts));
  }

  private Figure noted(Figure before, Figure after, Rule rule, String message) {
    if (after != before) {
      context.report(rule, message);
    }
    return after;
  }

  /** A line or ring keeps its repeats if it would be too short without them. */
  private static Vertices withoutRepeats(Chain chain) {
    Vertices distinct = chain.vertices().withoutRepeats();
    return distinct.size() < (chain.isRing() ? 4 : 2) ? chain.vertices() : distinct;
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
