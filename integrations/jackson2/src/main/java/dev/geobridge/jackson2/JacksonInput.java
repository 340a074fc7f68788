package dev.geobridge.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonTokenId;
import com.google.gson.stream.JsonToken;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.host.CursorInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The decoder's tokens, from a Jackson parser. */
final class JacksonInput extends CursorInput {
  /** Gson's names for Jackson's tokens. On this hot path, a table is quicker than a switch. */
  private static final JsonToken[] KINDS =
      Arrays.stream(com.fasterxml.jackson.core.JsonToken.values())
          .map(token -> kindOfId(token.id()))
          .toArray(JsonToken[]::new);

  private final JsonParser parser;

  JacksonInput(JsonParser parser, Limits limits) {
    super(kind(parser.currentToken()), limits);
    this.parser = parser;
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
