package dev.geobridge.internal.json;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes at a time, in a long whose lowest byte comes first in the text. */
final class Words {
  static final long ONES = 0x0101010101010101L;
  static final long HIGH_BITS = 0x8080808080808080L;
  static final long ZERO_DIGITS = ONES * '0';

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  /** The word at an index; bytes past the end of the array read as zero. */
  static long load(byte[] bytes, int at) {
    return at <= bytes.length - 8 ? (long) LONGS.get(bytes, at) : loadTail(bytes, at);
  }

  static void store(byte[] bytes, int at, long word) {
    LONGS.set(bytes, at, word);
  }

  /** The high bit of each byte that equals {@code value}. */
  static long matches(long word, char value) {
    long difference = word ^ (ONES * value);
    return ~(((difference & ~HIGH_BITS) + ~HIGH_BITS) | difference) & HIGH_BITS;
  }

  /** How many bytes come before the first whose high bit is set in the mask; 8 if none is. */
  static int bytesBefore(long mask) {
    return Long.numberOfTrailingZeros(mask) >>> 3;
  }

  /**
   * The index of the first quote, backslash, control character or non-ASCII byte. It may lie past
   * the valid text, which the caller checks.
   */
  static int endOfPlainText(byte[] bytes, int from) {
    for (int at = from; ; at += 8) {
      long word = load(bytes, at);
      // Borrows can only mark bytes after a true match, and only the first match is used.
      long quote = (word ^ (ONES * '"')) - ONES;
      long backslash = (word ^ (ONES * '\\')) - ONES;
      long special = (quote | backslash | (word - ONES * ' ') | word) & HIGH_BITS;
      if (special != 0) {
        return at + bytesBefore(special);
      }
    }
  }

  /** The index after the string that opens here, or -1 if it does not close. */
  static int endOfString(byte[] text, int quote, int end) {
    int at = endOfPlainText(text, quote + 1);
    while (at < end && (text[at] < 0 || text[at] == '\\')) {
      at = endOfPlainText(text, at + (text[at] < 0 ? 1 : 2));
    }
    return at < end && text[at] == '"' ? at + 1 : -1;
  }

  /** Whether the string from this quote to before {@code stop} is this name, in plain ASCII. */
  static boolean isName(byte[] text, int quote, int stop, String name) {
    boolean same = stop - quote - 2 == name.length();
    for (int i = 0; same && i < name.length(); i++) {
      same = text[quote + 1 + i] == name.charAt(i);
    }
    return same;
  }

  static boolean contains(byte[] bytes, char value) {
    long found = 0;
    for (int at = 0; at < bytes.length; at += 8) {
      found |= matches(load(bytes, at), value);
    }
    return found != 0;
  }

  private static long loadTail(byte[] bytes, int at) {
    if (at < bytes.length && bytes.length >= 8) {
      return (long) LONGS.get(bytes, bytes.length - 8) >>> (8 * (at + 8 - bytes.length));
    }
    long word = 0;
    for (int i = bytes.length - 1; i >= at; i--) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
  }
}
