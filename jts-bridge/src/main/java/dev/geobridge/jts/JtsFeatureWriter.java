package dev.geobridge.jts;

import dev.geobridge.codec.FeatureWriter;
import dev.geobridge.format.Container;
import dev.geobridge.jts.internal.convert.Exporter;
import dev.geobridge.jts.internal.convert.Heights;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FeatureWriter} for features with JTS geometries. Only {@link #finish()} completes the
 * output. A feature that is refused writes nothing, so writing can go on. Not thread-safe.
 *
 * <p>Any {@code crs} follows from the geometries' SRIDs, never from the collection that is passed.
 * That collection must have no features. Its bbox is written after the features, and computed anew
 * if it does not hold them or they were reprojected.
 */
public final class JtsFeatureWriter implements Closeable, Flushable {
  private final FeatureWriter out;
  private final Container container;
  private final Exporter exporter;
  private FeatureCollection header = FeatureCollection.of(List.of());
  private Extent extent = Extent.empty();
  private @Nullable Crs commonCrs;
  private boolean started;
  private boolean reprojected;
  private long index;

  JtsFeatureWriter(FeatureWriter out, Container container, Exporter exporter) {
    this.out = out;
    this.container = container;
    this.exporter = exporter;
  }

  /**
   * Writes a collection's foreign members ahead of the features.
   *
   * @throws IllegalStateException if something has been written already
   */
  public void start(FeatureCollection members) throws IOException {
    if (started) {
      throw new IllegalStateException("Call start() before the first feature");
    }
    header = members;
  }

  /** Writes the next feature. */
  public void write(JtsFeature feature) throws IOException {
    Exporter.Exported exported = exporter.feature(feature.content(), index++);
    Feature model = exported.model();
    if (!started) {
      // Readers of 2008 look for the crs on the collection, so the first feature's goes there.
      commonCrs = container == Container.COLLECTION ? model.crs() : null;
      begin();
    }
    if (commonCrs != null && model.geometry() != null) {
      Crs own = model.crs() == null ? Crs.epsg(Crs.WGS84_SRID) : model.crs();
      model = model.withCrs(commonCrs.equals(own) ? null : own);
    }
    out.write(model);
    reprojected |= exported.reprojected();
    if (container == Container.COLLECTION && exported.placed() != null) {
      extent = extent.merge(exporter.extent(exported.placed()));
    }
  }

  /** Sends what is buffered on to the stream, for a reader that waits on it. */
  @Override
  public void flush() throws IOException {
    out.flush();
  }

  /** Completes the output, and moves a file into place. */
  public void finish() throws IOException {
    finish(header);
  }

  /** Completes the output with those of a collection's members that {@link #start} did not have. */
  public void finish(FeatureCollection members) throws IOException {
    if (!started) {
      begin();
    }
    BoundingBox box = members.bbox() != null ? members.bbox() : header.bbox();
    if (container == Container.COLLECTION
        && (exporter.addsBbox() || (box != null && (reprojected || !extent.isWithin(box))))) {
      box = Heights.kept(extent.toBoundingBox(), box);
    }
    out.finish(members.withCrs(commonCrs).withBbox(box));
  }

  /**
   * Releases the file, or closes the stream.
   *
   * @throws IllegalStateException if {@link #finish()} was not called
   */
  @Override
  public void close() throws IOException {
    out.close();
  }

  private void begin() throws IOException {
    started = true;
    out.start(header.withCrs(commonCrs).withBbox(null));
  }
}
