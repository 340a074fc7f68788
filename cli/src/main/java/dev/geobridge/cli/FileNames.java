package dev.geobridge.cli;

import dev.geobridge.format.Container;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the ending of a file's name says about its content. */
final class FileNames {
  private static final Map<String, Container> CONTAINERS =
      Map.of(
          "geojson", Container.COLLECTION,
          "json", Container.COLLECTION,
          "geojsons", Container.SEQUENCE,
          "geojsonseq", Container.SEQUENCE,
          "geojsonl", Container.LINES,
          "ndgeojson", Container.LINES,
          "ndjson", Container.LINES,
          "jsonl", Container.LINES);

  private FileNames() {}

  /** The ending in lower case, without its dot and without any {@code .gz} after it. */
  static String extension(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  /** The container that the name suggests, or null if it does not suggest GeoJSON. */
  static @Nullable Container container(String name) {
    return CONTAINERS.get(extension(name));
  }
}
