package dev.geobridge.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.TextLocation;
import dev.geobridge.internal.json.ByteWindow;
import dev.geobridge.internal.json.TextCursor;
import dev.geobridge.internal.json.Utf8;
import dev.geobridge.internal.message.Quoting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The text of one record, in which pointers are looked up. Decoding tracks no lines or columns:
 * only a record that has findings is scanned again, once for all of them.
 */
final class SourceText {
  static final int EXCERPT = 60;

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

  /** The findings with their places, and with their pointers cut back to what the text has. */
  List<Finding> locate(List<Finding> findings) {
    if (findings.isEmpty()) {
      return findings;
    }

    PointerSearch search = new PointerSearch(findings, text, insideObject);
    Map<Integer, TextLocation> locations = new HashMap<>();
    TextCursor cursor = start.copy();
    int previous = 0;
    int[] offsets = new int[findings.size()];
    Arrays.setAll(offsets, i -> search.offsetOf(findings.get(i)));
    Arrays.sort(offsets);
    for (int offset : offsets) {
      cursor.advance(text, previous, offset);
      locations.computeIfAbsent(offset, at -> location(cursor, at));
      previous = offset;
    }
    List<Finding> located = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      located.add(
          finding.location() != null
              ? finding
              : finding
                  .withPointer(search.pointerOf(finding))
                  .withLocation(locations.get(search.offsetOf(finding))));
    }
    return located;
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
    return Quoting.printable(new String(text, from, to - from, UTF_8).replace('\t', ' '));
  }
}
