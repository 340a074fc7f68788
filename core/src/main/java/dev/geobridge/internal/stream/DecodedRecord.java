package dev.geobridge.internal.stream;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.FindingLog;
import dev.geobridge.model.GeoJsonObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * As much of the input as is decoded at a time, with its findings. Whoever works on a record adds
 * findings to it, and they are all located together.
 */
public final class DecodedRecord {
  /** What a record holds. */
  public enum Kind {
    /** A collection's members before its features. */
    COLLECTION_START,
    /** A feature, or a geometry that stands alone. */
    OBJECT,
    /** All of a collection's members but its features. */
    COLLECTION_END,
    /** Only findings. */
    NOTE
  }

  private final Kind kind;
  private final @Nullable GeoJsonObject object;
  private final FindingLog findings;

  private final RecordPlace place;
  private final @Nullable SourceText text;
  private final int size;
  private final boolean skippable;
  private @Nullable List<Finding> located;

  DecodedRecord(
      Kind kind,
      @Nullable GeoJsonObject object,
      FindingLog findings,
      RecordPlace place,
      @Nullable SourceText text,
      int size,
      boolean skippable) {
    this.kind = kind;
    this.object = object;
    this.findings = findings;
    this.place = place;
    this.text = text;
    this.size = size;
    this.skippable = skippable;
  }

  /** The record of an object that has no text. Only an element of a collection can be skipped. */
  static DecodedRecord of(Kind kind, GeoJsonObject object, FindingLog findings, RecordPlace place) {
    return new DecodedRecord(kind, object, findings, place, null, 0, place.element() >= 0);
  }

  /** This record in a place from which reading can go on if it is refused. */
  DecodedRecord skippable(RecordPlace counted) {
    return new DecodedRecord(kind, object, findings, counted, text, size, true);
  }

  /** This record with one fault in place of all its findings. */
  DecodedRecord refusedFor(Finding fault) {
    FindingLog only = new FindingLog();
    only.refuse(fault);
    return new DecodedRecord(kind, null, only, place, text, size, skippable);
  }

  RecordPlace place() {
    return place;
  }

  @Nullable SourceText text() {
    return text;
  }

  public Kind kind() {
    return kind;
  }

  /** What was decoded. If the record is refused, that is only the sound part, or null. */
  public @Nullable GeoJsonObject object() {
    return object;
  }

  public FindingLog findings() {
    return findings;
  }

  public boolean isFeature() {
    return place.featureIndex() >= 0;
  }

  /** The length of the record's text in bytes. */
  public int size() {
    return size;
  }

  /** The findings with their whole pointers, places and feature. None can be added afterwards. */
  public List<Finding> locate() {
    if (located == null) {
      located = findings.all().isEmpty() ? List.of() : locate(findings.inText());
    }
    return located;
  }

  /**
   * Tells the listener of the findings, and says whether the object may be used.
   *
   * @throws GeoJsonException if the record is refused and cannot be skipped
   */
  public boolean admit(boolean skipInvalid, @Nullable FindingListener listener) {
    boolean refused = findings.isRefused();
    if (refused && !(skipInvalid && skippable)) {
      throw new GeoJsonException(locate().get(findings.refusal()));
    }
    if (listener != null && !findings.all().isEmpty()) {
      locate().forEach(listener::onFinding);
      if (refused) {
        Finding cause = locate().get(findings.refusal());
        listener.onFinding(
            Finding.of(
                    Rule.FEATURE_SKIPPED,
                    place.pointer(),
                    "This feature is left out because of " + cause.rule())
                .withLocation(text == null ? null : text.at(0))
                .withFeature(place.featureIndex(), place.featureId()));
      }
    }
    return !refused;
  }

  /** Locates findings about this record that came too late to be added to it. */
  public List<Finding> locate(List<Finding> relative) {
    String root = place.pointer();
    List<Finding> result = new ArrayList<>(relative.size());
    for (Finding finding : text == null ? relative : text.locate(relative)) {
      result.add(
          finding
              .withFeature(place.featureIndex(), place.featureId())
              .withPointer(root.concat(finding.pointer())));
    }
    return result;
  }
}
