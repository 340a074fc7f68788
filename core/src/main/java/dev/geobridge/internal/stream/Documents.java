package dev.geobridge.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads one whole object. */
public final class Documents {
  private Documents() {}

  public static RecordSource records(Source source, CodecSettings settings, Class<?> expected)
      throws IOException {
    return TextRecords.open(source, settings, ReadingPurpose.DOCUMENT, expected);
  }

  /** The records of the next value of a host's tokens, which enforce the limits themselves. */
  public static RecordSource records(JsonInput in, CodecSettings settings, Class<?> expected) {
    return new TokenRecords(in, settings, ReadingPurpose.DOCUMENT, expected);
  }

  public static <T extends GeoJsonObject> T read(
      Source source, CodecSettings settings, Class<T> type) throws IOException {
    try (RecordSource records = records(source, settings, type)) {
      return read(records, settings, type);
    }
  }

  public static <T extends GeoJsonObject> T read(
      RecordSource records, CodecSettings settings, Class<T> type) throws IOException {
    List<Feature> features = new ArrayList<>();
    GeoJsonObject last =
        requireNonNull(
            admitAll(records, settings, record -> features.add((Feature) record.object()))
                .object());
    return type.cast(
        last instanceof FeatureCollection collection ? collection.withFeatures(features) : last);
  }

  /**
   * Admits every record, hands on those of a collection's features, and returns the last: that of a
   * collection's end, or of an object that stands alone.
   */
  public static InputRecord admitAll(
      RecordSource records, CodecSettings settings, Consumer<InputRecord> features)
      throws IOException {
    InputRecord last = null;
    for (InputRecord record = records.next(); record != null; record = records.next()) {
      if (record.admit(settings.skipInvalid, settings.listener) && record.place().element() >= 0) {
        features.accept(record);
      }
      last = record;
    }
    return requireNonNull(last);
  }
}
