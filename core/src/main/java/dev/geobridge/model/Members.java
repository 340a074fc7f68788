package dev.geobridge.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonToken;
import dev.geobridge.internal.bind.ValueReader;
import dev.geobridge.internal.bind.ValueWriter;
import dev.geobridge.internal.json.CompactCursor;
import dev.geobridge.internal.json.CompactEdits;
import dev.geobridge.internal.json.CompactHolder;
import dev.geobridge.internal.json.JsonTrees;
import dev.geobridge.internal.json.PlainValues;
import dev.geobridge.internal.message.Quoting;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The members of a JSON object, read-only and in order: a feature's properties, or the foreign
 * members of any object.
 *
 * <p>They are held as compact JSON text, so a number keeps its digits. {@link #ofNull()}, {@link
 * #empty()} and a member whose value is null are three different things. Two instances are equal
 * when they write the same text.
 *
 * <p>The typed getters return null for a member that is absent or null. They never convert between
 * JSON types and never round an integer: a value that does not fit throws {@link
 * IllegalArgumentException}.
 */
@SuppressWarnings("exports")
public final class Members extends CompactHolder<Members> implements Serializable {
  private static final Members NONE = new Members("null".getBytes(UTF_8));
  private static final Members EMPTY = new Members("{}".getBytes(UTF_8));

  /** Up to this many bytes, scanning for a name is cheaper than building an index. */
  private static final int SCAN_LIMIT = 512;

  private transient volatile @Nullable Map<String, Integer> index;

  private Members(byte[] text) {
    super(text);
  }

  /** No members, written as <code>{}</code>. */
  public static Members empty() {
    return EMPTY;
  }

  /** No members, written as {@code null}. */
  public static Members ofNull() {
    return NONE;
  }

  /** The members of a JSON object, or {@link #ofNull()} for the text {@code null}. */
  public static Members parse(String json) {
    return ofText(JsonTrees.compact(json));
  }

  /**
   * The members of a {@code Map}, a record or another class, or a tree of Gson or Jackson. Null
   * values are kept, dates and times become ISO 8601 text, and an {@code Optional} becomes its
   * value or null. To include geometries, pass a Gson that has their adapters.
   *
   * <p>Gson binds the fields of a class. Jackson's {@code JsonIgnore} and {@code JsonProperty} are
   * honoured on a record's components.
   *
   * @throws IllegalArgumentException for a value that JSON cannot hold, or a class with any other
   *     annotation of Jackson's that would change the result
   */
  public static Members of(Object source) {
    return ofText(ValueWriter.toText(source, () -> ModelBinding.GSON));
  }

  /** The members that your own Gson writes for this object, by its rules alone. */
  public static Members of(Object source, Gson gson) {
    return ofText(JsonTrees.toText(gson.toJsonTree(source)));
  }

  /** Whether this is {@link #ofNull()}. */
  public boolean isNull() {
    return text()[0] == 'n';
  }

  /** Whether there is no member. */
  public boolean isEmpty() {
    return text().length == 2 || isNull();
  }

  /** The names, in order. */
  public Set<String> names() {
    return isEmpty() ? Set.of() : Collections.unmodifiableSet(index().keySet());
  }

  /** Whether there is a member of this name, even one whose value is null. */
  public boolean has(String name) {
    return find(name) >= 0;
  }

  /** A copy of a member's value, of any JSON type, or null if there is no such member. */
  public @Nullable JsonElement get(String name) {
    int at = find(name);
    return at < 0 ? null : JsonTrees.parse(text(), at);
  }

  /** The value of a string member. */
  public @Nullable String getString(String name) {
    int at = find(name, JsonToken.STRING, "a string");
    return at < 0 ? null : new CompactCursor(text(), at).string();
  }

  /** The value of a boolean member. */
  public @Nullable Boolean getBoolean(String name) {
    int at = find(name, JsonToken.BOOLEAN, "a boolean");
    return at < 0 ? null : text()[at] == 't';
  }

  /** The value of a number member, exactly. */
  public @Nullable BigDecimal getBigDecimal(String name) {
    String number = number(name);
    try {
      return number == null ? null : new BigDecimal(number);
    } catch (NumberFormatException e) {
      throw mismatch(name, "a number whose exponent fits an int");
    }
  }

  /** The double nearest to the value of a number member. */
  public @Nullable Double getDouble(String name) {
    String number = number(name);
    Double value = number == null ? null : Double.valueOf(number);
    if (value != null && value.isInfinite()) {
      throw mismatch(name, "a number that fits a double");
    }
    return value;
  }

  /** The value of a member that is a whole number, such as {@code 3} or {@code 3.0}. */
  public @Nullable Long getLong(String name) {
    BigDecimal number = getBigDecimal(name);
    try {
      return number == null ? null : number.longValueExact();
    } catch (ArithmeticException e) {
      throw mismatch(name, "a whole number that fits a long");
    }
  }

  /** The value of a member that is a whole number, such as {@code 3} or {@code 3.0}. */
  public @Nullable Integer getInt(String name) {
    Long number = getLong(name);
    if (number != null && number.longValue() != number.intValue()) {
      throw mismatch(name, "a whole number that fits an int");
    }
    return number == null ? null : number.intValue();
  }

  /** The members of an object member. */
  public @Nullable Members getMembers(String name) {
    int at = find(name, JsonToken.BEGIN_OBJECT, "an object");
    return at < 0 ? null : new Members(new CompactCursor(text(), at).value());
  }

  /** A copy with this member replaced in its place, or added last. Values are as in {@link #of}. */
  public Members with(String name, @Nullable Object value) {
    byte[] member = ValueWriter.toMember(name, value, () -> ModelBinding.GSON);
    return new Members(CompactEdits.put(objectText(), name, member));
  }

  /** A copy without this member. */
  public Members without(String name) {
    return has(name)
        ? CompactEdits.renamed(this, other -> other.equals(name) ? null : other)
        : this;
  }

  /** A copy as a Gson tree; an empty one for {@link #ofNull()}. */
  public JsonObject toJson() {
    return isNull() ? new JsonObject() : JsonTrees.parse(text(), 0).getAsJsonObject();
  }

  /**
   * A copy as plain Java, in order, which you may change; an empty one for {@link #ofNull()}.
   *
   * <p>A value is a {@code String}, {@code Boolean}, {@code List}, {@code Map}, null or a number. A
   * number without a fraction or an exponent is a {@code Long}, or a {@code BigInteger} if it is
   * too large. Any other is a {@code Double}, or a {@code BigDecimal} if the nearest double would
   * be written as another value.
   *
   * @throws IllegalArgumentException for a number that not even a {@code BigDecimal} can hold
   */
  public Map<String, @Nullable Object> toMap() {
    return PlainValues.toMap(objectText());
  }

  /**
   * These members bound to your record or class, from the forms that {@link #of} writes. A string
   * may fill a number or a boolean and the other way round, but no value is changed to fit, except
   * that a fraction is rounded to the nearest float or double.
   *
   * @throws IllegalArgumentException with the name of a member that does not fit, or if the type
   *     cannot be bound, as in {@link #of}
   */
  public <T> T toObject(Class<T> type) {
    return ValueReader.read(objectText(), type, ModelBinding.GSON);
  }

  /**
   * These members bound by your own Gson to your record or class. Its adapters and settings apply;
   * but where Gson itself would bend a number, a boolean or an enum constant, that is refused.
   *
   * @throws IllegalArgumentException with the name of a member that does not fit
   */
  public <T> T toObject(Class<T> type, Gson gson) {
    return ValueReader.readByOwn(objectText(), type, gson);
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("InvalidBlockTag")
  protected Members holding(byte[] changed) {
    return new Members(changed);
  }

  private static Members ofText(byte[] text) {
    if (text[0] != '{' && text[0] != 'n') {
      throw new IllegalArgumentException(
          "Expected a JSON object, found "
              + Quoting.excerpt(new String(text, UTF_8))
              + (text[0] == '"' ? "; for JSON text, use Members.parse" : ""));
    }
    return new Members(text);
  }

  private byte[] text() {
    return CompactCursor.textOf(this);
  }

  /** The text, with an empty object for {@link #ofNull()}. */
  private byte[] objectText() {
    return isNull() ? EMPTY.text() : text();
  }

  private @Nullable String number(String name) {
    int at = find(name, JsonToken.NUMBER, "a number");
    return at < 0 ? null : new CompactCursor(text(), at).literal();
  }

  private int find(String name, JsonToken expected, String description) {
    int at = find(name);
    if (at < 0 || text()[at] == 'n') {
      return -1;
    }
    if (new CompactCursor(text(), at).token() != expected) {
      throw mismatch(name, description);
    }
    return at;
  }

  private int find(String name) {
    if (isEmpty()) {
      return -1;
    }
    if (text().length > SCAN_LIMIT) {
      return index().getOrDefault(name, -1);
    }
    CompactCursor in = new CompactCursor(text());
    return in.find(name) < 0 ? -1 : in.offset();
  }

  private Map<String, Integer> index() {
    Map<String, Integer> built = index;
    if (built == null) {
      built = CompactCursor.index(text());
      index = built;
    }
    return built;
  }

  private IllegalArgumentException mismatch(String name, String expected) {
    String value = new String(new CompactCursor(text(), find(name)).value(), UTF_8);
    return new IllegalArgumentException(
        Quoting.quote(name) + " is " + Quoting.excerpt(value) + ", not " + expected);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Members that && Arrays.equals(text(), that.text());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(text());
  }

  /** The members as compact JSON, ready for a {@code jsonb} parameter. */
  @Override
  public String toString() {
    return new String(text(), UTF_8);
  }
}
