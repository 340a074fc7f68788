package dev.geobridge.jts.internal.run;

import static java.util.Objects.requireNonNull;

import dev.geobridge.internal.spi.Findings;
import dev.geobridge.internal.spi.InputRecord;
import dev.geobridge.internal.spi.MemberEdits;
import dev.geobridge.internal.spi.RecordOutput;
import dev.geobridge.jts.internal.normalize.MemberSteps;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.Members;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members of a normalizer's output collection, which are those of the input's first. */
final class OutputCollection {
  private static final FeatureCollection BARE = FeatureCollection.of(List.of());

  private enum State {
    /** Nothing is written yet, so a collection that starts now gives its members. */
    AWAITING,
    /** That collection is being read. */
    LEADING,
    /** The members of any further collection have no place. */
    CLOSED
  }

  private final NormalizationSettings settings;
  private State state = State.AWAITING;

  /** The members that the collection being read had before its features. */
  private FeatureCollection head = BARE;

  private Members written = Members.empty();
  private FeatureCollection closing = BARE;

  /** The record in which the leading collection's bbox stood, if it had one. */
  private @Nullable InputRecord boxed;

  OutputCollection(NormalizationSettings settings) {
    this.settings = settings;
  }

  /** Notes that the output has begun without a collection's members, or has no place for any. */
  void closeToMembers() {
    if (state == State.AWAITING) {
      state = State.CLOSED;
    }
  }

  /** The members to start the output with, or null if this collection's have no place. */
  @Nullable FeatureCollection start(FeatureCollection collection, InputRecord record) {
    MemberSteps steps = steps(record.findings());
    steps.checkCrs(collection, "");
    head = collection;
    if (state != State.AWAITING) {
      return null;
    }
    state = State.LEADING;
    boxed = MemberSteps.hadBbox(collection) ? record : null;
    written = steps.foreign(collection.type(), collection.foreignMembers(), Set.of(), "");
    return BARE.withForeignMembers(written).withCrs(keptCrs(collection));
  }

  void end(FeatureCollection collection, InputRecord record) {
    Findings findings = record.findings();
    MemberSteps steps = steps(findings);
    if (head.crs() == null) {
      steps.checkCrs(collection, "");
    }
    if (state != State.LEADING) {
      RecordOutput.dropped(collection).forEach(findings::add);
      return;
    }
    state = State.CLOSED;
    Members trailing = MemberEdits.changedSince(head.foreignMembers(), collection.foreignMembers());
    closing =
        BARE.withForeignMembers(steps.foreign(collection.type(), trailing, written.names(), ""))
            .withCrs(keptCrs(collection));
    boxed = boxed == null && MemberSteps.hadBbox(collection) ? record : boxed;
  }

  /** The members that follow the features, among them a bbox if there was one or one is added. */
  FeatureCollection closing(Extent extent, boolean addsBbox, RunReport report) {
    if (boxed == null && !addsBbox) {
      return closing;
    }
    Findings findings = new Findings();
    BoundingBox box =
        steps(findings).bbox(boxed == null ? BARE : requireNonNull(boxed.object()), extent, "");
    (boxed == null ? findings.all() : boxed.locate(findings.all())).forEach(report::tell);
    return closing.withBbox(box);
  }

  private @Nullable Crs keptCrs(FeatureCollection collection) {
    return settings.steps().space().isPlanar() ? collection.crs() : null;
  }

  private MemberSteps steps(Findings findings) {
    return new MemberSteps(settings.steps(), settings.run().codec(), findings);
  }
}
