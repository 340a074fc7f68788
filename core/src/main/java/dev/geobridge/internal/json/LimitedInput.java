package dev.geobridge.internal.json;

import java.io.IOException;

/** Tokens from another library's parser, on which our limits have yet to be enforced. */
public abstract class LimitedInput implements JsonInput {
  private final int nestingLimit;
  private final int numberLimit;
  private int depth;

  protected LimitedInput(int nestingLimit, int numberLimit) {
    this.nestingLimit = nestingLimit;
    this.numberLimit = numberLimit;
  }

  @Override
  public final byte[] capture() throws IOException {
    Utf8Output out = new Utf8Output(false);
    out.transfer(this);
    return out.toBytes();
  }

  protected final boolean mayDescend() {
    return depth < nestingLimit;
  }

  protected final void descend() throws JsonFault {
    if (depth++ == nestingLimit) {
      throw JsonFault.tooDeep(nestingLimit);
    }
  }

  protected final void ascend() {
    depth--;
  }

  protected final boolean allowsNumber(int length) {
    return length <= numberLimit;
  }

  protected final String limitedNumber(String text) throws JsonFault {
    if (!allowsNumber(text.length())) {
      throw JsonFault.numberTooLong(numberLimit);
    }
    return text;
  }
}
