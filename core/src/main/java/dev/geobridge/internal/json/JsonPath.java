package dev.geobridge.internal.json;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The way from the root to the value being read. It becomes a string only for a finding. */
public final class JsonPath {
  private @Nullable String[] names = new String[4];
  private long[] indexes = new long[4];
  private int depth;

  public void push(String name) {
    grow();
    names[depth++] = name;
  }

  public void push(long index) {
    grow();
    names[depth] = null;
    indexes[depth++] = index;
  }

  public void pop() {
    depth--;
  }

  /** How many steps at the end are the index 0, and come after a name. Otherwise this is -1. */
  public int firstElementsSinceName() {
    int count = 0;
    for (int i = depth - 1; i >= 0 && names[i] == null; i--, count++) {
      if (indexes[i] != 0) {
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
    StringBuilder pointer = new StringBuilder();
    for (int i = 0; i < depth; i++) {
      String name = names[i];
      pointer.append(name == null ? "/" + indexes[i] : step(name));
    }
    return pointer.toString();
  }

  private void grow() {
    if (depth == names.length) {
      names = Arrays.copyOf(names, 2 * depth);
      indexes = Arrays.copyOf(indexes, 2 * depth);
    }
  }
}
