package dev.geobridge.jackson;

import com.google.gson.stream.JsonWriter;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteCapability;
import tools.jackson.databind.util.TokenBuffer;

/** A Jackson generator, through the methods of Gson's writer that the encoder calls. */
final class GeneratorWriter extends JsonWriter {
  private final JsonGenerator generator;
  private final boolean writesText;

  GeneratorWriter(JsonGenerator generator) {
    super(Writer.nullWriter());
    this.generator = generator;
    writesText = generator.has(StreamWriteCapability.CAN_WRITE_FORMATTED_NUMBERS);
  }

  @Override
  public JsonWriter beginObject() {
    generator.writeStartObject();
    return this;
  }

  @Override
  public JsonWriter endObject() {
    generator.writeEndObject();
    return this;
  }

  @Override
  public JsonWriter beginArray() {
    generator.writeStartArray();
    return this;
  }

  @Override
  public JsonWriter endArray() {
    generator.writeEndArray();
    return this;
  }

  @Override
  public JsonWriter name(String name) {
    generator.writeName(name);
    return this;
  }

  @Override
  public JsonWriter nullValue() {
    generator.writeNull();
    return this;
  }

  @Override
  public JsonWriter value(boolean value) {
    generator.writeBoolean(value);
    return this;
  }

  @Override
  public JsonWriter value(@Nullable String value) {
    if (value == null) {
      return nullValue();
    }
    generator.writeString(value);
    return this;
  }

  @Override
  public JsonWriter value(@Nullable Number value) {
    if (value == null) {
      return nullValue();
    }
    String text = value.toString();
    if (writesText) {
      generator.writeNumber(text);
    } else if (isInteger(text)) {
      writeInteger(new BigInteger(text));
    } else if (generator instanceof TokenBuffer) {
      // The buffer of convertValue keeps text, but takes all of it for floating-point numbers.
      generator.writeNumber(text);
    } else {
      writeDecimal(text);
    }
    return this;
  }

  private static boolean isInteger(String text) {
    return !text.equals("-0") && text.chars().noneMatch(c -> c == '.' || c == 'e' || c == 'E');
  }

  /** The narrowest type, which is the one that Jackson's own parser gives. */
  private void writeInteger(BigInteger value) {
    if (value.bitLength() < Integer.SIZE) {
      generator.writeNumber(value.intValue());
    } else if (value.bitLength() < Long.SIZE) {
      generator.writeNumber(value.longValue());
    } else {
      generator.writeNumber(value);
    }
  }

  private void writeDecimal(String text) {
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
    if (value.signum() == 0 && text.startsWith("-")) {
      // BigDecimal has no negative zero.
      generator.writeNumber(-0.0);
    } else {
      generator.writeNumber(value);
    }
  }
}
