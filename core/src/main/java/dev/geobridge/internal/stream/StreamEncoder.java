package dev.geobridge.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Container;
import dev.geobridge.internal.encode.ObjectEncoder;
import dev.geobridge.internal.io.Target;
import dev.geobridge.internal.json.Utf8Output;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Frames objects in a container, and makes sure that unfinished output cannot pass for whole:
 * closing it leaves a file as it was, and a stream visibly cut off.
 */
public final class StreamEncoder implements Closeable {
  public static final FeatureCollection NO_HEADER = FeatureCollection.of(List.of());

  private static final int FEATURE_DEPTH = 2;

  private final Target target;
  private final @Nullable Container container;
  private final boolean pretty;
  private final Utf8Output out;
  private final ObjectEncoder encoder;
  private @Nullable FeatureCollection header;
  private boolean unfinished;

  /** An encoder for this container, or for one object alone if that is null. */
  public StreamEncoder(Target target, @Nullable Container container, boolean pretty) {
    this.target = target;
    this.container = container;
    this.pretty = pretty && container != Container.LINES;
    out = new Utf8Output(this.pretty, target.stream());
    encoder = new ObjectEncoder(out);
  }

  /** The finding, if there is one, for a collection whose own members have no place. */
  public static List<Finding> dropped(FeatureCollection header) {
    List<String> names = new ArrayList<>(header.foreignMembers().names());
    if (header.bbox() != null) {
      names.add("bbox");
    }
    return names.isEmpty()
        ? List.of()
        : List.of(
            Finding.of(
                Rule.MEMBER_DROPPED,
                "",
                "There is no place for this collection's members "
                    + Quoting.excerpt(names.toString())
                    + "; write it as a collection of its own to keep them"));
  }

  /** The text that {@link #writeEncoded} takes. Any thread can make it. */
  public byte[] encode(GeoJsonObject object, int expectedSize) throws IOException {
    int depth = container == Container.COLLECTION ? FEATURE_DEPTH : 0;
    Utf8Output text = Utf8Output.nested(pretty, depth, expectedSize + 256);
    new ObjectEncoder(text).write(object, null);
    return text.toBytes();
  }

  public boolean isStarted() {
    return header != null;
  }

  /** Writes the members that come before the features. Only a collection has any. */
  public void start(FeatureCollection leading) throws IOException {
    header = container == Container.COLLECTION ? leading : NO_HEADER;
    if (container == Container.COLLECTION) {
      encoder.startCollection(leading);
    }
  }

  public void write(GeoJsonObject object) throws IOException {
    beginRecord();
    encoder.write(object, started().crs());
    endRecord();
  }

  public void writeEncoded(byte[] text) throws IOException {
    beginRecord();
    out.verbatim(text);
    endRecord();
  }

  public void flush() throws IOException {
    out.drain();
    target.stream().flush();
  }

  /** Writes those members that {@link #start} did not, and commits the output. */
  public void finish(FeatureCollection trailer) throws IOException {
    if (container == Container.COLLECTION) {
      encoder.endCollection(started(), trailer);
      out.separator('\n');
    } else if (!unfinished) {
      write(NO_HEADER); // An empty file is no GeoJSON, and readers, ours too, refuse it.
    }
    out.drain();
    target.commit();
    unfinished = false;
  }

  @Override
  public void close() throws IOException {
    try (target) {
      if (unfinished && container != null) {
        if (container != Container.COLLECTION) {
          // Whole records would look like a whole sequence.
          beginRecord();
          out.separator('{');
        }
        out.drain();
      }
    }
  }

  private FeatureCollection started() throws IOException {
    if (header == null) {
      start(NO_HEADER);
    }
    return requireNonNull(header);
  }

  private void beginRecord() throws IOException {
    started();
    unfinished = true;
    if (container == Container.SEQUENCE) {
      out.separator((char) 0x1E);
    }
  }

  private void endRecord() throws IOException {
    if (container != Container.COLLECTION) {
      out.separator('\n');
    }
  }
}
