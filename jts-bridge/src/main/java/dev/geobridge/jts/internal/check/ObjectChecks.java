package dev.geobridge.jts.internal.check;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.convert.FeatureContent;
import dev.geobridge.jts.internal.convert.GeometryMembers;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.convert.UnnamedSystemFactory;
import dev.geobridge.jts.internal.geometry.Interrupts;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.reproject.SourceSystem;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Checks one feature or geometry: its boxes and collections here, and each shape in turn. */
public final class ObjectChecks {
  private final CodecView codec;
  private final CoordinateSpace space;
  private final Findings findings;

  /** Whether a collection's bbox may ask what the object covers. */
  private final boolean inCollection;

  public ObjectChecks(
      CodecView codec, CoordinateSpace space, boolean inCollection, Findings findings) {
    this.codec = codec;
    this.space = space;
    this.inCollection = inCollection;
    this.findings = findings;
  }

  /** The faults of a collection's bbox, which can be judged only after its features. */
  public static List<Finding> boxFaults(
      GeoJsonObject collection, BoxContent content, CoordinateSpace space) {
    BoundingBox box = collection.bbox();
    return box == null
        ? List.of()
        : content.faultsOf(box, space.isDegrees(SourceSystem.of(collection, Crs.WGS84_SRID)), "");
  }

  /** Checks a feature or geometry of the model, whose members were checked as it was read. */
  public BoxContent check(GeoJsonObject object) {
    if (object instanceof GeoJsonGeometry shape) {
      return geometry(ToJts.PACKED.convert(shape), shape, Crs.WGS84_SRID, null, "");
    }
    if (!(object instanceof Feature feature)) {
      // A collection whose features are no array.
      boxFaults(object, BoxContent.NONE, space).forEach(findings::add);
      return BoxContent.NONE;
    }
    GeoJsonGeometry shape = feature.geometry();
    return feature(
        feature,
        shape == null ? null : ToJts.PACKED.convert(shape),
        shape,
        SourceSystem.of(feature, Crs.WGS84_SRID));
  }

  public void check(FeatureContent feature) {
    feature.checkMembers(codec, findings);
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      feature(feature.members(), null, null, Crs.WGS84_SRID);
    } else {
      int srid = systemOf(geometry, feature.unnamedCrs());
      feature(feature.members(), asWritten(geometry, "/geometry"), feature.geometryMembers(), srid);
    }
  }

  public void check(Geometry geometry) {
    geometry(asWritten(geometry, ""), null, systemOf(geometry, null), null, "");
  }

  private int systemOf(Geometry geometry, @Nullable Crs unnamed) {
    return SourceSystem.of(
        geometry,
        SourceSystem.outranking(geometry, codec, UnnamedSystemFactory.crsOf(geometry, unnamed)));
  }

  /**
   * As much of a geometry as GeoJSON can hold, which is nearly always all. The rest is reported.
   */
  private Geometry asWritten(Geometry geometry, String pointer) {
    Findings losses = new Findings();
    GeoJsonGeometry model = ToModel.convert(geometry, Direction.NONE, pointer, losses);
    losses.all().forEach(findings::add);
    return losses.all().isEmpty() ? geometry : ToJts.PACKED.convert(model);
  }

  private BoxContent feature(
      Feature members,
      @Nullable Geometry geometry,
      @Nullable GeoJsonGeometry geometryMembers,
      int srid) {
    BoxContent content =
        geometry == null
            ? BoxContent.NONE
            : geometry(geometry, geometryMembers, srid, members.bbox(), "/geometry");
    checkBox(members.bbox(), content, srid, "");
    return content;
  }

  private BoxContent geometry(
      Geometry geometry,
      @Nullable GeoJsonGeometry members,
      int outerSrid,
      @Nullable BoundingBox outerBox,
      String pointer) {
    Interrupts.check();
    int srid = SourceSystem.of(members, outerSrid);
    BoundingBox ownBox = members == null ? null : members.bbox();
    BoundingBox box = ownBox != null ? ownBox : outerBox;
    BoxContent content = BoxContent.NONE;
    if (Parts.isMixedCollection(geometry)) {
      checkComposition(Parts.of(geometry), pointer);
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        content =
            content.merge(
                geometry(
                    geometry.getGeometryN(i),
                    GeometryMembers.child(members, i),
                    srid,
                    box,
                    pointer + "/geometries/" + i));
      }
    } else {
      content =
          new GeometryChecks(codec, findings, space.longEdges(box), pointer)
              .check(geometry, space.isDegrees(srid), inCollection || box != null);
    }
    checkBox(ownBox, content, srid, pointer);
    return content;
  }

  private void checkBox(@Nullable BoundingBox box, BoxContent content, int srid, String pointer) {
    if (box != null) {
      content.faultsOf(box, space.isDegrees(srid), pointer).forEach(findings::add);
    }
  }

  private void checkComposition(List<Geometry> members, String pointer) {
    // In a refused object, the members that could not be read pose as points.
    if (!codec.judgesByRfc() || findings.isRefused()) {
      return;
    }
    Set<GeoJsonType> types = EnumSet.noneOf(GeoJsonType.class);
    for (int i = 0; i < members.size(); i++) {
      types.add(GeometryMembers.typeOf(members.get(i)));
      if (Parts.isMixedCollection(members.get(i))) {
        findings.add(
            Rule.NESTED_COLLECTION,
            pointer + "/geometries/" + i,
            "Many readers refuse nested collections; move the members up");
      }
    }
    if (types.size() == 1 && !types.contains(GeoJsonType.GEOMETRY_COLLECTION)) {
      findings.add(
          Rule.SINGLE_TYPE_COLLECTION,
          pointer,
          "This collection holds only the type "
              + types.iterator().next()
              + "; use that type or its Multi form");
    }
  }
}
