package dev.geobridge.internal.bind;

import com.google.gson.Gson;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.geobridge.internal.json.DoubleWriter;
import dev.geobridge.internal.message.Quoting;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Refuses what Gson would wrap, clamp or read as false or null. A type for which a user has an
 * adapter is left to that.
 */
final class ExactScalars implements TypeAdapterFactory {
  /** Gson's own adapters for scalars, but not the wrappers that it puts round a user's. */
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "com\\.google\\.gson\\.(Gson|internal\\.bind\\.(TypeAdapters|EnumTypeAdapter))\\b.*");

  /** Beyond this, BigDecimal takes long to parse a string that will not fit anyway. */
  private static final int LONGEST_NUMBER = 2000;

  private static final Map<Class<?>, ScalarForm> FORMS = new HashMap<>();

  static {
    add(
        "a whole number that fits a byte",
        text -> decimal(text).byteValueExact(),
        byte.class,
        Byte.class);
    add(
        "a whole number that fits a short",
        text -> decimal(text).shortValueExact(),
        short.class,
        Short.class);
    add(
        "a whole number that fits an int",
        text -> Math.toIntExact(whole(text)),
        int.class,
        Integer.class);
    add("a whole number that fits a long", ExactScalars::whole, long.class, Long.class);
    add("a number that fits a float", ExactScalars::toFloat, float.class, Float.class);
    add("a number that fits a double", ExactScalars::toDouble, double.class, Double.class);
    add("true or false", ExactScalars::toBoolean, boolean.class, Boolean.class);
    add(
        "one character",
        text -> text.length() == 1 ? text.charAt(0) : null,
        char.class,
        Character.class);
    add("a UUID", ExactScalars::toUuid, UUID.class);
  }

  private static void add(
      String expected, Function<String, @Nullable Object> parser, Class<?>... types) {
    for (Class<?> type : types) {
      FORMS.put(type, new ScalarForm(expected, parser));
    }
  }

  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<?> type = token.getRawType();
    ScalarForm form = FORMS.get(type);
    if (form == null && !type.isEnum()) {
      return null;
    }
    TypeAdapter<T> present = gson.getDelegateAdapter(this, token);
    if (!BUILT_IN.matcher(present.getClass().getName()).matches()) {
      return present;
    }
    return new ScalarAdapter<>(type, form == null ? enumForm(type, present) : form, present);
  }

  private static <T> ScalarForm enumForm(Class<?> type, TypeAdapter<T> gsons) {
    Map<String, T> byName = new LinkedHashMap<>();
    for (Object constant : type.getEnumConstants()) {
      @SuppressWarnings("unchecked")
      T value = (T) constant;
      byName.put(gsons.toJsonTree(value).getAsString(), value);
    }
    String expected = "one of " + Quoting.excerpt(String.join(", ", byName.keySet()));
    // Gson knows the alternate names.
    return new ScalarForm(
        expected,
        text ->
            byName.containsKey(text)
                ? byName.get(text)
                : gsons.fromJsonTree(new JsonPrimitive(text)));
  }

  private static BigDecimal decimal(String text) {
    if (text.length() > LONGEST_NUMBER) {
      throw new NumberFormatException();
    }
    return new BigDecimal(text.strip());
  }

  private static long whole(String text) {
    return isWhole(text) ? Long.parseLong(text) : decimal(text).longValueExact();
  }

  private static @Nullable Float toFloat(String text) {
    float nearest = Float.parseFloat(text);
    return keeps(text, nearest, () -> Float.toString(nearest)) ? nearest : null;
  }

  private static @Nullable Double toDouble(String text) {
    double nearest = Double.parseDouble(text);
    return keeps(text, nearest, () -> DoubleWriter.toString(nearest)) ? nearest : null;
  }

  /**
   * Whether rounding leaves the number what it was. A fraction may lose its last digits, but no
   * number becomes zero or infinite, and no whole number, which may be an id, becomes another.
   */
  private static boolean keeps(String text, double nearest, Supplier<String> shortest) {
    if (!Double.isFinite(nearest)) {
      return text.equals(Double.toString(nearest));
    }
    BigDecimal exact = decimal(text);
    if (nearest == 0) {
      return exact.signum() == 0;
    }
    return Math.abs(nearest) < 0x1p24
        || !isWhole(text)
        || exact.compareTo(new BigDecimal(nearest)) == 0
        || exact.compareTo(new BigDecimal(shortest.get())) == 0;
  }

  private static boolean isWhole(String text) {
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Boolean toBoolean(String text) {
    boolean value = Boolean.parseBoolean(text);
    return (value || text.equalsIgnoreCase("false")) ? value : null;
  }

  /** The JDK pads or cuts a group of the wrong length. */
  private static @Nullable UUID toUuid(String text) {
    UUID uuid = UUID.fromString(text);
    return uuid.toString().equalsIgnoreCase(text) ? uuid : null;
  }
}
