package dev.geobridge.jts.internal.convert;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.RecordPlace;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.reproject.Reprojector;
import dev.geobridge.jts.internal.reproject.Transformer;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.internal.topology.Rounder;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.GeoJsonObject;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The way out of JTS: the reference system, then rounding, then boxes, then winding. */
@SuppressWarnings("ReferenceEquality")
public final class Exporter {
  /**
   * A shape as it is written.
   *
   * @param geometry with the numbers that the model has
   */
  public record Result(GeoJsonObject model, @Nullable Geometry geometry, boolean reprojected) {}

  private Exporter() {}

  /**
   * The model of a user's feature or geometry. Findings go to the codec's listener.
   *
   * @throws GeoJsonException if GeoJSON cannot hold it
   */
  public static Result export(Shape shape, Options options, RecordPlace place) {
    Findings findings = new Findings();
    Result result = null;
    try {
      result = export(Context.of(ReferenceSystems.withStatedCrs(shape, null), options, findings));
    } catch (GeoJsonException e) {
      findings.refuse(e.finding());
    }
    if (!findings.all().isEmpty()) {
      InputRecord.of(InputRecord.Kind.OBJECT, null, findings, place)
          .admit(false, options.codec.listener);
    }
    return requireNonNull(result);
  }

  /** In 2008 a bbox had its lowest values first, and so never crossed the antimeridian. */
  public static Extent extent(@Nullable Geometry geometry, Options options) {
    if (geometry == null) {
      return Extent.empty();
    }
    return options.codec.judgesByRfc() ? Extent.of(geometry) : Extent.plain(geometry);
  }

  private static Result export(Context given) {
    Options options = given.options;
    Shape placed = inOutputSystem(given);
    Shape shape = options.decimals == null ? placed : rounded(given.over(placed), options.decimals);
    if (options.addsBbox && shape.geometry() != null) {
      shape =
          shape.withBbox(
              Heights.kept(extent(shape.geometry(), options).toBoundingBox(), given.shape.bbox()));
    }
    if (!options.codec.judgesByRfc() && shape.geometry() != null) {
      shape =
          shape.withCrs(
              shape.crs() != null ? shape.crs() : ReferenceSystems.crs(shape.geometry().getSRID()),
              true);
    }
    Context context = shape == given.shape ? given : given.over(shape);
    GeoJsonObject model = ToModel.object(context, options.winding);
    if (options.codec.listener != null && options.codec.judgesByRfc()) {
      // SRID 0 is often projected data that nobody labelled.
      context.forEachFigure(
          (figure, here) ->
              Degrees.faults(figure.chains(), here).stream().limit(1).forEach(here::report));
    }
    return new Result(model, shape.geometry(), placed != given.shape);
  }

  private static Shape inOutputSystem(Context context) {
    Shape shape = context.shape;
    boolean byRfc = context.options.codec.judgesByRfc();
    ReferenceSystems.requireOne(context);
    if (byRfc) {
      ReferenceSystems.requireKnown(context);
    }
    boolean reprojects = context.options.reprojection != null;
    if (!ReferenceSystems.needsReprojection(context.srid)) {
      if (reprojects) {
        context.forEachFigure(Exporter::requireLabelled);
      }
      return shape;
    }
    if (!byRfc && !reprojects) {
      return shape;
    }
    Transformer.toWgs84(context.srid, context.geometryPointer(), context);
    Shape moved =
        context.mapFigures((figure, here) -> new Reprojector(figure, here).toWgs84().figure());
    return moved
        .withGeometry(ReferenceSystems.labelledWgs84(requireNonNull(moved.geometry())))
        .mapLevels(level -> level.withBbox(null));
  }

  /** Who sets a reprojection has other systems, so numbers that are no degrees have lost theirs. */
  private static void requireLabelled(Figure figure, Context context) {
    for (Finding fault : Degrees.faults(figure.chains(), context)) {
      Degrees.requireFinite(figure, context);
      throw new GeoJsonException(
          Finding.of(
                  Rule.UNSUPPORTED_CRS,
                  context.pointer(),
                  "These numbers are no degrees, yet the SRID is "
                      + figure.geometry().getSRID()
                      + ". JTS does not pass what setSRID gave on to a centroid, a buffer or a part; call setSRID on this geometry too, or build with a factory that has the SRID")
              .withPosition(fault.position()));
    }
  }

  /** A box that was there is computed anew, since it must still hold its geometry. */
  private static Shape rounded(Context context, int decimals) {
    Shape rounded =
        context.mapFigures(
            (figure, here) -> {
              Degrees.requireFinite(figure, here);
              return new Rounder(decimals, here).round(figure);
            });
    return rounded == context.shape
        ? rounded
        : rounded.mapLevels(
            level ->
                level.bbox() == null
                    ? level
                    : level.withBbox(
                        Heights.kept(
                            extent(level.geometry(), context.options).toBoundingBox(),
                            level.bbox())));
  }
}
