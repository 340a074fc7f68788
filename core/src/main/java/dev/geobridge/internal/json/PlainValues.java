package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads compact text as strings, booleans, numbers, lists and maps. */
public final class PlainValues {
  /** No two decimals of up to 15 digits share a double. */
  private static final int SURE_DIGITS = 15;

  private static final int DIGITS_OF_ANY_LONG = 18;

  private final byte[] text;
  private int at;

  private PlainValues(byte[] text) {
    this.text = text;
  }

  /** The members of an object, in order. */
  public static Map<String, @Nullable Object> toMap(byte[] object) {
    return new PlainValues(object).object();
  }

  private @Nullable Object value() {
    return switch (text[at]) {
      case '{' -> object();
      case '[' -> array();
      case '"' -> string();
      case 't' -> literal("true", true);
      case 'f' -> literal("false", false);
      case 'n' -> literal("null", null);
      default -> number();
    };
  }

  private Map<String, @Nullable Object> object() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    while (hasNext('}')) {
      String name = string();
      at++;
      try {
        map.put(name, value());
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(
            Quoting.quote(name) + " holds a number whose exponent does not fit an int", e);
      }
    }
    return map;
  }

  private List<@Nullable Object> array() {
    List<@Nullable Object> list = new ArrayList<>();
    while (hasNext(']')) {
      list.add(value());
    }
    return list;
  }

  /** Steps over an opener or a comma, or over the closer if nothing more follows. */
  private boolean hasNext(char closer) {
    if (text[at] != closer && text[++at] != closer) {
      return true;
    }
    at++;
    return false;
  }

  private String string() {
    String value = CompactText.string(text, at);
    at = CompactText.endOfString(text, at);
    return value;
  }

  private @Nullable Boolean literal(String word, @Nullable Boolean value) {
    at += word.length();
    return value;
  }

  private Number number() {
    int start = at;
    at = NumberScanner.end(text, start);
    String number = new String(text, start, at - start, ISO_8859_1);
    boolean exponent = number.indexOf('e') >= 0 || number.indexOf('E') >= 0;
    if (!exponent && number.indexOf('.') < 0) {
      return whole(number);
    }
    double nearest = Double.parseDouble(number);
    if (!exponent && number.length() <= SURE_DIGITS + 1) {
      return nearest;
    }
    BigDecimal exact = new BigDecimal(number);
    if (Double.isFinite(nearest)
        && new BigDecimal(DoubleWriter.toString(nearest)).compareTo(exact) == 0) {
      return nearest;
    }
    return exact;
  }

  private static Number whole(String number) {
    if (number.length() <= DIGITS_OF_ANY_LONG) {
      return Long.valueOf(number);
    }
    BigInteger exact = new BigInteger(number);
    return exact.bitLength() < Long.SIZE ? Long.valueOf(exact.longValue()) : exact;
  }
}
