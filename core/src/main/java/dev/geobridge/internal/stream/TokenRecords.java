package dev.geobridge.internal.stream;

import com.google.gson.stream.MalformedJsonException;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.DecodingContext;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.JsonInput;
import java.io.EOFException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One value of any source of tokens, as records. */
final class TokenRecords implements RecordSource {
  private final JsonInput in;
  private final ReadingPurpose purpose;
  private final DecodingContext context;
  private final RecordDecoder decoder;
  private boolean started;

  TokenRecords(JsonInput in, CodecSettings settings, ReadingPurpose purpose, Class<?> expected) {
    this.in = in;
    this.purpose = purpose;
    context = new DecodingContext(settings, false);
    decoder = new RecordDecoder(context, in, purpose, expected);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  @Override
  public @Nullable InputRecord next() throws IOException {
    try {
      if (!started) {
        started = true;
        return decoder.first("", null);
      }
      if (decoder.isInCollection()) {
        return decoder.following();
      }
      return purpose == ReadingPurpose.FEATURES && in.hasTrailingText()
          ? decoder.broken(
              context.here(
                  Rule.TRAILING_TEXT,
                  "There is more text after the end of the collection; remove it"))
          : null;
    } catch (JsonFault fault) {
      return decoder.broken(context.here(fault));
    } catch (GeoJsonException fault) {
      return decoder.broken(fault.finding()).attach(fault);
    } catch (MalformedJsonException | EOFException fault) {
      String reason = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
      return decoder.broken(context.here(Rule.JSON_SYNTAX, reason));
    }
  }
}
