package dev.geobridge.internal.json;

import java.util.Arrays;
import java.util.List;

/** The way from the root to the value being read. It becomes a string only for a finding. */
public final class JsonPath {
  /** The step to a member whose name is in {@link #names}. */
  private static final long OTHER_NAME = Long.MIN_VALUE;

  private static final String[] NO_NAMES = {};

  private final List<String> commonNames;

  /** An array's index, or the complement of an index into the common names. */
  private long[] steps = new long[4];

  private String[] names = NO_NAMES;
  private int depth;

  public JsonPath() {
    this(List.of());
  }

  /** A path on which these names cost least. */
  public JsonPath(List<String> commonNames) {
    this.commonNames = commonNames;
  }

  public void push(String name) {
    if (depth >= names.length) {
      names = Arrays.copyOf(names, 2 * depth + 4);
    }
    names[depth] = name;
    push(OTHER_NAME);
  }

  public void pushCommonName(int index) {
    push(~index);
  }

  public void push(long index) {
    if (depth == steps.length) {
      steps = Arrays.copyOf(steps, 2 * depth);
    }
    steps[depth++] = index;
  }

  public void pop() {
    depth--;
  }

  /** How many indexes follow the last name if all of them are 0, or else -1. */
  public int firstElementsSinceName() {
    int count = 0;
    for (int i = depth - 1; i >= 0 && steps[i] >= 0; i--, count++) {
      if (steps[i] != 0) {
        return -1;
      }
    }
    return count;
  }

  public void clear() {
    depth = 0;
  }

  /** One step of a JSON Pointer (RFC 6901). */
  public static String step(String name) {
    return "/" + name.replace("~", "~0").replace("/", "~1");
  }

  @Override
  public String toString() {
    return pointerAbove(0);
  }

  /** The pointer without this many of its last steps. */
  public String pointerAbove(int levels) {
    StringBuilder pointer = new StringBuilder();
    for (int i = 0; i < depth - levels; i++) {
      long step = steps[i];
      pointer.append(
          step >= 0
              ? "/" + step
              : step(step == OTHER_NAME ? names[i] : commonNames.get((int) ~step)));
    }
    return pointer.toString();
  }
}
