package dev.geobridge.jts.internal.convert;

import dev.geobridge.format.Container;
import dev.geobridge.internal.stream.RecordPlace;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import org.jspecify.annotations.Nullable;

/** The way out of JTS for features in a container, whose crs and bbox follow from them. */
public final class CollectionExporter {
  private final Options options;
  private final boolean isCollection;
  private Extent extent = Extent.empty();
  private @Nullable Crs commonCrs;
  private boolean reprojected;
  private boolean started;

  public CollectionExporter(Options options, Container container) {
    this.options = options;
    isCollection = container == Container.COLLECTION;
  }

  /** The model of the next feature. The first must be known before the header is. */
  public Feature feature(Shape shape, RecordPlace place) {
    Exporter.Result exported = Exporter.export(shape, options, place);
    Feature model = (Feature) exported.model();
    // Readers of 2008 look for the crs on the collection, so the first feature's goes there.
    commonCrs = isCollection && !started ? model.crs() : commonCrs;
    started = true;
    reprojected |= exported.reprojected();
    if (isCollection) {
      extent = extent.merge(Exporter.extent(exported.geometry(), options));
    }
    if (commonCrs == null || model.geometry() == null) {
      return model;
    }
    Crs own = model.crs() == null ? Crs.epsg(Crs.WGS84_SRID) : model.crs();
    return model.withCrs(commonCrs.equals(own) ? null : own);
  }

  /** The members to write before the features. */
  public FeatureCollection header(FeatureCollection given) {
    return given.withCrs(commonCrs).withBbox(null);
  }

  /** The members to write after them, with this box unless it no longer fits. */
  public FeatureCollection trailer(FeatureCollection given, @Nullable BoundingBox box) {
    Crs stated = given.crs();
    boolean moved =
        reprojected || (commonCrs == null && stated != null && stated.srid() != Crs.WGS84_SRID);
    boolean computes =
        isCollection && (options.addsBbox || (box != null && (moved || !extent.isWithin(box))));
    return given
        .withCrs(commonCrs)
        .withBbox(computes ? Heights.kept(extent.toBoundingBox(), box) : box);
  }
}
