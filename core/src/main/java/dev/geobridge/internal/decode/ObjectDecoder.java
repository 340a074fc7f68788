package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.CompactEdits;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonSlice;
import dev.geobridge.internal.json.PropertyBinder;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.model.Crs;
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
 * <p>Only the type says what a member means. If it cannot be seen ahead, members that come before
 * it are held as text and decoded once it is known. What is still held at the end is foreign,
 * unless it turns out to be a required member in another letter case or in the form of 2007.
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
    JsonToken token = in.peek();
    if (token == JsonToken.BEGIN_OBJECT) {
      in.beginObject();
      return true;
    }
    String expected =
        switch (partial.slot) {
          case ANY -> "a GeoJSON object";
          case FEATURE -> "a Feature object";
          case GEOMETRY -> "a geometry object";
        };
    if (token != JsonToken.STRING) {
      context.refuseValue(in, Rule.NOT_AN_OBJECT, expected);
      return false;
    }
    String text = in.nextString();
    String lookalike = Lookalikes.ofString(text);
    context.refuse(
        lookalike != null && partial.slot == PartialObject.Slot.ANY
            ? Rule.NOT_GEOJSON
            : Rule.NOT_AN_OBJECT,
        lookalike != null
            ? lookalike
            : "Expected " + expected + ", found the string " + Quoting.quote(text));
    return false;
  }

  /** Reads a {@code crs} member's value that stands apart from its object. */
  public @Nullable Crs crs(JsonInput in) throws IOException {
    return members.crs(in);
  }

  /** Reads to the object's end; or into its array of features, and then returns true. */
  public boolean readMembers(PartialObject partial, JsonInput in) throws IOException {
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      MemberName member = MemberName.of(name);
      if (member == MemberName.TYPE) {
        context.enter(member);
        readType(partial, in);
        continue;
      }
      if (partial.binder != null && isProperties(partial, member, name)) {
        context.path.push(name);
        reportLetterCase(name, MemberName.PROPERTIES);
        bindProperties(partial, partial.binder, in);
        context.path.pop();
        continue;
      }
      if (member != null && partial.type == null && member.holdsCoordinates()) {
        lookAhead(partial, member, in);
      }
      GeoJsonType type = partial.type;
      if (member != null
          && member != MemberName.FEATURES
          && type != null
          && member.isDefinedBy(type)) {
        context.enter(member);
        readDefined(partial, type, member, in);
        context.path.pop();
      } else if (readOther(partial, name, in)) {
        return true;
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
    if (!partial.has(MemberName.TYPE)) {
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
              find(partial, type, MemberName.FEATURES)
                      || require(partial, type, MemberName.FEATURES)
                  ? FeatureCollection.of(List.of())
                  : null;
          default -> geometry(partial, type);
        };
    return bare == null ? null : complete(partial, bare);
  }

  /** Reads the type that the path leads to, leaves it, and decodes what has waited for it. */
  private void readType(PartialObject partial, JsonInput in) throws IOException {
    boolean first = !partial.has(MemberName.TYPE);
    types.read(partial, in);
    context.path.pop();
    if (first) {
      readHeld(partial);
    }
  }

  /**
   * A host's parser cannot go back, so its properties cannot wait for the type or a better name.
   */
  private static boolean isProperties(
      PartialObject partial, @Nullable MemberName member, String name) {
    return (member == MemberName.PROPERTIES
            || (member == null
                && !partial.has(MemberName.PROPERTIES)
                && name.equalsIgnoreCase("properties")))
        && (partial.type == null || partial.isFeature());
  }

  private void bindProperties(PartialObject partial, PropertyBinder host, JsonInput in)
      throws IOException {
    Object bound;
    Members text = Members.empty();
    if (in.peek() == JsonToken.BEGIN_OBJECT && !context.isRefused() && host.takesNext()) {
      bound = host.bindNext(partial.element);
    } else {
      text = members.properties(in);
      bound =
          host.isDeclared() && !text.isNull() && !context.isRefused()
              ? host.bindEmpty(partial.element)
              : null;
    }
    if (partial.see(MemberName.PROPERTIES)) {
      partial.bound = bound;
      partial.properties = text;
    } else {
      MemberDecoder.reportRepeat(
          context,
          "properties",
          Objects.equals(bound, partial.bound) && text.equals(partial.properties));
    }
  }

  /** With sorted keys the type comes last. Seeing it early spares the bulk a second reading. */
  private void lookAhead(PartialObject partial, MemberName member, JsonInput in)
      throws IOException {
    if (partial.lookedAhead) {
      return;
    }
    partial.lookedAhead = true;
    GeoJsonType type = partial.has(MemberName.TYPE) ? null : TypeDecoder.typeAhead(in);
    if (type != null
        && member.isDefinedBy(type)
        && (type.isGeometry() || partial.slot == PartialObject.Slot.ANY)) {
      partial.type = type;
      readHeld(partial);
    }
  }

  /** Holds a member that has no meaning yet; or enters the array of features, and returns true. */
  private boolean readOther(PartialObject partial, String name, JsonInput in) throws IOException {
    context.path.push(name);
    boolean streams = startsFeatures(partial, name, in);
    if (!streams && name.equals("features") && MemberName.FEATURES.isDefinedBy(partial.type)) {
      featuresThatAreNoArray(partial, in);
    } else if (!streams) {
      partial.hold(new PartialObject.RawMember(name, in.slice()));
    }
    context.path.pop();
    return streams;
  }

  private boolean startsFeatures(PartialObject partial, String name, JsonInput in)
      throws IOException {
    boolean mayBeCollection =
        partial.type == null || partial.type == GeoJsonType.FEATURE_COLLECTION;
    if (partial.slot != PartialObject.Slot.ANY
        || !mayBeCollection
        || !name.equalsIgnoreCase("features")
        || partial.has(MemberName.FEATURES)
        || in.peek() != JsonToken.BEGIN_ARRAY) {
      return false;
    }
    reportLetterCase(name, MemberName.FEATURES);
    partial.see(MemberName.FEATURES);
    partial.streamsFeatures = true;
    in.beginArray();
    return true;
  }

  private void readDefined(PartialObject partial, GeoJsonType type, MemberName name, JsonInput in)
      throws IOException {
    switch (name) {
      case ID -> partial.id = once(partial, name, partial.id, members.id(partial, in));
      case PROPERTIES ->
          partial.properties = once(partial, name, partial.properties, members.properties(in));
      case BBOX -> partial.bbox = once(partial, name, partial.bbox, members.bbox(partial, in));
      case CRS -> partial.crs = once(partial, name, partial.crs, members.crs(in));
      case FEATURES -> featuresThatAreNoArray(partial, in);
      default ->
          partial.geometry = once(partial, name, partial.geometry, content(partial, type, in));
    }
  }

  private <T> @Nullable T once(
      PartialObject partial, MemberName name, @Nullable T earlier, @Nullable T value) {
    if (partial.see(name)) {
      return value;
    }
    MemberDecoder.reportRepeat(context, name.toString(), Objects.equals(earlier, value));
    return earlier;
  }

  private void featuresThatAreNoArray(PartialObject partial, JsonInput in) throws IOException {
    if (!partial.see(MemberName.FEATURES)) {
      context.refuse(Rule.CONFLICTING_MEMBER, "\"features\" is given twice; join the two arrays");
      in.skipValue();
    } else if (in.peek() == JsonToken.NULL) {
      context.emptyIfNull(in);
    } else {
      context.refuseValue(in, Rule.NOT_AN_ARRAY, "an array of features");
    }
  }

  private @Nullable GeoJsonGeometry content(PartialObject partial, GeoJsonType type, JsonInput in)
      throws IOException {
    if (type == GeoJsonType.GEOMETRY_COLLECTION) {
      return geometries(in, element -> element);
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
    PartialObject geometry = new PartialObject(PartialObject.Slot.GEOMETRY);
    if (!readWhole(geometry, in)) {
      return PLACEHOLDER;
    }
    if (geometry.isBlank()) {
      context.mend(
          Rule.MISSING_MEMBER, "This geometry has no members, so it is read as none; write null");
      return null;
    }
    return finishGeometry(geometry);
  }

  private GeoJsonGeometry geometries(JsonInput value, ElementOpener opener) throws IOException {
    JsonInput in = context.emptyIfNull(value);
    List<GeoJsonGeometry> geometries = new ArrayList<>();
    if (in.peek() == JsonToken.BEGIN_ARRAY) {
      in.beginArray();
      while (in.nextElement()) {
        context.path.push(geometries.size());
        PartialObject child = new PartialObject(PartialObject.Slot.GEOMETRY);
        geometries.add(readWhole(child, opener.open(in)) ? finishGeometry(child) : PLACEHOLDER);
        context.path.pop();
      }
    } else {
      context.refuseValue(in, Rule.NOT_AN_ARRAY, "an array of geometries");
    }
    return GeoJsonGeometryCollection.of(geometries);
  }

  private boolean readWhole(PartialObject partial, JsonInput in) throws IOException {
    return begin(partial, in) && !readMembers(partial, in);
  }

  private GeoJsonGeometry finishGeometry(PartialObject partial) throws IOException {
    return finish(partial) instanceof GeoJsonGeometry geometry ? geometry : PLACEHOLDER;
  }

  private Feature feature(PartialObject partial) throws IOException {
    mendIfMissing(partial, MemberName.GEOMETRY);
    mendIfMissing(partial, MemberName.PROPERTIES);
    Feature feature =
        Feature.of(
            partial.geometry, partial.properties == null ? Members.ofNull() : partial.properties);
    return partial.id == null ? feature : feature.withId(partial.id);
  }

  private @Nullable GeoJsonGeometry geometry(PartialObject partial, GeoJsonType type)
      throws IOException {
    MemberName name =
        type == GeoJsonType.GEOMETRY_COLLECTION ? MemberName.GEOMETRIES : MemberName.COORDINATES;
    if (!find(partial, type, name)) {
      JsonSlice upgraded = Legacy2007.upgrade(partial, type, name, context);
      if (upgraded != null) {
        context.enter(name);
        partial.see(name);
        partial.geometry =
            type == GeoJsonType.GEOMETRY_COLLECTION
                ? geometries(
                    upgraded.open(), element -> Legacy2007.unwrapped(element.slice()).open())
                : coordinates.read(type, upgraded.open());
        context.path.pop();
      }
    }
    return require(partial, type, name) ? partial.geometry : null;
  }

  private void mendIfMissing(PartialObject partial, MemberName name) throws IOException {
    if (!find(partial, GeoJsonType.FEATURE, name)) {
      context.mend(
          Rule.MISSING_MEMBER,
          "This Feature has no \"" + name + "\"; add the member, with null if there is none");
    }
  }

  private boolean require(PartialObject partial, GeoJsonType type, MemberName name) {
    if (!partial.has(name)) {
      context.refuse(
          Rule.MISSING_MEMBER,
          "This " + type + " has no \"" + name + "\"; add the member, with [] if it is empty");
    }
    return partial.has(name);
  }

  /** Whether the object has this member, after looking for it in other letter cases. */
  private boolean find(PartialObject partial, GeoJsonType type, MemberName name)
      throws IOException {
    PartialObject.RawMember misspelled = partial.has(name) ? null : partial.take(name.toString());
    if (misspelled != null) {
      replay(partial, type, name, misspelled);
    }
    return partial.has(name);
  }

  private void findMisspelledType(PartialObject partial) throws IOException {
    PartialObject.RawMember misspelled = partial.has(MemberName.TYPE) ? null : partial.take("type");
    if (misspelled != null) {
      context.path.push(misspelled.name());
      reportLetterCase(misspelled.name(), MemberName.TYPE);
      readType(partial, misspelled.value().open());
    }
  }

  private void readHeld(PartialObject partial) throws IOException {
    if (partial.held().isEmpty()) {
      return;
    }
    for (PartialObject.RawMember member : partial.takeHeld()) {
      MemberName name = MemberName.of(member.name());
      if (name != null && partial.type != null && name.isDefinedBy(partial.type)) {
        replay(partial, partial.type, name, member);
      } else {
        partial.hold(member);
      }
    }
  }

  private void replay(
      PartialObject partial, GeoJsonType type, MemberName name, PartialObject.RawMember member)
      throws IOException {
    context.path.push(member.name());
    reportLetterCase(member.name(), name);
    readDefined(partial, type, name, member.value().open());
    context.path.pop();
  }

  private void reportLetterCase(String found, MemberName name) {
    if (!found.equals(name.toString())) {
      context.mend(
          Rule.LETTER_CASE,
          "The member " + Quoting.quote(found) + " must be written \"" + name + "\"");
    }
  }

  /** Adds the members that any object may have. */
  private GeoJsonObject complete(PartialObject partial, GeoJsonObject bare) throws IOException {
    if (!partial.held().isEmpty()) {
      for (PartialObject.RawMember member : partial.takeHeld()) {
        context.path.push(member.name());
        members.foreign(partial, member);
        context.path.pop();
      }
    }
    GeoJsonObject object = bare;
    if (partial.foreign != null) {
      // Only a repeated member, which is refused, can be both sound and kept as foreign.
      if (partial.id != null) {
        partial.foreign.remove("id");
      }
      if (bare.bbox() != null) {
        partial.foreign.remove("bbox");
      }
      object =
          object.withForeignMembers(
              CompactEdits.like(Members.empty(), CompactEdits.join(partial.foreign)));
    }
    if (partial.bbox != null) {
      object = object.withBbox(partial.bbox);
    }
    return partial.crs == null ? object : object.withCrs(partial.crs);
  }

  /** Gives the input that has the geometry of an array's next element. */
  private interface ElementOpener {
    JsonInput open(JsonInput element) throws IOException;
  }
}
