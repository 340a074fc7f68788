package dev.geobridge.internal.host;

import dev.geobridge.format.Limits;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonOutput;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How one Java type is read from any host's tokens, and written to them.
 *
 * @param limits those that the source of tokens must enforce
 */
public record Binding<T>(Limits limits, Reader<T> reader, Writer<T> writer) {
  /** Reads the next value, which is not null. */
  public interface Reader<T> {
    T read(JsonInput in) throws IOException;
  }

  /** Writes one value. */
  public interface Writer<T> {
    void write(T value, JsonOutput out) throws IOException;
  }

  /**
   * The base of the bridge. Hosts get its bindings through {@link #of}, and its API does not grow.
   */
  public abstract static class Holder implements Serializable {
    protected Holder() {}

    protected abstract <T> @Nullable Binding<T> binding(Class<?> type);
  }

  /** The binding of a type, or null if it is none of ours. */
  public static <T> @Nullable Binding<T> of(Holder bridge, Class<?> type) {
    return bridge.binding(type);
  }
}
