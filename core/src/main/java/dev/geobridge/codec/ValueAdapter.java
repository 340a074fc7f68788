package dev.geobridge.codec;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.host.TokenAdapter;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonOutput;
import dev.geobridge.internal.json.JsonTrees;
import dev.geobridge.internal.json.Utf8;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Binds a part of the model, such as a bbox or an id, in the form that it has in GeoJSON. */
final class ValueAdapter<T> extends TokenAdapter<T> {
  private final Rule rule;
  private final Function<JsonElement, T> fromTree;
  private final Function<T, String> toText;

  private ValueAdapter(
      Limits limits, Rule rule, Function<JsonElement, T> fromTree, Function<T, String> toText) {
    super(limits);
    this.rule = rule;
    this.fromTree = fromTree;
    this.toText = toText;
  }

  static @Nullable ValueAdapter<?> of(Class<?> type, Limits limits) {
    if (type == Position.class) {
      return new ValueAdapter<>(
          limits, Rule.BAD_POSITION, ValueAdapter::position, Position::toString);
    } else if (type == Positions.class) {
      return new ValueAdapter<>(
          limits, Rule.BAD_POSITION, ValueAdapter::positions, Positions::toString);
    } else if (type == BoundingBox.class) {
      return new ValueAdapter<>(
          limits, Rule.BAD_BBOX, json -> BoundingBox.of(numbers(json)), BoundingBox::toString);
    } else if (type == FeatureId.class) {
      return new ValueAdapter<>(limits, Rule.BAD_ID, ValueAdapter::id, ValueAdapter::text);
    } else if (type == Members.class) {
      return new ValueAdapter<>(limits, Rule.BAD_PROPERTIES, Members::of, Members::toString);
    }
    if (type == Finding.class) {
      return writeOnly(limits, Finding::toJson);
    } else if (type == Report.class) {
      return writeOnly(limits, Report::toJson);
    }
    return type == Crs.class
        ? new ValueAdapter<>(limits, Rule.BAD_CRS, Crs::of, Crs::toString)
        : null;
  }

  @Override
  public T decode(JsonInput in) throws IOException {
    try {
      return fromTree.apply(JsonTrees.parse(in.capture(), 0));
    } catch (JsonFault e) {
      throw new GeoJsonException(Finding.of(e.rule(), "", String.valueOf(e.getMessage())));
    } catch (IllegalArgumentException e) {
      throw new GeoJsonException(Finding.of(rule, "", String.valueOf(e.getMessage())));
    }
  }

  @Override
  public void encode(T value, JsonOutput out) throws IOException {
    out.compact(Utf8.encodeJson(toText.apply(value)));
  }

  private static <T> ValueAdapter<T> writeOnly(Limits limits, Function<T, JsonObject> toJson) {
    return new ValueAdapter<>(
        limits,
        Rule.NOT_GEOJSON,
        json -> {
          throw new IllegalArgumentException("Findings and reports can be written, but not read");
        },
        value -> toJson.apply(value).toString());
  }

  private static Position position(JsonElement json) {
    return Position.of(numbers(json));
  }

  private static Positions positions(JsonElement json) {
    return Positions.copyOf(elements(json).map(ValueAdapter::position).toList());
  }

  private static FeatureId id(JsonElement json) {
    if (!(json instanceof JsonPrimitive id) || id.isBoolean()) {
      throw new IllegalArgumentException("An id is a string or a number");
    }
    return id.isNumber() ? FeatureId.ofNumber(id.getAsString()) : FeatureId.of(id.getAsString());
  }

  private static String text(FeatureId id) {
    return id.isNumber() ? id.text() : new JsonPrimitive(id.text()).toString();
  }

  private static double[] numbers(JsonElement json) {
    return elements(json).mapToDouble(ValueAdapter::number).toArray();
  }

  private static double number(JsonElement json) {
    if (!(json instanceof JsonPrimitive number) || !number.isNumber()) {
      throw new IllegalArgumentException(
          "Expected a number, found " + Quoting.excerpt(json.toString()));
    }
    return number.getAsDouble();
  }

  private static Stream<JsonElement> elements(JsonElement json) {
    if (!json.isJsonArray()) {
      throw new IllegalArgumentException(
          "Expected an array, found " + Quoting.excerpt(json.toString()));
    }
    return StreamSupport.stream(json.getAsJsonArray().spliterator(), false);
  }
}
