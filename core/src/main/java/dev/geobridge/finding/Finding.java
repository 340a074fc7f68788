package dev.geobridge.finding;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.geobridge.internal.json.JsonTrees;
import dev.geobridge.internal.json.NumberText;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.internal.message.CureHolder;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Position;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One fault, doubt or change, with its place. Immutable; each {@code with…} method returns a copy.
 */
@SuppressWarnings("exports")
public final class Finding extends CureHolder<Finding> implements Serializable {
  private final Rule rule;
  private final Severity severity;
  private final String pointer;
  private final String message;
  private final @Nullable StoredLocation location;
  private final long featureIndex;
  private final @Nullable FeatureId featureId;
  private final @Nullable Position position;

  private Finding(
      Rule rule,
      Severity severity,
      String pointer,
      String message,
      @Nullable StoredLocation location,
      long featureIndex,
      @Nullable FeatureId featureId,
      @Nullable Position position,
      int cures) {
    super(cures);
    this.rule = rule;
    this.severity = severity;
    this.pointer = pointer;
    this.message = message;
    this.location = location;
    this.featureIndex = featureIndex;
    this.featureId = featureId;
    this.position = position;
  }

  /** A finding with its rule's usual severity. */
  public static Finding of(Rule rule, String pointer, String message) {
    return new Finding(rule, rule.severity(), pointer, message, null, -1, null, null, 0);
  }

  /** What kind of finding this is. It names the section of the specification too. */
  public Rule rule() {
    return rule;
  }

  /** How much it matters. */
  public Severity severity() {
    return severity;
  }

  /**
   * The JSON Pointer (RFC 6901) to the value in the input; empty for the whole. In a sequence it
   * starts at the record.
   */
  public String pointer() {
    return pointer;
  }

  /** What was found and what to do, for people. The wording may change between releases. */
  public String message() {
    return message;
  }

  /** The line, the column and the text around them, or null if the input was not our own read. */
  public @Nullable TextLocation location() {
    return location == null ? null : location.toRecord();
  }

  /** The line, counted from 1, or 0 without a {@link #location()}. */
  public long line() {
    return location == null ? 0 : location.line;
  }

  /** The column, counted from 1, or 0 without a {@link #location()}. */
  public long column() {
    return location == null ? 0 : location.column;
  }

  /** Which feature of the input this is about, counted from 0, or -1 for none. */
  public long featureIndex() {
    return featureIndex;
  }

  /** That feature's id, or null. */
  public @Nullable FeatureId featureId() {
    return featureId;
  }

  /** Where on the map it is, in the coordinates of the geometry, or null. */
  public @Nullable Position position() {
    return position;
  }

  /** A copy with this severity. */
  public Finding withSeverity(Severity severity) {
    return new Finding(
        rule,
        severity,
        pointer,
        message,
        location,
        featureIndex,
        featureId,
        position,
        Cure.bitsOf(this));
  }

  /** A copy with this pointer. */
  public Finding withPointer(String pointer) {
    return new Finding(
        rule,
        severity,
        pointer,
        message,
        location,
        featureIndex,
        featureId,
        position,
        Cure.bitsOf(this));
  }

  /** A copy with this place in the text. */
  public Finding withLocation(@Nullable TextLocation location) {
    StoredLocation stored = location == null ? null : new StoredLocation(location);
    return new Finding(
        rule,
        severity,
        pointer,
        message,
        stored,
        featureIndex,
        featureId,
        position,
        Cure.bitsOf(this));
  }

  /** A copy that is about this feature. */
  public Finding withFeature(long index, @Nullable FeatureId id) {
    return new Finding(
        rule, severity, pointer, message, location, index, id, position, Cure.bitsOf(this));
  }

  /** A copy with this place on the map. */
  public Finding withPosition(@Nullable Position position) {
    return new Finding(
        rule,
        severity,
        pointer,
        message,
        location,
        featureIndex,
        featureId,
        position,
        Cure.bitsOf(this));
  }

  /**
   * The finding as an object of the JSON report, which {@code docs/command-line.md} describes. What
   * is not known is left out.
   */
  public JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("rule", rule.id());
    json.addProperty("severity", severity.toString());
    json.addProperty("pointer", pointer);
    if (location != null) {
      json.addProperty("line", location.line);
      json.addProperty("column", location.column);
    }
    if (featureIndex >= 0) {
      json.addProperty("featureIndex", featureIndex);
    }
    if (featureId != null) {
      String id = featureId.text();
      json.add(
          "featureId",
          featureId.isNumber() ? new JsonPrimitive(new NumberText(id)) : new JsonPrimitive(id));
    }
    if (position != null) {
      json.add("position", JsonTrees.parse(position.toString().getBytes(UTF_8), 0));
    }
    if (rule.section() != null) {
      json.addProperty("section", rule.section());
    }
    json.addProperty("message", message);
    return json;
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("InvalidBlockTag")
  protected Finding holding(int cures) {
    return new Finding(
        rule, severity, pointer, message, location, featureIndex, featureId, position, cures);
  }

  private List<?> fields() {
    return Arrays.asList(
        rule, severity, pointer, message, location(), featureIndex, featureId, position);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule.id(), pointer, message, featureIndex);
  }

  /** The whole finding on one line, safe to print to a terminal or a log. */
  @Override
  public String toString() {
    StringJoiner place = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (!pointer.isEmpty()) {
      place.add("at " + pointer);
    }
    if (location != null) {
      place.add("line " + location.line + ", column " + location.column);
    }
    if (featureId != null) {
      String id = featureId.text();
      place.add("feature id " + (featureId.isNumber() ? Quoting.excerpt(id) : Quoting.quote(id)));
    } else if (featureIndex >= 0) {
      place.add("feature " + featureIndex);
    }
    return Quoting.printable(severity + " " + rule + ": " + message + place);
  }

  /** Kryo cannot rebuild a record. */
  private static final class StoredLocation implements Serializable {
    final long line;
    final long column;
    final String before;
    final String after;

    StoredLocation(TextLocation location) {
      line = location.line();
      column = location.column();
      before = location.before();
      after = location.after();
    }

    TextLocation toRecord() {
      return new TextLocation(line, column, before, after);
    }
  }
}
