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

/**
 * One whole object that has been read.
 *
 * @param records the record of each feature of a collection, or else that of the object itself
 */
public record Document<T extends GeoJsonObject>(T root, List<InputRecord> records) {
  public static <T extends GeoJsonObject> Document<T> read(
      Source source, CodecSettings settings, Class<T> type) throws IOException {
    try (TextRecords records = TextRecords.open(source, settings, ReadingPurpose.DOCUMENT, type)) {
      return assemble(records, settings, type);
    }
  }

  /** Reads the next value of any source of tokens, which enforces the limits itself. */
  public static <T extends GeoJsonObject> Document<T> read(
      JsonInput in, CodecSettings settings, Class<T> type) throws IOException {
    return assemble(new TokenRecords(in, settings, type), settings, type);
  }

  private static <T extends GeoJsonObject> Document<T> assemble(
      RecordSource source, CodecSettings settings, Class<T> type) throws IOException {
    List<InputRecord> records = new ArrayList<>(1);
    GeoJsonObject root = null;
    for (InputRecord record = source.next(); record != null; record = source.next()) {
      if (!record.admit(settings.skipInvalid, settings.listener)) {
        continue;
      }
      if (record.kind() == InputRecord.Kind.OBJECT) {
        records.add(record);
        root = record.object();
      } else if (record.kind() == InputRecord.Kind.COLLECTION_END) {
        root =
            ((FeatureCollection) requireNonNull(record.object()))
                .withFeatures(records.stream().map(feature -> (Feature) feature.object()).toList());
      }
    }
    return new Document<>(type.cast(requireNonNull(root)), records);
  }
}
