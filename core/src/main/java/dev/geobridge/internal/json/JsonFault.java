package dev.geobridge.internal.json;

import java.io.IOException;
import java.util.HexFormat;

/** Text that cannot be read on. The message says why and what to do; the reader knows where. */
public final class JsonFault extends IOException {
  /** What went wrong, for the decoder to choose a rule. */
  public enum Kind {
    SYNTAX,
    ENCODING,
    NESTING,
    NUMBER_LENGTH,
    SIZE
  }

  private static final String NOT_UTF8 =
      "These bytes are not UTF-8; name the encoding, such as windows-1252";

  private final Kind kind;

  public JsonFault(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** Bytes that are not UTF-8, though nothing said that they would be anything else. */
  static JsonFault notUtf8() {
    return new JsonFault(Kind.ENCODING, NOT_UTF8);
  }

  static JsonFault tooDeep(int limit) {
    return new JsonFault(
        Kind.NESTING,
        "Nesting is deeper than the limit of " + limit + "; flatten the data, or raise the limit");
  }

  static JsonFault numberTooLong(int limit) {
    return new JsonFault(
        Kind.NUMBER_LENGTH,
        "A number is longer than the limit of "
            + limit
            + " characters; shorten it, or raise the limit");
  }

  static JsonFault tooLarge(int limit) {
    return new JsonFault(
        Kind.SIZE,
        "One feature is larger than the limit of "
            + limit
            + " bytes; split it, or raise the limit");
  }

  /** A syntax error that names the usual cause of finding this byte, or -1 for the end. */
  public static JsonFault unexpected(int found, String expected) {
    String cause =
        switch (found) {
          case -1, 0x1E ->
              "The text is cut off where " + expected + " should follow; fetch or export it again";
          case '\'' -> "JSON has no single quotes; use double quotes";
          case '/', '#' -> "JSON has no comments; remove this one";
          default -> "Expected " + expected + ", found " + describe(found);
        };
    return new JsonFault(Kind.SYNTAX, cause);
  }

  static JsonFault syntax(String message) {
    return new JsonFault(Kind.SYNTAX, message);
  }

  /** This fault in a text with a byte order mark, which outranks any encoding that is named. */
  public JsonFault afterByteOrderMark() {
    return NOT_UTF8.equals(getMessage())
        ? new JsonFault(
            kind,
            "These bytes are not UTF-8, though a byte order mark says so; remove the mark and name the encoding")
        : this;
  }

  public Kind kind() {
    return kind;
  }

  private static String describe(int found) {
    return found > ' ' && found < 0x7F
        ? "'" + (char) found + "'"
        : "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits((byte) found);
  }
}
