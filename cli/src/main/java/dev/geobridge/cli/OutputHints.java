package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.geobridge.format.Container;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Speaks up where an output's name suggests another format than it has. A name never chooses one.
 */
final class OutputHints {
  private static final int HEAD_BYTES = 64;
  private static final Set<String> OTHER_FORMATS =
      Set.of(
          "csv",
          "dxf",
          "fgb",
          "geoparquet",
          "gml",
          "gpkg",
          "gpx",
          "kml",
          "kmz",
          "mbtiles",
          "parquet",
          "pmtiles",
          "shp",
          "sqlite",
          "topojson",
          "wkb",
          "wkt",
          "xlsx");
  private static final Set<String> OTHER_ARCHIVES =
      Set.of("7z", "br", "bz2", "tar", "tgz", "xz", "zip", "zst");

  private OutputHints() {}

  /** The hint for a report of the validator, or null. */
  static @Nullable String forReport(String output, ValidateCommand.Format format) {
    String extension = FileNames.extension(output);
    ValidateCommand.Format suggested =
        switch (extension) {
          case "html", "htm" -> ValidateCommand.Format.HTML;
          case "geojson" -> ValidateCommand.Format.GEOJSON;
          case "json", "ndjson", "jsonl" ->
              format == ValidateCommand.Format.GEOJSON ? format : ValidateCommand.Format.JSON;
          default -> format;
        };
    return suggested == format
        ? null
        : output
            + " holds the "
            + lower(format)
            + " report, whatever its name; you may want --format "
            + lower(suggested);
  }

  /** The hint for what the normalizer has written, or null. */
  static @Nullable String forGeoJson(
      String output, long features, NormalizeCommand.@Nullable Form chosen) {
    String extension = FileNames.extension(output);
    if (OTHER_FORMATS.contains(extension)) {
      return output
          + " holds GeoJSON, whatever its name; for ."
          + extension
          + ", convert it with a tool such as ogr2ogr";
    }
    if (OTHER_ARCHIVES.contains(extension)) {
      return output
          + " holds plain GeoJSON, whatever its name; only a name that ends in .gz compresses it";
    }
    Container suggested = FileNames.container(output);
    // People do give sequences the general names .json and .geojson on purpose.
    if (suggested == null || (suggested == Container.COLLECTION && chosen != null)) {
      return null;
    }
    Container written = containerOf(Path.of(output), features);
    if (written == null || written == suggested) {
      return null;
    }
    return output
        + " holds "
        + describe(written)
        + ", whatever its name; for "
        + describe(suggested)
        + ", use --to "
        + lower(NormalizeCommand.Form.of(suggested));
  }

  /** Null for a lone object, which suits any name, and for an output that cannot be read back. */
  private static @Nullable Container containerOf(Path file, long features) {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    try (InputStream raw = Files.newInputStream(file);
        InputStream in =
            file.toString().toLowerCase(Locale.ROOT).endsWith(".gz")
                ? new GZIPInputStream(raw)
                : raw) {
      String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1).replaceAll("[ \n]", "");
      if (head.startsWith("\u001e")) {
        return Container.SEQUENCE;
      }
      if (head.startsWith("{\"type\":\"FeatureCollection\"")) {
        return features == 0 ? null : Container.COLLECTION;
      }
      return features > 1 ? Container.LINES : null;
    } catch (IOException e) {
      return null;
    }
  }

  private static String describe(Container container) {
    return switch (container) {
      case COLLECTION -> "one FeatureCollection";
      case SEQUENCE -> "a text sequence";
      case LINES -> "one feature a line";
    };
  }

  private static String lower(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
