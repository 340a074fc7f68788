package dev.geobridge.internal.decode;

import static dev.geobridge.internal.json.CompactCursor.tokenAt;
import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonToken;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.CompactCursor;
import dev.geobridge.internal.json.CompactEdits;
import dev.geobridge.internal.json.InMemory;
import dev.geobridge.internal.json.JsonCopier;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.json.Utf8;
import dev.geobridge.internal.json.Utf8Input;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Members;
import org.jspecify.annotations.Nullable;

/**
 * The faults of members that the model can hold. The decoder asks about each member as it meets it,
 * and an object in memory is checked here in the order that its text would have.
 */
public final class MemberChecks {
  private final CodecSettings settings;
  private final Findings findings;
  private final String pointer;

  /** The checks for the object in memory at this pointer. */
  public MemberChecks(CodecSettings settings, Findings findings, String pointer) {
    this.settings = settings;
    this.findings = findings;
    this.pointer = pointer;
  }

  public void id(@Nullable FeatureId id) {
    if (id != null && Utf8.hasLoneSurrogate(id.text())) {
      findings.add(loneSurrogate(pointer + "/id"));
    }
  }

  public void crs(@Nullable Crs crs) {
    Finding fault =
        crs == null ? null : badCrs(CompactCursor.textOf(crs), settings, pointer + "/crs");
    if (fault != null) {
      findings.mend(fault, settings);
    }
  }

  public void properties(Members properties) {
    checkStrings(properties, "/properties");
  }

  public void foreign(GeoJsonType type, Members foreign) {
    for (String name : foreign.names()) {
      String at = pointer + JsonPath.step(name);
      if (name.equals("bbox")) {
        findings.mend(badBbox(at), settings);
      } else if (settings.judgesByRfc() && type.forbids(name)) {
        findings.mend(forbidden(type, name, at), settings);
      } else if (settings.judgesByRfc() && name.equals("id") && type == GeoJsonType.FEATURE) {
        JsonToken token = tokenAt(CompactCursor.textOf(foreign), name);
        if (token != JsonToken.STRING && token != JsonToken.NUMBER) {
          findings.mend(badId(requireNonNull(token), at), settings);
        }
      }
    }
    checkStrings(foreign, "");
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

  static @Nullable Finding badCrs(byte[] value, CodecSettings settings, String pointer) {
    if (settings.judgesByRfc()) {
      Crs crs = crsOf(value);
      int srid = namesNoSystem(crs) ? Crs.WGS84_SRID : crs.srid();
      String cure =
          switch (srid) {
            case Crs.WGS84_SRID -> "this one means that, so remove it";
            case 0 -> "this one is not understood, so name the source system and normalize";
            default -> "normalize to reproject the data";
          };
      Finding fault =
          Finding.of(
              Rule.CRS,
              pointer,
              "RFC 7946 has no crs member, and its readers assume WGS 84; " + cure);
      return srid == 0 ? Cure.NAME_SOURCE_SYSTEM.addTo(fault) : fault;
    }
    String fault = faultIn2008(value);
    return fault == null ? null : Finding.of(Rule.BAD_CRS, pointer, fault);
  }

  /** For a geometry without an SRID, JTS writes the code 0, and old PostGIS had -1. */
  static boolean namesNoSystem(Crs crs) {
    return crs.srid() == 0
        && crs.name() != null
        && crs.name().matches("(?i)(urn:ogc:def:crs:)?EPSG::?(0|-1)");
  }

  /** In 2007 a crs was a plain string. */
  static Crs crsOf(byte[] value) {
    CompactCursor in = new CompactCursor(value);
    return in.token() == JsonToken.STRING
        ? Crs.named(in.string())
        : CompactEdits.like(Crs.unspecified(), value);
  }

  /** Compact text can hold a lone surrogate only as an escape, so most needs no reading. */
  private void checkStrings(Members members, String step) {
    byte[] text = CompactCursor.textOf(members);
    if (!Utf8.hasEscape(text)) {
      return;
    }
    JsonPath path = new JsonPath();
    JsonCopier copier =
        new JsonCopier(
            path,
            oddity -> {
              if (findings.hasRoomFor(Rule.LONE_SURROGATE, Rule.LONE_SURROGATE.severity())) {
                findings.add(loneSurrogate(pointer + step + path));
              }
            });
    InMemory.run(() -> copier.copy(Utf8Input.trusted(text, 0)));
  }

  private static @Nullable String faultIn2008(byte[] crs) {
    if (tokenAt(crs) == JsonToken.NULL) {
      return null;
    }
    if (tokenAt(crs, "type") != JsonToken.STRING
        || tokenAt(crs, "properties") != JsonToken.BEGIN_OBJECT) {
      return "A crs is null, or an object with a \"type\" string and a \"properties\" object";
    }
    String type = requireNonNull(CompactCursor.scalarAt(crs, "type"));
    if (type.equals("name") && tokenAt(crs, "properties", "name") != JsonToken.STRING) {
      return "A named crs needs a \"name\" string in its properties";
    }
    JsonToken format = tokenAt(crs, "properties", "type");
    boolean soundLink =
        tokenAt(crs, "properties", "href") == JsonToken.STRING
            && (format == null || format == JsonToken.STRING);
    return type.equals("link") && !soundLink
        ? "A linked crs needs an \"href\" string in its properties, and any \"type\" there is a string"
        : null;
  }
}
