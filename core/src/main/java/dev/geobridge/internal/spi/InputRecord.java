package dev.geobridge.internal.spi;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.internal.stream.DecodedRecord;
import dev.geobridge.model.GeoJsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** As much of a text as is decoded at a time, with its findings. */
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

  private final DecodedRecord record;

  InputRecord(DecodedRecord record) {
    this.record = record;
  }

  public Kind kind() {
    return switch (record.kind()) {
      case COLLECTION_START -> Kind.COLLECTION_START;
      case OBJECT -> Kind.OBJECT;
      case COLLECTION_END -> Kind.COLLECTION_END;
      case NOTE -> Kind.NOTE;
    };
  }

  /** What was decoded. If the record is refused, that is only the sound part, or null. */
  public @Nullable GeoJsonObject object() {
    return record.object();
  }

  /** The decoder's findings, to which work on the object adds its own. */
  public Findings findings() {
    return new Findings(record.findings());
  }

  public boolean isFeature() {
    return record.isFeature();
  }

  /** The length of the record's text in bytes. */
  public int size() {
    return record.size();
  }

  /** The findings with their whole pointers, places and feature. None can be added afterwards. */
  public List<Finding> locate() {
    return record.locate();
  }

  /** Locates findings about this record that came too late to be added to it. */
  public List<Finding> locate(List<Finding> late) {
    return record.locate(late);
  }

  /**
   * Tells the listener of the findings, and says whether the object may be used.
   *
   * @throws GeoJsonException if the record is refused and cannot be skipped
   */
  public boolean admit(boolean skipInvalid, FindingListener listener) {
    return record.admit(skipInvalid, listener);
  }
}
