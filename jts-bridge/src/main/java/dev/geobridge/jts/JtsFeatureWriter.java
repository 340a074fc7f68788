package dev.geobridge.jts;

import dev.geobridge.codec.FeatureWriter;
import dev.geobridge.format.Container;
import dev.geobridge.internal.stream.RecordPlace;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.jts.internal.convert.CollectionExporter;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;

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
  private final CollectionExporter exporter;
  private FeatureCollection header = StreamEncoder.NO_HEADER;
  private boolean started;
  private long index;

  JtsFeatureWriter(FeatureWriter out, Container container, Options options) {
    this.out = out;
    exporter = new CollectionExporter(options, container);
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
    Feature model =
        exporter.feature(feature.shape(), new RecordPlace("", -1, index++, feature.id()));
    begin();
    out.write(model);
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
    begin();
    out.finish(exporter.trailer(members, members.bbox() != null ? members.bbox() : header.bbox()));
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
    if (!started) {
      started = true;
      out.start(exporter.header(header));
    }
  }
}
