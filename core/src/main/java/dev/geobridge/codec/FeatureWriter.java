package dev.geobridge.codec;

import static java.util.Objects.requireNonNull;

import dev.geobridge.format.Container;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.io.Target;
import dev.geobridge.internal.json.CompactEdits;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.Members;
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
  private enum State {
    OPEN,
    FINISHED,
    CLOSED
  }

  private final StreamEncoder encoder;
  private final Container container;
  private final CodecSettings settings;
  private @Nullable FeatureCollection header;
  private State state = State.OPEN;

  FeatureWriter(Container container, Target target, CodecSettings settings) {
    this.container = container;
    this.settings = settings;
    encoder = new StreamEncoder(target, container, settings.pretty);
  }

  /**
   * Writes a collection's crs, bbox and foreign members ahead of the features. Features without a
   * crs inherit this one. A sequence has no place for such members: each feature gets the crs, and
   * {@link #finish} tells the codec's listener that the rest is dropped.
   *
   * @throws IllegalStateException if something has been written already
   * @throws IllegalArgumentException if the collection has features, which would not be written
   */
  public void start(FeatureCollection members) throws IOException {
    requireOpen();
    if (encoder.isStarted()) {
      throw new IllegalStateException("Call start() once, before the first feature");
    }
    requireNoFeatures(members);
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
    finish(header != null ? header : StreamEncoder.NO_HEADER);
  }

  /**
   * Completes the output with those of a collection's members that {@link #start} did not have. The
   * listener is told of a foreign member that it had with another value.
   *
   * @throws IllegalArgumentException if the collection has features, which would not be written
   */
  public void finish(FeatureCollection members) throws IOException {
    requireOpen();
    requireNoFeatures(members);
    StreamEncoder.dropped(container == Container.COLLECTION ? overruled(members) : members)
        .forEach(settings::tell);
    encoder.finish(members);
    state = State.FINISHED;
  }

  /**
   * Releases the file, or closes the stream.
   *
   * @throws IllegalStateException if {@link #finish()} was not called
   */
  @Override
  public void close() throws IOException {
    State before = state;
    state = State.CLOSED;
    if (before != State.CLOSED) {
      encoder.close();
    }
    if (before == State.OPEN) {
      throw new IllegalStateException("The output is incomplete: call finish() before close()");
    }
  }

  /** The foreign members that were written at the start with another value. */
  private FeatureCollection overruled(FeatureCollection members) {
    Members written = header == null ? Members.empty() : header.foreignMembers();
    Members changed = CompactEdits.changedSince(written, members.foreignMembers());
    return StreamEncoder.NO_HEADER.withForeignMembers(
        CompactEdits.renamed(changed, name -> written.has(name) ? name : null));
  }

  private static void requireNoFeatures(FeatureCollection members) {
    if (!members.features().isEmpty()) {
      throw new IllegalArgumentException(
          "Write each feature with write(), and pass collection.withFeatures(List.of()) here");
    }
  }

  private void requireOpen() {
    if (state != State.OPEN) {
      throw new IllegalStateException(
          "This writer is " + (state == State.CLOSED ? "closed" : "finished"));
    }
  }
}
