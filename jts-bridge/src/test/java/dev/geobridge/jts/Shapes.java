package dev.geobridge.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Terse geometries, and seeded random ones. An apostrophe stands for a double quote. */
public final class Shapes {
  public static final JtsBridge BRIDGE = JtsBridge.standard();

  /** Every type, empty ones too, to feed to every operation. */
  public static final List<String> EVERY_KIND =
      List.of(
          "POINT (1 2)",
          "POINT Z (1 2 3)",
          "POINT ZM (1 2 3 4)",
          "POINT EMPTY",
          "LINESTRING (1 2, 3 4)",
          "LINESTRING ZM (1 2 30 1000, 2 3 31 1060)",
          "LINESTRING EMPTY",
          "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 7 3, 7 1, 5 1))",
          "POLYGON Z ((0 0 1, 9 0 2, 9 9 3, 0 0 1))",
          "POLYGON EMPTY",
          "MULTIPOINT ((1 2), (3 4))",
          "MULTIPOINT EMPTY",
          "MULTILINESTRING ((1 2, 3 4), (5 6, 7 8))",
          "MULTILINESTRING EMPTY",
          "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))",
          "MULTIPOLYGON EMPTY",
          "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING EMPTY, GEOMETRYCOLLECTION (POINT (3 4)))",
          "GEOMETRYCOLLECTION EMPTY");

  private Shapes() {}

  public static String json(String text) {
    return text.replace('\'', '"');
  }

  public static String text(String type, String coordinates) {
    return json("{'type':'" + type + "','coordinates':" + coordinates + "}");
  }

  public static Geometry polygon(String coordinates) {
    return BRIDGE.read(text("Polygon", coordinates));
  }

  public static String feature(String geometry) {
    return json("{'type':'Feature','geometry':" + geometry + ",'properties':{}}");
  }

  public static String collection(String... features) {
    return json("{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}");
  }

  public static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Every number of every vertex, which {@code equalsExact} would not compare. */
  public static List<List<Double>> numbers(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates())
        .map(c -> List.of(c.getX(), c.getY(), c.getZ(), c.getM()))
        .toList();
  }

  /**
   * A valid star of up to 40° across round the origin, in either direction, with up to two holes.
   */
  public static Polygon star(Random random) {
    GeometryFactory factory = new GeometryFactory();
    LinearRing[] holes = new LinearRing[random.nextInt(3)];
    Arrays.setAll(holes, i -> factory.createLinearRing(starRing(random, 6.0 * i - 3, 0.5, 2.5)));
    return factory.createPolygon(factory.createLinearRing(starRing(random, 0, 8, 20)), holes);
  }

  /** A valid union of grid cells, rich in holes, touching corners and edges on one meridian. */
  public static Geometry cells(Random random) {
    GeometryFactory factory = new GeometryFactory();
    List<Geometry> cells = new ArrayList<>();
    for (int cell = 0; cell < 49; cell++) {
      int x = cell % 7 - 3;
      int y = cell / 7;
      Coordinate[] corners = {
        new Coordinate(x, y),
        new Coordinate(x + 1, y),
        new Coordinate(x + 1, y + 1),
        new Coordinate(x, y + 1)
      };
      int skipped = random.nextInt(12);
      List<Coordinate> ring =
          new ArrayList<>(
              IntStream.range(0, 4).filter(i -> i != skipped).mapToObj(i -> corners[i]).toList());
      ring.add(ring.get(0));
      if (cell == 0 || random.nextInt(6) > 0) {
        cells.add(factory.createPolygon(ring.toArray(new Coordinate[0])));
      }
    }
    return factory.buildGeometry(cells).union();
  }

  public static Geometry moved(Geometry geometry, DoubleUnaryOperator x, DoubleUnaryOperator y) {
    Geometry copy = geometry.copy();
    Set<Coordinate> vertices = Collections.newSetFromMap(new IdentityHashMap<>());
    vertices.addAll(Arrays.asList(copy.getCoordinates()));
    for (Coordinate vertex : vertices) {
      vertex.x = x.applyAsDouble(vertex.x);
      vertex.y = y.applyAsDouble(vertex.y);
    }
    copy.geometryChanged();
    return copy;
  }

  private static Coordinate[] starRing(Random random, double centre, double least, double most) {
    int corners = random.nextInt(12, 40);
    int direction = random.nextBoolean() ? 1 : -1;
    Coordinate[] ring = new Coordinate[corners + 1];
    for (int i = 0; i < corners; i++) {
      double angle = direction * 2 * Math.PI * i / corners;
      double radius = random.nextDouble(least, most);
      ring[i] = new Coordinate(centre + radius * Math.cos(angle), radius * Math.sin(angle));
    }
    ring[corners] = ring[0].copy();
    return ring;
  }
}
