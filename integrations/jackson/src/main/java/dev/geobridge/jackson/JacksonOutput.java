package dev.geobridge.jackson;

import dev.geobridge.internal.host.GeneratorOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteCapability;
import tools.jackson.core.json.JsonGeneratorBase;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.util.TokenBuffer;

/** The encoder's tokens, to a Jackson generator. */
final class JacksonOutput extends GeneratorOutput {
  private final JsonGenerator generator;

  private final SerializationContext context;
  private final PropertyWriter properties;

  JacksonOutput(JsonGenerator generator, SerializationContext context, PropertyWriter properties) {
    super(productOf(generator));
    this.generator = generator;
    this.context = context;
    this.properties = properties;
  }

  @Override
  public void properties(Object value, long element) {
    properties.write(value, generator, context, element);
  }

  @Override
  protected void fraction(double value) {
    generator.writeNumber(value);
  }

  /**
   * The buffer of convertValue keeps text, though it takes all of it for floating-point numbers.
   */
  private static boolean keepsText(JsonGenerator generator) {
    return generator instanceof PropertyWriter.Buffer waiting
        ? productOf(waiting.target) != Product.VALUES || keepsText(waiting.target)
        : generator instanceof TokenBuffer;
  }

  private static Product productOf(JsonGenerator generator) {
    if (generator instanceof JsonGeneratorBase json
        && json.getPrettyPrinter() == null
        && json.getCharacterEscapes() == null
        && json.getHighestNonEscapedChar() == 0
        && json.isEnabled(JsonWriteFeature.QUOTE_PROPERTY_NAMES)
        && !json.isEnabled(JsonWriteFeature.ESCAPE_FORWARD_SLASHES)) {
      return Product.COMPACT_JSON;
    }
    JsonGenerator innermost = generator;
    while (innermost instanceof JsonGeneratorDelegate wrapper) {
      innermost = wrapper.delegate();
    }
    if (innermost instanceof JsonGeneratorBase) {
      return Product.JSON;
    }
    return generator.has(StreamWriteCapability.CAN_WRITE_FORMATTED_NUMBERS)
        ? Product.TEXT
        : Product.VALUES;
  }

  @Override
  public void beginObject() {
    generator.writeStartObject();
  }

  @Override
  public void name(String name) {
    generator.writeName(name);
  }

  @Override
  public void endObject() {
    generator.writeEndObject();
  }

  @Override
  public void beginArray() {
    generator.writeStartArray();
  }

  @Override
  public void endArray() {
    generator.writeEndArray();
  }

  @Override
  public void string(String value) {
    generator.writeString(value);
  }

  @Override
  public void bool(boolean value) {
    generator.writeBoolean(value);
  }

  @Override
  public void nullValue() {
    generator.writeNull();
  }

  @Override
  protected void rawValue(String json) {
    generator.writeRawValue(json);
  }

  @Override
  protected void numberText(String text) {
    generator.writeNumber(text);
  }

  @Override
  protected void integer(int value) {
    generator.writeNumber(value);
  }

  @Override
  protected void integer(long value) {
    generator.writeNumber(value);
  }

  @Override
  protected void integer(BigInteger value) {
    generator.writeNumber(value);
  }

  @Override
  protected void decimal(String text) {
    if (keepsText(generator)) {
      generator.writeNumber(text);
      return;
    }
    BigDecimal value = exactly(text);
    if (value == null) {
      generator.writeNumber(-0.0);
    } else {
      generator.writeNumber(value);
    }
  }
}
