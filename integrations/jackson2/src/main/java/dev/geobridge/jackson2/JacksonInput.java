package dev.geobridge.jackson2;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonTokenId;
import com.fasterxml.jackson.core.json.ReaderBasedJsonParser;
import com.fasterxml.jackson.core.json.UTF8StreamJsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.google.gson.stream.JsonToken;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.host.CursorInput;
import dev.geobridge.internal.json.PropertyBinder;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The decoder's tokens, from a Jackson parser. */
final class JacksonInput extends CursorInput implements PropertyBinder {
  /** Gson's names for Jackson's tokens. On this hot path, a table is quicker than a switch. */
  private static final JsonToken[] KINDS =
      Arrays.stream(com.fasterxml.jackson.core.JsonToken.values())
          .map(token -> kindOfId(token.id()))
          .toArray(JsonToken[]::new);

  private final JsonParser parser;

  private final DeserializationContext context;
  private final @Nullable PropertyReader properties;

  JacksonInput(
      JsonParser parser,
      DeserializationContext context,
      Limits limits,
      @Nullable PropertyReader properties) {
    super(
        kind(parser.currentToken()),
        limits,
        parser instanceof UTF8StreamJsonParser || parser instanceof ReaderBasedJsonParser);
    this.parser = parser;
    this.context = context;
    this.properties = properties;
  }

  @Override
  public @Nullable PropertyBinder binder() {
    return properties == null ? null : this;
  }

  @Override
  public boolean isDeclared() {
    return requireNonNull(properties).declared;
  }

  @Override
  public boolean takesNext() throws IOException {
    return isDeclared()
        || (parser.canReadTypeId() && parser.getTypeId() != null)
        || startsWith(requireNonNull(properties).typeIdName());
  }

  @Override
  public @Nullable Object bindNext(long element) throws IOException {
    passValue();
    CountingParser counting = isTight() ? new CountingParser(parser, this) : null;
    try {
      return requireNonNull(properties)
          .read(counting == null ? parser : counting, context, element);
    } catch (IOException | RuntimeException e) {
      if (counting != null && counting.fault != null) {
        throw counting.fault;
      }
      throw e;
    }
  }

  @Override
  public @Nullable Object bindEmpty(long element) throws IOException {
    return requireNonNull(properties).readEmpty(parser, context, element);
  }

  @Override
  public boolean hasTrailingText() throws IOException {
    return parser.nextToken() != null;
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  @Override
  protected double doubleValue() throws IOException {
    return parser.getDoubleValue();
  }

  @Override
  protected boolean isFloat32() throws IOException {
    return parser.getNumberType() == JsonParser.NumberType.FLOAT && !parser.isNaN();
  }

  @Override
  protected boolean isTrue() {
    return parser.hasTokenId(JsonTokenId.ID_TRUE);
  }

  @Override
  protected @Nullable String base64() throws IOException {
    return parser.hasTokenId(JsonTokenId.ID_EMBEDDED_OBJECT)
            && parser.getEmbeddedObject() instanceof byte[] bytes
        ? context.getBase64Variant().encode(bytes)
        : null;
  }

  @Override
  protected JsonToken token() {
    return kind(parser.currentToken());
  }

  @Override
  protected JsonToken advance() throws IOException {
    return kind(parser.nextToken());
  }

  @Override
  protected String text() throws IOException {
    return parser.getText();
  }

  @Override
  protected char[] buffer() throws IOException {
    return parser.getTextCharacters();
  }

  @Override
  protected int textOffset() throws IOException {
    return parser.getTextOffset();
  }

  @Override
  protected int textLength() throws IOException {
    return parser.getTextLength();
  }

  @Override
  protected @Nullable BigDecimal finiteNumber() throws IOException {
    return parser.isNaN() ? null : parser.getDecimalValue();
  }

  @SuppressWarnings("EnumOrdinal")
  private static JsonToken kind(com.fasterxml.jackson.core.@Nullable JsonToken token) {
    return token == null ? JsonToken.END_DOCUMENT : KINDS[token.ordinal()];
  }

  private static JsonToken kindOfId(int id) {
    return switch (id) {
      case JsonTokenId.ID_START_OBJECT -> JsonToken.BEGIN_OBJECT;
      case JsonTokenId.ID_END_OBJECT -> JsonToken.END_OBJECT;
      case JsonTokenId.ID_START_ARRAY -> JsonToken.BEGIN_ARRAY;
      case JsonTokenId.ID_END_ARRAY -> JsonToken.END_ARRAY;
      case JsonTokenId.ID_FIELD_NAME -> JsonToken.NAME;
      case JsonTokenId.ID_STRING -> JsonToken.STRING;
      case JsonTokenId.ID_NUMBER_INT, JsonTokenId.ID_NUMBER_FLOAT -> JsonToken.NUMBER;
      case JsonTokenId.ID_TRUE, JsonTokenId.ID_FALSE -> JsonToken.BOOLEAN;
      case JsonTokenId.ID_NULL -> JsonToken.NULL;
      default -> JsonToken.END_DOCUMENT;
    };
  }
}
