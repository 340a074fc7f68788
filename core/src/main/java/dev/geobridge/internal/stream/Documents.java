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

/** Reads one whole object. */
public final class Documents {
  private Documents() {}

  public static <T extends GeoJsonObject> T read(
      Source source, CodecSettings settings, Class<T> type) throws IOException {
    try (TextRecords records = TextRecords.open(source, settings, ReadingPurpose.DOCUMENT, type)) {
      return assemble(records, settings, type);
    }
  }

  /** Reads the next value of any source of tokens, which enforces the limits itself. */
  public static <T extends GeoJsonObject> T read(
      JsonInput in, CodecSettings settings, Class<T> type) throws IOException {
    return assemble(new TokenRecords(in, settings, type), settings, type);
  }

  private static <T extends GeoJsonObject> T assemble(
      RecordSource records, CodecSettings settings, Class<T> type) throws IOException {

    List<Feature> features = null;
    GeoJsonObject result = null;
    for (DecodedRecord record = records.next(); record != null; record = records.next()) {
      GeoJsonObject object = record.object();
      if (!record.admit(settings.skipInvalid(), settings.listener())) {
        continue;
      }
      if (record.kind() == DecodedRecord.Kind.COLLECTION_START) {
        features = new ArrayList<>();
      } else if (features == null) {
        result = object;
      } else if (object instanceof Feature feature) {
        features.add(feature);
      } else if (object instanceof FeatureCollection collection) {
        result = collection.withFeatures(features);
      }
    }
    return type.cast(requireNonNull(result));
  }
}
