package dev.geobridge.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import dev.geobridge.internal.host.LimitedInput;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Counts the tokens that the mapper reads of typed properties against the limit on a feature's
 * size.
 */
final class CountingParser extends JsonParserDelegate {
  private final LimitedInput feature;

  CountingParser(JsonParser parser, LimitedInput feature) {
    super(parser);
    this.feature = feature;
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    return counted(delegate.nextToken());
  }

  @Override
  public @Nullable JsonToken nextValue() throws IOException {
    return counted(delegate.nextValue());
  }

  @Override
  public JsonParser skipChildren() throws IOException {
    JsonToken token = currentToken();
    for (int open = token != null && token.isStructStart() ? 1 : 0;
        open > 0 && (token = nextToken()) != null; ) {
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
    return this;
  }

  private @Nullable JsonToken counted(@Nullable JsonToken token) throws IOException {
    boolean hasText =
        token != null
            && token != JsonToken.VALUE_EMBEDDED_OBJECT
            && !token.isStructStart()
            && !token.isStructEnd();
    if (!feature.count(hasText ? getTextLength() : 0)) {
      throw new CancellationException("The feature is too large");
    }
    return token;
  }
}
