package dev.geobridge.internal.host;

import dev.geobridge.format.Limits;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.Utf8Output;
import java.io.IOException;

/** Tokens from a host's parser, on which our limits have yet to be enforced. */
public abstract class LimitedInput implements JsonInput {
  private final Limits limits;
  private int depth;

  /** About how many bytes the record's tokens would have as compact JSON. */
  private long size;

  protected LimitedInput(Limits limits) {
    this.limits = limits;
  }

  @Override
  public final byte[] capture() throws IOException {
    Utf8Output out = new Utf8Output(false);
    out.transfer(this);
    return out.toBytes();
  }

  @Override
  public final void mark() {
    size = 0;
  }

  /** Whether the size limit is so low that the tokens of typed properties are worth counting. */
  public final boolean limitsSize() {
    return limits.featureBytes() < Limits.standard().featureBytes();
  }

  /** Counts a token with this many characters and its punctuation, and says whether it fits. */
  public final boolean count(int characters) {
    size += characters + 1L;
    return size <= limits.featureBytes();
  }

  public final void requireRoom(int characters) throws JsonFault {
    if (!count(characters)) {
      throw JsonFault.tooLarge(limits.featureBytes());
    }
  }

  protected final int depth() {
    return depth;
  }

  protected final boolean mayDescend() {
    return depth < limits.nesting();
  }

  protected final void descend() throws JsonFault {
    requireRoom(1);
    if (depth++ == limits.nesting()) {
      throw JsonFault.tooDeep(limits.nesting());
    }
  }

  protected final void ascend() {
    depth--;
  }

  protected final boolean allowsNumber(int length) {
    return length <= limits.numberLength();
  }

  protected final String limitedNumber(String text) throws JsonFault {
    if (!allowsNumber(text.length())) {
      throw JsonFault.numberTooLong(limits.numberLength());
    }
    requireRoom(text.length());
    return text;
  }

  protected final String limitedString(String text) throws JsonFault {
    requireRoom(text.length() + 2);
    return text;
  }
}
