package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.Quoting;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one GeoJSON object, with its members in any order.
 *
 * <p>Only the type says what a member means. So members that come before it are held as text and
 * decoded once it is known. What is still held at the end is foreign, unless it turns out to be a
 * required member in another letter case or in the form of 2007.
 */
final class ObjectDecoder {
  private static final GeoJsonGeometry PLACEHOLDER = GeoJsonPoint.empty();

  private final Context context;
  private final TypeDecoder types;
  private final MemberDecoder members;
  private final CoordinateDecoder coordinates;

  ObjectDecoder(Context context) {
    this.context = context;
    types = new TypeDecoder(context);
    members = new MemberDecoder(context);
    coordinates = new CoordinateDecoder(context);
  }

  /** Enters the next value, or refuses it and returns false if it is no object. */
  boolean begin(Draft draft, JsonInput in) throws IOException {
    if (in.peek() != JsonToken.BEGIN_OBJECT) {
      String expected =
          switch (draft.slot) {
            case ANY -> "a GeoJSON object";
            case FEATURE -> "a Feature object";
            case GEOMETRY -> "a geometry object";
          };
      context.refuseValue(in, Rule.NOT_AN_OBJECT, expected);
      return false;
    }
    in.beginObject();
    return true;
  }

  /** Reads to the object's end; or into its array of features, and then returns true. */
  boolean readMembers(Draft draft, JsonInput in) throws IOException {
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      context.path.push(name);
      if (startsFeatures(draft, name, in)) {
        context.path.pop();
        return true;
      }
      if (name.equals("type")) {
        types.read(draft, in);
      } else if (draft.type != null && draft.type.defines(name)) {
        readDefined(draft, draft.type, name, in);
      } else {
        draft.hold(new Draft.Held(name, in.capture()));
      }
      context.path.pop();
      if (name.equals("type")) {
        readHeld(draft);
      }
    }
    return false;
  }

  /** The collection as far as it is known before its features. */
  FeatureCollection header(Draft draft) throws IOException {
    findMisspelledType(draft);
    draft.type = GeoJsonType.FEATURE_COLLECTION;
    readHeld(draft);
    return (FeatureCollection) complete(draft, FeatureCollection.of(List.of()));
  }

  /** The object, or null if too little of it is sound. A collection comes without its features. */
  @Nullable GeoJsonObject finish(Draft draft) throws IOException {
    findMisspelledType(draft);
    if (!draft.has("type")) {
      types.infer(draft);
      readHeld(draft);
    }
    GeoJsonType type = draft.type;
    if (type == null || draft.typeRefused) {
      return null;
    }
    GeoJsonObject bare =
        switch (type) {
          case FEATURE -> feature(draft);
          case FEATURE_COLLECTION ->
              require(draft, type, "features") ? FeatureCollection.of(List.of()) : null;
          default -> geometry(draft, type);
        };
    return bare == null ? null : complete(draft, bare);
  }

  private boolean startsFeatures(Draft draft, String name, JsonInput in) throws IOException {
    boolean mayBeCollection = draft.type == null || draft.type == GeoJsonType.FEATURE_COLLECTION;
    if (draft.slot != Draft.Slot.ANY
        || !mayBeCollection
        || !name.equalsIgnoreCase("features")
        || draft.has("features")
        || in.peek() != JsonToken.BEGIN_ARRAY) {
      return false;
    }
    reportLetterCase(name, "features");
    draft.see("features");
    draft.streamsFeatures = true;
    in.beginArray();
    return true;
  }

  private void readDefined(Draft draft, GeoJsonType type, String name, JsonInput in)
      throws IOException {
    switch (name) {
      case "id" -> draft.id = once(draft, name, draft.id, members.id(draft, in));
      case "properties" ->
          draft.properties = once(draft, name, draft.properties, members.properties(in));
      case "bbox" -> draft.bbox = once(draft, name, draft.bbox, members.bbox(draft, in));
      case "crs" -> draft.crs = once(draft, name, draft.crs, members.crs(in));
      case "features" -> refuseFeatures(draft, in);
      default -> draft.geometry = once(draft, name, draft.geometry, content(draft, type, in));
    }
  }

  private <T> @Nullable T once(Draft draft, String name, @Nullable T earlier, @Nullable T value) {
    if (draft.see(name)) {
      return value;
    }
    MemberDecoder.reportRepeat(context, name, Objects.equals(earlier, value));
    return earlier;
  }

  private void refuseFeatures(Draft draft, JsonInput in) throws IOException {
    if (draft.see("features")) {
      context.refuseValue(in, Rule.NOT_AN_ARRAY, "an array of features");
    } else {
      context.refuse(Rule.CONFLICTING_MEMBER, "\"features\" is given twice; join the two arrays");
      in.skipValue();
    }
  }

  private @Nullable GeoJsonGeometry content(Draft draft, GeoJsonType type, JsonInput in)
      throws IOException {
    if (type == GeoJsonType.GEOMETRY_COLLECTION) {
      return geometries(in);
    }
    if (type != GeoJsonType.FEATURE) {
      return Legacy2007.BOX.equals(draft.statedType)
          ? coordinates.box(in)
          : coordinates.read(type, in);
    }
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    return nestedGeometry(in);
  }

  private GeoJsonGeometry geometries(JsonInput in) throws IOException {
    List<GeoJsonGeometry> geometries = new ArrayList<>();
    if (in.peek() == JsonToken.BEGIN_ARRAY) {
      in.beginArray();
      while (in.nextElement()) {
        context.path.push(geometries.size());
        geometries.add(nestedGeometry(in));
        context.path.pop();
      }
    } else {
      context.refuseValue(in, Rule.NOT_AN_ARRAY, "an array of geometries");
    }
    return GeoJsonGeometryCollection.of(geometries);
  }

  private GeoJsonGeometry nestedGeometry(JsonInput in) throws IOException {
    Draft draft = new Draft(Draft.Slot.GEOMETRY);
    if (!begin(draft, in)) {
      return PLACEHOLDER;
    }
    readMembers(draft, in);
    return finish(draft) instanceof GeoJsonGeometry geometry ? geometry : PLACEHOLDER;
  }

  private Feature feature(Draft draft) throws IOException {
    mendIfMissing(draft, "geometry");
    mendIfMissing(draft, "properties");
    Feature feature =
        Feature.of(draft.geometry, draft.properties == null ? Members.ofNull() : draft.properties);
    return draft.id == null ? feature : feature.withId(draft.id);
  }

  private @Nullable GeoJsonGeometry geometry(Draft draft, GeoJsonType type) throws IOException {
    String name = type == GeoJsonType.GEOMETRY_COLLECTION ? "geometries" : "coordinates";
    if (!find(draft, type, name)) {
      Draft.Held upgraded = Legacy2007.upgrade(draft, type, name, context);
      if (upgraded != null) {
        replay(draft, type, name, upgraded);
      }
    }
    return require(draft, type, name) ? draft.geometry : null;
  }

  private void mendIfMissing(Draft draft, String name) throws IOException {
    if (!find(draft, GeoJsonType.FEATURE, name)) {
      context.mend(
          Rule.MISSING_MEMBER,
          "This Feature has no \"" + name + "\"; add the member, with null if there is none");
    }
  }

  private boolean require(Draft draft, GeoJsonType type, String name) {
    if (!draft.has(name)) {
      context.refuse(
          Rule.MISSING_MEMBER,
          "This " + type + " has no \"" + name + "\"; add the member, with [] if it is empty");
    }
    return draft.has(name);
  }

  /** Whether the object has this member, after looking for it in other letter cases. */
  private boolean find(Draft draft, GeoJsonType type, String name) throws IOException {
    Draft.Held misspelled = draft.has(name) ? null : draft.take(name);
    if (misspelled != null) {
      replay(draft, type, name, misspelled);
    }
    return draft.has(name);
  }

  private void findMisspelledType(Draft draft) throws IOException {
    Draft.Held misspelled = draft.has("type") ? null : draft.take("type");
    if (misspelled != null) {
      context.path.push(misspelled.name());
      reportLetterCase(misspelled.name(), "type");
      types.read(draft, misspelled.open());
      context.path.pop();
      readHeld(draft);
    }
  }

  private void readHeld(Draft draft) throws IOException {
    for (Draft.Held member : draft.takeHeld()) {
      if (draft.type != null && draft.type.defines(member.name())) {
        replay(draft, draft.type, member.name(), member);
      } else {
        draft.hold(member);
      }
    }
  }

  private void replay(Draft draft, GeoJsonType type, String name, Draft.Held member)
      throws IOException {
    context.path.push(member.name());
    reportLetterCase(member.name(), name);
    readDefined(draft, type, name, member.open());
    context.path.pop();
  }

  private void reportLetterCase(String found, String name) {
    if (!found.equals(name)) {
      context.mend(
          Rule.LETTER_CASE,
          "The member " + Quoting.quote(found) + " must be written \"" + name + "\"");
    }
  }

  /** Adds the members that any object may have. */
  private GeoJsonObject complete(Draft draft, GeoJsonObject bare) throws IOException {
    for (Draft.Held member : draft.takeHeld()) {
      context.path.push(member.name());
      members.foreign(draft, member);
      context.path.pop();
    }
    GeoJsonObject object = bare;
    if (draft.foreign != null) {
      Members foreign = Members.of(draft.foreign);
      // Only a repeated member, which is refused, can be both sound and kept as foreign.
      foreign = draft.id == null ? foreign : foreign.without("id");
      object = object.withForeignMembers(bare.bbox() == null ? foreign : foreign.without("bbox"));
    }
    if (draft.bbox != null) {
      object = object.withBbox(draft.bbox);
    }
    return draft.crs == null ? object : object.withCrs(draft.crs);
  }
}
