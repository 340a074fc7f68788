package dev.geobridge.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonGeneratorImpl;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.SerializerProvider;
import dev.geobridge.internal.host.GeneratorOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** The encoder's tokens, to a Jackson generator. */
final class JacksonOutput extends GeneratorOutput {
  /** Found by name, since not every supported version has each. */
  private static final int ESCAPES =
      Arrays.stream(JsonGenerator.Feature.values())
          .filter(feature -> feature.name().startsWith("ESCAPE_"))
          .mapToInt(JsonGenerator.Feature::getMask)
          .sum();

  private final JsonGenerator generator;

  private final SerializerProvider context;
  private final PropertyWriter properties;

  JacksonOutput(JsonGenerator generator, SerializerProvider context, PropertyWriter properties) {
    super(productOf(generator));
    this.generator = generator;
    this.context = context;
    this.properties = properties;
  }

  @Override
  public void properties(Object value, long element) throws IOException {
    properties.write(value, generator, context, element);
  }

  @Override
  protected void fraction(double value) throws IOException {
    generator.writeNumber(value);
  }

  private static Product productOf(JsonGenerator generator) {
    if (generator instanceof JsonGeneratorImpl
        && generator.getPrettyPrinter() == null
        && generator.getCharacterEscapes() == null
        && generator.getHighestEscapedChar() == 0
        && generator.isEnabled(JsonWriteFeature.QUOTE_FIELD_NAMES.mappedFeature())
        && (generator.getFeatureMask() & ESCAPES) == 0) {
      return Product.COMPACT_JSON;
    }
    JsonGenerator innermost = generator;
    while (innermost instanceof JsonGeneratorDelegate wrapper) {
      innermost = wrapper.delegate();
    }
    if (innermost instanceof JsonGeneratorImpl) {
      return Product.JSON;
    }
    return generator.canWriteFormattedNumbers() ? Product.TEXT : Product.VALUES;
  }

  @Override
  public void beginObject() throws IOException {
    generator.writeStartObject();
  }

  @Override
  public void name(String name) throws IOException {
    generator.writeFieldName(name);
  }

  @Override
  public void endObject() throws IOException {
    generator.writeEndObject();
  }

  @Override
  public void beginArray() throws IOException {
    generator.writeStartArray();
  }

  @Override
  public void endArray() throws IOException {
    generator.writeEndArray();
  }

  @Override
  public void string(String value) throws IOException {
    generator.writeString(value);
  }

  @Override
  public void bool(boolean value) throws IOException {
    generator.writeBoolean(value);
  }

  @Override
  public void nullValue() throws IOException {
    generator.writeNull();
  }

  @Override
  protected void rawValue(String json) throws IOException {
    generator.writeRawValue(json);
  }

  @Override
  protected void numberText(String text) throws IOException {
    generator.writeNumber(text);
  }

  @Override
  protected void integer(int value) throws IOException {
    generator.writeNumber(value);
  }

  @Override
  protected void integer(long value) throws IOException {
    generator.writeNumber(value);
  }

  @Override
  protected void integer(BigInteger value) throws IOException {
    generator.writeNumber(value);
  }

  /** Trees and maps get the double that a parser would give them, unless it has other digits. */
  @Override
  protected void decimal(String text) throws IOException {
    BigDecimal value = exactly(text);
    if (value == null || isDouble(text)) {
      generator.writeNumber(Double.parseDouble(text));
    } else {
      generator.writeNumber(value);
    }
  }
}
