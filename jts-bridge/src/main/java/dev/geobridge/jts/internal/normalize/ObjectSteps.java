package dev.geobridge.jts.internal.normalize;

import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.convert.FeatureContent;
import dev.geobridge.jts.internal.convert.GeometryMembers;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.convert.UnnamedSystemFactory;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.normalize.StepSettings.Option;
import dev.geobridge.jts.internal.reproject.Reprojector;
import dev.geobridge.jts.internal.reproject.SourceSystem;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Normalizes one feature or geometry. Whatever form it comes in, the work is done on a JTS geometry
 * with its members beside it. What cannot be normalized throws {@link GeoJsonException}.
 */
@SuppressWarnings("ReferenceEquality") // What needs nothing stays the same object.
public final class ObjectSteps {
  private record Shape(Geometry geometry, @Nullable GeoJsonGeometry members) {}

  private final StepSettings settings;
  private final CodecView codec;
  private final Findings findings;
  private final MemberSteps memberSteps;

  // The geometry that was finished last, and its extent once something has asked for it.
  private @Nullable Geometry finished;
  private @Nullable Extent extent;

  public ObjectSteps(StepSettings settings, CodecView codec, Findings findings) {
    this.settings = settings;
    this.codec = codec;
    this.findings = findings;
    memberSteps = new MemberSteps(settings, codec, findings);
  }

  /** What the geometry that was normalized last covers. */
  public Extent extent() {
    if (extent == null && finished != null) {
      extent =
          settings.has(Option.PLAIN_BBOX) || settings.space().isPlanar()
              ? Extent.plain(finished)
              : Extent.of(finished);
    }
    return extent == null ? Extent.empty() : extent;
  }

  /**
   * A feature or geometry of the model; a geometry is wrapped if the output takes only features.
   */
  public GeoJsonObject normalize(GeoJsonObject source, boolean asFeature) {
    if (source instanceof Feature feature) {
      memberSteps.checkCrs(feature, "");
      GeoJsonGeometry geometry =
          feature.geometry() == null
              ? null
              : model(feature.geometry(), feature.bbox(), "/geometry");
      return withMembers(
          feature,
          Feature.of(geometry, feature.properties()).withId(feature.id()),
          settings.has(Option.BBOX),
          "");
    }
    GeoJsonGeometry geometry = model((GeoJsonGeometry) source, null, "");
    GeoJsonObject result = asFeature ? Feature.of(geometry, Members.ofNull()) : geometry;
    return settings.has(Option.BBOX) && result.bbox() == null
        ? result.withBbox(memberSteps.bbox(result, extent(), ""))
        : result;
  }

  public FeatureContent normalize(FeatureContent source) {
    Feature members = source.members();
    Geometry geometry = source.geometry();
    GeoJsonGeometry geometryMembers = null;
    if (geometry != null) {
      Shape shape =
          jts(geometry, source.geometryMembers(), source.unnamedCrs(), members.bbox(), "/geometry");
      geometry =
          settings.space().isPlanar() ? shape.geometry() : ToJts.asStandard(shape.geometry());
      geometryMembers = shape.members();
    }
    if (settings.has(Option.BBOX)
        || members.bbox() != null
        || !members.foreignMembers().isEmpty()) {
      members =
          (Feature)
              withMembers(
                  members,
                  Feature.of(null, members.properties()).withId(members.id()),
                  settings.has(Option.BBOX),
                  "");
    }
    if (members == source.members()
        && geometry == source.geometry()
        && geometryMembers == source.geometryMembers()
        && source.unnamedCrs() == null) {
      return source;
    }
    return new FeatureContent(
        members,
        geometry,
        geometryMembers,
        settings.space().isPlanar() ? source.unnamedCrs() : null);
  }

  public Geometry normalize(Geometry source) {
    return jts(source, null, null, null, "").geometry();
  }

  private GeoJsonGeometry model(GeoJsonGeometry source, @Nullable BoundingBox box, String pointer) {
    Geometry before = ToJts.PACKED.convert(source);
    Shape after = shape(before, source, Crs.WGS84_SRID, box, pointer, true);
    if (after.geometry() == before && source.crs() == null && GeometryMembers.isBare(source)) {
      return source;
    }
    return GeometryMembers.addTo(
        ToModel.convert(after.geometry(), Direction.NONE, pointer, findings), after.members());
  }

