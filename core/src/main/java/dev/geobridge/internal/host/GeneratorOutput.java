package dev.geobridge.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.DoubleWriter;
import dev.geobridge.internal.json.JsonOutput;
import dev.geobridge.internal.json.Utf8Output;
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
    /** Any other JSON. Numbers go in raw, since the generator might put them in quotes. */
    JSON,
    /** Any other text. */
    TEXT,
    /** A tree, a buffer or a binary format, where a number is a value. */
    VALUES
  }

  private final Product product;
  private @Nullable Utf8Output buffer;

  protected GeneratorOutput(Product product) {
    this.product = product;
  }

  protected abstract void rawValue(String json) throws IOException;

  protected abstract void numberText(String text) throws IOException;

  protected abstract void integer(int value) throws IOException;

  protected abstract void integer(long value) throws IOException;

  protected abstract void integer(BigInteger value) throws IOException;

  protected abstract void fraction(double value) throws IOException;

  /** Writes any other number as a value. */
  protected abstract void decimal(String text) throws IOException;

  @Override
  public final void number(String text) throws IOException {
    if (product == Product.TEXT) {
      numberText(text);
    } else if (product != Product.VALUES) {
      rawValue(text);
    } else if (isInteger(text)) {
      narrowest(new BigInteger(text));
    } else {
      decimal(text);
    }
  }

  @Override
  public final void numbers(double[] values) throws IOException {
    beginArray();
    for (double value : values) {
      if (product == Product.VALUES && value != Math.rint(value)) {
        fraction(value);
      } else {
        number(DoubleWriter.toString(value));
      }
    }
    endArray();
  }

  @Override
  public final void batch(Tokens value) throws IOException {
    if (product != Product.COMPACT_JSON) {
      value.writeTo(this);
      return;
    }
    buffer = buffer == null ? new Utf8Output(false) : buffer;
    buffer.reset();
    value.writeTo(buffer);
    rawValue(buffer.toString());
  }

  @Override
  public final void compact(byte[] text) throws IOException {
    if (product == Product.COMPACT_JSON) {
      rawValue(new String(text, UTF_8));
    } else {
      JsonOutput.super.compact(text);
    }
  }

  /** Whether a number has the digits that we, or the JDK, write for the nearest double. */
  protected static boolean isDouble(String text) {
    double nearest = Double.parseDouble(text);
    return Double.isFinite(nearest)
        && (text.equals(DoubleWriter.toString(nearest))
            || BigDecimal.valueOf(nearest).toString().equals(String.valueOf(exactly(text))));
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
