package dev.geobridge.jts.internal.wkb;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Reads one EWKB geometry. JTS's reader would pad short lines and leave parts without the SRID. */
public final class EwkbReader {
  private static final int DEEPEST = 255;

  private final ByteBuffer in;

  public EwkbReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
  }

  public static byte[] bytesOf(String hex) {
    try {
      return HexFormat.of().parseHex(hex, hex.startsWith("\\x") ? 2 : 0, hex.length());
    } catch (IllegalArgumentException e) {
      throw new GeoJsonException(
          Finding.of(
              Rule.BAD_WKB,
              "",
              "Expected pairs of hexadecimal digits, found "
                  + Quoting.quote(hex)
                  + "; select the geometry column itself"));
    }
  }

  public Geometry readAll(GeometryFactory factory) {
    try {
      Geometry geometry = geometry(factory, 0);
      if (in.hasRemaining()) {
        throw fault("More bytes follow the geometry");
      }
      return geometry;
    } catch (BufferUnderflowException e) {
      throw fault("The EWKB is cut off");
    } catch (IllegalArgumentException e) {
      throw fault("The EWKB holds a line or ring that JTS refuses (" + e.getMessage() + ")");
    }
  }

  private Geometry geometry(GeometryFactory parent, int depth) {
    byte order = in.get();
    if ((order != 0 && order != 1) || depth > DEEPEST) {
      throw fault(
          depth > DEEPEST ? "Collections nest too deeply" : "Expected a byte order of 0 or 1");
    }
    int header = in.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    int code = header & ~(EwkbHeader.Z_FLAG | EwkbHeader.M_FLAG | EwkbHeader.SRID_FLAG);
    int iso = code / 1000;
    boolean hasZ = (header & EwkbHeader.Z_FLAG) != 0 || iso == 1 || iso == 3;
    int measures = (header & EwkbHeader.M_FLAG) != 0 || iso == 2 || iso == 3 ? 1 : 0;
    Vertices layout = new Vertices(new double[0], (hasZ ? 3 : 2) + measures, measures);
    GeometryFactory factory =
        (header & EwkbHeader.SRID_FLAG) == 0
            ? parent
            : ReferenceSystems.factory(parent, in.getInt());
    return switch (iso > 3 ? 0 : code % 1000) {
      case 1 -> point(vertices(layout, 1), factory);
      case 2 -> factory.createLineString(sequence(layout, factory));
      case 3 -> polygon(layout, factory);
      case 4 -> factory.createMultiPoint(parts(Point.class, factory, depth).toArray(new Point[0]));
      case 5 ->
          factory.createMultiLineString(
              parts(LineString.class, factory, depth).toArray(new LineString[0]));
      case 6 ->
          factory.createMultiPolygon(parts(Polygon.class, factory, depth).toArray(new Polygon[0]));
      case 7 ->
          factory.createGeometryCollection(
              parts(Geometry.class, factory, depth).toArray(new Geometry[0]));
      case 8, 9, 10, 11, 12 ->
          throw fault("JTS has no curves; select this one through ST_CurveToLine");
      case 15, 16, 17 ->
          throw fault(
              "JTS has no polyhedral surface, TIN or triangle; select this one through ST_ForceSFS");
      default -> throw fault("Expected a geometry type, found " + code);
    };
  }

  /** An empty point is written as NaN. */
  private static Point point(Vertices vertex, GeometryFactory factory) {
    boolean empty = Double.isNaN(vertex.x(0)) && Double.isNaN(vertex.y(0));
    return empty ? factory.createPoint() : factory.createPoint(vertex.toSequence(factory));
  }

  private Polygon polygon(Vertices layout, GeometryFactory factory) {
    List<LinearRing> rings = new ArrayList<>();
    for (int count = count(Integer.BYTES); count > 0; count--) {
      rings.add(factory.createLinearRing(sequence(layout, factory)));
    }
    return rings.isEmpty() ? factory.createPolygon() : Parts.polygon(factory, rings);
  }

  private <T> List<T> parts(Class<T> type, GeometryFactory factory, int depth) {
    List<T> parts = new ArrayList<>();
    for (int count = count(Integer.BYTES); count > 0; count--) {
      Geometry part = geometry(factory, depth + 1);
      if (!type.isInstance(part)) {
        throw fault("Expected a " + type.getSimpleName() + ", found a " + part.getGeometryType());
      }
      parts.add(type.cast(part));
    }
    return parts;
  }

  private CoordinateSequence sequence(Vertices layout, GeometryFactory factory) {
    return vertices(layout, count(Double.BYTES * layout.dimension())).toSequence(factory);
  }

  private Vertices vertices(Vertices layout, int count) {
    double[] values = new double[count * layout.dimension()];
    in.asDoubleBuffer().get(values);
    in.position(in.position() + values.length * Double.BYTES);
    return layout.withValues(values);
  }

  /** A count is checked against the bytes that are left before anything is allocated for it. */
  private int count(int leastBytesEach) {
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / leastBytesEach) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private GeoJsonException fault(String message) {
    return new GeoJsonException(
        Finding.of(Rule.BAD_WKB, "", message + ", at byte " + in.position()));
  }
}
