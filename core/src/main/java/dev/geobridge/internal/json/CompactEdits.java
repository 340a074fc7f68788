package dev.geobridge.internal.json;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Changes the members of an object in compact text, without reading their values. */
public final class CompactEdits {
  private CompactEdits() {}

  /** The object with a member replaced in its place, or added last. */
  public static byte[] put(byte[] object, String name, byte[] member) {
    int start = CompactText.findMember(object, name);
    if (start >= 0) {
      return splice(object, start, endOfMember(object, start), member);
    }
    int closer = object.length - 1;
    int at = closer == 1 ? 1 : closer + 1;
    byte[] result = Arrays.copyOf(object, at + member.length + 1);
    result[closer] = ',';
    System.arraycopy(member, 0, result, at, member.length);
    result[result.length - 1] = '}';
    return result;
  }

  /** The object without a member; the same array if it has none of this name. */
  public static byte[] remove(byte[] object, String name) {
    int start = CompactText.findMember(object, name);
    if (start < 0) {
      return object;
    }
    int end = endOfMember(object, start);
    // One comma goes with it, if there is any.
    return object[end] == ','
        ? splice(object, start, end + 1, new byte[0])
        : splice(object, Math.max(1, start - 1), end, new byte[0]);
  }

  /**
   * The object with each member under the name that the function gives, or left out for null. The
   * new names must differ from each other.
   */
  public static byte[] rename(byte[] object, Function<String, @Nullable String> newName) {
    Utf8Output out = Utf8Output.nested(false, 0, object.length);
    try {
      out.beginObject();
      for (int at = 1; at < object.length - 1; ) {
        int value = CompactText.endOfString(object, at) + 1;
        int end = CompactText.end(object, value);
        String name = newName.apply(CompactText.string(object, at));
        if (name != null) {
          out.name(name);
          out.verbatim(Arrays.copyOfRange(object, value, end));
        }
        at = end + 1;
      }
      out.endObject();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return out.toBytes();
  }

  /** The members of an object that another lacks, or has with another value. */
  public static byte[] difference(byte[] object, byte[] other) {
    Map<String, Integer> ours = CompactText.index(object);
    Map<String, Integer> theirs = CompactText.index(other);
    return rename(
        object,
        name -> {
          Integer at = theirs.get(name);
          return at != null && sameValue(object, requireNonNull(ours.get(name)), other, at)
              ? null
              : name;
        });
  }

  private static boolean sameValue(byte[] a, int inA, byte[] b, int inB) {
    return Arrays.equals(a, inA, CompactText.end(a, inA), b, inB, CompactText.end(b, inB));
  }

  private static int endOfMember(byte[] object, int start) {
    return CompactText.end(object, CompactText.endOfString(object, start) + 1);
  }

  private static byte[] splice(byte[] text, int from, int to, byte[] insert) {
    byte[] result = Arrays.copyOf(text, text.length - (to - from) + insert.length);
    System.arraycopy(insert, 0, result, from, insert.length);
    System.arraycopy(text, to, result, from + insert.length, text.length - to);
    return result;
  }
}
