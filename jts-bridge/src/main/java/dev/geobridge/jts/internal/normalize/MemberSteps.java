package dev.geobridge.jts.internal.normalize;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.jts.internal.convert.Heights;
import dev.geobridge.jts.internal.reproject.Transformer;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.ForeignNames;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Members;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The normalizer's work on the members that any object has: crs, foreign members and bbox. */
public final class MemberSteps {
  private MemberSteps() {}

  /** Reports that the object's own crs goes, or refuses it if there is no way to WGS 84. */
  public static void checkCrs(Context here) {
    Crs crs = here.shape.crs();
    if (crs == null || !here.shape.declaresCrs() || here.options.planar) {
      return;
    }
    String at = here.pointer() + "/crs";
    checkSystem(crs, at, here);
    // If the caller named the system, the text may have had none.
    if (here.options.codec.sourceCrs == null || !ReferenceSystems.needsReprojection(crs.srid())) {
      here.findings.add(
          Rule.CRS_REMOVED, at, "The crs member is removed, since the output is in WGS 84");
    }
  }

  /** Refuses a system from which there is no way to WGS 84, and warns of one that is a guess. */
  public static void checkSystem(Crs crs, String pointer, Context here) {
    if (crs.isUnspecified()) {
      here.report(
          Cure.NAME_SOURCE_SYSTEM.addTo(
              Finding.of(
                  Rule.CRS_ASSUMED,
                  pointer,
                  "The crs is null, so the numbers are taken for degrees; if they are not, name the source system")));
    } else if (crs.srid() == 0) {
      throw ReferenceSystems.unknown(crs, pointer);
    } else if (ReferenceSystems.needsReprojection(crs.srid())) {
      Transformer.toWgs84(crs.srid(), pointer, here);
    }
  }

  /** The box, with a finding unless it was there already. */
  public static @Nullable BoundingBox bbox(Context here, Extent extent) {
    Shape source = here.shape;
    BoundingBox box =
        Heights.kept(extent.toBoundingBox(), here.options.forces2d ? null : source.bbox());
    if (!source.hasAnyBbox() && box != null) {
      here.report(Rule.BBOX_ADDED, "A bbox is added");
    } else if (source.hasAnyBbox() && (box == null || !box.equals(source.bbox()))) {
      here.findings.add(
          Rule.BBOX_UPDATED,
          here.pointer() + "/bbox",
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
  public static Members foreign(Context here, Set<String> taken) {
    Members members = here.shape.foreign();
    if (members.isEmpty()) {
      return members;
    }
    GeoJsonType type = here.shape.type();
    return ForeignNames.avoiding(
        name ->
            (type.forbids(name) && !here.options.keepsForbiddenNames)
                || type.defines(name)
                || taken.contains(name),
        members.without("bbox"),
        (old, name) ->
            here.findings.add(
                Rule.MEMBER_RENAMED,
                here.pointer() + JsonPath.step(old),
                "This member is renamed to " + Quoting.quote(name)));
  }
}
