package dev.geobridge.model;

import static java.util.Objects.requireNonNull;

import dev.geobridge.internal.json.NumberScanner;
import dev.geobridge.internal.message.Quoting;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A feature's id: a string or a number, which stays what it was (RFC 7946 section 3.2). {@code 7},
 * {@code 7.0} and {@code "7"} are three different ids.
 */
public final class FeatureId implements Serializable {
  private final String text;
  private final boolean number;

  private FeatureId(String text, boolean number) {
    this.text = text;
    this.number = number;
  }

  /** A string id. */
  public static FeatureId of(String id) {
    return new FeatureId(requireNonNull(id), false);
  }

  /** A number id. */
  public static FeatureId of(long id) {
    return new FeatureId(Long.toString(id), true);
  }

  /** A number id of any size, written exactly as this JSON number. */
  public static FeatureId ofNumber(String literal) {
    if (!NumberScanner.isJsonNumber(literal)) {
      throw new IllegalArgumentException(Quoting.quote(literal) + " is not a JSON number");
    }
    return new FeatureId(literal, true);
  }

  /** Whether this id is a number rather than a string. */
  public boolean isNumber() {
    return number;
  }

  /** The string without quotes, or the number as it was written. */
  public String text() {
    return text;
  }

  /**
   * The id as a long; a string of digits counts too.
   *
   * @throws NumberFormatException if it is not written as an integer that fits
   */
  public long toLong() {
    return Long.parseLong(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FeatureId that && number == that.number && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode() * 2 + (number ? 1 : 0);
  }

  /** The same as {@link #text()}. */
  @Override
  public String toString() {
    return text;
  }
}
