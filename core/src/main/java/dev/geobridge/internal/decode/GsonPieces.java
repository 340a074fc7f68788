package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.json.GsonInput;
import dev.geobridge.internal.json.JsonFault;
import java.io.EOFException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One value of a Gson reader, as pieces. */
final class GsonPieces implements PieceSource {
  private final Context context;
  private final RecordDecoder decoder;
  private boolean started;

  GsonPieces(JsonReader reader, CodecSettings settings) {
    Limits limits = settings.limits();
    context = new Context(settings);
    decoder =
        new RecordDecoder(
            context,
            new GsonInput(reader, limits.nesting(), limits.numberLength()),
            Purpose.DOCUMENT);
  }

  @Override
  public void expect(Class<?> type) {
    decoder.expect(type);
  }

  @Override
  public @Nullable Piece next() throws IOException {
    try {
      if (!started) {
        started = true;
        return decoder.first("", null);
      }
      return decoder.isInCollection() ? decoder.following() : null;
    } catch (JsonFault fault) {
      return broken(RecordDecoder.findingOf(fault, context));
    } catch (GeoJsonException fault) {
      return broken(fault.finding());
    } catch (MalformedJsonException | EOFException fault) {
      String reason = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
      Rule rule = reason.startsWith("Nesting limit") ? Rule.NESTING_LIMIT : Rule.JSON_SYNTAX;
      return broken(context.here(rule, reason));
    }
  }

  private Piece broken(Finding fault) {
    Piece piece = decoder.broken(fault);
    piece.skippable = false;
    return piece;
  }
}
