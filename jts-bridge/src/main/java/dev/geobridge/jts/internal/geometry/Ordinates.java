package dev.geobridge.jts.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Carries Z and measures round JTS's planar algorithms, which lose them. A vertex that was in the
 * source gets its own numbers back; a new one gets those of the nearest point on the source's
 * edges.
 */
public final class Ordinates {
  private static final GeometryFactory PLANAR = new GeometryFactory();

  // Sorted, since input can choose places whose hashes collide.
  private final Map<Coordinate, double[]> known = new TreeMap<>();
  private final STRtree edges = new STRtree();
  private final Vertices layout;

  private Ordinates(Figure source) {
    layout = source.layout();
    for (Chain chain : layout.dimension() == 2 ? List.<Chain>of() : source.chains()) {
      Vertices vertices = chain.vertices().withLayout(layout.hasZ(), layout.measures());
      for (int i = 0; i < vertices.size(); i++) {
        known.putIfAbsent(place(vertices.row(i)), vertices.row(i));
        Edge edge = new Edge(vertices.row(Math.max(0, i - 1)), vertices.row(i));
        edges.insert(edge.envelope(), edge);
      }
    }
  }

  /** The result of a planar operation, with the source's factory, Z and measures. */
  public static Geometry around(Figure source, UnaryOperator<Geometry> operation) {
    Geometry result =
        operation.apply(source.rebuilt(PLANAR, chain -> chain.vertices().flat()).geometry());
    return Figure.of(result)
        .rebuilt(source.geometry().getFactory(), new Ordinates(source)::restore)
        .geometry();
  }

  /** Whether two rows are equal in every number, with NaN for a number that is missing. */
  public static boolean same(double[] a, double[] b) {
    for (int place = 0; place < a.length; place++) {
      if (a[place] != b[place] && !(Double.isNaN(a[place]) && Double.isNaN(b[place]))) {
        return false;
      }
    }
    return true;
  }

  /** The row this far from one to the other. A number that either lacks stays NaN. */
  public static double[] between(double[] from, double[] to, double fraction) {
    double[] row = new double[from.length];
    for (int place = 0; place < row.length; place++) {
      double span = to[place] - from[place];
      row[place] =
          Double.isInfinite(span)
              ? from[place] * (1 - fraction) + to[place] * fraction
              : from[place] + fraction * span;
    }
    return row;
  }

  private Vertices restore(Chain chain) {
    Vertices flat = chain.vertices().flat();
    if (layout.dimension() == 2) {
      return flat;
    }
    List<double[]> rows = new ArrayList<>(flat.size());
    for (int i = 0; i < flat.size(); i++) {
      double[] xy = flat.row(i);
      double[] own = known.get(place(xy));
      double[] row = own != null ? own.clone() : interpolated(xy);
      System.arraycopy(xy, 0, row, 0, 2);
      rows.add(row);
    }
    return layout.withRows(rows);
  }

  private double[] interpolated(double[] xy) {
    Edge point = new Edge(xy, xy);
    Edge nearest =
        (Edge)
            edges.nearestNeighbour(
                point.envelope(),
                point,
                (a, b) -> ((Edge) a.getItem()).segment().distance(((Edge) b.getItem()).segment()));
    double fraction =
        nearest.segment().getLength() == 0 ? 0 : nearest.segment().segmentFraction(place(xy));
    return between(nearest.from, nearest.to, fraction);
  }

  private static Coordinate place(double[] row) {
    return new CoordinateXY(row[0], row[1]);
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Edge(double[] from, double[] to) {
    LineSegment segment() {
      return new LineSegment(place(from), place(to));
    }

    Envelope envelope() {
      return new Envelope(from[0], to[0], from[1], to[1]);
    }
  }
}
