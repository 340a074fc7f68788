package dev.geobridge.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.geobridge.geodesy.Geodesy;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Normalizer;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Repaired shapes in memory to the sum of their square metres, on one core. It needs a database, as
 * in {@code .ci/postgis benchmarks/run Area}, and is left out without one.
 */
@State(Scope.Benchmark)
public class Area {
  static final String DATABASE = "POSTGIS_URL";

  @Param("counties")
  public String file;

  private List<Geometry> shapes;
  private Connection db;

  @Setup
  public void load() throws IOException, SQLException {
    Normalizer repair = Normalizer.standard().withRepair();
    shapes =
        JtsBridge.standard().readFeatures(DataFile.read(file)).stream()
            .map(feature -> repair.normalize(requireNonNull(feature.geometry())))
            .toList();
    db = DriverManager.getConnection(System.getenv(DATABASE));
    // A temporary table stays in the session's own buffers, and no parallel worker scans it.
    try (PreparedStatement create =
        db.prepareStatement(
            "create temporary table shapes as"
                + " select ST_GeogFromWKB(wkb) as g from unnest(?::bytea[]) as wkb")) {
      create.setObject(1, shapes.stream().map(new WKBWriter()::write).toArray(byte[][]::new));
      create.execute();
    }
    // PostGIS takes the edges for geodesics, so the sums differ a little.
    if (Math.abs(geobridge() / postgis() - 1) > 1e-4) {
      throw new IllegalStateException("The two do not measure the same shapes");
    }
  }

  @TearDown
  public void disconnect() throws SQLException {
    db.close();
  }

  @Benchmark
  public double geobridge() {
    return shapes.stream().mapToDouble(Geodesy::area).sum();
  }

  @Benchmark
  public double postgis() throws SQLException {
    try (Statement query = db.createStatement();
        ResultSet sum = query.executeQuery("select sum(ST_Area(g)) from shapes")) {
      sum.next();
      return sum.getDouble(1);
    }
  }
}
