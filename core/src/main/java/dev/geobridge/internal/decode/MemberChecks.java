package dev.geobridge.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.CompactText;
import dev.geobridge.internal.json.CompactValue;
import dev.geobridge.internal.json.JsonCopier;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.json.Utf8;
import dev.geobridge.internal.json.Utf8Input;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Members;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The faults of members that the model can hold. The decoder asks about each member as it meets it,
 * and an object in memory is checked here in the order that its text would have.
 */
public final class MemberChecks {
  private MemberChecks() {}

  /** The faults of the members that are written before an object's content. */
  public static void checkLeading(
      GeoJsonObject members, CodecSettings settings, String pointer, FindingLog findings) {
    FeatureId id = members instanceof Feature feature ? feature.id() : null;
    if (id != null && Utf8.hasLoneSurrogate(id.text())) {
      findings.add(loneSurrogate(pointer + "/id"));
    }
    Crs crs = members.crs();
    Finding fault =
        crs != null && members.declaresCrs()
            ? crs(new CompactValue(crs.toString().getBytes(UTF_8)), settings, pointer + "/crs")
            : null;
    if (fault != null) {
      findings.mend(fault, settings);
    }
  }

  /** The faults of the members that are written after an object's content. */
  public static void checkTrailing(
      GeoJsonObject members, CodecSettings settings, String pointer, FindingLog findings) {
    if (members instanceof Feature feature) {
      checkStrings(feature.properties(), pointer, "/properties", findings);
    }
    GeoJsonType type = members.type();
    Members foreign = members.foreignMembers();
    for (String name : foreign.names()) {
      String at = pointer + JsonPath.step(name);
      if (name.equals("bbox")) {
        findings.mend(badBbox(at), settings);
      } else if (settings.judgesByRfc() && type.forbids(name)) {
        findings.mend(forbidden(type, name, at), settings);
      } else if (settings.judgesByRfc() && name.equals("id") && type == GeoJsonType.FEATURE) {
        byte[] text = CompactText.of(foreign);
        JsonToken token = CompactText.token(text, CompactText.find(text, name));
        if (token != JsonToken.STRING && token != JsonToken.NUMBER) {
          findings.mend(badId(token, at), settings);
        }
      }
    }
    checkStrings(foreign, pointer, "", findings);
  }

  static Finding badId(JsonToken found, String pointer) {
    return Finding.of(
        Rule.BAD_ID,
        pointer,
        "An id is a string or a number, not "
            + DecodingContext.describe(found)
            + "; change it or leave it out");
  }

  static Finding badBbox(String pointer) {
    return Finding.of(
        Rule.BAD_BBOX,
        pointer,
        "A bbox is [west,south,east,north], or six numbers with altitudes; correct it or leave it out");
  }

  static Finding forbidden(GeoJsonType type, String name, String pointer) {
    return Finding.of(
        Rule.FORBIDDEN_MEMBER,
        pointer,
        "A " + type + " must not have a \"" + name + "\" member; rename or remove it");
  }

  static Finding loneSurrogate(String pointer) {
    return Finding.of(
        Rule.LONE_SURROGATE,
        pointer,
        "This text holds half of a surrogate pair; restore or remove the character");
  }

  static @Nullable Finding crs(CompactValue value, CodecSettings settings, String pointer) {
    if (settings.judgesByRfc()) {
      String cure =
          switch (crsOf(value).srid()) {
            case Crs.WGS84_SRID -> "this one means that, so remove it";
            case 0 -> "this one is not understood, so name the source system and normalize";
            default -> "normalize to reproject the data";
          };
      return Finding.of(
          Rule.CRS, pointer, "RFC 7946 has no crs member, and its readers assume WGS 84; " + cure);
    }
    String fault = faultIn2008(value);
    return fault == null ? null : Finding.of(Rule.BAD_CRS, pointer, fault);
  }

  /** In 2007 a crs was a plain string. */
  static Crs crsOf(CompactValue value) {
    return value.token() == JsonToken.STRING
        ? Crs.named(requireNonNull(value.scalar()))
        : Crs.of(value);
  }

  /** Compact text can hold a lone surrogate only as an escape, so most needs no reading. */
  private static void checkStrings(
      Members members, String pointer, String step, FindingLog findings) {
    if (members.isEmpty() || !CompactText.hasEscape(CompactText.of(members))) {
      return;
    }
    JsonPath path = new JsonPath();
    try {
      new JsonCopier(
              path,
              oddity -> {
                if (findings.hasRoomFor(Rule.LONE_SURROGATE, Rule.LONE_SURROGATE.severity())) {
                  findings.add(loneSurrogate(pointer + step + path));
                }
              })
          .copy(Utf8Input.trusted(CompactText.of(members), 0));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static @Nullable String faultIn2008(CompactValue crs) {
    if (crs.token() == JsonToken.NULL) {
      return null;
    }
    if (!crs.has(JsonToken.STRING, "type") || !crs.has(JsonToken.BEGIN_OBJECT, "properties")) {
      return "A crs is null, or an object with a \"type\" string and a \"properties\" object";
    }
    String type = requireNonNull(crs.scalar("type"));
    if (type.equals("name") && !crs.has(JsonToken.STRING, "properties", "name")) {
      return "A named crs needs a \"name\" string in its properties";
    }
    boolean soundLink =
        crs.has(JsonToken.STRING, "properties", "href")
            && (crs.member("properties", "type") == null
                || crs.has(JsonToken.STRING, "properties", "type"));
    return type.equals("link") && !soundLink
        ? "A linked crs needs an \"href\" string in its properties, and any \"type\" there is a string"
        : null;
  }
}
