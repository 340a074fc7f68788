package dev.geobridge.validation.internal;

import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.GeoJsonType;
import jakarta.validation.ConstraintDeclarationException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Which GeoJSON type a class of JTS or of the model stands for. */
final class GeometryTypes {
  private record Row(GeoJsonType type, Class<?> jts, Class<?> model) {}

  /** The collection is last, since the multi types of JTS extend it. */
  private static final List<Row> ROWS =
      List.of(
          new Row(GeoJsonType.POINT, Point.class, GeoJsonPoint.class),
          new Row(GeoJsonType.MULTI_POINT, MultiPoint.class, GeoJsonMultiPoint.class),
          new Row(GeoJsonType.LINE_STRING, LineString.class, GeoJsonLineString.class),
          new Row(
              GeoJsonType.MULTI_LINE_STRING, MultiLineString.class, GeoJsonMultiLineString.class),
          new Row(GeoJsonType.POLYGON, Polygon.class, GeoJsonPolygon.class),
          new Row(GeoJsonType.MULTI_POLYGON, MultiPolygon.class, GeoJsonMultiPolygon.class),
          new Row(
              GeoJsonType.GEOMETRY_COLLECTION,
              GeometryCollection.class,
              GeoJsonGeometryCollection.class));

  private GeometryTypes() {}

  static GeoJsonType of(Object geometry) {
    return ROWS.stream()
        .filter(row -> row.jts.isInstance(geometry) || row.model.isInstance(geometry))
        .findFirst()
        .orElseThrow()
        .type;
  }

  static Set<GeoJsonType> admittedBy(Class<?> named) {
    if (named == GeometryCollection.class) {
      return EnumSet.of(GeoJsonType.GEOMETRY_COLLECTION);
    }
    Set<GeoJsonType> types = EnumSet.noneOf(GeoJsonType.class);
    for (Row row : ROWS) {
      if (named.isAssignableFrom(row.jts) || named.isAssignableFrom(row.model)) {
        types.add(row.type);
      }
    }
    if (types.isEmpty()) {
      throw new ConstraintDeclarationException(
          "@ValidGeometry names "
              + named.getName()
              + ", which is no type of GeoJSON geometry; name one such as Polygon or Polygonal of JTS");
    }
    return types;
  }
}
