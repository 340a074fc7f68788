package dev.geobridge.jackson;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonToken;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.host.CursorInput;
import dev.geobridge.internal.json.PropertyBinder;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonTokenId;
import tools.jackson.core.json.JsonParserBase;
import tools.jackson.databind.DeserializationContext;

/** The decoder's tokens, from a Jackson parser. */
final class JacksonInput extends CursorInput implements PropertyBinder {
  /** Gson's names for Jackson's tokens. On this hot path, a table is quicker than a switch. */
  private static final JsonToken[] KINDS =
      Arrays.stream(tools.jackson.core.JsonToken.values())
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
    super(kind(parser.currentToken()), limits, parser instanceof JsonParserBase);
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
    } catch (RuntimeException e) {
      if (counting != null && counting.fault != null) {
        throw counting.fault;
      }
      throw e;
    }
  }

  @Override
  public @Nullable Object bindEmpty(long element) {
    return requireNonNull(properties).readEmpty(parser, context, element);
  }

  @Override
  public boolean hasTrailingText() {
    return parser.nextToken() != null;
  }

  @Override
  public void close() {
    parser.close();
  }

  @Override
  protected double doubleValue() {
    return parser.getDoubleValue();
  }

  @Override
  protected boolean isFloat32() {
    return parser.getNumberType() == JsonParser.NumberType.FLOAT && !parser.isNaN();
  }

  @Override
  protected boolean isTrue() {
    return parser.hasTokenId(JsonTokenId.ID_TRUE);
  }

  @Override
  protected @Nullable String base64() {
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
  protected JsonToken advance() {
    return kind(parser.nextToken());
  }

  @Override
  protected String text() {
    return parser.getString();
  }

  @Override
  protected char[] buffer() {
    return parser.getStringCharacters();
  }

  @Override
  protected int textOffset() {
    return parser.getStringOffset();
  }

  @Override
  protected int textLength() {
    return parser.getStringLength();
  }

  @Override
  protected @Nullable BigDecimal finiteNumber() {
    return parser.isNaN() ? null : parser.getDecimalValue();
  }

  @SuppressWarnings("EnumOrdinal")
  private static JsonToken kind(tools.jackson.core.@Nullable JsonToken token) {
    return token == null ? JsonToken.END_DOCUMENT : KINDS[token.ordinal()];
  }

  private static JsonToken kindOfId(int id) {
    return switch (id) {
      case JsonTokenId.ID_START_OBJECT -> JsonToken.BEGIN_OBJECT;
      case JsonTokenId.ID_END_OBJECT -> JsonToken.END_OBJECT;
      case JsonTokenId.ID_START_ARRAY -> JsonToken.BEGIN_ARRAY;
      case JsonTokenId.ID_END_ARRAY -> JsonToken.END_ARRAY;
      case JsonTokenId.ID_PROPERTY_NAME -> JsonToken.NAME;
      case JsonTokenId.ID_STRING -> JsonToken.STRING;
      case JsonTokenId.ID_NUMBER_INT, JsonTokenId.ID_NUMBER_FLOAT -> JsonToken.NUMBER;
      case JsonTokenId.ID_TRUE, JsonTokenId.ID_FALSE -> JsonToken.BOOLEAN;
      case JsonTokenId.ID_NULL -> JsonToken.NULL;
      default -> JsonToken.END_DOCUMENT;
    };
  }
}
