package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The strings that every feature repeats, so that reading and writing them allocates nothing. */
final class KnownWords {
  /** A name with its closing quote and colon, as two words and the bytes of them that count. */
  private record Name(String word, long head, long headMask, long tail, long tailMask) {}

  private static final int SLOTS = 64;

  /** By their first letter. */
  private static final @Nullable Name[] NAMES = new Name[SLOTS];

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
      if (Character.isLowerCase(text[0])) {
        byte[] name = (word + "\":").getBytes(ISO_8859_1);
        byte[] mask = new byte[name.length];
        Arrays.fill(mask, (byte) -1);
        NAMES[text[0] & (SLOTS - 1)] =
            new Name(
                WORDS[slot],
                Words.load(name, 0),
                Words.load(mask, 0),
                Words.load(name, 8),
                Words.load(mask, 8));
      }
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

  /** The known name that starts here and is followed at once by a quote and a colon, or null. */
  static @Nullable String name(byte[] text, int start) {
    long head = Words.load(text, start);
    Name name = NAMES[(int) head & (SLOTS - 1)];
    return name != null
            && (head & name.headMask) == name.head
            && (Words.load(text, start + 8) & name.tailMask) == name.tail
        ? name.word
        : null;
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
