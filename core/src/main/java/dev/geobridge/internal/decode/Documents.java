package dev.geobridge.internal.decode;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonReader;
import dev.geobridge.internal.io.Source;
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
    try (PieceReader pieces = PieceReader.open(source, settings, Purpose.DOCUMENT)) {
      return assemble(pieces, settings, type);
    }
  }

  public static <T extends GeoJsonObject> T read(
      JsonReader reader, CodecSettings settings, Class<T> type) throws IOException {
    return assemble(new GsonPieces(reader, settings), settings, type);
  }

  private static <T extends GeoJsonObject> T assemble(
      PieceSource pieces, CodecSettings settings, Class<T> type) throws IOException {
    pieces.expect(type);
    List<Feature> features = null;
    GeoJsonObject result = null;
    for (Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
      GeoJsonObject object = piece.object();
      if (!piece.admit(settings.skipInvalid(), settings.listener())) {
        continue;
      }
      if (piece.kind() == Piece.Kind.COLLECTION_START) {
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
