package dev.geobridge.jackson;

import dev.geobridge.internal.host.LimitedInput;
import dev.geobridge.internal.json.JsonFault;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.SerializableString;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.util.JsonParserDelegate;

/** Holds the tokens that the mapper reads of typed properties to our limits. */
final class CountingParser extends JsonParserDelegate {
  /** The limit that has stopped the mapper, which may wrap whatever is thrown at it. */
  @Nullable JsonFault fault;

  private final LimitedInput feature;
  private int depth = 1;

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
    int outside = token != null && token.isStructStart() ? depth - 1 : depth;
    while (token != null && depth > outside) {
      token = nextToken();
    }
    return this;
  }

  private @Nullable JsonToken counted(@Nullable JsonToken token) {
    if (token == null) {
      return null;
    }
    depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    boolean hasText =
        token != JsonToken.VALUE_EMBEDDED_OBJECT && !token.isStructStart() && !token.isStructEnd();
    fault =
        fault != null
            ? fault
            : feature.countForHost(depth, hasText ? getStringLength() : 0, token.isNumeric());
    if (fault != null) {
      throw new CancellationException(fault.getMessage());
    }
    return token;
  }
}
