package dev.geobridge.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Container;
import dev.geobridge.internal.decode.MemberTexts;
import dev.geobridge.internal.encode.ObjectEncoder;
import dev.geobridge.internal.io.Target;
import dev.geobridge.internal.json.JsonSlice;
import dev.geobridge.internal.json.Quoting;
import dev.geobridge.internal.json.Utf8Output;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Frames objects in a container, and makes sure that unfinished output cannot pass for whole. */
public final class StreamEncoder implements Closeable {
  private enum State {
    NO_RECORD_YET,
    WRITING_RECORDS,
    FINISHED
  }

  private static final FeatureCollection BARE = FeatureCollection.of(List.of());
  private static final int FEATURE_DEPTH = 2;

  private final Target target;
  private final Container container;
  private final Utf8Output out;
  private final ObjectEncoder encoder;
  private @Nullable FeatureCollection header;
  private State state = State.NO_RECORD_YET;

  public StreamEncoder(Target target, Container container, boolean pretty) {
    this.target = target;
    this.container = container;
    out = new Utf8Output(pretty && container != Container.LINES, target.stream());
    encoder = new ObjectEncoder(out);
  }

  /** Writes one object as a whole file. */
  public static void writeFile(GeoJsonObject object, Target target, boolean pretty)
      throws IOException {
    Utf8Output out = new Utf8Output(pretty, target.stream());
    new ObjectEncoder(out).write(object, null);
    out.separator('\n');
    out.drain();
    target.commit();
  }

  /** The text that {@link #writeEncoded} takes. Any thread can make it. */
  public static byte[] encode(
      GeoJsonObject object, Container container, boolean pretty, int expectedSize)
      throws IOException {
    int depth = container == Container.COLLECTION ? FEATURE_DEPTH : 0;
    Utf8Output text =
        Utf8Output.nested(pretty && container != Container.LINES, depth, expectedSize + 256);
    new ObjectEncoder(text).write(object, null);
    return text.toBytes();
  }

  /** The finding, if there is one, for a collection whose own members have no place. */
  public static List<Finding> dropped(FeatureCollection members) {
    List<String> names = new ArrayList<>(members.foreignMembers().names());
    if (members.bbox() != null) {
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

  public boolean isStarted() {
    return header != null;
  }

  /** Writes the members that come before the features. Only a collection has any. */
  public void start(FeatureCollection members) throws IOException {
    header = container == Container.COLLECTION ? members : BARE;
    if (container == Container.COLLECTION) {
      encoder.begin(GeoJsonType.FEATURE_COLLECTION);
      encoder.crs(members.crs());
      encoder.bbox(members.bbox());
      encoder.foreign(members.foreignMembers());
      out.name("features");
      out.beginArray();
    }
  }

  public void write(GeoJsonObject object) throws IOException {
    Crs context = beginRecord().crs();
    encoder.write(object, context);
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
  public void finish(FeatureCollection members) throws IOException {
    if (container == Container.COLLECTION) {
      finishCollection(members);
    } else if (state == State.NO_RECORD_YET) {
      write(BARE); // An empty file is no GeoJSON, and readers, ours too, refuse it.
    }
    out.drain();
    target.commit();
    state = State.FINISHED;
  }

  @Override
  public void close() throws IOException {
    try (target) {
      if (state == State.WRITING_RECORDS) {
        if (container != Container.COLLECTION) {
          // Whole records would look like a whole sequence.
          beginRecord();
          out.separator('{');
        }
        out.drain();
      }
    }
  }

  private void finishCollection(FeatureCollection members) throws IOException {
    FeatureCollection written = started();
    out.endArray();
    Map<String, JsonSlice> unwritten = MemberTexts.of(members.foreignMembers());
    written.foreignMembers().names().forEach(unwritten::remove);
    if (written.bbox() != null) {
      unwritten.remove("bbox");
    }
    encoder.crs(written.crs() == null ? members.crs() : null);
    encoder.foreign(MemberTexts.join(unwritten));
    encoder.bbox(
        written.bbox() == null && !written.foreignMembers().has("bbox") ? members.bbox() : null);
    out.endObject();
    out.separator('\n');
  }

  private FeatureCollection started() throws IOException {
    if (header == null) {
      start(BARE);
    }
    return requireNonNull(header);
  }

  private FeatureCollection beginRecord() throws IOException {
    FeatureCollection written = started();
    state = State.WRITING_RECORDS;
    if (container == Container.SEQUENCE) {
      out.separator((char) 0x1E);
    }
    return written;
  }

  private void endRecord() throws IOException {
    if (container != Container.COLLECTION) {
      out.separator('\n');
    }
  }
}
