package dev.geobridge.codec;

import static java.util.Objects.requireNonNull;

import dev.geobridge.format.Container;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.encode.StreamEncoder;
import dev.geobridge.internal.io.Target;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes features one at a time, in memory that does not grow with their number. Not thread-safe.
 *
 * <pre>{@code
 * try (FeatureReader in = codec.openReader(source); FeatureWriter out = codec.openWriter(target)) {
 *   out.start(in.collection());   // optional: the collection's name, crs and other members
 *   for (Feature feature : in) out.write(feature);
 *   out.finish(in.collection());
 * }
 * }</pre>
 *
 * <p>Only {@link #finish()} completes the output. Without it a file stays as it was, a stream is
 * left visibly cut off, and {@link #close()} throws.
 */
public final class FeatureWriter implements Closeable, Flushable {
  private final StreamEncoder encoder;
  private final Container container;
  private final CodecSettings settings;
  private @Nullable FeatureCollection header;
  private boolean finished;
  private boolean closed;

  FeatureWriter(Container container, Target target, CodecSettings settings) {
    this.container = container;
    this.settings = settings;
    encoder = new StreamEncoder(target, container, settings.pretty());
  }

  /**
   * Writes a collection's crs, bbox and foreign members ahead of the features. Its own features are
   * ignored. A sequence has no place for such members: each feature gets the crs, and {@link
   * #finish} tells the codec's listener that the rest is dropped.
   *
   * @throws IllegalStateException if something has been written already
   */
  public void start(FeatureCollection members) throws IOException {
    requireOpen();
    if (encoder.isStarted()) {
      throw new IllegalStateException("Call start() once, before the first feature");
    }
    header = members;
    encoder.start(members);
  }

  /** Writes the next feature. */
  public void write(Feature feature) throws IOException {
    requireOpen();
    boolean needsCrs = container != Container.COLLECTION && header != null && header.crs() != null;
    encoder.write(
        needsCrs
            ? requireNonNull(header).withFeatures(List.of(feature)).features().get(0)
            : feature);
  }

  /** Sends what is buffered on to the stream, for a reader that waits on it. */
  @Override
  public void flush() throws IOException {
    requireOpen();
    encoder.flush();
  }

  /** Completes the output, and moves a file into place. */
  public void finish() throws IOException {
    finish(header != null ? header : FeatureCollection.of(List.of()));
  }

  /** Completes the output with those of a collection's members that {@link #start} did not have. */
  public void finish(FeatureCollection members) throws IOException {
    requireOpen();
    if (container != Container.COLLECTION
        && (members.bbox() != null || !members.foreignMembers().isEmpty())) {
      settings.tell(StreamEncoder.droppedFromSequence(members));
    }
    encoder.finish(members);
    finished = true;
  }

  /**
   * Releases the file, or closes the stream.
   *
   * @throws IllegalStateException if {@link #finish()} was not called
   */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    encoder.close();
    if (!finished) {
      throw new IllegalStateException("The output is incomplete: call finish() before close()");
    }
  }

  private void requireOpen() {
    if (finished || closed) {
      throw new IllegalStateException("This writer is " + (closed ? "closed" : "finished"));
    }
  }
}
