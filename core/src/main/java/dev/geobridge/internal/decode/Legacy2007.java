package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonSlice;
import dev.geobridge.internal.json.Utf8Output;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Positions;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Rewrites the geometries of RFC-001, the first draft of 2007, in today's form. */
final class Legacy2007 {
  static final String BOX = "Box";

  private final DecodingContext context;
  private final Utf8Output out = new Utf8Output(false);
  private final Set<String> dropped = new LinkedHashSet<>();

  private Legacy2007(DecodingContext context) {
    this.context = context;
  }

  /**
   * The value of today's member {@code name}, made from the old ones, or null if there are none.
   * The members of a GeometryCollection are left to be {@linkplain #unwrapped unwrapped} one by
   * one, so that nested ones are not copied again and again.
   */
  static @Nullable JsonSlice upgrade(
      PartialObject partial, GeoJsonType type, MemberName name, DecodingContext context)
      throws IOException {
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
    if (type == GeoJsonType.GEOMETRY_COLLECTION) {
      return old.value();
    }
    Legacy2007 legacy = new Legacy2007(context);
    if (polygon) {
      PartialObject.RawMember holes = partial.take("holes");
      legacy.rings(old.value(), holes == null ? null : holes.value());
    } else {
      legacy.parts(old.value(), type == GeoJsonType.MULTI_POLYGON ? "Polygon" : "LineString");
    }
    if (!legacy.dropped.isEmpty()) {
      context.mend(
          Rule.MEMBER_DROPPED,
          "Rings and parts have no members today, so these are left out: "
              + Quoting.excerpt(legacy.dropped.toString()));
    }
    return JsonSlice.of(legacy.out.toBytes());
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

  /** The draft's examples put {@code "geometry":} before each member. */
  static JsonSlice unwrapped(JsonSlice member) throws IOException {
    JsonInput in = member.open();
    if (in.peek() != JsonToken.BEGIN_OBJECT) {
      return member;
    }
    in.beginObject();
    JsonSlice inner = "geometry".equals(in.nextName()) ? in.slice() : null;
    return inner != null && in.nextName() == null ? inner : member;
  }

  // A value of the wrong shape is passed on as it is, and the usual decoder refuses it.

  private void parts(JsonSlice members, String type) throws IOException {
    JsonInput in = members.open();
    if (in.peek() != JsonToken.BEGIN_ARRAY) {
      out.transfer(in);
      return;
    }
    out.beginArray();
    for (in.beginArray(); in.nextElement(); ) {
      coordinates(unwrapped(in.slice()), type);
    }
    out.endArray();
  }

  private void rings(JsonSlice exterior, @Nullable JsonSlice holes) throws IOException {
    out.beginArray();
    coordinates(exterior, "LinearRing");
    JsonInput in = holes == null ? null : holes.open();
    if (in != null && in.peek() == JsonToken.BEGIN_ARRAY) {
      for (in.beginArray(); in.nextElement(); ) {
        coordinates(in.slice(), "LinearRing");
      }
    } else if (in != null && in.peek() != JsonToken.NULL) {
      out.transfer(in);
    }
    out.endArray();
  }

  private void coordinates(JsonSlice part, String type) throws IOException {
    JsonInput in = part.open();
    if (in.peek() != JsonToken.BEGIN_OBJECT) {
      out.transfer(in);
      return;
    }
    Map<String, JsonSlice> members = JsonSlice.members(in);
    if (!isString(members.remove("type"), type)) {
      context.refuse(
          Rule.UNEXPECTED_TYPE, "Each ring or part here must have \"type\":\"" + type + "\"");
    }
    JsonSlice exterior = type.equals("Polygon") ? members.remove("exterior") : null;
    JsonSlice coordinates = exterior == null ? members.remove("coordinates") : null;
    if (exterior != null) {
      rings(exterior, members.remove("holes"));
    } else if (coordinates != null) {
      out.transfer(coordinates.open());
    } else {
      out.nullValue();
    }
    dropped.addAll(members.keySet());
  }

  private static boolean isString(@Nullable JsonSlice value, String expected) throws IOException {
    JsonInput in = value == null ? null : value.open();
    return in != null && in.peek() == JsonToken.STRING && in.nextString().equals(expected);
  }
}
