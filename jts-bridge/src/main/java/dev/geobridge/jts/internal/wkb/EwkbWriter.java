package dev.geobridge.jts.internal.wkb;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes one EWKB geometry. JTS's writer would drop Z unasked, or write M in its place. */
public final class EwkbWriter {
  private static final int HEADER_BYTES = 1 + 3 * Integer.BYTES;

  private final Geometry root;
  private final boolean hasZ;
  private final int measures;
  private ByteBuffer out = ByteBuffer.allocate(0);

  public EwkbWriter(Geometry root) {
    this.root = root;
    boolean anyZ = false;
    boolean anyM = false;
    for (LocatedVertices chain : Parts.chains(root, "")) {
      Vertices vertices = chain.vertices();
      if (vertices.measures() > 1) {
        throw new GeoJsonException(
            chain
                .finding(
                    Rule.EXTRA_ORDINATES,
                    0,
                    "EWKB holds at most four numbers a position; move the others to a column")
                .withSeverity(Severity.ERROR));
      }
      for (int i = 0; vertices.dimension() > 2 && i < vertices.size(); i++) {
        anyZ |= !Double.isNaN(vertices.z(i));
        anyM |= !Double.isNaN(vertices.m(i));
      }
    }
    hasZ = anyZ;
    measures = anyM ? 1 : 0;
  }

  public byte[] toBytes() {
    geometry(root, root.getSRID());
    return Arrays.copyOf(out.array(), out.position());
  }

  private void geometry(Geometry geometry, int srid) {
    String type = geometry instanceof LineString ? "LineString" : geometry.getGeometryType();
    int flags =
        (hasZ ? EwkbHeader.Z_FLAG : 0)
            | (measures > 0 ? EwkbHeader.M_FLAG : 0)
            | (srid > 0 ? EwkbHeader.SRID_FLAG : 0);
    room(HEADER_BYTES).put((byte) 1).putInt((EwkbHeader.TYPES.indexOf(type) + 1) | flags);
    if (srid > 0) {
      out.putInt(srid);
    }
    if (geometry instanceof Point point) {
      double[] nowhere = {Double.NaN, Double.NaN};
      vertices(
          point.isEmpty()
              ? new Vertices(nowhere, 2, 0)
              : Vertices.of(point.getCoordinateSequence()));
    } else if (geometry instanceof LineString line) {
      line(line);
    } else if (geometry instanceof Polygon polygon) {
      List<LinearRing> rings = polygon.isEmpty() ? List.of() : Parts.rings(polygon);
      out.putInt(rings.size());
      rings.forEach(this::line);
    } else {
      out.putInt(geometry.getNumGeometries());
      Parts.of(geometry).forEach(part -> geometry(part, 0));
    }
  }

  private void line(LineString line) {
    room(Integer.BYTES).putInt(line.getNumPoints());
    vertices(Vertices.of(line.getCoordinateSequence()));
  }

  private void vertices(Vertices vertices) {
    double[] values = vertices.withLayout(hasZ, measures).values();
    room(values.length * Double.BYTES);
    for (double value : values) {
      out.putDouble(value);
    }
  }

  private ByteBuffer room(int bytes) {
    if (out.remaining() < bytes) {
      out =
          ByteBuffer.allocate(Math.max(2 * out.capacity(), out.position() + bytes + 32))
              .order(ByteOrder.LITTLE_ENDIAN)
              .put(out.flip());
    }
    return out;
  }
}
