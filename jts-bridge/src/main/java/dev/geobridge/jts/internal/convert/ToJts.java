package dev.geobridge.jts.internal.convert;

import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.CoordinateArraySequenceFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** Makes shapes of the model, with the SRID on the factory so that every part has it. */
public final class ToJts {
  /** For checks and steps, which can read packed numbers without a copy. */
  public static final GeometryFactory PACKED =
      new GeometryFactory(
          new PrecisionModel(), Crs.WGS84_SRID, PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

  private ToJts() {}

  /** The start of the walk over a record from any source, or null if it holds no object. */
  public static @Nullable Context contextOf(InputRecord record, Options options) {
    GeoJsonObject object = record.object();
    Shape shape = object != null ? shape(object, PACKED) : (Shape) record.attachment();
    return shape == null ? null : Context.of(shape, options, record.findings());
  }

  /** The shape of an object, whose geometries are built by this factory unless they have a crs. */
  public static Shape shape(GeoJsonObject object, GeometryFactory base) {
    if (!(object instanceof GeoJsonGeometry geometry)) {
      if (object instanceof Feature feature && feature.geometry() != null) {
        Shape child = shape(feature.geometry(), base);
        Shape shape = Shape.of(feature, child.geometry());
        return child.isBare() ? shape : shape.withChildren(List.of(child));
      }
      return Shape.of(object, null);
    }
    Crs crs = geometry.crs();
    GeometryFactory factory = crs == null ? base : ReferenceSystems.factory(base, crs);
    if (geometry instanceof GeoJsonGeometryCollection collection) {
      // Children without a crs are in the collection's system, even where that is WGS 84 by name.
      List<Shape> children =
          collection.geometries().stream().map(child -> shape(child, factory)).toList();
      Geometry[] all = children.stream().map(Shape::geometry).toArray(Geometry[]::new);
      return Shape.of(collection, factory.createGeometryCollection(all)).withChildren(children);
    }
    return Shape.of(geometry, geometry(geometry, factory));
  }

  private static Geometry geometry(GeoJsonGeometry geometry, GeometryFactory factory) {
    return switch (geometry.type()) {
      case POINT -> point(((GeoJsonPoint) geometry).position(), factory);
      case MULTI_POINT ->
          factory.createMultiPoint(
              ((GeoJsonMultiPoint) geometry)
                  .positions().stream()
                      .map(position -> point(position, factory))
                      .toArray(Point[]::new));
      case LINE_STRING -> line(((GeoJsonLineString) geometry).positions(), factory);
      case MULTI_LINE_STRING ->
          factory.createMultiLineString(
              ((GeoJsonMultiLineString) geometry)
                  .lines().stream().map(line -> line(line, factory)).toArray(LineString[]::new));
      case POLYGON -> polygon(((GeoJsonPolygon) geometry).rings(), factory);
      default -> multiPolygon(((GeoJsonMultiPolygon) geometry).polygons(), factory);
    };
  }

  private static Point point(@Nullable Position position, GeometryFactory factory) {
    return position == null
        ? factory.createPoint()
        : factory.createPoint(
            Vertices.ofGeoJson(position.toArray(), position.dimension()).toSequence(factory));
  }

  private static LineString line(Positions positions, GeometryFactory factory) {
    return factory.createLineString(sequence(positions, factory));
  }

  private static Polygon polygon(List<Positions> rings, GeometryFactory factory) {
    if (rings.isEmpty()) {
      return factory.createPolygon();
    }
    LinearRing[] holes = new LinearRing[rings.size() - 1];
    for (int i = 0; i < holes.length; i++) {
      holes[i] = ring(rings.get(i + 1), factory);
    }
    return factory.createPolygon(ring(rings.get(0), factory), holes);
  }

  /** A ring may close on a zero of the other sign, which not every library calls closed. */
  private static LinearRing ring(Positions positions, GeometryFactory factory) {
    CoordinateSequence ring = sequence(positions, factory);
    int last = ring.size() - 1;
    if (last > 0 && (positions.x(0) == 0 || positions.y(0) == 0 || positions.dimension() > 2)) {
      for (int place = 0; place < ring.getDimension(); place++) {
        if (ring.getOrdinate(0, place) == 0 && ring.getOrdinate(last, place) == 0) {
          ring.setOrdinate(last, place, ring.getOrdinate(0, place));
        }
      }
    }
    return factory.createLinearRing(ring);
  }

  private static MultiPolygon multiPolygon(List<List<Positions>> parts, GeometryFactory factory) {
    return factory.createMultiPolygon(
        parts.stream().map(rings -> polygon(rings, factory)).toArray(Polygon[]::new));
  }

  private static CoordinateSequence sequence(Positions positions, GeometryFactory factory) {
    if (positions.dimension() > 2
        || !(factory.getCoordinateSequenceFactory() instanceof CoordinateArraySequenceFactory)) {
      return Vertices.ofGeoJson(positions.toPackedArray(), positions.dimension())
          .toSequence(factory);
    }
    // The usual case needs no packed copy on the way.
    Coordinate[] coordinates = new Coordinate[positions.size()];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = new CoordinateXY(positions.x(i), positions.y(i));
    }
    return new CoordinateArraySequence(coordinates, 2, 0);
  }
}
