package dev.geobridge.jts.internal.run;

import static java.util.Objects.requireNonNull;

import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.json.CompactEdits;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.normalize.MemberSteps;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.Members;
import org.jspecify.annotations.Nullable;

/** The members of a normalizer's output collection, which are those of the input's first. */
final class OutputCollection {
  private enum State {
    /** Nothing is written yet, so a collection that starts now gives its members. */
    AWAITING,
    /** That collection is being read. */
    LEADING,
    /** The members of any further collection have no place. */
    CLOSED
  }

  private State state = State.AWAITING;

  /** The members that the collection being read had before its features. */
  private Shape head = Shape.of(StreamEncoder.NO_HEADER, null);

  private Members written = Members.empty();
  private FeatureCollection trailer = StreamEncoder.NO_HEADER;

  /** The record in which the leading collection's bbox stood, if it had one. */
  private @Nullable InputRecord boxed;

  /** Notes that the output has begun without a collection's members, or has no place for any. */
  void closeToMembers() {
    if (state == State.AWAITING) {
      state = State.CLOSED;
    }
  }

  /** Takes a collection's start or end, and returns the header if the output is to start now. */
  @Nullable FeatureCollection accept(InputRecord record, Options options) {
    Context here = requireNonNull(ToJts.contextOf(record, options));
    boolean starts = record.kind() == InputRecord.Kind.COLLECTION_START;
    if (starts || head.crs() == null) {
      MemberSteps.checkCrs(here);
    }
    head = starts ? here.shape : head;
    if (state != (starts ? State.AWAITING : State.LEADING)) {
      if (!starts) {
        StreamEncoder.dropped((FeatureCollection) here.shape.addMembersTo(StreamEncoder.NO_HEADER))
            .forEach(here::report);
      }
      return null;
    }
    state = starts ? State.LEADING : State.CLOSED;
    boxed = boxed == null && here.shape.hasAnyBbox() ? record : boxed;
    Members fresh =
        starts
            ? here.shape.foreign()
            : CompactEdits.changedSince(head.foreign(), here.shape.foreign());
    Members foreign =
        MemberSteps.foreign(here.over(here.shape.withForeign(fresh)), written.names());
    FeatureCollection members =
        StreamEncoder.NO_HEADER
            .withForeignMembers(foreign)
            .withCrs(options.planar && here.shape.declaresCrs() ? here.shape.crs() : null);
    if (starts) {
      written = foreign;
      return members;
    }
    trailer = members;
    return null;
  }

  /** The members that follow the features, among them a bbox if there was one or one is added. */
  FeatureCollection trailer(Extent extent, boolean addsBbox, Options options, RunReport report) {
    if (boxed == null && !addsBbox) {
      return trailer;
    }
    Shape source =
        boxed == null
            ? Shape.of(StreamEncoder.NO_HEADER, null)
            : requireNonNull(ToJts.contextOf(boxed, options)).shape;
    Context late = Context.of(source, options, new Findings());
    BoundingBox box = MemberSteps.bbox(late, extent);
    (boxed == null ? late.findings.all() : boxed.locate(late.findings.all())).forEach(report::tell);
    return trailer.withBbox(box);
  }
}
