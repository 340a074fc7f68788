package dev.geobridge.jts.internal.normalize;

import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.internal.spi.Messages;
import dev.geobridge.jts.internal.convert.ForeignNames;
import dev.geobridge.jts.internal.convert.Heights;
import dev.geobridge.jts.internal.normalize.StepSettings.Option;
import dev.geobridge.jts.internal.reproject.Reprojector;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Members;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The normalizer's work on the members that any object has: crs, foreign members and bbox. */
public final class MemberSteps {
  private final StepSettings settings;
  private final CodecView codec;
  private final Findings findings;

  public MemberSteps(StepSettings settings, CodecView codec, Findings findings) {
    this.settings = settings;
    this.codec = codec;
    this.findings = findings;
  }

  /** Whether the object had a bbox, sound or not. */
  public static boolean hadBbox(GeoJsonObject object) {
    return object.bbox() != null || object.foreignMembers().has("bbox");
  }

  /** Reports that the object's own crs goes, or refuses it if there is no way to WGS 84. */
  public void checkCrs(GeoJsonObject object, String pointer) {
    Crs crs = object.crs();
    if (crs == null || !object.declaresCrs() || settings.space().isPlanar()) {
      return;
    }
    String at = pointer + "/crs";
    checkSystem(crs, at);
    // If the caller named the system, the text may have had none.
    if (codec.sourceCrs() == null || !Reprojector.isNeeded(crs.srid())) {
      findings.add(
          Rule.CRS_REMOVED, at, "The crs member is removed, since the output is in WGS 84");
    }
  }

  void checkSystem(Crs crs, String pointer) {
    if (crs.isUnspecified()) {
      findings.add(
          Rule.CRS_ASSUMED,
          pointer,
          "The crs is null, so the numbers are taken for degrees; if they are not, name the source system");
    } else if (crs.srid() == 0) {
      throw Reprojector.unknown(crs, pointer);
    } else if (Reprojector.isNeeded(crs.srid())) {
      Reprojector.transform(settings.reprojection, crs.srid(), pointer);
    }
  }

  /** The box, with a finding unless it was there already. */
  public @Nullable BoundingBox bbox(GeoJsonObject source, Extent extent, String pointer) {
    BoundingBox box =
        Heights.kept(extent.toBoundingBox(), settings.has(Option.FORCE_2D) ? null : source.bbox());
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
  public Members foreign(GeoJsonType type, Members members, Set<String> taken, String pointer) {
    if (members.isEmpty()) {
      return members;
    }
    boolean renamesForbidden = !settings.has(Option.KEEP_NAMES);
    return ForeignNames.avoiding(
        name ->
            (renamesForbidden && type.forbids(name)) || type.defines(name) || taken.contains(name),
        members.without("bbox"),
        (old, name) ->
            findings.add(
                Rule.MEMBER_RENAMED,
                pointer + Messages.pointerStep(old),
                "This member is renamed to " + Messages.quote(name)));
  }
}
