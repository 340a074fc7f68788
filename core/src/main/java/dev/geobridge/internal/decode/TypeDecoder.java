package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.GeoJsonType;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out an object's type from its {@code type} member, or from what else it has. */
final class TypeDecoder {
  private static final Map<String, GeoJsonType> BY_NAME = new HashMap<>();

  static {
    for (GeoJsonType type : GeoJsonType.values()) {
      BY_NAME.put(type.toString(), type);
    }
  }

  private final DecodingContext context;

  TypeDecoder(DecodingContext context) {
    this.context = context;
  }

  void read(PartialObject partial, JsonInput in) throws IOException {
    boolean first = partial.see(MemberName.TYPE);
    if (in.peek() != JsonToken.STRING) {
      context.refuseValue(in, Rule.BAD_TYPE, "the name of a GeoJSON type, such as \"Feature\"");
      partial.typeRefused = true;
      return;
    }
    String name = in.nextString();
    if (!first) {
      MemberDecoder.reportRepeat(context, "type", name.equals(partial.statedType));
      return;
    }
    partial.statedType = name;
    GeoJsonType type = BY_NAME.get(name);
    if (type == null) {
      type = misspelled(name, partial.slot);
    }
    if (type != null && fits(partial, type)) {
      partial.type = type;
    } else {
      partial.typeRefused = true;
    }
  }

  /** Settles an object that has no type member. Features had none in 2007. */
  void infer(PartialObject partial) throws IOException {
    if (Lookalikes.isEsri(partial)) {
      throw Lookalikes.refusal(context, Lookalikes.ESRI);
    }
    boolean featureLike =
        partial.has(MemberName.GEOMETRY)
            || partial.has(MemberName.PROPERTIES)
            || partial.holds("geometry")
            || partial.holds("properties");
    if (partial.streamsFeatures || (featureLike && partial.slot != PartialObject.Slot.GEOMETRY)) {
      partial.type = partial.streamsFeatures ? GeoJsonType.FEATURE_COLLECTION : GeoJsonType.FEATURE;
      context.mend(
          Rule.MISSING_MEMBER,
          "This object has no \"type\"; add \"type\":\"" + partial.type + "\"");
      return;
    }
    String lookalike = partial.slot == PartialObject.Slot.ANY ? Lookalikes.ofObject(partial) : null;
    if (lookalike != null) {
      context.refuse(Rule.NOT_GEOJSON, lookalike);
    } else {
      String example = partial.slot == PartialObject.Slot.FEATURE ? "Feature" : "Point";
      context.refuse(
          Rule.MISSING_MEMBER, "This object has no \"type\"; add one, such as \"" + example + "\"");
    }
    partial.typeRefused = true;
  }

  /** The type that the current object will state, if that is quick to see and spelled right. */
  static @Nullable GeoJsonType typeAhead(JsonInput in) {
    return BY_NAME.get(in.plainStringAhead("type"));
  }

  private @Nullable GeoJsonType misspelled(String name, PartialObject.Slot slot) {
    if (slot == PartialObject.Slot.ANY && Lookalikes.isErrorType(name)) {
      context.refuse(
          Rule.NOT_GEOJSON,
          "The type " + Quoting.quote(name) + " seems to be that of " + Lookalikes.REPLY);
      return null;
    }
    if (name.equals("Topology")) {
      throw Lookalikes.refusal(context, Lookalikes.TOPOJSON);
    }
    if (name.equals(Legacy2007.BOX)) {
      context.mend(Rule.LEGACY_2007, "Box is a type of 2007; write a Polygon");
      return GeoJsonType.POLYGON;
    }
    for (GeoJsonType type : GeoJsonType.values()) {
      if (type.toString().equalsIgnoreCase(name)) {
        context.mend(
            Rule.LETTER_CASE,
            "The type " + Quoting.quote(name) + " must be written \"" + type + "\"");
        return type;
      }
    }
    context.refuse(
        Rule.BAD_TYPE,
        Quoting.quote(name)
            + " is no GeoJSON type; use one of "
            + Arrays.toString(GeoJsonType.values()));
    return null;
  }

  private boolean fits(PartialObject partial, GeoJsonType type) {
    String fault = null;
    if (partial.streamsFeatures && type != GeoJsonType.FEATURE_COLLECTION) {
      fault =
          "Only a FeatureCollection has \"features\", and this is a "
              + type
              + "; correct one of them";
    } else if (partial.slot == PartialObject.Slot.FEATURE && type != GeoJsonType.FEATURE) {
      fault =
          "Expected a Feature, found a "
              + type
              + (type.isGeometry() ? "; wrap it in a Feature" : "; collections cannot nest");
    } else if (partial.slot == PartialObject.Slot.GEOMETRY && !type.isGeometry()) {
      fault = "Expected a geometry, found a " + type + "; put only its geometry here";
    }
    if (fault != null) {
      context.refuse(Rule.UNEXPECTED_TYPE, fault);
    }
    return fault == null;
  }
}
