package dev.geobridge.jackson;

import dev.geobridge.internal.host.LimitedInput;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.SerializableString;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.util.JsonParserDelegate;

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
  public @Nullable JsonToken nextToken() {
    return counted(delegate.nextToken());
  }

  @Override
  public @Nullable JsonToken nextValue() {
    return counted(delegate.nextValue());
  }

  @Override
  public @Nullable String nextName() {
    return nextToken() == JsonToken.PROPERTY_NAME ? currentName() : null;
  }

  @Override
  public boolean nextName(SerializableString name) {
    return name.getValue().equals(nextName());
  }

  @Override
  public int nextNameMatch(PropertyNameMatcher matcher) {
    nextToken();
    return currentNameMatch(matcher);
  }

  @Override
  public JsonParser skipChildren() {
    JsonToken token = currentToken();
    for (int open = token != null && token.isStructStart() ? 1 : 0;
        open > 0 && (token = nextToken()) != null; ) {
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
    return this;
  }

  private @Nullable JsonToken counted(@Nullable JsonToken token) {
    boolean hasText =
        token != null
            && token != JsonToken.VALUE_EMBEDDED_OBJECT
            && !token.isStructStart()
            && !token.isStructEnd();
    if (!feature.count(hasText ? getStringLength() : 0)) {
      throw new CancellationException("The feature is too large");
    }
    return token;
  }
}
