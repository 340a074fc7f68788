package dev.geobridge.internal.decode;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.CheckedObject;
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

  private final DecodingContext context;

  MemberDecoder(DecodingContext context) {
    this.context = context;
  }

  static void reportRepeat(DecodingContext context, String name, boolean sameValue) {
    if (sameValue) {
      context.report(JsonCopier.Oddity.REPEATED_NAME);
    } else {
      context.refuse(
          Rule.CONFLICTING_MEMBER,
          "\"" + name + "\" is given twice, with different values; keep the right one");
    }
  }

  @Nullable FeatureId id(PartialObject partial, JsonInput in) throws IOException {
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
      context.mend(MemberChecks.badId(token, context.path.toString()));
    }
    keepUnlessNull(partial, "id", JsonTrees.parse(context.copy(in), 0));
    return null;
  }

  Members properties(JsonInput in) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.BEGIN_OBJECT) {
      return Members.of(new CheckedObject(context.copy(in)));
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
              + DecodingContext.describe(token)
              + "; wrap the value in an object");
    }
    return Members.empty();
  }

  @Nullable BoundingBox bbox(PartialObject partial, JsonInput in) throws IOException {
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
    context.mend(MemberChecks.badBbox(context.path.toString()));
    keepUnlessNull(partial, "bbox", value);
    return null;
  }

  Crs crs(JsonInput in) throws IOException {
    JsonElement value = JsonTrees.parse(context.copy(in), 0);

    Finding fault = MemberChecks.crs(value, context.settings, context.path.toString());
    if (fault != null) {
      context.mend(fault);
    }
    Crs named = context.settings.sourceCrs();
    return named != null ? named : MemberChecks.crsOf(value);
  }

  void foreign(PartialObject partial, PartialObject.RawMember member) throws IOException {
    String name = context.checked(member.name());
    if (partial.type != null && partial.type.forbids(name) && context.settings.judgesByRfc()) {
      context.mend(MemberChecks.forbidden(partial.type, name, context.path.toString()));
    }
    if (partial.foreign != null && partial.foreign.has(name)) {
      context.report(JsonCopier.Oddity.REPEATED_NAME);
    }
    keep(partial, name, JsonTrees.parse(context.copy(member.open()), 0));
  }

  /** An id or bbox that is none stays as a foreign member, so that nothing is lost. */
  private static void keepUnlessNull(PartialObject partial, String name, JsonElement value) {
    if (!value.isJsonNull()) {
      keep(partial, name, value);
    }
  }

  private static void keep(PartialObject partial, String name, JsonElement value) {
    if (partial.foreign == null) {
      partial.foreign = new JsonObject();
    }
    partial.foreign.add(name, value);
  }
}
