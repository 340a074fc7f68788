package dev.geobridge.jts.internal.convert;

import static java.util.Objects.requireNonNull;

import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.reproject.Projector;
import dev.geobridge.jts.internal.reproject.Reprojector;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonObject;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The way into JTS: conversion, then cutting, the storage system and promotion if they are asked
 * for.
 */
public final class Importer {
  private Importer() {}

  /** The shape that a user gets of a feature or geometry, with SRIDs in place of each crs. */
  public static Shape shape(GeoJsonObject source, Options options, Findings findings) {
    boolean stores = options.storageSrid != 0;
    Shape shape = ToJts.shape(source, stores ? ToJts.PACKED : options.factory());
    if (stores) {
      return stored(Context.of(shape, options, findings));
    }
    if (looksAtDegrees(options) || options.promotes) {
      shape = Context.of(shape, options, findings).mapFigures(Importer::figure);
    }
    if (shape.isBare()) {
      return shape;
    }
    Crs crs =
        source instanceof Feature feature && feature.geometry() != null
            ? feature.geometry().crs()
            : source.crs();
    if (shape.geometry() == null) {
      // Without a geometry, nothing would say that the box is not in WGS 84.
      shape = crs == null || crs.srid() == Crs.WGS84_SRID ? shape : shape.withBbox(null);
    }
    boolean unnamed = shape.geometry() != null && crs != null && crs.srid() == 0;
    return shape
        .mapLevels(level -> level.withCrs(null, false))
        .withCrs(unnamed ? crs : null, false);
  }

  /** Whether {@link #under} would not do for the shape of this feature, should a crs come late. */
  public static boolean dependsOnSystem(Feature feature, Options options) {
    GeoJsonGeometry geometry = feature.geometry();
    return looksAtDegrees(options)
        || options.storageSrid != 0
        || feature.crs() != null
        || geometry == null
        || geometry.crs() != null
        || geometry instanceof GeoJsonGeometryCollection;
  }

  /** The shape of a feature that was read before its collection's crs. */
  public static Shape under(Crs crs, Shape shape, Options options) {
    GeometryFactory factory = ReferenceSystems.factory(options.factory(), crs);
    return shape
        .withGeometry(Parts.labelled(requireNonNull(shape.geometry()), factory))
        .withCrs(crs.srid() == 0 ? crs : null, false);
  }

  /** The shape of the admitted record of an object that stands alone. */
  public static Shape lone(InputRecord record, Options options) {
    GeoJsonObject object = requireNonNull(record.object());
    return looksAtDegrees(options) || options.storageSrid != 0
        ? requireNonNull(
            record.convert(options.codec, () -> shape(object, options, record.findings())))
        : shape(object, options, record.findings());
  }

  /** The same for a feature that a reader has made of a record, which may be a bare geometry. */
  public static Shape feature(Feature feature, InputRecord record, Options options) {
    if (record.object() instanceof GeoJsonGeometry) {
      Shape geometry = shape(requireNonNull(feature.geometry()), options, record.findings());
      return geometry.withCrs(null, false).inFeature().withCrs(geometry.crs(), false);
    }
    return shape(feature, options, record.findings());
  }

  /** The shape in the storage system, where no box of the text applies. */
  static Shape stored(Context root) {
    Options options = root.options;

    GeometryFactory factory = ReferenceSystems.factory(options.factory(), options.storageSrid);
    Shape shape = root.mapFigures((figure, here) -> stored(figure, factory, here));
    Geometry geometry = shape.geometry();
    if (geometry != null && Parts.isMixedCollection(geometry)) {
      shape = shape.withGeometry(Parts.labelled(geometry, factory));
    }
    return shape.mapLevels(level -> level.withCrs(null, false).withBbox(null));
  }

  private static Figure stored(Figure source, GeometryFactory factory, Context context) {
    if (context.srid == 0) {
      throw ReferenceSystems.unknown(
          Objects.requireNonNullElse(context.shape.crs(), Crs.unspecified()), context.pointer());
    }
    Figure figure = source;
    Context here = context;
    if (context.srid != factory.getSRID() && ReferenceSystems.needsReprojection(context.srid)) {
      figure = new Reprojector(figure, context).toWgs84().figure();
      here = context.movedInto(Crs.WGS84_SRID);
    }
    if (!ReferenceSystems.needsReprojection(here.srid)) {
      Degrees.require(figure, here);
    }
    figure = figure(figure, here);
    return here.srid != factory.getSRID() && ReferenceSystems.needsReprojection(factory.getSRID())
        ? new Projector(factory.getSRID(), here).project(figure, factory)
        : figure.rebuilt(factory, Chain::vertices);
  }

  private static boolean looksAtDegrees(Options options) {
    return options.cutsOnReading || options.codec.listener != null;
  }

  private static Figure figure(Figure source, Context context) {
    Figure figure = source;
    if (context.isDegrees() && context.options.cutsOnReading) {
      LongEdges.of(context).check(figure, context);
      figure = new Cutter(LongEdges.of(context), context).cut(figure);
    } else if (context.isDegrees()
        && context.options.codec.listener != null
        && Degrees.faults(figure.chains(), context).isEmpty()) {
      // JTS reads every edge literally, whatever a bbox says.
      new LongEdges(Antimeridian.AUTO, null, null).check(figure, context);
    }
    return context.options.promotes && !context.isInCollection()
        ? figure.with(Parts.promoted(figure.geometry()))
        : figure;
  }
}
