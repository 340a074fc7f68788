package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/** The strings that every feature repeats, so that reading and writing them allocates nothing. */
final class KnownWords {
  private static final int SLOTS = 64;
  private static final String[] WORDS = new String[SLOTS];
  private static final long[] HEADS = new long[SLOTS];
  private static final long[] TAILS = new long[SLOTS];

  static {
    Arrays.fill(WORDS, "");
    String words =
        "type coordinates geometry properties id bbox Feature Point MultiPoint LineString"
            + " MultiLineString Polygon MultiPolygon";
    for (String word : words.split(" ", -1)) {
      byte[] text = word.getBytes(ISO_8859_1);
      int slot = slot(text[0], text.length);
      WORDS[slot] = word.intern();
      HEADS[slot] = Words.load(text, 0);
      TAILS[slot] = Words.load(text, 8);
    }
  }

  private KnownWords() {}

  /** The string of these ASCII bytes. */
  static String string(byte[] text, int start, int length) {
    int slot = slot(text[start], length);
    if (WORDS[slot].length() == length
        && prefix(text, start, length) == HEADS[slot]
        && (length <= 8 || prefix(text, start + 8, length - 8) == TAILS[slot])) {
      return WORDS[slot];
    }
    return new String(text, start, length, ISO_8859_1);
  }

  /** Stores the word in the next 16 bytes if it is a known one, and says whether it was. */
  @SuppressWarnings(
      "ReferenceEquality") // Literals are interned; any other string takes the long way.
  static boolean write(String word, byte[] out, int at) {
    int slot = word.isEmpty() ? 0 : slot(word.charAt(0), word.length());
    if (WORDS[slot] != word) {
      return false;
    }
    Words.store(out, at, HEADS[slot]);
    Words.store(out, at + 8, TAILS[slot]);
    return true;
  }

  private static long prefix(byte[] text, int start, int length) {
    long word = Words.load(text, start);
    return length >= 8 ? word : word & ((1L << (8 * length)) - 1);
  }

  /** No two of the words share a slot; one that did would only lose its short cut. */
  private static int slot(int firstLetter, int length) {
    return (firstLetter + 3 * length) & (SLOTS - 1);
  }
}
