package dev.geobridge.internal.stream;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.model.GeoJsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * As much of the input as is decoded at a time, with its findings. Whoever works on a record adds
 * findings to it, and they are all located together.
 */
public final class InputRecord {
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
  private final Findings findings;

  private final RecordPlace place;
  private final @Nullable SourceText text;
  private final int size;
  private final boolean skippable;
  private @Nullable List<Finding> located;
  private @Nullable Object attachment;

  InputRecord(
      Kind kind,
      @Nullable GeoJsonObject object,
      Findings findings,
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
  public static InputRecord of(
      Kind kind, @Nullable GeoJsonObject object, Findings findings, RecordPlace place) {
    return new InputRecord(kind, object, findings, place, null, 0, place.element() >= 0);
  }

  /** Adds what belongs to the record and has no place in the model. */
  public InputRecord attach(@Nullable Object value) {
    attachment = value;
    return this;
  }

  public @Nullable Object attachment() {
    return attachment;
  }

  /** This record in a place from which reading can go on if it is refused. */
  InputRecord skippable(RecordPlace counted) {
    return new InputRecord(kind, object, findings, counted, text, size, true);
  }

  /** This record with one fault in place of all its findings. */
  InputRecord refusedFor(Finding fault) {
    Findings only = new Findings();
    only.refuse(fault);
    return new InputRecord(kind, null, only, place, text, size, skippable);
  }

  public RecordPlace place() {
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

  public Findings findings() {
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
      located = findings.all().isEmpty() ? List.of() : locate(findings.all());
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
      Finding cause = locate().get(findings.refusal());
      GeoJsonException refusal =
          new GeoJsonException(skippable ? Cure.SKIP_FEATURE.addTo(cause) : cause);
      if (attachment instanceof GeoJsonException original) {
        refusal.initCause(original.getCause());
      }
      throw refusal;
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

  /** Runs work on this record, whose exception refuses it; the result is then null. */
  public <T> @Nullable T attempt(Supplier<T> work) {
    try {
      return work.get();
    } catch (GeoJsonException e) {
      findings.refuse(e.finding());
      return null;
    }
  }

  /**
   * Runs work on a record that has been admitted, and admits it again for what the work finds.
   *
   * @return null if the record is now skipped
   */
  public <T> @Nullable T convert(CodecSettings settings, Supplier<T> work) {
    findings.clear();
    located = null;
    T result = attempt(work);
    return admit(settings.skipInvalid, settings.listener) ? result : null;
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
