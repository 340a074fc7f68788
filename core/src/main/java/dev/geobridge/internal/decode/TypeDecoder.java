package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.Quoting;
import dev.geobridge.model.GeoJsonGeometry;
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

  private final Context context;

  TypeDecoder(Context context) {
    this.context = context;
  }

  void read(Draft draft, JsonInput in) throws IOException {
    boolean first = draft.see("type");
    if (in.peek() != JsonToken.STRING) {
      context.refuseValue(in, Rule.BAD_TYPE, "the name of a GeoJSON type, such as \"Feature\"");
      draft.typeRefused = true;
      return;
    }
    String name = in.nextString();
    if (!first) {
      MemberDecoder.reportRepeat(context, "type", name.equals(draft.statedType));
      return;
    }
    draft.statedType = name;
    GeoJsonType type = BY_NAME.get(name);
    if (type == null) {
      type = misspelled(name);
    }
    if (type != null && fits(draft, type)) {
      draft.type = type;
    } else {
      draft.typeRefused = true;
    }
  }

  /** Settles an object that has no type member. Features had none in 2007. */
  void infer(Draft draft) {
    if (Lookalikes.isEsri(draft)) {
      throw Lookalikes.refusal(context, Lookalikes.ESRI);
    }
    boolean featureLike =
        draft.has("geometry")
            || draft.has("properties")
            || draft.holds("geometry")
            || draft.holds("properties");
    if (draft.streamsFeatures || (featureLike && draft.slot != Draft.Slot.GEOMETRY)) {
      draft.type = draft.streamsFeatures ? GeoJsonType.FEATURE_COLLECTION : GeoJsonType.FEATURE;
      context.mend(
          Rule.MISSING_MEMBER, "This object has no \"type\"; add \"type\":\"" + draft.type + "\"");
    } else {
      context.refuse(
          Rule.MISSING_MEMBER,
          "This object has no \"type\"; add one, such as \"Feature\" or \"Point\"");
      draft.typeRefused = true;
    }
  }

  static String mismatch(Class<?> expected, GeoJsonType found) {
    String name =
        expected == GeoJsonGeometry.class
            ? "geometry"
            : expected.getSimpleName().replace("GeoJson", "");
    String cure =
        switch (found) {
          case FEATURE -> "read it as a feature";
          case FEATURE_COLLECTION ->
              "read it as a collection, or with the feature reader, openReader";
          default -> "read it as that type, or as any geometry";
        };
    return "Expected a " + name + ", found a " + found + "; " + cure;
  }

  private @Nullable GeoJsonType misspelled(String name) {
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

  private boolean fits(Draft draft, GeoJsonType type) {
    String fault = null;
    if (draft.streamsFeatures && type != GeoJsonType.FEATURE_COLLECTION) {
      fault =
          "Only a FeatureCollection has \"features\", and this is a "
              + type
              + "; correct one of them";
    } else if (draft.slot == Draft.Slot.FEATURE && type != GeoJsonType.FEATURE) {
      fault =
          "Expected a Feature, found a "
              + type
              + (type.isGeometry() ? "; wrap it in a Feature" : "; collections cannot nest");
    } else if (draft.slot == Draft.Slot.GEOMETRY && !type.isGeometry()) {
      fault = "Expected a geometry, found a " + type + "; put only its geometry here";
    }
    if (fault != null) {
      context.refuse(Rule.UNEXPECTED_TYPE, fault);
    }
    return fault == null;
  }
}
