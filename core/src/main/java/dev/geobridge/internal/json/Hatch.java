package dev.geobridge.internal.json;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Lets internal packages see inside a public class without adding to its API. The class opens its
 * hatch when it is initialized.
 *
 * @param wrap makes the public object from its insides, without checks
 * @param unwrap gives the insides, without a copy
 */
public record Hatch<T, V>(Function<V, T> wrap, Function<T, V> unwrap) {
  private static final Map<Class<?>, Hatch<?, ?>> OPEN = new ConcurrentHashMap<>();

  public static <T> void open(Class<T> type, Hatch<T, ?> hatch) {
    OPEN.putIfAbsent(type, hatch);
  }

  /** The hatch of this object's class. Having an instance proves that the class has opened it. */
  @SuppressWarnings("unchecked")
  public static <T, V> Hatch<T, V> of(T instance) {
    return (Hatch<T, V>) requireNonNull(OPEN.get(instance.getClass()));
  }
}
