package dev.geobridge.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.TextLocation;
import dev.geobridge.internal.json.ByteWindow;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.json.Quoting;
import dev.geobridge.internal.json.TextCursor;
import dev.geobridge.internal.json.Utf8;
import dev.geobridge.internal.json.Utf8Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The text of one record, in which pointers are looked up. Decoding tracks no lines or columns:
 * only a record that has findings is scanned again, once for all of them.
 */
final class SourceText {
  static final int EXCERPT = 60;

  /** A pointer, cut back to what the text has, and where that is. */
  record Place(String pointer, TextLocation location) {}

  private final byte[] text;
  private final TextCursor start;
  private final boolean insideObject;

  /** The marked text of the window, which starts at a value or between an object's members. */
  SourceText(ByteWindow window, int more, boolean insideObject) {
    text = window.markedText(more);
    start = window.markedPlace();
    this.insideObject = insideObject;
  }

  /** The offset of the first line break if the next line starts with an opening brace, or -1. */
  int breakBeforeRecord() {
    for (int i = 0; i + 1 < text.length; i++) {
      if (text[i] == '\n' && text[i + 1] != '\n' && text[i + 1] != '\r') {
        return text[i + 1] == '{' ? i : -1;
      }
    }
    return -1;
  }

  TextLocation at(int offset) {
    TextCursor cursor = start.copy();
    cursor.advance(text, 0, offset);
    return location(cursor, offset);
  }

  List<Place> locate(List<Finding> findings) {
    if (findings.size() == 1 && findings.get(0).pointer().isEmpty()) {
      return List.of(new Place("", location(start, 0))); // As for each of a million new boxes.
    }
    Node root = new Node(null, "");
    List<Node> wanted = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      wanted.add(root.descend(finding.pointer()));
    }
    scan(root);
    List<Node> found = new ArrayList<>(wanted.size());
    TreeSet<Integer> offsets = new TreeSet<>();
    for (Node node : wanted) {
      Node nearest = node.nearestFound();
      found.add(nearest);
      offsets.add(nearest.offset);
    }
    Map<Integer, TextLocation> locations = new HashMap<>();
    TextCursor cursor = start.copy();
    int previous = 0;
    for (int offset : offsets) {
      cursor.advance(text, previous, offset);
      locations.put(offset, location(cursor, offset));
      previous = offset;
    }
    List<Place> places = new ArrayList<>(found.size());
    for (Node node : found) {
      places.add(new Place(node.pointer, requireNonNull(locations.get(node.offset))));
    }
    return places;
  }

  private void scan(Node root) {
    root.offset = 0;
    try {
      Utf8Input in = Utf8Input.trusted(text, 0);
      if (insideObject) {
        scanMembers(root, in);
      } else if (!root.children.isEmpty()) {
        scanValue(root, in);
      }
    } catch (IOException endOfFragment) {
      // A collection's head, or a broken record, ends in the middle of a value.
    }
  }

  private void scanValue(@Nullable Node node, Utf8Input in) throws IOException {
    in.skipSpace();
    if (node != null) {
      node.offset = (int) in.offset();
    }
    JsonToken token = in.peek();
    if (node == null || node.children.isEmpty()) {
      in.skipCheckedValue();
    } else if (token == JsonToken.BEGIN_OBJECT) {
      in.beginObject();
      scanMembers(node, in);
    } else if (token == JsonToken.BEGIN_ARRAY) {
      in.beginArray();
      for (int index = 0; in.nextElement(); index++) {
        scanValue(node.children.get("/" + index), in);
      }
    } else {
      in.skipValue();
    }
  }

  private void scanMembers(Node node, Utf8Input in) throws IOException {
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      scanValue(node.children.get(JsonPath.step(name)), in);
    }
  }

  private TextLocation location(TextCursor cursor, int offset) {
    int from = offset;
    while (from > Math.max(0, offset - EXCERPT / 2) && text[from - 1] != '\n') {
      from--;
    }
    while (from < offset && Utf8.isContinuation(text[from])) {
      from++;
    }
    int to = offset;
    while (to < Math.min(text.length, offset + EXCERPT) && text[to] != '\n' && text[to] != '\r') {
      to++;
    }
    while (to > offset && to < text.length && Utf8.isContinuation(text[to])) {
      to--;
    }
    return new TextLocation(
        cursor.line(), cursor.column(), excerpt(from, offset), excerpt(offset, to));
  }

  private String excerpt(int from, int to) {
    return from == to
        ? ""
        : Quoting.printable(new String(text, from, to - from, UTF_8).replace('\t', ' '));
  }

  /** One step in the tree of wanted pointers. */
  private static final class Node {
    final @Nullable Node parent;
    final String pointer;
    final Map<String, Node> children = new HashMap<>();
    int offset = -1;

    Node(@Nullable Node parent, String pointer) {
      this.parent = parent;
      this.pointer = pointer;
    }

    Node descend(String target) {
      Node node = this;
      for (int from = 0; from < target.length(); ) {
        int slash = target.indexOf('/', from + 1);
        int to = slash < 0 ? target.length() : slash;
        Node parent = node;
        node =
            node.children.computeIfAbsent(
                target.substring(from, to), step -> new Node(parent, parent.pointer + step));
        from = to;
      }
      return node;
    }

    Node nearestFound() {
      return offset >= 0 || parent == null ? this : parent.nearestFound();
    }
  }
}
