package dev.geobridge.internal.json;

import org.jspecify.annotations.Nullable;

/**
 * Looks ahead in text that has not been checked, by its quotes and braces alone. The answer is
 * right if the text is JSON, and if it is not, reading fails anyway.
 */
final class Lookahead {
  /** Bounds how often the same text is looked through, in nested objects or in broken records. */
  private static final int DEEPEST = 8;

  private Lookahead() {}

  /** The plain string of the next member of this name, from inside an object; or null. */
  static @Nullable String stringMember(byte[] text, int from, int end, String name) {
    int depth = 0;
    for (int at = nextQuoteOrBrace(text, from, end); at < end; ) {
      int next = at + 1;
      if (text[at] == '"') {
        next = Words.endOfString(text, at, end);
        if (next < 0) {
          return null;
        }
        int colon = afterSpace(text, next, end);
        if (depth == 0 && colon < end && text[colon] == ':' && Words.isName(text, at, next, name)) {
          return plainString(text, afterSpace(text, colon + 1, end), end);
        }
      } else if (text[at] == '{' || text[at] == '}') {
        depth += text[at] == '{' ? 1 : -1;
        if (depth < 0 || depth > DEEPEST) {
          return null;
        }
      }
      at = nextQuoteOrBrace(text, next, end);
    }
    return null;
  }

  private static @Nullable String plainString(byte[] text, int quote, int end) {
    int stop = quote < end && text[quote] == '"' ? Words.endOfPlainText(text, quote + 1) : end;
    return stop < end && text[stop] == '"'
        ? KnownWords.string(text, quote + 1, stop - quote - 1)
        : null;
  }

  /** It may also stop at a letter, which is told from a number by the same two bits as a brace. */
  private static int nextQuoteOrBrace(byte[] text, int from, int end) {
    int at = from;
    while (at < end - 32
        && (stops(text, at) | stops(text, at + 8) | stops(text, at + 16) | stops(text, at + 24))
            == 0) {
      at += 32;
    }
    for (; at < end; at += 8) {
      long found = stops(text, at);
      if (found != 0) {
        return at + Words.bytesBefore(found);
      }
    }
    return end;
  }

  private static long stops(byte[] text, int at) {
    long word = Words.load(text, at);
    return ((word << 1 & word << 2) | ((word ^ (Words.ONES * '"')) - Words.ONES)) & Words.HIGH_BITS;
  }

  private static int afterSpace(byte[] text, int from, int end) {
    int at = from;
    while (at < end && ByteWindow.isSpace(text[at])) {
      at++;
    }
    return at;
  }
}
