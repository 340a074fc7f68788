package dev.geobridge.internal.decode;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonTrees;
import dev.geobridge.internal.json.Quoting;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Positions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Rewrites the geometries of RFC-001, the first draft of 2007, in today's form. */
final class Legacy2007 {
  static final String BOX = "Box";

  private final DecodingContext context;
  private final Set<String> dropped = new LinkedHashSet<>();

  private Legacy2007(DecodingContext context) {
    this.context = context;
  }

  /** Today's member {@code name}, made from the old ones, or null if there are none. */
  static PartialObject.@Nullable RawMember upgrade(
      PartialObject partial, GeoJsonType type, String name, DecodingContext context) {
    boolean polygon = type == GeoJsonType.POLYGON;
    boolean hadMembers =
        type == GeoJsonType.MULTI_LINE_STRING
            || type == GeoJsonType.MULTI_POLYGON
            || type == GeoJsonType.GEOMETRY_COLLECTION;
    PartialObject.RawMember old =
        polygon || hadMembers ? partial.take(polygon ? "exterior" : "members") : null;
    if (old == null) {
      return null;
    }
    context.mend(
        Rule.LEGACY_2007,
        Quoting.quote(old.name()) + " is a member of 2007; write \"" + name + "\"");
    Legacy2007 legacy = new Legacy2007(context);
    JsonElement modern =
        polygon
            ? legacy.rings(tree(old), tree(partial.take("holes")))
            : legacy.members(type, tree(old));
    if (!legacy.dropped.isEmpty()) {
      context.mend(
          Rule.MEMBER_DROPPED,
          "Rings and parts have no members today, so these are left out: "
              + Quoting.excerpt(legacy.dropped.toString()));
    }
    try {
      return new PartialObject.RawMember(name, JsonTrees.toText(modern));
    } catch (IllegalArgumentException e) {
      context.refuse(
          Rule.BAD_POSITION, "A coordinate is NaN or infinite; correct or remove the position");
      return new PartialObject.RawMember(name, JsonTrees.toText(new JsonArray()));
    }
  }

  /** A polygon cannot hold the two heights of a box, so they stay in its bbox. */
  static GeoJsonGeometry rectangle(Positions corners) {
    double west = Math.min(corners.x(0), corners.x(1));
    double east = Math.max(corners.x(0), corners.x(1));
    double south = Math.min(corners.y(0), corners.y(1));
    double north = Math.max(corners.y(0), corners.y(1));
    GeoJsonPolygon rectangle =
        GeoJsonPolygon.of(
            List.of(
                Positions.lonLat(west, south, east, south, east, north, west, north, west, south)));
    double[] heights =
        DoubleStream.of(corners.ordinate(0, 2), corners.ordinate(1, 2))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return heights.length == 0
        ? rectangle
        : rectangle.withBbox(
            BoundingBox.of(west, south, heights[0], east, north, heights[heights.length - 1]));
  }

  // A value of the wrong shape is passed on as it is, and the usual decoder refuses it.

  private JsonElement members(GeoJsonType type, JsonElement members) {
    if (!members.isJsonArray()) {
      return members;
    }
    JsonArray parts = new JsonArray();
    for (JsonElement member : members.getAsJsonArray()) {
      JsonElement geometry = unwrapped(member);
      parts.add(
          switch (type) {
            case MULTI_LINE_STRING -> coordinates(geometry, "LineString");
            case MULTI_POLYGON -> coordinates(geometry, "Polygon");
            default -> geometry;
          });
    }
    return parts;
  }

  private JsonElement rings(JsonElement exterior, JsonElement holes) {
    JsonArray rings = new JsonArray();
    rings.add(coordinates(exterior, "LinearRing"));
    if (holes.isJsonArray()) {
      holes.getAsJsonArray().forEach(hole -> rings.add(coordinates(hole, "LinearRing")));
    } else if (!holes.isJsonNull()) {
      rings.add(holes);
    }
    return rings;
  }

  private JsonElement coordinates(JsonElement part, String type) {
    if (!(part instanceof JsonObject object)) {
      return part;
    }
    if (!new JsonPrimitive(type).equals(object.remove("type"))) {
      context.refuse(
          Rule.UNEXPECTED_TYPE, "Each ring or part here must have \"type\":\"" + type + "\"");
    }
    JsonElement coordinates =
        type.equals("Polygon") && object.has("exterior")
            ? rings(object.remove("exterior"), orNull(object.remove("holes")))
            : orNull(object.remove("coordinates"));
    dropped.addAll(object.keySet());
    return coordinates;
  }

  /** The draft's examples put {@code "geometry":} before each member. */
  private static JsonElement unwrapped(JsonElement member) {
    return member instanceof JsonObject object && object.size() == 1 && object.has("geometry")
        ? object.get("geometry")
        : member;
  }

  private static JsonElement tree(PartialObject.@Nullable RawMember member) {
    return member == null ? JsonNull.INSTANCE : JsonTrees.parse(member.text(), 0);
  }

  private static JsonElement orNull(@Nullable JsonElement value) {
    return value == null ? JsonNull.INSTANCE : value;
  }
}
