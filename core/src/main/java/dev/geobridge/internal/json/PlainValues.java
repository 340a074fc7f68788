package dev.geobridge.internal.json;

import dev.geobridge.internal.message.Quoting;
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

  private final CompactCursor in;

  private PlainValues(byte[] text) {
    in = new CompactCursor(text);
  }

  /** The members of an object, in order. */
  public static Map<String, @Nullable Object> toMap(byte[] object) {
    return new PlainValues(object).object();
  }

  private @Nullable Object value() {
    return switch (in.token()) {
      case BEGIN_OBJECT -> object();
      case BEGIN_ARRAY -> array();
      case STRING -> in.string();
      case NUMBER -> number(in.literal());
      case BOOLEAN -> in.bool();
      default -> {
        in.skipValue();
        yield null;
      }
    };
  }

  private Map<String, @Nullable Object> object() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    while (in.hasNext('}')) {
      String name = in.name();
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
    while (in.hasNext(']')) {
      list.add(value());
    }
    return list;
  }

  private static Number number(String number) {
    boolean exponent = number.indexOf('e') >= 0 || number.indexOf('E') >= 0;
    if (!exponent && number.indexOf('.') < 0) {
      return whole(number);
    }
    double nearest = new NumberScanner().parse(number);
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
    if (number.length() <= SURE_DIGITS) {
      return Long.valueOf(number);
    }
    BigInteger exact = new BigInteger(number);
    return exact.bitLength() < Long.SIZE ? Long.valueOf(exact.longValue()) : exact;
  }
}
