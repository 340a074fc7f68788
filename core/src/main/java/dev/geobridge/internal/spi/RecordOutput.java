package dev.geobridge.internal.spi;

import dev.geobridge.finding.Finding;
import dev.geobridge.format.Container;
import dev.geobridge.internal.io.Target;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Where a run writes. Closing it unfinished leaves a file as it was, and a stream visibly cut off.
 */
public final class RecordOutput implements Closeable {
  private final Target target;
  private final boolean pretty;
  private Container container = Container.COLLECTION;
  private StreamEncoder encoder;

  private RecordOutput(Target target, CodecView codec) {
    this.target = target;
    pretty = codec.isPretty();
    encoder = new StreamEncoder(target, container, pretty);
  }

  public static RecordOutput of(Path file, CodecView codec) throws IOException {
    return new RecordOutput(Target.of(file), codec);
  }

  /** Closing leaves the stream open. */
  public static RecordOutput of(OutputStream stream, CodecView codec) {
    return new RecordOutput(Target.borrowing(stream), codec);
  }

  /** The finding, if there is one, for a collection whose own members have no place. */
  public static List<Finding> dropped(FeatureCollection members) {
    return StreamEncoder.dropped(members);
  }

  /** Chooses the container, before anything is written or encoded. */
  public void frameAs(Container chosen) {
    container = chosen;
    encoder = new StreamEncoder(target, chosen, pretty);
  }

  /** The text that {@link #write} takes. Any thread can make it. */
  public byte[] encode(GeoJsonObject object, int expectedSize) throws IOException {
    return StreamEncoder.encode(object, container, pretty, expectedSize);
  }

  /** Writes the members of a collection that come before its features. */
  public void start(FeatureCollection members) throws IOException {
    encoder.start(members);
  }

  public void write(byte[] encoded) throws IOException {
    encoder.writeEncoded(encoded);
  }

  /** Writes the members that {@link #start} did not have, and commits the output. */
  public void finish(FeatureCollection members) throws IOException {
    encoder.finish(members);
  }

  /** Writes one object in no container, and commits the output. */
  public void finishWithOnly(GeoJsonObject object) throws IOException {
    StreamEncoder.writeFile(object, target, pretty);
  }

  @Override
  public void close() throws IOException {
    encoder.close();
  }
}
