package dev.geobridge.jts.internal.shape;

import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Members;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * One GeoJSON object as checks and steps see it: its JTS geometry, and the members for which JTS
 * has no place. A feature's child is its geometry, a GeometryCollection's children are its
 * geometries, and a FeatureCollection is only its own members.
 *
 * <p>Only a fresh copy is ever changed, and a {@code with…} method that changes nothing returns
 * this shape.
 */
@SuppressWarnings("ReferenceEquality")
public final class Shape implements Serializable, Cloneable {
  private GeoJsonType type;
  private @Nullable Geometry geometry;
  private @Nullable BoundingBox bbox;
  private Members foreign = Members.empty();
  private @Nullable FeatureId id;
  private Members properties = Members.empty();
  private @Nullable Crs crs;
  private boolean declaresCrs;

  /** Null if no child has any member, as nearly always. */
  private Shape @Nullable [] children;

  private Shape(GeoJsonType type, @Nullable Geometry geometry) {
    this.type = type;
    this.geometry = geometry;
  }

  public static Shape of(Geometry geometry) {
    return new Shape(typeOf(geometry), geometry);
  }

  /** The members of a model object with this geometry, whose children have none yet. */
  public static Shape of(GeoJsonObject object, @Nullable Geometry geometry) {
    Shape shape = new Shape(object.type(), geometry);
    shape.takeMembers(object);
    shape.crs = object.crs();
    shape.declaresCrs = object.declaresCrs();
    return shape;
  }

  public static Shape feature(@Nullable Geometry geometry, Members properties) {
    Shape shape = new Shape(GeoJsonType.FEATURE, geometry);
    shape.properties = requireNonNull(properties);
    return shape;
  }

  public GeoJsonType type() {
    return type;
  }

  public boolean isFeature() {
    return type == GeoJsonType.FEATURE;
  }

  /** Whether this is a geometry with coordinates of its own. */
  public boolean isFigure() {
    return type.isGeometry() && type != GeoJsonType.GEOMETRY_COLLECTION;
  }

  public @Nullable Geometry geometry() {
    return geometry;
  }

  public @Nullable BoundingBox bbox() {
    return bbox;
  }

  /** Whether there is a bbox, or an unsound one that is kept as a foreign member. */
  public boolean hasAnyBbox() {
    return bbox != null || foreign.has("bbox");
  }

  public Members foreign() {
    return foreign;
  }

  public @Nullable FeatureId id() {
    return id;
  }

  public Members properties() {
    return properties;
  }

  /** The system that outranks the geometry's SRID and any parent's system, or null. */
  public @Nullable Crs crs() {
    return crs;
  }

  /** Whether that system is a member of this object. */
  public boolean declaresCrs() {
    return declaresCrs;
  }

  /** Whether there is nothing but the geometry, here and below. */
  public boolean isBare() {
    return bbox == null && crs == null && children == null && foreign.isEmpty();
  }

  int childCount() {
    return geometry == null || isFigure() ? 0 : isFeature() ? 1 : geometry.getNumGeometries();
  }

  Shape child(int index) {
    return children == null
        ? of(childGeometry(index))
        : children[index].withGeometry(childGeometry(index));
  }

  /** With these children, and with the geometry that they make. */
  public Shape withChildren(List<Shape> changed) {
    boolean sameGeometry = true;
    boolean sameMembers = true;
    boolean bare = true;
    for (int i = 0; i < changed.size(); i++) {
      Shape child = changed.get(i);
      sameGeometry &= child.geometry == childGeometry(i);
      sameMembers &= children == null ? child.isBare() : child == children[i];
      bare &= child.isBare();
    }
    if (sameGeometry && sameMembers) {
      return this;
    }
    Shape copy = copy();
    copy.children = bare ? null : changed.toArray(new Shape[0]);
    if (isFeature()) {
      copy.geometry = changed.get(0).geometry;
    } else if (!sameGeometry) {
      Geometry old = requireNonNull(geometry);
      Geometry[] all = changed.stream().map(Shape::geometry).toArray(Geometry[]::new);
      copy.geometry = Parts.like(old, old.getFactory().createGeometryCollection(all));
    }
    return copy;
  }

