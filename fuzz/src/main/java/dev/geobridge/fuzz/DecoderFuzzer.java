package dev.geobridge.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.geobridge.codec.FeatureReader;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.GeoJsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Any bytes must give a result or a {@link GeoJsonException}, and the different ways of reading
 * them must agree.
 */
public final class DecoderFuzzer {
  private static final GeoJsonCodec CODEC =
      GeoJsonCodec.standard().withLimits(Limits.standard().withFeatureBytes(1 << 20));
  private static final Gson GSON =
      new GsonBuilder().registerTypeAdapterFactory(CODEC.gsonAdapters()).create();
  private static final Normalizer NORMALIZER =
      Normalizer.standard()
          .withCodec(CODEC.withSkipInvalid())
          .withAntimeridian(Antimeridian.SHORTEST)
          .withBbox();

  private DecoderFuzzer() {}

  /** Called by Jazzer for each input. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    GeoJsonObject model = read(new ByteArrayInputStream(input));
    require(Objects.equals(model, read(trickle(input))), "short cuts and tokens disagree");
    Report report = Validator.standard().withCodec(CODEC).validate(new ByteArrayInputStream(input));
    if (model != null) {
      String text = CODEC.write(model);
      require(text.equals(CODEC.write(CODEC.read(text))), "writing changed the model");
      require(
          text.equals(CODEC.write(GSON.fromJson(text, GeoJsonObject.class))) || hasLongNumber(text),
          "Gson's reader disagrees");
    }
    try (FeatureReader in = CODEC.withSkipInvalid().openReader(input)) {
      in.forEach(JtsBridge.standard()::toJts);
    } catch (GeoJsonException e) {
      require(!report.isValid(), "the reader refuses what the validator passes");
    }
    String normalized = normalize(input);
    require(
        normalized == null || normalized.equals(normalize(normalized.getBytes(UTF_8))),
        "normalizing twice changed the text");
  }

  private static @Nullable GeoJsonObject read(InputStream in) throws IOException {
    try {
      return CODEC.read(in);
    } catch (GeoJsonException e) {
      return null;
    }
  }

  private static @Nullable String normalize(byte[] input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      NORMALIZER.normalize(new ByteArrayInputStream(input), out);
      return out.toString(UTF_8);
    } catch (GeoJsonException e) {
      return null;
    }
  }

  /** Gson takes some integers of twenty digits or more for strings. */
  private static boolean hasLongNumber(String text) {
    return Pattern.compile("\\d{20}").matcher(text).find();
  }

  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(1, length));
      }
    };
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
