package dev.geobridge.conformance.geodesy;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.hasSize;

import dev.geobridge.geodesy.Geodesy;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.process.Normalizer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.WKBWriter;

/** PostGIS's geography has geodesic edges, so it judges shapes whose edges are cut very short. */
@EnabledIfSystemProperty(
    named = "geobridge.data",
    matches = ".+",
    disabledReason = "no files: set -Dgeobridge.data to the folder of benchmarks/fetch-data")
@EnabledIfSystemProperty(
    named = "geobridge.postgis",
    matches = ".+",
    disabledReason = "no PostGIS: set -Dgeobridge.postgis to a JDBC URL")
class PostgisMeasuresTest {
  /**
   * The thinner a shape, the shorter its edges must be. ST_Perimeter counts both sides of a cut at
   * ±180, so they are taken off.
   */
  private static final String AREA_AND_LENGTH =
      """
      with given as materialized (select ST_GeomFromWKB(?, 4326) as g),
      fine as materialized (
        select ST_Segmentize(g, least(0.01, 0.01 * sqrt(ST_Area(g) / ST_Perimeter(g))))::geography as shape,
          ST_Intersection(
            ST_Intersection(ST_Boundary(g), 'SRID=4326;LINESTRING(180 -90, 180 90)'),
            ST_Translate(ST_Boundary(g), 360, 0))::geography as cut
        from given)
      select ST_Area(shape), ST_Perimeter(shape) - 2 * ST_Length(cut) from fine
      """;

  /**
   * ST_Distance picks the nearest point on a sphere, which is not good to a millionth. So it only
   * picks the nearest edges, and then measures to many points on those.
   */
  private static final String DISTANCE =
      """
      with given as materialized (select ST_GeomFromWKB(?, 4326) as g, ST_Point(?, ?, 4326) as p),
      edges as materialized (
        select p, geom, ST_Distance(p::geography, geom::geography) as metres
        from given, ST_DumpSegments(ST_Segmentize(g, 0.05)))
      select case when (select ST_Intersects(g, p) from given) then 0 else (
        select min(ST_Distance(p::geography, fine.geom::geography))
        from edges, ST_DumpPoints(ST_Segmentize(edges.geom, metres / 3e8)) as fine
        where metres < (select min(metres) * 1.0001 + 10 from edges)) end
      """;

  @ParameterizedTest
  @CsvSource({"counties, 3231", "countries, 255"})
  void everyRepairedShapeAgreesToAMillionth(String name, int count) throws Exception {
    Path file = Path.of(System.getProperty("geobridge.data"), name + ".geojson");
    List<JtsFeature> features = JtsBridge.standard().readFeatures(Files.readString(file));
    assertThat(features, hasSize(count));
    Random random = new Random(count);
    try (Connection db = DriverManager.getConnection(System.getProperty("geobridge.postgis"))) {
      // Compiling each query would take a hundred times as long as running it.
      row(db, "select length(set_config('jit', 'off', false))");
      for (JtsFeature feature : features) {
        Geometry shape = Normalizer.standard().withRepair().normalize(feature.geometry());
        String label = feature.properties().getString("name");
        if (shape.isEmpty()) {
          assertAgrees(label, Geodesy.area(shape) + Geodesy.length(shape), 0);
          continue;
        }
        byte[] wkb = new WKBWriter().write(shape);
        double[] theirs = row(db, AREA_AND_LENGTH, wkb);
        assertAgrees("area of " + label, Geodesy.area(shape), theirs[0]);
        assertAgrees("length of " + label, Geodesy.length(shape), theirs[1]);
        for (Point from : List.of(near(shape, random), anywhere(shape, random))) {
          assertAgrees(
              "distance from " + from + " to " + label,
              Geodesy.distance(from, shape),
              row(db, DISTANCE, wkb, from.getX(), from.getY())[0]);
        }
      }
    }
  }

  private static Point near(Geometry shape, Random random) {
    Coordinate vertex = shape.getCoordinates()[random.nextInt(shape.getNumPoints())];
    double x = Math.IEEEremainder(vertex.x + random.nextDouble(-1, 1), 360);
    double y = Math.max(-90, vertex.y + random.nextDouble(-1, 1));
    return shape.getFactory().createPoint(new Coordinate(x, y));
  }

  private static Point anywhere(Geometry shape, Random random) {
    return shape
        .getFactory()
        .createPoint(new Coordinate(random.nextDouble(-180, 180), random.nextDouble(-90, 90)));
  }

  private static double[] row(Connection db, String sql, Object... parameters) throws SQLException {
    try (PreparedStatement query = db.prepareStatement(sql)) {
      for (int i = 0; i < parameters.length; i++) {
        query.setObject(i + 1, parameters[i]);
      }
      try (ResultSet rows = query.executeQuery()) {
        rows.next();
        double[] row = new double[rows.getMetaData().getColumnCount()];
        for (int i = 0; i < row.length; i++) {
          row[i] = rows.getDouble(i + 1);
        }
        return row;
      }
    }
  }

  private static void assertAgrees(String what, double ours, double theirs) {
    assertThat(what, ours, closeTo(theirs, 1e-6 * theirs));
  }
}
