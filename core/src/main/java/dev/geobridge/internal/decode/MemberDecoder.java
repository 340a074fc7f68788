package dev.geobridge.internal.decode;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.Hatch;
import dev.geobridge.internal.json.JsonCopier;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonTrees;
import dev.geobridge.internal.json.NumberScanner;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decodes the members that hold no GeoJSON objects: id, properties, bbox, crs and foreign ones. */
final class MemberDecoder {
  private static final Hatch<Members, byte[]> MEMBERS = Hatch.of(Members.empty());

  private final Context context;

  MemberDecoder(Context context) {
    this.context = context;
  }

  static void reportRepeat(Context context, String name, boolean sameValue) {
    if (sameValue) {
      context.report(JsonCopier.Oddity.REPEATED_NAME);
    } else {
      context.refuse(
          Rule.CONFLICTING_MEMBER,
          "\"" + name + "\" is given twice, with different values; keep the right one");
    }
  }

  @Nullable FeatureId id(Draft draft, JsonInput in) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.STRING) {
      return FeatureId.of(context.checked(in.nextString()));
    }
    if (token == JsonToken.NUMBER) {
      String number = in.nextNumber();
      if (NumberScanner.isJsonNumber(number)) {
        return FeatureId.ofNumber(number);
      }
      context.report(JsonCopier.Oddity.NOT_FINITE);
      return null;
    }
    if (context.settings.judgesByRfc()) {
      context.mend(
          Rule.BAD_ID,
          "An id is a string or a number, not "
              + Context.describe(token)
              + "; change it or leave it out");
    }
    keepUnlessNull(draft, "id", JsonTrees.parse(context.copy(in), 0));
    return null;
  }

  Members properties(JsonInput in) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.BEGIN_OBJECT) {
      return MEMBERS.wrap().apply(context.copy(in));
    }
    if (token == JsonToken.NULL) {
      in.nextNull();
      return Members.ofNull();
    }
    if (context.copy(in).length == 2 && token == JsonToken.BEGIN_ARRAY) {
      context.mend(Rule.BAD_PROPERTIES, "Empty properties are written {}, not []");
    } else {
      context.refuse(
          Rule.BAD_PROPERTIES,
          "Properties are an object or null, not "
              + Context.describe(token)
              + "; wrap the value in an object");
    }
    return Members.empty();
  }

  @Nullable BoundingBox bbox(Draft draft, JsonInput in) throws IOException {
    JsonElement value = JsonTrees.parse(context.copy(in), 0);
    double[] corners = new double[value.isJsonArray() ? value.getAsJsonArray().size() : 0];
    boolean sound = corners.length >= 4 && corners.length % 2 == 0;
    for (int i = 0; sound && i < corners.length; i++) {
      corners[i] =
          value.getAsJsonArray().get(i) instanceof JsonPrimitive corner && corner.isNumber()
              ? corner.getAsDouble()
              : Double.NaN;
      sound = Double.isFinite(corners[i]);
    }
    if (sound) {
      return BoundingBox.of(corners);
    }
    context.mend(
        Rule.BAD_BBOX,
        "A bbox is [west,south,east,north], or six numbers with altitudes; correct it or leave it out");
    keepUnlessNull(draft, "bbox", value);
    return null;
  }

  Crs crs(JsonInput in) throws IOException {
    JsonElement value = JsonTrees.parse(context.copy(in), 0);
    Crs crs = crsOf(value);
    if (context.settings.judgesByRfc()) {
      String cure =
          crs.srid() == Crs.WGS84_SRID
              ? "this one means that, so remove it"
              : "normalize to reproject the data";
      context.mend(Rule.CRS, "RFC 7946 has no crs member, and its readers assume WGS 84; " + cure);
    } else {
      String fault = faultIn2008(value);
      if (fault != null) {
        context.mend(Rule.BAD_CRS, fault);
      }
    }
    Crs named = context.settings.sourceCrs();
    return named != null ? named : crs;
  }

  /** In 2007 a crs was a plain string. */
  static Crs crsOf(JsonElement value) {
    return isString(value) ? Crs.named(value.getAsString()) : Crs.of(value);
  }

  void foreign(Draft draft, Draft.Held member) throws IOException {
    String name = context.checked(member.name());
    if (draft.type != null && draft.type.forbids(name) && context.settings.judgesByRfc()) {
      context.mend(
          Rule.FORBIDDEN_MEMBER,
          "A " + draft.type + " must not have a \"" + name + "\" member; rename or remove it");
    }
    if (draft.foreign != null && draft.foreign.has(name)) {
      context.report(JsonCopier.Oddity.REPEATED_NAME);
    }
    keep(draft, name, JsonTrees.parse(context.copy(member.open()), 0));
  }

  /** An id or bbox that is none stays as a foreign member, so that nothing is lost. */
  private static void keepUnlessNull(Draft draft, String name, JsonElement value) {
    if (!value.isJsonNull()) {
      keep(draft, name, value);
    }
  }

  private static void keep(Draft draft, String name, JsonElement value) {
    if (draft.foreign == null) {
      draft.foreign = new JsonObject();
    }
    draft.foreign.add(name, value);
  }

  private static @Nullable String faultIn2008(JsonElement value) {
    if (value.isJsonNull()) {
      return null;
    }
    if (!(value instanceof JsonObject crs)
        || !isString(crs.get("type"))
        || !(crs.get("properties") instanceof JsonObject properties)) {
      return "A crs is null, or an object with a \"type\" string and a \"properties\" object";
    }
    String type = crs.get("type").getAsString();
    if (type.equals("name") && !isString(properties.get("name"))) {
      return "A named crs needs a \"name\" string in its properties";
    }
    boolean soundLink =
        isString(properties.get("href"))
            && (!properties.has("type") || isString(properties.get("type")));
    return type.equals("link") && !soundLink
        ? "A linked crs needs an \"href\" string in its properties, and any \"type\" there is a string"
        : null;
  }

  private static boolean isString(@Nullable JsonElement value) {
    return value instanceof JsonPrimitive scalar && scalar.isString();
  }
}
