package dev.geobridge.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.DoubleWriter;
import dev.geobridge.internal.json.JsonOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Tokens to a Jackson generator, with numbers in the form that keeps their digits there. */
public abstract class GeneratorOutput implements JsonOutput {
  /** What a generator makes. */
  protected enum Product {
    /** JSON with no indent and no escapes of its own, which can take our text as it is. */
    COMPACT_JSON,
    /** Any other text. */
    TEXT,
    /** A tree, a buffer or a binary format, where a number is a value. */
    VALUES
  }

  private final Product product;

  protected GeneratorOutput(Product product) {
    this.product = product;
  }

  protected abstract void rawValue(String json) throws IOException;

  protected abstract void numberText(String text) throws IOException;

  protected abstract void integer(int value) throws IOException;

  protected abstract void integer(long value) throws IOException;

  protected abstract void integer(BigInteger value) throws IOException;

  /** Writes any other number as a value. */
  protected abstract void decimal(String text) throws IOException;

  @Override
  public final void number(String text) throws IOException {
    if (product != Product.VALUES) {
      numberText(text);
    } else if (isInteger(text)) {
      narrowest(new BigInteger(text));
    } else {
      decimal(text);
    }
  }

  @Override
  public final void numbers(double[] values) throws IOException {
    if (product == Product.COMPACT_JSON) {
      rawValue(DoubleWriter.toString(values));
      return;
    }
    beginArray();
    for (double value : values) {
      number(DoubleWriter.toString(value));
    }
    endArray();
  }

  @Override
  public final void compact(byte[] text) throws IOException {
    if (product == Product.COMPACT_JSON) {
      rawValue(new String(text, UTF_8));
    } else {
      JsonOutput.super.compact(text);
    }
  }

  /** The number's exact value, or null for a negative zero, which only a double can hold. */
  protected static @Nullable BigDecimal exactly(String text) {
    BigDecimal value;
    try {
      value = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new GeoJsonException(
          Finding.of(
              Rule.NUMBER_LIMIT,
              "",
              "The exponent of " + text + " is too large for a BigDecimal; write JSON text"));
    }
    return value.signum() == 0 && text.startsWith("-") ? null : value;
  }

  private static boolean isInteger(String text) {
    return !text.equals("-0")
        && text.indexOf('.') < 0
        && text.indexOf('e') < 0
        && text.indexOf('E') < 0;
  }

  /** The narrowest type is the one that Jackson's own parser gives. */
  private void narrowest(BigInteger value) throws IOException {
    if (value.bitLength() < Integer.SIZE) {
      integer(value.intValue());
    } else if (value.bitLength() < Long.SIZE) {
      integer(value.longValue());
    } else {
      integer(value);
    }
  }
}
