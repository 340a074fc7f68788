package dev.geobridge.internal.json;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Changes the members of an object in compact text, without reading their values. */
public final class CompactEdits {
  private CompactEdits() {}

  /** A value of the sample's class that holds this text, which is neither checked nor copied. */
  public static <T> T like(CompactHolder<T> sample, byte[] text) {
    return sample.holding(text);
  }

  /** The object with a member replaced in its place, or added last. */
  public static byte[] put(byte[] object, String name, byte[] member) {
    CompactCursor in = new CompactCursor(object);
    int start = in.find(name);
    if (start >= 0) {
      in.skipValue();
      return splice(object, start, in.offset(), member);
    }
    int closer = object.length - 1;
    int at = closer == 1 ? 1 : closer + 1;
    byte[] result = Arrays.copyOf(object, at + member.length + 1);
    result[closer] = ',';
    System.arraycopy(member, 0, result, at, member.length);
    result[result.length - 1] = '}';
    return result;
  }

  /**
   * Each member under the name that the function gives, or left out for null. The new names must
   * differ from each other.
   */
  public static <T extends CompactHolder<T>> T renamed(
      T object, Function<String, @Nullable String> newName) {
    Map<String, byte[]> kept = new LinkedHashMap<>();
    values(object)
        .forEach(
            (name, value) -> {
              String renamed = newName.apply(name);
              if (renamed != null) {
                kept.put(renamed, value);
              }
            });
    return object.holding(join(kept));
  }

  /** The members that an earlier object lacks, or has with another value. */
  public static <T extends CompactHolder<T>> T changedSince(T earlier, T object) {
    Map<String, byte[]> before = values(earlier);
    Map<String, byte[]> changed = values(object);
    changed
        .entrySet()
        .removeIf(member -> Arrays.equals(member.getValue(), before.get(member.getKey())));
    return object.holding(join(changed));
  }

  /** The object whose members have these texts. */
  public static byte[] join(Map<String, byte[]> values) {
    Utf8Output out = new Utf8Output(false);
    return InMemory.run(
        () -> {
          out.beginObject();
          for (Map.Entry<String, byte[]> member : values.entrySet()) {
            out.name(member.getKey());
            out.verbatim(member.getValue());
          }
          out.endObject();
          return out.toBytes();
        });
  }

  private static Map<String, byte[]> values(CompactHolder<?> object) {
    Map<String, byte[]> values = new LinkedHashMap<>();
    for (CompactCursor in = new CompactCursor(object.text); in.hasNext('}'); ) {
      values.put(in.name(), in.value());
    }
    return values;
  }

  private static byte[] splice(byte[] text, int from, int to, byte[] insert) {
    byte[] result = Arrays.copyOf(text, text.length - (to - from) + insert.length);
    System.arraycopy(insert, 0, result, from, insert.length);
    System.arraycopy(text, to, result, from + insert.length, text.length - to);
    return result;
  }
}