  /** With a change made at every level, children first. */
  public Shape mapLevels(UnaryOperator<Shape> change) {
    List<Shape> changed = new ArrayList<>();
    for (int i = 0; children != null && i < childCount(); i++) {
      changed.add(child(i).mapLevels(change));
    }
    return change.apply(withChildren(changed));
  }

  /** With what an algorithm made of the geometry, which has the same children if it has any. */
  public Shape withGeometry(Geometry changed) {
    if (changed == geometry) {
      return this;
    }
    Shape copy = copy();
    copy.geometry = changed;
    copy.type = isFeature() ? type : typeOf(changed);
    return copy;
  }

  /** A feature with any other geometry, which takes over only the old one's own foreign members. */
  public Shape withNewGeometry(@Nullable Geometry successor) {
    Shape copy = copy();
    copy.geometry = successor;
    copy.bbox = null;
    copy.children = null;
    if (children != null && !children[0].foreign.isEmpty()) {
      Shape heir = new Shape(successor == null ? children[0].type : typeOf(successor), successor);
      heir.foreign =
          ForeignNames.avoiding(
              name -> !name.equals("bbox") && heir.type.defines(name),
              children[0].foreign,
              (old, name) -> {});
      copy.children = new Shape[] {heir};
    }
    return copy;
  }

  /** This geometry in a feature with null properties. */
  public Shape inFeature() {
    return feature(geometry, Members.ofNull()).withChildren(List.of(this));
  }

  public Shape withBbox(@Nullable BoundingBox changed) {
    if (Objects.equals(changed, bbox)) {
      return this;
    }
    Shape copy = copy();
    copy.bbox = changed;
    copy.foreign = changed == null ? foreign : foreign.without("bbox");
    return copy;
  }

  public Shape withForeign(Members changed) {
    if (changed == foreign) {
      return this;
    }
    Shape copy = copy();
    copy.foreign = changed;
    return copy;
  }

  public Shape withProperties(Members changed) {
    if (changed == properties) {
      return this;
    }
    Shape copy = copy();
    copy.properties = requireNonNull(changed);
    return copy;
  }

  public Shape withCrs(@Nullable Crs changed, boolean declared) {
    if (changed == crs && declared == declaresCrs) {
      return this;
    }
    Shape copy = copy();
    copy.crs = changed;
    copy.declaresCrs = declared && changed != null;
    return copy;
  }

  /** A feature with a change to its members, which the model checks. */
  public Shape withMembers(UnaryOperator<Feature> change) {
    Shape copy = copy();
    copy.takeMembers(change.apply((Feature) addMembersTo(Feature.of(null, properties).withId(id))));
    return copy;
  }

  /** A model object of this type, with the members that any object may have. */
  public GeoJsonObject addMembersTo(GeoJsonObject bare) {
    GeoJsonObject object = foreign.isEmpty() ? bare : bare.withForeignMembers(foreign);
    object = bbox == null ? object : object.withBbox(bbox);
    return declaresCrs ? object.withCrs(crs) : object;
  }

  private void takeMembers(GeoJsonObject object) {
    bbox = object.bbox();
    foreign = object.foreignMembers();
    if (object instanceof Feature feature) {
      id = feature.id();
      properties = feature.properties();
    }
  }

  private Geometry childGeometry(int index) {
    return isFeature() ? requireNonNull(geometry) : requireNonNull(geometry).getGeometryN(index);
  }

  private Shape copy() {
    try {
      return (Shape) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  private static GeoJsonType typeOf(Geometry geometry) {
    // By class, since a test for an interface that fails is slow.
    if (geometry instanceof Point) {
      return GeoJsonType.POINT;
    } else if (geometry instanceof Polygon) {
      return GeoJsonType.POLYGON;
    } else if (geometry instanceof LineString) {
      return GeoJsonType.LINE_STRING;
    } else if (geometry instanceof MultiPolygon) {
      return GeoJsonType.MULTI_POLYGON;
    } else if (geometry instanceof MultiLineString) {
      return GeoJsonType.MULTI_LINE_STRING;
    }
    return geometry instanceof MultiPoint
        ? GeoJsonType.MULTI_POINT
        : GeoJsonType.GEOMETRY_COLLECTION;
  }
}
