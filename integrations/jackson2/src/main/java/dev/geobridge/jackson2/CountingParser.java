package dev.geobridge.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import dev.geobridge.internal.host.LimitedInput;
import dev.geobridge.internal.json.JsonFault;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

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
    int outside = token != null && token.isStructStart() ? depth - 1 : depth;
    while (token != null && depth > outside) {
      token = nextToken();
    }
    return this;
  }

  private @Nullable JsonToken counted(@Nullable JsonToken token) throws IOException {
    if (token == null) {
      return null;
    }
    depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    boolean hasText =
        token != JsonToken.VALUE_EMBEDDED_OBJECT && !token.isStructStart() && !token.isStructEnd();
    fault =
        fault != null
            ? fault
            : feature.countForHost(depth, hasText ? getTextLength() : 0, token.isNumeric());
    if (fault != null) {
      throw new CancellationException(fault.getMessage());
    }
    return token;
  }
}
