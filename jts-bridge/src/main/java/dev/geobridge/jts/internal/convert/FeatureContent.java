package dev.geobridge.jts.internal.convert;

import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** All that a {@code JtsFeature} holds. */
public final class FeatureContent implements Serializable {
  private final Feature members;
  private final @Nullable Geometry geometry;
  private final @Nullable GeoJsonGeometry geometryMembers;
  private final @Nullable Crs unnamedCrs;

  public FeatureContent(
      Feature members,
      @Nullable Geometry geometry,
      @Nullable GeoJsonGeometry geometryMembers,
      @Nullable Crs unnamedCrs) {
    this.members = members;
    this.geometry = geometry;
    this.geometryMembers = geometryMembers;
    this.unnamedCrs = unnamedCrs;
  }

  public static FeatureContent of(FeatureHolder<?> holder) {
    return holder.content;
  }

  /** A feature of the same class as another, with this content. */
  public <F> F like(FeatureHolder<F> other) {
    return other.holding(this);
  }

  /** The feature without its geometry and its crs. */
  public Feature members() {
    return members;
  }

  public @Nullable Geometry geometry() {
    return geometry;
  }

  /** As {@link GeometryMembers} describes. */
  public @Nullable GeoJsonGeometry geometryMembers() {
    return geometryMembers;
  }

  /** The system that the geometry was read in, if its SRID of 0 cannot name it. */
  public @Nullable Crs unnamedCrs() {
    return unnamedCrs;
  }

  public FeatureContent withMembers(Feature changed) {
    return new FeatureContent(changed, geometry, geometryMembers, unnamedCrs);
  }

  /** With another geometry, and without the boxes that described the old one. */
  public FeatureContent withGeometry(@Nullable Geometry changed) {
    return new FeatureContent(
        members.bbox() == null ? members : members.withBbox(null),
        changed,
        GeometryMembers.passedOn(geometryMembers, changed),
        unnamedCrs);
  }

  /** Adds what reading would find in the members of the feature and of its geometry. */
  public void checkMembers(CodecView codec, Findings findings) {
    codec.checkLeadingMembers(members, "", findings);
    if (geometry != null && geometryMembers != null) {
      checkMembers(geometryMembers, codec, "/geometry", findings);
    }
    codec.checkTrailingMembers(members, "", findings);
  }

  private static void checkMembers(
      GeoJsonGeometry carrier, CodecView codec, String pointer, Findings findings) {
    if (carrier instanceof GeoJsonGeometryCollection collection) {
      for (int i = 0; i < collection.geometries().size(); i++) {
        checkMembers(collection.geometries().get(i), codec, pointer + "/geometries/" + i, findings);
      }
    }
    codec.checkTrailingMembers(carrier, pointer, findings);
  }
}
