package dev.geobridge.internal.json;

import dev.geobridge.finding.Rule;
import java.io.IOException;
import java.util.HexFormat;

/** Text that cannot be read on. The message says why and what to do; the reader knows where. */
public final class JsonFault extends IOException {
  private final Rule rule;
  private final boolean curedByEncoding;

  public JsonFault(Rule rule, String message) {
    this(rule, message, false);
  }

  private JsonFault(Rule rule, String message, boolean curedByEncoding) {
    super(message);
    this.rule = rule;
    this.curedByEncoding = curedByEncoding;
  }

  /** Bytes that may be sound in another encoding. */
  public static JsonFault otherEncoding(String message) {
    return new JsonFault(Rule.BAD_ENCODING, message, true);
  }

  public static JsonFault tooDeep(int limit) {
    return new JsonFault(
        Rule.NESTING_LIMIT,
        "Nesting is deeper than the limit of " + limit + "; flatten the data, or raise the limit");
  }

  public static JsonFault numberTooLong(int limit) {
    return new JsonFault(
        Rule.NUMBER_LIMIT,
        "A number is longer than the limit of "
            + limit
            + " characters; shorten it, or raise the limit");
  }

  public static JsonFault tooLarge(long limit) {
    return new JsonFault(
        Rule.SIZE_LIMIT,
        "One feature is larger than the limit of "
            + limit
            + " bytes; split it, or raise the limit");
  }

  /** A syntax error that names the usual cause of finding this byte, or -1 for the end. */
  public static JsonFault unexpected(int found, String expected) {
    return syntax(
        switch (found) {
          case -1, 0x1E ->
              "The text is cut off where " + expected + " should follow; fetch or export it again";
          case '\'' -> "JSON has no single quotes; use double quotes";
          case '/', '#' -> "JSON has no comments; remove this one";
          default -> "Expected " + expected + ", found " + describe(found);
        });
  }

  public static JsonFault syntax(String message) {
    return new JsonFault(Rule.JSON_SYNTAX, message);
  }

  /** This fault in a text with a byte order mark, which outranks any encoding that is named. */
  public JsonFault afterByteOrderMark() {
    return curedByEncoding
        ? otherEncoding(
            "These bytes are not UTF-8, though a byte order mark says so; remove the mark and name the encoding")
        : this;
  }

  public Rule rule() {
    return rule;
  }

  public boolean isCuredByEncoding() {
    return curedByEncoding;
  }

  private static String describe(int found) {
    return found > ' ' && found < 0x7F
        ? "'" + (char) found + "'"
        : "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits((byte) found);
  }
}
