package dev.geobridge.internal.host;

import dev.geobridge.format.Limits;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.Utf8Output;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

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

  /** Whether a limit is so low that the tokens of typed properties are worth checking. */
  public final boolean isTight() {
    Limits standard = Limits.standard();
    return limits.featureBytes() < standard.featureBytes()
        || limits.nesting() < standard.nesting()
        || limits.numberLength() < standard.numberLength();
  }

  /**
   * Counts a token that the host reads so far below our own, and gives the limit that it breaks.
   */
  public final @Nullable JsonFault countForHost(int below, int characters, boolean isNumber) {
    if (depth + below > limits.nesting()) {
      return JsonFault.tooDeep(limits.nesting());
    }
    if (isNumber && !allowsNumber(characters)) {
      return JsonFault.numberTooLong(limits.numberLength());
    }
    return count(characters) ? null : JsonFault.tooLarge(limits.featureBytes());
  }

  /** Counts a token with this many characters and its punctuation, and says whether it fits. */
  protected final boolean count(int characters) {
    size += characters + 1L;
    return size <= limits.featureBytes();
  }

  protected final void requireRoom(int characters) throws JsonFault {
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
