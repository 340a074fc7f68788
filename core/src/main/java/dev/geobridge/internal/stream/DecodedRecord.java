package dev.geobridge.internal.stream;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.FindingLog;
import dev.geobridge.model.FeatureId;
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

  // The reader fills these in before it hands the record out.
  String prefix = "";
  long element = -1;
  long featureIndex = -1;
  @Nullable FeatureId featureId;
  @Nullable SourceText text;
  int size;
  boolean skippable;

  private @Nullable List<Finding> located;

  DecodedRecord(Kind kind, @Nullable GeoJsonObject object, FindingLog findings) {
    this.kind = kind;
    this.object = object;
    this.findings = findings;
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
    return featureIndex >= 0;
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

  /** The fault that must end the run, or null if the record is sound or will be skipped. */
  public @Nullable Finding refusal(boolean skipInvalid) {
    return findings.isRefused() && !(skipInvalid && skippable)
        ? locate().get(findings.refusal())
        : null;
  }

  /**
   * Tells the listener of the findings, and says whether the object may be used.
   *
   * @throws GeoJsonException if the record is refused and cannot be skipped
   */
  public boolean admit(boolean skipInvalid, @Nullable FindingListener listener) {
    boolean refused = findings.isRefused();
    Finding refusal = refusal(skipInvalid);
    if (refusal != null) {
      throw new GeoJsonException(refusal);
    }
    if (listener != null && !findings.all().isEmpty()) {
      locate().forEach(listener::onFinding);
      if (refused) {
        Finding cause = locate().get(findings.refusal());
        listener.onFinding(
            Finding.of(
                    Rule.FEATURE_SKIPPED,
                    root(),
                    "This feature is left out because of " + cause.rule())
                .withLocation(text == null ? null : text.at(0))
                .withFeature(featureIndex, featureId));
      }
    }
    return !refused;
  }

  private String root() {
    return element < 0 ? prefix : prefix + "/" + element;
  }

  /** Locates findings about this record that came too late to be added to it. */
  public List<Finding> locate(List<Finding> relative) {
    List<SourceText.Place> places = text == null ? null : text.locate(relative);
    String root = root();
    List<Finding> result = new ArrayList<>(relative.size());
    for (int i = 0; i < relative.size(); i++) {
      Finding finding = relative.get(i).withFeature(featureIndex, featureId);
      String pointer = finding.pointer();
      if (places != null && finding.location() == null) {
        pointer = places.get(i).pointer();
        finding = finding.withLocation(places.get(i).location());
      }
      result.add(finding.withPointer(root.concat(pointer)));
    }
    return result;
  }
}