  private Shape jts(
      Geometry source,
      @Nullable GeoJsonGeometry members,
      @Nullable Crs unnamed,
      @Nullable BoundingBox box,
      String pointer) {
    Crs crs = SourceSystem.outranking(source, codec, UnnamedSystemFactory.crsOf(source, unnamed));
    if (codec.sourceCrs() == null) {
      Reprojector.requireOneSystem(source, pointer);
      Crs ofMember = settings.space().isPlanar() ? null : UnnamedSystemFactory.crsOfMember(source);
      if (ofMember != null) {
        throw Reprojector.unknown(ofMember, pointer);
      }
    }
    if (crs != null && !settings.space().isPlanar()) {
      memberSteps.checkSystem(crs, pointer);
    }
    int srid = SourceSystem.of(source, crs);
    Geometry labelled =
        crs == null || source.getSRID() == srid
            ? source
            : Parts.labelled(source, ToJts.withSrid(source.getFactory(), srid));
    Shape shape = shape(labelled, members, srid, box, pointer, true);
    Geometry result = shape.geometry();
    boolean keepsLabel =
        settings.space().isPlanar() || result.getSRID() <= 0 || result.getSRID() == Crs.WGS84_SRID;
    return keepsLabel
        ? shape
        : new Shape(Parts.labelled(result, Reprojector.wgs84Factory(result)), shape.members());
  }

  private Shape shape(
      Geometry source,
      @Nullable GeoJsonGeometry members,
      int outerSrid,
      @Nullable BoundingBox outerBox,
      String pointer,
      boolean standsAlone) {
    int srid = SourceSystem.of(members, outerSrid);
    BoundingBox box = members != null && members.bbox() != null ? members.bbox() : outerBox;
    if (members != null) {
      memberSteps.checkCrs(members, pointer);
    }
    Shape bare =
        Parts.isMixedCollection(source)
            ? collection(source, members, srid, box, pointer)
            : new Shape(
                new GeometrySteps(settings, codec.limits(), findings, pointer)
                    .apply(source, srid, box, standsAlone),
                null);
    finished = bare.geometry();
    extent = null;
    if (members == null || GeometryMembers.isBare(members)) {
      return bare;
    }
    GeoJsonGeometry carrier =
        bare.members() != null
            ? bare.members()
            : GeometryMembers.empty(GeometryMembers.typeOf(bare.geometry()));
    return new Shape(
        bare.geometry(), (GeoJsonGeometry) withMembers(members, carrier, false, pointer));
  }

  private Shape collection(
      Geometry source,
      @Nullable GeoJsonGeometry members,
      int srid,
      @Nullable BoundingBox box,
      String pointer) {
    Geometry[] geometries = new Geometry[source.getNumGeometries()];
    List<@Nullable GeoJsonGeometry> children = new ArrayList<>();
    boolean same = true;
    for (int i = 0; i < geometries.length; i++) {
      Shape child =
          shape(
              source.getGeometryN(i),
              GeometryMembers.child(members, i),
              srid,
              box,
              pointer + "/geometries/" + i,
              false);
      geometries[i] = child.geometry();
      children.add(child.members());
      same &= child.geometry() == source.getGeometryN(i);
    }
    Geometry result =
        same
            ? source
            : Parts.like(source, source.getFactory().createGeometryCollection(geometries));
    if (!settings.space().isPlanar() && !Degrees.isGeographic(result)) {
      result = Parts.labelled(result, Reprojector.wgs84Factory(result));
    }
    return new Shape(
        result,
        children.stream().allMatch(Objects::isNull) ? null : GeometryMembers.collection(children));
  }

  private GeoJsonObject withMembers(
      GeoJsonObject source, GeoJsonObject bare, boolean addsBbox, String pointer) {
    Members foreign =
        memberSteps.foreign(source.type(), source.foreignMembers(), Set.of(), pointer);
    GeoJsonObject result = foreign.isEmpty() ? bare : bare.withForeignMembers(foreign);
    if (settings.space().isPlanar() && source.declaresCrs()) {
      result = result.withCrs(source.crs());
    }
    return addsBbox || MemberSteps.hadBbox(source)
        ? result.withBbox(memberSteps.bbox(source, extent(), pointer))
        : result;
  }
}
