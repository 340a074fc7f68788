package dev.geobridge.internal.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.DecodingContext;
import dev.geobridge.internal.decode.ObjectDecoder;
import dev.geobridge.internal.io.DecodedStream;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.Utf8Input;
import dev.geobridge.model.Crs;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Looks ahead in a file for a {@code crs} that follows the features, where GeoServer writes it. */
final class LateCrs {
  private static final int TAIL = 64 * 1024;

  private final Source source;
  private final CodecSettings settings;

  LateCrs(Source source, CodecSettings settings) {
    this.source = source;
    this.settings = settings;
  }

  @Nullable Crs find() throws IOException {
    byte[] tail = source.tail(TAIL);
    if (tail == null || endsWithoutCrs(new String(tail, ISO_8859_1))) {
      return null;
    }
    try (InputStream text = DecodedStream.open(source, settings.encoding()).bytes()) {
      return scan(TextRecords.input(text, settings.limits));
    } catch (JsonFault fault) {
      return null; // The real pass reports it, in its place.
    }
  }

  /**
   * Spares most files the extra pass: the tail reaches back into the features, and has no crs.
   * Should that mislead, the crs is still caught at the end, as it is in a stream.
   */
  private static boolean endsWithoutCrs(String tail) {
    // Only gzip, UTF-16 and UTF-32 have the lowest control characters, and there no word can be
    // seen.
    return tail.chars().allMatch(letter -> letter >= '\t')
        && !tail.contains("\"crs\"")
        && (tail.contains("\"geometry\"") || tail.contains("]]"));
  }

  private @Nullable Crs scan(Utf8Input in) throws IOException {
    if (in.skipSpace() != '{') {
      return null;
    }
    in.beginObject();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      if (name.equals("crs")) {
        in.mark();
        return new ObjectDecoder(new DecodingContext(settings, false)).crs(in);
      }
      in.skipValue();
    }
    return null;
  }
}
