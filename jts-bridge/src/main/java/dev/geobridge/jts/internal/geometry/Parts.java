package dev.geobridge.jts.internal.geometry;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Takes geometries apart and puts them together. What does not change stays the same object. */
@SuppressWarnings("ReferenceEquality")
public final class Parts {
  private final GeometryFactory factory;
  private final Function<LocatedVertices, Vertices> change;

  private Parts(GeometryFactory factory, Function<LocatedVertices, Vertices> change) {
    this.factory = factory;
    this.change = change;
  }

  /** The points, lines and rings of the geometry at this pointer. Empty ones are left out. */
  public static List<LocatedVertices> chains(Geometry geometry, String pointer) {
    if (geometry instanceof Point point && !point.isEmpty()) {
      return List.of(located(point, pointer + "/coordinates"));
    }
    if (geometry instanceof MultiPoint points && !hasEmptyPart(points)) {
      // A view, since each of a million points would weigh more here than in the geometry.
      return new AbstractList<>() {
        @Override
        public LocatedVertices get(int index) {
          return located((Point) points.getGeometryN(index), pointer + "/coordinates/" + index);
        }

        @Override
        public int size() {
          return points.getNumGeometries();
        }
      };
    }
    List<LocatedVertices> chains = new ArrayList<>(1);
    map(
        geometry,
        pointer,
        chain -> {
          chains.add(chain);
          return chain.vertices();
        });
    return chains;
  }

  /** The geometry with each chain's vertices replaced. Return the same vertices for no change. */
  public static Geometry map(
      Geometry geometry, String pointer, Function<LocatedVertices, Vertices> change) {
    return new Parts(geometry.getFactory(), change).geometry(geometry, pointer);
  }

  /** The same, built anew by another factory. */
  public static Geometry rebuild(
      Geometry geometry,
      GeometryFactory factory,
      String pointer,
      Function<LocatedVertices, Vertices> change) {
    return new Parts(factory, change).geometry(geometry, pointer);
  }

  /** A copy by this factory and with its SRID, even if it is the geometry's own. */
  public static Geometry labelled(Geometry geometry, GeometryFactory factory) {
    GeometryFactory other =
        factory != geometry.getFactory()
            ? factory
            : new GeometryFactory(
                factory.getPrecisionModel(),
                factory.getSRID(),
                factory.getCoordinateSequenceFactory());
    return rebuild(geometry, other, "", LocatedVertices::vertices);
  }

  /** Applies an operation to a geometry, or to each geometry in a GeometryCollection. */
  public static Geometry mapMembers(
      Geometry geometry, String pointer, BiFunction<Geometry, String, Geometry> operation) {
    if (!isMixedCollection(geometry)) {
      return operation.apply(geometry, pointer);
    }
    Geometry[] members = new Geometry[geometry.getNumGeometries()];
    boolean changed = false;
    for (int i = 0; i < members.length; i++) {
      members[i] = mapMembers(geometry.getGeometryN(i), pointer + "/geometries/" + i, operation);
      changed |= members[i] != geometry.getGeometryN(i);
    }
    return changed
        ? like(geometry, geometry.getFactory().createGeometryCollection(members))
        : geometry;
  }

  public static boolean isMixedCollection(Geometry geometry) {
    return geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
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

  public static Polygon polygon(GeometryFactory factory, List<LinearRing> rings) {
    return factory.createPolygon(
        rings.get(0), rings.subList(1, rings.size()).toArray(new LinearRing[0]));
  }

  public static boolean hasEmptyPart(Geometry multi) {
    for (int i = 0; i < multi.getNumGeometries(); i++) {
      if (multi.getGeometryN(i).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static LocatedVertices located(Point point, String pointer) {
    return new LocatedVertices(
        Vertices.of(point.getCoordinateSequence()), LocatedVertices.Role.POINT, pointer);
  }

  private static Geometry multi(
      GeometryFactory factory, int dimension, List<? extends Geometry> parts) {
    return switch (dimension) {
      case 0 -> factory.createMultiPoint(parts.toArray(new Point[0]));
      case 1 -> factory.createMultiLineString(parts.toArray(new LineString[0]));
      default -> factory.createMultiPolygon(parts.toArray(new Polygon[0]));
    };
  }

  private Geometry geometry(Geometry geometry, String pointer) {
    Geometry result =
        geometry instanceof GeometryCollection
            ? collection(geometry, pointer)
            : single(geometry, pointer + "/coordinates");
    if (result != geometry) {
      result.setSRID(factory == geometry.getFactory() ? geometry.getSRID() : factory.getSRID());
      result.setUserData(geometry.getUserData());
    }
    return result;
  }

  private Geometry collection(Geometry collection, String pointer) {
    boolean mixed = isMixedCollection(collection);
    boolean changed = factory != collection.getFactory();
    List<Geometry> parts = of(collection);
    for (int i = 0; i < parts.size(); i++) {
      Geometry part = parts.get(i);
      parts.set(
          i,
          mixed
              ? geometry(part, pointer + "/geometries/" + i)
              : single(part, pointer + "/coordinates/" + i));
      changed |= parts.get(i) != part;
    }
    if (!changed) {
      return collection;
    }
    return mixed
        ? factory.createGeometryCollection(parts.toArray(new Geometry[0]))
        : multi(factory, collection.getDimension(), parts);
  }

  private Geometry single(Geometry geometry, String pointer) {
    if (geometry instanceof Point point) {
      CoordinateSequence changed =
          changed(point, point.getCoordinateSequence(), LocatedVertices.Role.POINT, pointer);
      return changed == null ? point : factory.createPoint(changed);
    }
    if (geometry instanceof LineString line) {
      CoordinateSequence changed =
          changed(line, line.getCoordinateSequence(), LocatedVertices.Role.LINE, pointer);
      return changed == null ? line : factory.createLineString(changed);
    }
    List<LinearRing> rings = rings((Polygon) geometry);
    boolean same = true;
    for (int i = 0; i < rings.size(); i++) {
      LinearRing ring = rings.get(i);
      LocatedVertices.Role role = i == 0 ? LocatedVertices.Role.SHELL : LocatedVertices.Role.HOLE;
      CoordinateSequence changed =
          changed(ring, ring.getCoordinateSequence(), role, pointer + "/" + i);
      if (changed != null) {
        rings.set(i, factory.createLinearRing(changed));
        same = false;
      }
    }
    return same ? geometry : polygon(factory, rings);
  }

  private @Nullable CoordinateSequence changed(
      Geometry owner, CoordinateSequence sequence, LocatedVertices.Role role, String pointer) {
    Vertices before = Vertices.of(sequence);
    Vertices after =
        before.size() == 0 ? before : change.apply(new LocatedVertices(before, role, pointer));
    return after == before && factory == owner.getFactory() ? null : after.toSequence(factory);
  }
}
