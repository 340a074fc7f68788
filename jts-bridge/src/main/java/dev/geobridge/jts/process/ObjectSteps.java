package dev.geobridge.jts.process;

import dev.geobridge.internal.decode.Findings;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/** Normalizes one feature or geometry of the model, taking each shape through JTS. */
@SuppressWarnings("ReferenceEquality")
final class ObjectSteps {
  private final Options options;
  private final Findings findings;
  private final MemberSteps members;

  /** What the object that was normalized last covers. */
  private Extent extent = Extent.empty();

  ObjectSteps(Options options, Findings findings) {
    this.options = options;
    this.findings = findings;
    members = new MemberSteps(options, findings);
  }

  Extent extent() {
    return extent;
  }

  /** The object normalized; a geometry is wrapped if the output takes only features. */
  GeoJsonObject normalize(GeoJsonObject source, boolean asFeature) {
    if (source instanceof Feature feature) {
      return feature(feature);
    }
    GeoJsonGeometry geometry = geometry((GeoJsonGeometry) source, null, "", true);
    GeoJsonObject result = asFeature ? Feature.of(geometry, Members.ofNull()) : geometry;
    return options.addsBbox && result.bbox() == null
        ? result.withBbox(members.bbox(result, extent, ""))
        : result;
  }

  private GeoJsonObject feature(Feature source) {
    members.checkCrs(source, "");
    GeoJsonGeometry geometry = source.geometry();
    Feature bare =
        Feature.of(
            geometry == null ? null : geometry(geometry, source.bbox(), "/geometry", true),
            source.properties());
    return withMembers(source, bare.withId(source.id()), options.addsBbox, "");
  }

  private GeoJsonGeometry geometry(
      GeoJsonGeometry source, @Nullable BoundingBox outerBox, String pointer, boolean standsAlone) {
    members.checkCrs(source, pointer);
    BoundingBox box = source.bbox() != null ? source.bbox() : outerBox;
    GeoJsonGeometry bare =
        source instanceof GeoJsonGeometryCollection collection
            ? collection(collection, box, pointer)
            : shape(source, box, pointer, standsAlone);
    return (GeoJsonGeometry) withMembers(source, bare, false, pointer);
  }

  private GeoJsonGeometry collection(
      GeoJsonGeometryCollection source, @Nullable BoundingBox box, String pointer) {
    List<GeoJsonGeometry> geometries = new ArrayList<>();
    Extent all = Extent.empty();
    for (GeoJsonGeometry member : source.geometries()) {
      geometries.add(geometry(member, box, pointer + "/geometries/" + geometries.size(), false));
      all = all.merge(extent);
    }
    extent = all;
    return GeoJsonGeometryCollection.of(geometries);
  }

  private GeoJsonGeometry shape(
      GeoJsonGeometry source, @Nullable BoundingBox box, String pointer, boolean standsAlone) {
    Crs crs = source.crs();
    Geometry before = ToJts.PACKED.convert(crs == null ? source : source.withCrs(null));
    Geometry after =
        new GeometrySteps(options, findings, pointer)
            .apply(before, crs == null ? 0 : crs.srid(), box, standsAlone);
    extent = options.extent(after);
    boolean isBare =
        crs == null && !MemberSteps.hadBbox(source) && source.foreignMembers().isEmpty();
    boolean untouched = after == before && isBare && !(after instanceof GeometryCollection);
    return untouched ? source : ToModel.convert(after, ToModel.AS_IS, pointer, findings);
  }

  private GeoJsonObject withMembers(
      GeoJsonObject source, GeoJsonObject bare, boolean addsBbox, String pointer) {
    Members foreign = members.foreign(source.type(), source.foreignMembers(), Set.of(), pointer);
    GeoJsonObject result = foreign.isEmpty() ? bare : bare.withForeignMembers(foreign);
    return addsBbox || MemberSteps.hadBbox(source)
        ? result.withBbox(members.bbox(source, extent, pointer))
        : result;
  }
}
