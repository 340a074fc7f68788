package dev.geobridge.jts.internal.convert;

import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Positions;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The members of a GeoJSON geometry for which JTS has no place. A model geometry of the same type
 * carries them, and its coordinates do not count. Null stands for no members.
 */
public final class GeometryMembers {
  private GeometryMembers() {}

  /** The boxes and foreign members at every level. The SRID takes the place of a crs. */
  public static @Nullable GeoJsonGeometry of(@Nullable GeoJsonGeometry source, boolean withBoxes) {
    if (source == null || isBare(source)) {
      return null;
    }
    GeoJsonGeometry carrier =
        source instanceof GeoJsonGeometryCollection collection
            ? collection(
                collection.geometries().stream().map(member -> of(member, withBoxes)).toList())
            : empty(source.type());
    carrier = carrier.withForeignMembers(source.foreignMembers());
    return withBoxes ? carrier.withBbox(source.bbox()) : carrier;
  }

  /** Whether a geometry has nothing but its type and coordinates, at any level. */
  public static boolean isBare(GeoJsonGeometry geometry) {
    return geometry.bbox() == null
        && geometry.foreignMembers().isEmpty()
        && !geometry.declaresCrs()
        && (!(geometry instanceof GeoJsonGeometryCollection collection)
            || collection.geometries().stream().allMatch(GeometryMembers::isBare));
  }

  /** The outermost foreign members, for another geometry, whose type may define their names. */
  public static @Nullable GeoJsonGeometry passedOn(
      @Nullable GeoJsonGeometry members, @Nullable Geometry successor) {
    if (members == null || members.foreignMembers().isEmpty()) {
      return null;
    }
    GeoJsonType type = successor == null ? members.type() : typeOf(successor);
    return empty(type)
        .withForeignMembers(
            ForeignNames.avoiding(
                name -> !name.equals("bbox") && type.defines(name),
                members.foreignMembers(),
                (old, name) -> {}));
  }

  /** Those of one geometry in a GeometryCollection. */
  public static @Nullable GeoJsonGeometry child(@Nullable GeoJsonGeometry members, int index) {
    return members instanceof GeoJsonGeometryCollection collection
            && index < collection.geometries().size()
        ? collection.geometries().get(index)
        : null;
  }

  /** The carrier for a GeometryCollection whose geometries have these members. */
  public static GeoJsonGeometry collection(List<? extends @Nullable GeoJsonGeometry> children) {
    return GeoJsonGeometryCollection.of(
        children.stream().map(child -> child == null ? GeoJsonPoint.empty() : child).toList());
  }

  /** A geometry that has no members yet, with these. */
  public static GeoJsonGeometry addTo(GeoJsonGeometry bare, @Nullable GeoJsonGeometry members) {
    if (members == null) {
      return bare;
    }
    GeoJsonGeometry result = bare;
    if (bare instanceof GeoJsonGeometryCollection collection) {
      List<GeoJsonGeometry> children = collection.geometries();
      result =
          GeoJsonGeometryCollection.of(
              IntStream.range(0, children.size())
                  .mapToObj(i -> addTo(children.get(i), child(members, i)))
                  .toList());
    }
    result = result.withForeignMembers(members.foreignMembers()).withBbox(members.bbox());
    return members.declaresCrs() ? result.withCrs(members.crs()) : result;
  }

  public static GeoJsonType typeOf(Geometry geometry) {
    return switch (geometry.getGeometryType()) {
      case Geometry.TYPENAME_POINT -> GeoJsonType.POINT;
      case Geometry.TYPENAME_MULTIPOINT -> GeoJsonType.MULTI_POINT;
      case Geometry.TYPENAME_LINESTRING, Geometry.TYPENAME_LINEARRING -> GeoJsonType.LINE_STRING;
      case Geometry.TYPENAME_MULTILINESTRING -> GeoJsonType.MULTI_LINE_STRING;
      case Geometry.TYPENAME_POLYGON -> GeoJsonType.POLYGON;
      case Geometry.TYPENAME_MULTIPOLYGON -> GeoJsonType.MULTI_POLYGON;
      default -> GeoJsonType.GEOMETRY_COLLECTION;
    };
  }

  public static GeoJsonGeometry empty(GeoJsonType type) {
    return switch (type) {
      case POINT -> GeoJsonPoint.empty();
      case MULTI_POINT -> GeoJsonMultiPoint.of(Positions.of());
      case LINE_STRING -> GeoJsonLineString.of(Positions.of());
      case MULTI_LINE_STRING -> GeoJsonMultiLineString.of(List.of());
      case POLYGON -> GeoJsonPolygon.of(List.of());
      case MULTI_POLYGON -> GeoJsonMultiPolygon.of(List.of());
      default -> GeoJsonGeometryCollection.of(List.of());
    };
  }
}
