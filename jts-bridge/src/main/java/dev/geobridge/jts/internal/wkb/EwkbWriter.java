package dev.geobridge.jts.internal.wkb;

import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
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
  private final EwkbLayout layout;

  private ByteBuffer out = ByteBuffer.allocate(0);

  public EwkbWriter(Geometry root) {
    this.root = root;
    Context context = Context.of(root);
    // Without an SRID, a database takes the numbers to be in the system of the column.
    ReferenceSystems.requireKnown(
        context.over(ReferenceSystems.withStatedCrs(context.shape, null)));
    layout = new EwkbLayout(context);
    // Only the whole has an SRID in EWKB, so a part in another system would be relabelled.
    ReferenceSystems.requireOne(context);
  }

  public byte[] toBytes() {
    geometry(root, root.getSRID());
    return Arrays.copyOf(out.array(), out.position());
  }

  private void geometry(Geometry geometry, int srid) {
    String type = geometry instanceof LineString ? "LineString" : geometry.getGeometryType();
    int flags =
        (layout.hasZ ? EwkbHeader.Z_FLAG : 0)
            | (layout.hasM ? EwkbHeader.M_FLAG : 0)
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
      for (Geometry part : Parts.of(geometry)) {

        geometry(part, 0);
      }
    }
  }

  private void line(LineString line) {
    room(Integer.BYTES).putInt(line.getNumPoints());
    vertices(Vertices.of(line.getCoordinateSequence()));
  }

  private void vertices(Vertices vertices) {
    double[] values = vertices.withLayout(layout.hasZ, layout.hasM ? 1 : 0).values();
    int bytes = values.length * Double.BYTES;
    room(bytes).asDoubleBuffer().put(values);
    out.position(out.position() + bytes);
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
