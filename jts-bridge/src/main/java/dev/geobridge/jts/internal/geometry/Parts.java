package dev.geobridge.jts.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Takes a geometry's parts out and puts them together, with its SRID and user data. */
@SuppressWarnings("ReferenceEquality")
public final class Parts {
  private Parts() {}

  /** A copy of any geometry by this factory, and so with its SRID. */
  public static Geometry labelled(Geometry geometry, GeometryFactory factory) {
    if (!isMixedCollection(geometry)) {
      return Figure.of(geometry).rebuilt(factory, Chain::vertices).geometry();
    }
    Geometry copy =
        factory.createGeometryCollection(
            of(geometry).stream().map(child -> labelled(child, factory)).toArray(Geometry[]::new));
    copy.setUserData(geometry.getUserData());
    return copy;
  }

  public static boolean isMixedCollection(Geometry geometry) {
    return geometry instanceof GeometryCollection
        && geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
  }

  /** The parts of a multi-geometry, or the geometry itself. */
  public static List<Geometry> of(Geometry geometry) {
    List<Geometry> parts = new ArrayList<>(geometry.getNumGeometries());
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      parts.add(geometry.getGeometryN(i));
    }
    return parts;
  }

  /** These parts in the place of the original's. It becomes a Multi only if it has to. */
  public static Geometry assemble(Geometry original, List<? extends Geometry> parts) {
    if (original instanceof GeometryCollection || parts.size() > 1) {
      return multi(original, parts);
    }
    return like(
        original,
        parts.isEmpty()
            ? original.getFactory().createEmpty(original.getDimension())
            : parts.get(0));
  }

  /** These parts as the Multi type of the original's kind. */
  public static Geometry multi(Geometry original, List<? extends Geometry> parts) {
    return like(original, multi(original.getFactory(), original.getDimension(), parts));
  }

  /** A Point, LineString or Polygon as its Multi type; any other geometry itself. */
  public static Geometry promoted(Geometry geometry) {
    return geometry instanceof GeometryCollection
        ? geometry
        : multi(geometry, geometry.isEmpty() ? List.of() : List.of(geometry));
  }

  /** A geometry that was just built, with the original's SRID and user data. */
  public static Geometry like(Geometry original, Geometry built) {
    if (built != original) {
      built.setSRID(original.getSRID());
      built.setUserData(original.getUserData());
    }
    return built;
  }

  public static List<LinearRing> rings(Polygon polygon) {
    List<LinearRing> rings = new ArrayList<>(1 + polygon.getNumInteriorRing());
    rings.add(polygon.getExteriorRing());
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      rings.add(polygon.getInteriorRingN(i));
    }
    return rings;
  }

  public static Polygon polygon(GeometryFactory factory, List<? extends Geometry> rings) {
    return factory.createPolygon(
        (LinearRing) rings.get(0), rings.subList(1, rings.size()).toArray(new LinearRing[0]));
  }

  static Geometry multi(GeometryFactory factory, int dimension, List<? extends Geometry> parts) {
    return switch (dimension) {
      case 0 -> factory.createMultiPoint(parts.toArray(new Point[0]));
      case 1 -> factory.createMultiLineString(parts.toArray(new LineString[0]));
      default -> factory.createMultiPolygon(parts.toArray(new Polygon[0]));
    };
  }
}
