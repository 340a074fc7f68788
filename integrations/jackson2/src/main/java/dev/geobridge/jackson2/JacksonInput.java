package dev.geobridge.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonTokenId;
import com.google.gson.stream.JsonToken;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.host.CursorInput;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The decoder's tokens, from a Jackson parser. */
final class JacksonInput extends CursorInput {
  private final JsonParser parser;

  JacksonInput(JsonParser parser, Limits limits) {
    super(kind(parser.currentTokenId()), limits);
    this.parser = parser;
  }

  @Override
  protected JsonToken token() {
    return kind(parser.currentTokenId());
  }

  @Override
  protected JsonToken advance() throws IOException {
    parser.nextToken();
    return token();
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

  private static JsonToken kind(int id) {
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
