package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HexFormat;

/** Reads any JSON string: with escapes, beyond ASCII, or across the edge of the window. */
final class StringScanner {
  private StringScanner() {}

  /** Reads the string whose opening quote the window stands at. */
  static String read(ByteWindow in) throws IOException {
    in.skip(1);
    String run = readRun(in);
    if (in.byteAt(0) == '\\') {
      StringBuilder text = new StringBuilder(run);
      do {
        text.append(readEscape(in)).append(readRun(in));
      } while (in.byteAt(0) == '\\');
      run = text.toString();
    }
    in.skip(1);
    return run;
  }

  /** Reads up to the next quote or backslash. */
  private static String readRun(ByteWindow in) throws IOException {
    int length = 0;
    for (int b = in.byteAt(0); b != '"' && b != '\\'; b = in.byteAt(length)) {
      if (b < ' ') {
        in.skip(length);
        throw b < 0 || b == 0x1E
            ? JsonFault.unexpected(b, "the rest of a string")
            : JsonFault.syntax(
                "A string holds a raw line break or control character; close the string, or write an escape such as \\n");
      }
      length += b < 0x80 ? 1 : sequenceLength(in, length, b);
      length = Math.min(Words.endOfPlainText(in.bytes, in.at + length), in.end) - in.at;
    }
    in.skip(length);
    return new String(in.bytes, in.at - length, length, UTF_8);
  }

  private static int sequenceLength(ByteWindow in, int ahead, int lead) throws IOException {
    int length = Utf8.claimedLength(lead);
    boolean cutOff = in.byteAt(ahead + length - 1) < 0;
    if (!Utf8.isWellFormed(in.bytes, in.at + ahead, in.end)) {
      in.skip(ahead);
      throw cutOff && in.bytes[in.end - 1] < 0
          ? JsonFault.unexpected(-1, "the rest of a character")
          : JsonFault.otherEncoding(
              "These bytes are not UTF-8; name the encoding, such as windows-1252");
    }
    return length;
  }

  private static char readEscape(ByteWindow in) throws IOException {
    int letter = in.byteAt(1);
    if (letter == 'u') {
      return readUnicodeEscape(in);
    }
    int known = "\"\\/bfnrt".indexOf(letter);
    if (known < 0) {
      throw JsonFault.unexpected(
          letter, "an escape after the backslash (a backslash itself is \\\\)");
    }
    in.skip(2);
    return "\"\\/\b\f\n\r\t".charAt(known);
  }

  private static char readUnicodeEscape(ByteWindow in) throws IOException {
    int value = 0;
    for (int i = 2; i < 6; i++) {
      int digit = in.byteAt(i);
      if (!HexFormat.isHexDigit(digit)) {
        throw JsonFault.unexpected(digit, "four hexadecimal digits");
      }
      value = value << 4 | HexFormat.fromHexDigit(digit);
    }
    in.skip(6);
    return (char) value;
  }
}
