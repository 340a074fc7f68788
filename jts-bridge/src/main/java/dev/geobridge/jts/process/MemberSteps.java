package dev.geobridge.jts.process;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.json.Quoting;
import dev.geobridge.jts.internal.convert.Reprojector;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Members;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The normalizer's work on the members that any object has: crs, foreign members and bbox. */
final class MemberSteps {
  private final Options options;
  private final Findings findings;

  MemberSteps(Options options, Findings findings) {
    this.options = options;
    this.findings = findings;
  }

  /** Whether the object had a bbox, sound or not. */
  static boolean hadBbox(GeoJsonObject object) {
    return object.bbox() != null || object.foreignMembers().has("bbox");
  }

  /** Reports that the object's own crs goes, or refuses it if there is no way to WGS 84. */
  void checkCrs(GeoJsonObject object, String pointer) {
    Crs crs = object.crs();
    if (crs == null || !object.declaresCrs()) {
      return;
    }
    String at = pointer + "/crs";
    if (crs.isUnspecified()) {
      findings.add(
          Rule.CRS_ASSUMED,
          at,
          "The crs is null, so the numbers are taken for degrees; if they are not, name their system with --source-crs (withSourceCrs)");
    } else if (crs.srid() == 0) {
      throw Reprojector.unknown(crs, at);
    } else if (Reprojector.isNeeded(crs.srid())) {
      Reprojector.transform(options.reprojection, crs.srid(), at);
      if (options.codec.sourceCrs() != null) {
        return; // The caller named it; the text may have had none.
      }
    }
    findings.add(Rule.CRS_REMOVED, at, "The crs member is removed, since the output is in WGS 84");
  }

  /** The box, with a finding unless it was there already. */
  @Nullable BoundingBox bbox(GeoJsonObject source, Extent extent, String pointer) {
    BoundingBox box = extent.toBoundingBox();
    if (!hadBbox(source) && box != null) {
      findings.add(Rule.BBOX_ADDED, pointer, "A bbox is added");
    } else if (hadBbox(source) && (box == null || !box.equals(source.bbox()))) {
      findings.add(
          Rule.BBOX_UPDATED,
          pointer + "/bbox",
          box == null
              ? "The bbox is removed, since there is no position"
              : "The bbox is now " + box);
    }
    return box;
  }

  /**
   * The foreign members, with {@code _} before each name that RFC 7946 does not allow here or that
   * is {@code taken}. A bbox that was kept as foreign goes, since it is computed anew.
   */
  Members foreign(GeoJsonType type, Members members, Set<String> taken, String pointer) {
    if (members.isEmpty()) {
      return members;
    }
    JsonObject renamed = new JsonObject();
    for (Map.Entry<String, JsonElement> member : members.without("bbox").toJson().entrySet()) {
      String name = member.getKey();
      if (type.forbids(name) || type.defines(name) || taken.contains(name)) {
        do {
          name = "_" + name;
        } while (members.has(name) || taken.contains(name) || renamed.has(name));
        findings.add(
            Rule.MEMBER_RENAMED,
            pointer + JsonPath.step(member.getKey()),
            "This member is renamed to " + Quoting.quote(name));
      }
      renamed.add(name, member.getValue());
    }
    return Members.of(renamed);
  }
}
