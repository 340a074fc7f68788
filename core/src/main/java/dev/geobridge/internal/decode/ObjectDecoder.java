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
public final class ObjectDecoder {
  private static final GeoJsonGeometry PLACEHOLDER = GeoJsonPoint.empty();

  private final DecodingContext context;
  private final TypeDecoder types;
  private final MemberDecoder members;
  private final CoordinateDecoder coordinates;

  public ObjectDecoder(DecodingContext context) {
    this.context = context;
    types = new TypeDecoder(context);
    members = new MemberDecoder(context);
    coordinates = new CoordinateDecoder(context);
  }

  /** Enters the next value, or refuses it and returns false if it is no object. */
  public boolean begin(PartialObject partial, JsonInput in) throws IOException {
    if (in.peek() != JsonToken.BEGIN_OBJECT) {
      String expected =
          switch (partial.slot) {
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
  public boolean readMembers(PartialObject partial, JsonInput in) throws IOException {
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      context.path.push(name);
      if (startsFeatures(partial, name, in)) {
        context.path.pop();
        return true;
      }
      if (name.equals("type")) {
        types.read(partial, in);
      } else if (partial.type != null && partial.type.defines(name)) {
        readDefined(partial, partial.type, name, in);
      } else {
        partial.hold(new PartialObject.RawMember(name, in.capture()));
      }
      context.path.pop();
      if (name.equals("type")) {
        readHeld(partial);
      }
    }
    return false;
  }

  /** The collection as far as it is known before its features. */
  public FeatureCollection header(PartialObject partial) throws IOException {
    findMisspelledType(partial);
    partial.type = GeoJsonType.FEATURE_COLLECTION;
    readHeld(partial);
    return (FeatureCollection) complete(partial, FeatureCollection.of(List.of()));
  }

  /** The object, or null if too little of it is sound. A collection comes without its features. */
  public @Nullable GeoJsonObject finish(PartialObject partial) throws IOException {
    findMisspelledType(partial);
    if (!partial.has("type")) {
      types.infer(partial);
      readHeld(partial);
    }
    GeoJsonType type = partial.type;
    if (type == null || partial.typeRefused) {
      return null;
    }
    GeoJsonObject bare =
        switch (type) {
          case FEATURE -> feature(partial);
          case FEATURE_COLLECTION ->
              require(partial, type, "features") ? FeatureCollection.of(List.of()) : null;
          default -> geometry(partial, type);
        };
    return bare == null ? null : complete(partial, bare);
  }

  private boolean startsFeatures(PartialObject partial, String name, JsonInput in)
      throws IOException {
    boolean mayBeCollection =
        partial.type == null || partial.type == GeoJsonType.FEATURE_COLLECTION;
    if (partial.slot != PartialObject.Slot.ANY
        || !mayBeCollection
        || !name.equalsIgnoreCase("features")
        || partial.has("features")
        || in.peek() != JsonToken.BEGIN_ARRAY) {
      return false;
    }
    reportLetterCase(name, "features");
    partial.see("features");
    partial.streamsFeatures = true;
    in.beginArray();
    return true;
  }

  private void readDefined(PartialObject partial, GeoJsonType type, String name, JsonInput in)
      throws IOException {
    switch (name) {
      case "id" -> partial.id = once(partial, name, partial.id, members.id(partial, in));
      case "properties" ->
          partial.properties = once(partial, name, partial.properties, members.properties(in));
      case "bbox" -> partial.bbox = once(partial, name, partial.bbox, members.bbox(partial, in));
      case "crs" -> partial.crs = once(partial, name, partial.crs, members.crs(in));
      case "features" -> refuseFeatures(partial, in);
      default ->
          partial.geometry = once(partial, name, partial.geometry, content(partial, type, in));
    }
  }

  private <T> @Nullable T once(
      PartialObject partial, String name, @Nullable T earlier, @Nullable T value) {
    if (partial.see(name)) {
      return value;
    }
    MemberDecoder.reportRepeat(context, name, Objects.equals(earlier, value));
    return earlier;
  }

  private void refuseFeatures(PartialObject partial, JsonInput in) throws IOException {
    if (partial.see("features")) {
      context.refuseValue(in, Rule.NOT_AN_ARRAY, "an array of features");
    } else {
      context.refuse(Rule.CONFLICTING_MEMBER, "\"features\" is given twice; join the two arrays");
      in.skipValue();
    }
  }

  private @Nullable GeoJsonGeometry content(PartialObject partial, GeoJsonType type, JsonInput in)
      throws IOException {
    if (type == GeoJsonType.GEOMETRY_COLLECTION) {
      return geometries(in);
    }
    if (type != GeoJsonType.FEATURE) {
      return Legacy2007.BOX.equals(partial.statedType)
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
    PartialObject partial = new PartialObject(PartialObject.Slot.GEOMETRY);
    if (!begin(partial, in)) {
      return PLACEHOLDER;
    }
    readMembers(partial, in);
    return finish(partial) instanceof GeoJsonGeometry geometry ? geometry : PLACEHOLDER;
  }

  private Feature feature(PartialObject partial) throws IOException {
    mendIfMissing(partial, "geometry");
    mendIfMissing(partial, "properties");
    Feature feature =
        Feature.of(
            partial.geometry, partial.properties == null ? Members.ofNull() : partial.properties);
    return partial.id == null ? feature : feature.withId(partial.id);
  }

  private @Nullable GeoJsonGeometry geometry(PartialObject partial, GeoJsonType type)
      throws IOException {
    String name = type == GeoJsonType.GEOMETRY_COLLECTION ? "geometries" : "coordinates";
    if (!find(partial, type, name)) {
      PartialObject.RawMember upgraded = Legacy2007.upgrade(partial, type, name, context);
      if (upgraded != null) {
        replay(partial, type, name, upgraded);
      }
    }
    return require(partial, type, name) ? partial.geometry : null;
  }

  private void mendIfMissing(PartialObject partial, String name) throws IOException {
    if (!find(partial, GeoJsonType.FEATURE, name)) {
      context.mend(
          Rule.MISSING_MEMBER,
          "This Feature has no \"" + name + "\"; add the member, with null if there is none");
    }
  }

  private boolean require(PartialObject partial, GeoJsonType type, String name) {
    if (!partial.has(name)) {
      context.refuse(
          Rule.MISSING_MEMBER,
          "This " + type + " has no \"" + name + "\"; add the member, with [] if it is empty");
    }
    return partial.has(name);
  }

  /** Whether the object has this member, after looking for it in other letter cases. */
  private boolean find(PartialObject partial, GeoJsonType type, String name) throws IOException {
    PartialObject.RawMember misspelled = partial.has(name) ? null : partial.take(name);
    if (misspelled != null) {
      replay(partial, type, name, misspelled);
    }
    return partial.has(name);
  }

  private void findMisspelledType(PartialObject partial) throws IOException {
    PartialObject.RawMember misspelled = partial.has("type") ? null : partial.take("type");
    if (misspelled != null) {
      context.path.push(misspelled.name());
      reportLetterCase(misspelled.name(), "type");
      types.read(partial, misspelled.open());
      context.path.pop();
      readHeld(partial);
    }
  }

  private void readHeld(PartialObject partial) throws IOException {
    for (PartialObject.RawMember member : partial.takeHeld()) {
      if (partial.type != null && partial.type.defines(member.name())) {
        replay(partial, partial.type, member.name(), member);
      } else {
        partial.hold(member);
      }
    }
  }

  private void replay(
      PartialObject partial, GeoJsonType type, String name, PartialObject.RawMember member)
      throws IOException {
    context.path.push(member.name());
    reportLetterCase(member.name(), name);
    readDefined(partial, type, name, member.open());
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
  private GeoJsonObject complete(PartialObject partial, GeoJsonObject bare) throws IOException {
    for (PartialObject.RawMember member : partial.takeHeld()) {
      context.path.push(member.name());
      members.foreign(partial, member);
      context.path.pop();
    }
    GeoJsonObject object = bare;
    if (partial.foreign != null) {
      Members foreign = Members.of(partial.foreign);
      // Only a repeated member, which is refused, can be both sound and kept as foreign.
      foreign = partial.id == null ? foreign : foreign.without("id");
      object = object.withForeignMembers(bare.bbox() == null ? foreign : foreign.without("bbox"));
    }
    if (partial.bbox != null) {
      object = object.withBbox(partial.bbox);
    }
    return partial.crs == null ? object : object.withCrs(partial.crs);
  }
}
