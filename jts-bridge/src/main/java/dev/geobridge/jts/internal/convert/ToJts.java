package dev.geobridge.jts.internal.convert;

import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.io.Serializable;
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

/** Builds JTS geometries from the model, with the SRID on the factory so that every part has it. */
public final class ToJts implements Serializable {
  public static final ToJts STANDARD =
      new ToJts(new GeometryFactory(new PrecisionModel(), Crs.WGS84_SRID));

  /** For our own operations, which work on packed numbers. */
  public static final ToJts PACKED =
      new ToJts(
          new GeometryFactory(
              new PrecisionModel(),
              Crs.WGS84_SRID,
              PackedCoordinateSequenceFactory.DOUBLE_FACTORY));

  private final GeometryFactory base;

  /** A converter that uses this factory for geometries without a crs. */
  public ToJts(GeometryFactory base) {
    this.base = base;
  }

  public static GeometryFactory withSrid(GeometryFactory factory, int srid) {
    return factory.getSRID() == srid
        ? factory
        : new GeometryFactory(
            factory.getPrecisionModel(), srid, factory.getCoordinateSequenceFactory());
  }

  /** The geometry as the standard converter would have built it in WGS 84; itself if it is so. */
  public static Geometry asStandard(Geometry geometry) {
    GeometryFactory factory = geometry.getFactory();
    boolean same =
        geometry.getSRID() == Crs.WGS84_SRID
            && factory.getSRID() == Crs.WGS84_SRID
            && factory.getPrecisionModel().getType().equals(PrecisionModel.FLOATING)
            && factory.getCoordinateSequenceFactory() instanceof CoordinateArraySequenceFactory;
    return same ? geometry : Parts.labelled(geometry, STANDARD.base);
  }

  public Geometry convert(GeoJsonGeometry geometry) {
    Crs crs = geometry.crs();
    GeometryFactory factory = crs == null ? base : factoryOf(crs);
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
      case MULTI_POLYGON -> multiPolygon(((GeoJsonMultiPolygon) geometry).polygons(), factory);
      default -> collection((GeoJsonGeometryCollection) geometry, factory);
    };
  }

  public GeometryFactory factory() {
    return base;
  }

  private GeometryFactory factoryOf(Crs crs) {
    if (crs.srid() != 0 || crs.isUnspecified()) {
      return withSrid(base, crs.srid());
    }
    return base instanceof UnnamedSystemFactory unnamed && unnamed.crs.equals(crs)
        ? base
        : new UnnamedSystemFactory(base, crs);
  }

  private Geometry collection(GeoJsonGeometryCollection collection, GeometryFactory factory) {
    Geometry[] members = new Geometry[collection.geometries().size()];
    // Members without a crs are in the collection's system, even where that is WGS 84 by name.
    ToJts inner = new ToJts(factory);
    for (int i = 0; i < members.length; i++) {
      members[i] = inner.convert(collection.geometries().get(i));
    }
    return factory.createGeometryCollection(members);
  }

  private static Point point(@Nullable Position position, GeometryFactory factory) {
    if (position == null) {
      return factory.createPoint();
    }
    return factory.createPoint(
        position.dimension() == 2
                && factory.getCoordinateSequenceFactory() instanceof CoordinateArraySequenceFactory
            ? new CoordinateArraySequence(
                new Coordinate[] {new CoordinateXY(position.x(), position.y())}, 2, 0)
            : Vertices.ofGeoJson(position.toArray(), position.dimension()).toSequence(factory));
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
      holes[i] = factory.createLinearRing(sequence(rings.get(i + 1), factory));
    }
    return factory.createPolygon(factory.createLinearRing(sequence(rings.get(0), factory)), holes);
  }

  private static MultiPolygon multiPolygon(List<List<Positions>> parts, GeometryFactory factory) {
    Polygon[] polygons = new Polygon[parts.size()];
    for (int i = 0; i < polygons.length; i++) {
      polygons[i] = polygon(parts.get(i), factory);
    }
    return factory.createMultiPolygon(polygons);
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
