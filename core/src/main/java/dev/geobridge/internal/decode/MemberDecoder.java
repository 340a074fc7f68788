package dev.geobridge.internal.decode;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.CompactEdits;
import dev.geobridge.internal.json.JsonCopier;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.NumberScanner;
import dev.geobridge.internal.json.Utf8Input;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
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
      context.mend(
          Rule.NON_FINITE_NUMBER, "JSON has no NaN or Infinity; change this id or leave it out");
      return null;
    }
    if (context.settings.judgesByRfc()) {
      context.mendHere(MemberChecks.badId(token, ""));
    }
    keepUnlessNull(partial, "id", context.copy(in));
    return null;
  }

  Members properties(JsonInput in) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.BEGIN_OBJECT) {
      return CompactEdits.like(Members.empty(), context.copy(in));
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
    byte[] text = context.copy(in);
    double[] corners = finiteNumbers(Utf8Input.trusted(text, 0));
    if (corners.length >= 4 && corners.length % 2 == 0) {
      return BoundingBox.of(corners);
    }
    context.mendHere(MemberChecks.badBbox(""));
    keepUnlessNull(partial, "bbox", text);
    return null;
  }

  @Nullable Crs crs(JsonInput in) throws IOException {
    byte[] value = context.copy(in);
    Finding fault = MemberChecks.badCrs(value, context.settings, "");
    if (fault != null) {
      context.mendHere(fault);
    }
    Crs crs = MemberChecks.crsOf(value);
    Crs named = context.settings.sourceCrs;
    return named != null ? named : MemberChecks.namesNoSystem(crs) ? null : crs;
  }

  void foreign(PartialObject partial, PartialObject.RawMember member) throws IOException {
    String name = context.checked(member.name());
    if (partial.type != null && partial.type.forbids(name) && context.settings.judgesByRfc()) {
      context.mendHere(MemberChecks.forbidden(partial.type, name, ""));
    }
    if (partial.foreign != null && partial.foreign.containsKey(name)) {
      context.report(JsonCopier.Oddity.REPEATED_NAME);
    }
    keep(partial, name, context.copy(member.value().open()));
  }

  /** The elements of an array of finite numbers; none for any other value. */
  private static double[] finiteNumbers(JsonInput in) throws IOException {
    if (in.peek() != JsonToken.BEGIN_ARRAY) {
      return new double[0];
    }
    double[] numbers = new double[4];
    int count = 0;
    for (in.beginArray(); in.nextElement(); count++) {
      numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, count + count / 2);
      numbers[count] = in.peek() == JsonToken.NUMBER ? in.nextDouble() : Double.NaN;
      if (!Double.isFinite(numbers[count])) {
        return new double[0];
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  /** An id or bbox that is none stays as a foreign member, so that nothing is lost. */
  private static void keepUnlessNull(PartialObject partial, String name, byte[] text) {
    if (text[0] != 'n') {
      keep(partial, name, text);
    }
  }

  private static void keep(PartialObject partial, String name, byte[] text) {
    if (partial.foreign == null) {
      partial.foreign = new LinkedHashMap<>();
    }
    partial.foreign.put(name, text);
  }
}
