package dev.geobridge.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.stream.JsonToken;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Any value as compact text, which {@code Crs.of} takes in place of a tree. A tree can weigh forty
 * times as much.
 */
public final class CompactValue extends JsonElement {
  private final byte[] text;

  @SuppressWarnings("deprecation") // Gson cannot write other subclasses, and never sees this one.
  public CompactValue(byte[] text) {
    this.text = text;
  }

  public static CompactValue of(JsonElement value) {
    return value instanceof CompactValue compact
        ? compact
        : new CompactValue(JsonTrees.toText(value));
  }

  public JsonToken token() {
    return CompactText.token(text, 0);
  }

  /** The member at the end of these names, or null if there is none. */
  public @Nullable CompactValue member(String... names) {
    CompactValue value = this;
    for (String name : names) {
      int at = value.token() == JsonToken.BEGIN_OBJECT ? CompactText.find(value.text, name) : -1;
      if (at < 0) {
        return null;
      }
      value = new CompactValue(Arrays.copyOfRange(value.text, at, CompactText.end(value.text, at)));
    }
    return value;
  }

  /** The text of such a member if it is a string, a number or a boolean, or else null. */
  public @Nullable String scalar(String... names) {
    CompactValue value = member(names);
    return value == null
        ? null
        : switch (value.token()) {
          case STRING -> CompactText.string(value.text, 0);
          case NUMBER, BOOLEAN -> value.toString();
          default -> null;
        };
  }

  public boolean has(JsonToken kind, String... names) {
    CompactValue value = member(names);
    return value != null && value.token() == kind;
  }

  @Override
  public JsonElement deepCopy() {
    return this;
  }

  @Override
  public String toString() {
    return new String(text, UTF_8);
  }
}
