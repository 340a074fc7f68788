package dev.geobridge.internal.host;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.encode.ObjectEncoder;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.JsonTrees;
import dev.geobridge.internal.json.Utf8;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.internal.stream.Documents;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The bindings of the model's objects, and of their parts in the form that they have in GeoJSON.
 */
public final class ModelBindings {
  private ModelBindings() {}

  /** The binding of a type, or null if it is not of the model. */
  @SuppressWarnings("unchecked")
  public static <T> @Nullable Binding<T> of(Class<?> type, CodecSettings settings) {
    return (Binding<T>)
        (GeoJsonObject.class.isAssignableFrom(type)
            ? ofObject(type.asSubclass(GeoJsonObject.class), settings)
            : ofPart(type, settings.limits));
  }

  public static <T extends GeoJsonObject> Binding<T> ofObject(
      Class<T> type, CodecSettings settings) {
    return new Binding<>(
        settings.limits,
        in -> Documents.read(Documents.records(in, settings, type), settings, type),
        (object, out) -> new ObjectEncoder(out).write(object, null));
  }

  private static @Nullable Binding<?> ofPart(Class<?> type, Limits limits) {
    if (type == Position.class) {
      return part(limits, Rule.BAD_POSITION, ModelBindings::position, Position::toString);
    } else if (type == Positions.class) {
      return part(limits, Rule.BAD_POSITION, ModelBindings::positions, Positions::toString);
    } else if (type == BoundingBox.class) {
      return part(
          limits, Rule.BAD_BBOX, json -> BoundingBox.of(numbers(json)), BoundingBox::toString);
    } else if (type == FeatureId.class) {
      return part(limits, Rule.BAD_ID, ModelBindings::id, ModelBindings::text);
    } else if (type == Members.class) {
      return part(limits, Rule.BAD_PROPERTIES, Members::of, Members::toString);
    } else if (type == Finding.class) {
      return writeOnly(limits, Finding::toJson);
    } else if (type == Report.class) {
      return writeOnly(limits, Report::toJson);
    }
    return type == Crs.class ? part(limits, Rule.BAD_CRS, Crs::of, Crs::toString) : null;
  }

  private static <T> Binding<T> part(
      Limits limits, Rule rule, Function<JsonElement, T> fromTree, Function<T, String> toText) {
    return new Binding<>(
        limits,
        in -> {
          try {
            return fromTree.apply(JsonTrees.parse(in.capture(), 0));
          } catch (JsonFault | IllegalArgumentException e) {
            throw new GeoJsonException(
                Finding.of(
                    e instanceof JsonFault fault ? fault.rule() : rule,
                    "",
                    String.valueOf(e.getMessage())));
          }
        },
        (value, out) -> out.compact(Utf8.encodeJson(toText.apply(value))));
  }

  private static <T> Binding<T> writeOnly(Limits limits, Function<T, JsonObject> toJson) {
    return part(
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
    return Positions.copyOf(elements(json).map(ModelBindings::position).toList());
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
    return elements(json).mapToDouble(ModelBindings::number).toArray();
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
