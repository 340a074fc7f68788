package dev.geobridge.internal.spi;

import dev.geobridge.internal.json.DoubleWriter;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.json.Quoting;
import dev.geobridge.internal.json.Utf8;

/** Text as core writes it, for use outside core. */
public final class Messages {
  private Messages() {}

  /** A user's text in quotes, short and safe to print. */
  public static String quote(String text) {
    return Quoting.quote(text);
  }

  /** JSON text as UTF-8, with an escape for a lone surrogate. */
  public static byte[] utf8(String json) {
    return Utf8.encodeJson(json);
  }

  /** One step of a JSON Pointer. */
  public static String pointerStep(String name) {
    return JsonPath.step(name);
  }

  /** The shortest decimal that reads back to the number. */
  public static String decimal(double value) {
    return DoubleWriter.toString(value);
  }
}
