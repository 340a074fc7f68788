package dev.geobridge.openapi;

import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The seven types of geometry with their classes. Of several, the first gives the example. */
enum GeometryKind {
  POLYGON(Polygon.class, GeoJsonPolygon.class),
  MULTI_POLYGON(MultiPolygon.class, GeoJsonMultiPolygon.class),
  LINE_STRING(LineString.class, GeoJsonLineString.class),
  MULTI_LINE_STRING(MultiLineString.class, GeoJsonMultiLineString.class),
  POINT(Point.class, GeoJsonPoint.class),
  MULTI_POINT(MultiPoint.class, GeoJsonMultiPoint.class),
  GEOMETRY_COLLECTION(GeometryCollection.class, GeoJsonGeometryCollection.class);

  private final Class<?> jts;
  private final Class<?> model;

  GeometryKind(Class<?> jts, Class<?> model) {
    this.jts = jts;
    this.model = model;
  }

  /** The value of the {@code type} member, which is also the name of the class in JTS. */
  String type() {
    return jts.getSimpleName();
  }

  /** The name of the member that holds the content. */
  String content() {
    return this == GEOMETRY_COLLECTION ? "geometries" : "coordinates";
  }

  static Set<GeometryKind> all() {
    return EnumSet.allOf(GeometryKind.class);
  }

  /** The kinds that a variable of this class or interface can hold. */
  static Set<GeometryKind> heldBy(Class<?> declared) {
    Set<GeometryKind> kinds = all();
    kinds.removeIf(
        kind -> !declared.isAssignableFrom(kind.jts) && !declared.isAssignableFrom(kind.model));
    return kinds;
  }

  /** A name that only this set of kinds has, such as {@code PolygonalOrPoint}. */
  static String nameOf(Set<GeometryKind> kinds) {
    if (kinds.equals(all())) {
      return "Geometry";
    }
    StringJoiner name = new StringJoiner("Or");
    kinds.forEach(kind -> name.add(kind.type()));
    return name.toString()
        .replace("PolygonOrMultiPolygon", "Polygonal")
        .replace("LineStringOrMultiLineString", "Lineal")
        .replace("PointOrMultiPoint", "Puntal");
  }
}
