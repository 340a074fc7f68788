package dev.geobridge.internal.json;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of the input that is in memory. From {@link #mark()} to {@link #release()} all bytes
 * stay, so that a feature's text is at hand when a finding needs its line and column.
 */
public class ByteWindow {
  private static final int FIRST_BUFFER = 4 * 1024;
  private static final int USUAL_BUFFER = 128 * 1024;

  byte[] bytes;
  int at;

  /** Reading stops here: at the end of what was filled, or where the size limit is reached. */
  int end;

  /** Whether the array is the whole input, so that nothing in it ever moves. */
  final boolean whole;

  private final int sizeLimit;
  private final TextCursor cursor = new TextCursor(1, 1);
  private @Nullable InputStream source;
  private @Nullable IOException failure;
  private int filled;
  private int cursorAt;
  private int mark = -1;
  private long discarded;

  ByteWindow(byte[] text, int from, int sizeLimit) {
    this.sizeLimit = sizeLimit;
    whole = true;
    bytes = text;
    at = from;
    cursorAt = from;
    filled = text.length;
    end = filled;
  }

  ByteWindow(InputStream source, int sizeLimit) {
    this.sizeLimit = sizeLimit;
    this.source = source;
    whole = false;
    bytes = new byte[FIRST_BUFFER];
  }

  /** Keeps the text from here on, and counts it against the size limit. */
  public final void mark() {
    mark = at;
    updateEnd();
  }

  public final void release() {
    mark = -1;
    end = filled;
  }

  /** Goes back to the mark, if there is one, and releases it. */
  public final void rewind() {
    at = start();
    release();
  }

  /** How many bytes of the input lie behind. */
  public final long offset() {
    return discarded + at;
  }

  /** How many bytes lie between the mark and here. */
  public final int markedLength() {
    return at - start();
  }

  /** A copy of the text from the mark to here, and of up to {@code more} bytes that are at hand. */
  public final byte[] markedText(int more) {
    return Arrays.copyOfRange(bytes, start(), at + Math.min(more, filled - at));
  }

  /** The line and column of the mark, or of here if there is none. */
  public final TextCursor markedPlace() {
    moveCursorTo(start());
    return cursor.copy();
  }

  /** The byte this far ahead, or -1 past the end of the input. */
  public final int byteAt(int ahead) throws IOException {
    while (ahead >= end - at) {
      if (!fill()) {
        return -1;
      }
    }
    return bytes[at + ahead] & 0xFF;
  }

  /** Passes over bytes that {@link #byteAt} has shown. */
  public final void skip(int count) {
    at += count;
  }

  /** Passes over white space, and returns the byte that follows it or -1. */
  public final int skipSpace() throws IOException {
    if (at < end && bytes[at] > ' ') {
      return bytes[at];
    }
    int next = byteAt(0);
    while (isSpace(next)) {
      at++;
      next = byteAt(0);
    }
    return next;
  }

  static boolean isSpace(int b) {
    return b == ' ' || b == '\n' || b == '\r' || b == '\t';
  }

  private int start() {
    return mark < 0 ? at : mark;
  }

  private boolean fill() throws IOException {
    if (end == filled && !readMore()) {
      return false;
    }
    if (mark >= 0 && end - mark >= sizeLimit) {
      throw JsonFault.tooLarge(sizeLimit);
    }
    updateEnd();
    return true;
  }

  private boolean readMore() throws IOException {
    InputStream stream = source;
    if (stream == null) {
      return false;
    }
    if (filled == bytes.length) {
      makeRoom();
    }
    int count = read(stream);
    if (count < 0) {
      source = null;
      return false;
    }
    filled += count;
    return true;
  }

  /** A stream that has failed may next claim to have ended, so it is not asked again. */
  private int read(InputStream stream) throws IOException {
    if (failure != null) {
      throw failure;
    }
    try {
      // Bounded, since a channel copies each read through a native buffer of the size asked for.
      return stream.read(bytes, filled, Math.min(bytes.length - filled, USUAL_BUFFER));
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  private void makeRoom() {
    int keepFrom = start();
    int kept = filled - keepFrom;
    moveCursorTo(keepFrom);
    byte[] target = bytes;
    if (kept > bytes.length / 2 || bytes.length < USUAL_BUFFER) {
      long largest = Math.max(USUAL_BUFFER, Math.max(sizeLimit, kept) + 1024L);
      target = new byte[(int) Math.min(2L * bytes.length, largest)];
    }
    System.arraycopy(bytes, keepFrom, target, 0, kept);
    bytes = target;
    discarded += keepFrom;
    at -= keepFrom;
    end -= keepFrom;
    filled = kept;
    cursorAt = 0;
    mark = Math.min(mark, 0);
  }

  private void moveCursorTo(int index) {
    cursor.advance(bytes, cursorAt, index);
    cursorAt = index;
  }

  private void updateEnd() {
    end = mark >= 0 && filled - mark > sizeLimit ? mark + sizeLimit : filled;
  }
}
