package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/**
 * The short names that were read last. Features repeat theirs, so their maps can share the strings,
 * whose hashes are then known too. Threads may race: an entry is immutable, and is checked on use.
 */
final class RecentStrings {
  private static final int SLOT_BITS = 12;
  private static final int LONGEST = 16;
  private static final @Nullable Entry[] ENTRIES = new Entry[1 << SLOT_BITS];

  /** A string's bytes, in two words that end in zeros. Compact text never holds a zero byte. */
  private record Entry(long head, long tail, String string) {}

  private RecentStrings() {}

  /** The string of these ASCII bytes. */
  static String of(byte[] text, int start, int length) {
    if (length > LONGEST) {
      return new String(text, start, length, ISO_8859_1);
    }
    long head = prefix(text, start, length);
    long tail = length > 8 ? prefix(text, start + 8, length - 8) : 0;
    int slot = (int) (((head + 31 * tail) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    Entry entry = ENTRIES[slot];
    if (entry == null || entry.head() != head || entry.tail() != tail) {
      entry = new Entry(head, tail, new String(text, start, length, ISO_8859_1));
      ENTRIES[slot] = entry;
    }
    return entry.string();
  }

  private static long prefix(byte[] text, int start, int length) {
    long word = Words.load(text, start);
    return length >= 8 ? word : word & ((1L << (8 * length)) - 1);
  }
}
