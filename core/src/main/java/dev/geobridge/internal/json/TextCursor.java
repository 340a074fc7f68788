package dev.geobridge.internal.json;

/**
 * A line and a column that move forward over UTF-8, so that the reader need not count as it goes.
 */
public final class TextCursor {
  private long line;
  private long column;

  public TextCursor(long line, long column) {
    this.line = line;
    this.column = column;
  }

  public long line() {
    return line;
  }

  public long column() {
    return column;
  }

  public TextCursor copy() {
    return new TextCursor(line, column);
  }

  public void advance(byte[] text, int from, int to) {
    int at = from;
    for (; at + 8 <= to; at += 8) {
      long word = Words.load(text, at);
      // A line feed, like any control character, borrows from its high bit.
      if (((word | (word - Words.ONES * ' ')) & Words.HIGH_BITS) == 0) {
        column += 8;
      } else {
        advanceByBytes(text, at, at + 8);
      }
    }
    advanceByBytes(text, at, to);
  }

  private void advanceByBytes(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] == '\n') {
        line++;
        column = 1;
      } else if (!Utf8.isContinuation(text[at])) {
        column++;
      }
    }
  }
}
