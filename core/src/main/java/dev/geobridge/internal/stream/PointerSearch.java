package dev.geobridge.internal.stream;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.json.Utf8Input;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds many pointers in one pass over a text. Sorted, the pointers that lead into a value are
 * neighbours, so each step of the way only narrows a range.
 */
final class PointerSearch {
  /** Each pointer with a slash at its end, so that a step is a prefix only of longer ways. */
  private final String[] ways;

  // For each way: how many of its characters the text has, and where they lead.
  private final int[] lengths;
  private final int[] offsets;

  /**
   * How many ways are still sought. The search ends with the last, unless a name may come again.
   */
  private int sought;

  /** Searches a text that starts at a value or, if {@code insideObject}, between two members. */
  PointerSearch(List<Finding> findings, byte[] text, boolean insideObject) {
    Set<String> sorted = new TreeSet<>();
    for (Finding finding : findings) {
      sorted.add(way(finding));
      if (finding.rule() == Rule.DUPLICATE_KEY || finding.rule() == Rule.CONFLICTING_MEMBER) {
        sought = Integer.MAX_VALUE;
      }
    }
    ways = sorted.toArray(new String[0]);
    lengths = new int[ways.length];
    offsets = new int[ways.length];
    Arrays.fill(lengths, 1);
    sought = Math.max(sought, sorted.contains("/") ? ways.length - 1 : ways.length);
    Utf8Input in = Utf8Input.trusted(text, 0);
    try {
      if (insideObject) {
        members(in, 0, ways.length, 1);
      } else if (sought > 0) {
        children(in, 0, ways.length, 1);
      }
    } catch (IOException endOfFragment) {
      // A collection's head, or a broken record, ends in the middle of a value.
    }
  }

  /** The finding's pointer, cut back to what the text has. */
  String pointerOf(Finding finding) {
    return finding.pointer().substring(0, lengths[indexOf(finding)] - 1);
  }

  int offsetOf(Finding finding) {
    return offsets[indexOf(finding)];
  }

  private int indexOf(Finding finding) {
    return Arrays.binarySearch(ways, way(finding));
  }

  private static String way(Finding finding) {
    return finding.pointer() + "/";
  }

  private void children(Utf8Input in, int from, int to, int length) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.BEGIN_OBJECT) {
      in.beginObject();
      members(in, from, to, length);
    } else if (token == JsonToken.BEGIN_ARRAY) {
      in.beginArray();
      for (int index = 0; sought > 0 && in.nextElement(); index++) {
        child(in, Integer.toString(index), from, to, length);
      }
    } else {
      in.skipValue();
    }
  }

  private void members(Utf8Input in, int from, int to, int length) throws IOException {
    for (String name; sought > 0 && (name = in.nextName()) != null; ) {
      child(in, JsonPath.step(name).substring(1), from, to, length);
    }
  }

  private void child(Utf8Input in, String step, int from, int to, int length) throws IOException {
    if (to - from == 1 && !ways[from].startsWith(step, length)) {
      in.skipCheckedValue(); // The usual case needs no search.
      return;
    }
    // '0' is the character after the slash.
    int first = firstNotBelow(step + "/", from, to, length);
    int stop = firstNotBelow(step + "0", first, to, length);
    int reached = length + step.length() + 1;
    in.skipSpace();
    // A repeated name leads to its last value, but does not go through the whole range again.
    for (int i = first; i < stop && (lengths[i] < reached || ways[i].length() == reached); i++) {
      sought -= lengths[i] < reached && ways[i].length() == reached ? 1 : 0;
      lengths[i] = reached;
      offsets[i] = (int) in.offset();
    }
    if (first < stop && ways[stop - 1].length() > reached) {
      children(in, first, stop, reached);
    } else if (sought > 0) {
      in.skipCheckedValue();
    }
  }

  /** Compares the ways of a range from the character where they start to differ. */
  private int firstNotBelow(String rest, int from, int to, int skipped) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      String way = ways[middle];
      String compared = way.substring(skipped, Math.min(way.length(), skipped + rest.length()));
      if (compared.compareTo(rest) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
