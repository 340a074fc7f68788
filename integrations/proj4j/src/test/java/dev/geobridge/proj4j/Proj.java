package dev.geobridge.proj4j;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** PROJ as a peer: its database through the sqlite3 program, and its transforms through PostGIS. */
final class Proj implements AutoCloseable {
  static final String URL = "geobridge.postgis";
  private static final String DATABASE =
      System.getProperty("geobridge.projdb", "/usr/share/proj/proj.db");

  /**
   * A system with a horizontal position.
   *
   * @param standIn a code for the same horizontal system, or its own
   * @param area its area of use, whose east may be beyond 180
   * @param shiftAreas the areas of the shifts that are known for its datum
   */
  record Crs(int code, int standIn, Envelope area, List<Envelope> shiftAreas) {}

  /** A position in some system, and where PROJ puts it in WGS 84. */
  record Sample(Coordinate source, Coordinate expected) {
    double metresFrom(Coordinate result) {
      double east = Math.IEEEremainder(result.x - expected.x, 360);
      return 111_700
          * Math.hypot(east * Math.cos(Math.toRadians(expected.y)), result.y - expected.y);
    }
  }

  private final Connection db;

  Proj() throws SQLException {
    db = DriverManager.getConnection(System.getProperty(URL));
    db.setAutoCommit(false);
    try (Statement statement = db.createStatement()) {
      // One position that PROJ refuses must not cost the others.
      statement.execute(
          """
          create function pg_temp.sample(x float8, y float8, given int, srid int) returns float8[] as $$
          declare source geometry; back geometry;
          begin
            source := ST_Transform(ST_Point(x, y, given), srid);
            back := ST_Transform(source, 4326);
            return array[ST_X(source), ST_Y(source), ST_X(back), ST_Y(back)];
          exception when others then return null;
          end $$ language plpgsql""");
    }
  }

  /** A sample for each of these longitudes and latitudes, or null where PROJ has none. */
  List<Sample> samples(int code, List<Coordinate> places) throws SQLException {
    return transform(
        4326,
        code,
        places.stream().map(p -> new Coordinate(Math.IEEEremainder(p.x, 360), p.y)).toList());
  }

  /** A sample for each of these positions in the system, or null where PROJ has none. */
  List<Sample> toWgs84(int code, List<Coordinate> positions) throws SQLException {
    return transform(code, code, positions);
  }

  private List<Sample> transform(int given, int code, List<Coordinate> positions)
      throws SQLException {
    makeKnown(code);
    try (PreparedStatement query =
        db.prepareStatement(
            "select pg_temp.sample(x, y, ?, ?) from unnest(?::float8[], ?::float8[]) as t(x, y)")) {
      query.setInt(1, given);
      query.setInt(2, code);
      query.setObject(3, positions.stream().mapToDouble(p -> p.x).toArray());
      query.setObject(4, positions.stream().mapToDouble(p -> p.y).toArray());
      List<Sample> samples = new ArrayList<>();
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          Double[] n = rows.getArray(1) == null ? null : (Double[]) rows.getArray(1).getArray();
          samples.add(
              n == null || !Double.isFinite(n[0] + n[1] + n[2] + n[3])
                  ? null
                  : new Sample(new Coordinate(n[0], n[1]), new Coordinate(n[2], n[3])));
        }
      }
      return samples;
    }
  }

  /** PostGIS's table lacks some of PROJ's codes, and a row needs only to name one. */
  private void makeKnown(int code) throws SQLException {
    try (PreparedStatement insert =
        db.prepareStatement(
            "insert into spatial_ref_sys (srid, auth_name, auth_srid) values (?, ?, ?) on conflict do nothing")) {
      insert.setInt(1, code);
      insert.setString(2, code > 37_000 ? "ESRI" : "EPSG");
      insert.setInt(3, code);
      insert.execute();
    }
  }

  @Override
  public void close() throws SQLException {
    db.rollback();
    db.close();
  }

  /** Every EPSG and Esri system that is geographic, projected or compound. */
  static List<Crs> systems() throws IOException, InterruptedException {
    Map<String, List<Envelope>> shiftAreas = new HashMap<>();
    for (String[] row :
        query(
            """
            select distinct g.datum_code, west_lon, south_lat, east_lon, north_lat
            from helmert_transformation_table h
            join geodetic_crs g on g.auth_name = h.source_crs_auth_name and g.code = h.source_crs_code
            join usage u on u.object_table_name = 'helmert_transformation'
              and u.object_auth_name = h.auth_name and u.object_code = h.code
            join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
            where not h.deprecated and west_lon is not null""")) {
      shiftAreas.computeIfAbsent(row[0], datum -> new ArrayList<>()).add(box(row));
    }
    List<Crs> systems = new ArrayList<>();
    for (String[] row :
        query(
            """
            with flat as materialized (
              select auth_name, code, datum_code, 'geodetic_crs' as kind,
                (select min(o.code) from geodetic_crs o where o.type = 'geographic 2D'
                  and o.auth_name = g.auth_name and o.datum_code = g.datum_code
                  and g.type = 'geographic 3D' and not o.deprecated) as stand_in
              from geodetic_crs g where type like 'geographic%'
              union all
              select p.auth_name, p.code, g.datum_code, 'projected_crs', null from projected_crs p
              left join geodetic_crs g
                on g.auth_name = p.geodetic_crs_auth_name and g.code = p.geodetic_crs_code),
            systems as (
              select * from flat
              union all
              select c.auth_name, c.code, f.datum_code, 'compound_crs', f.code from compound_crs c
              join flat f on f.auth_name = c.horiz_crs_auth_name and f.code = c.horiz_crs_code)
            select s.code, west_lon, south_lat, east_lon, north_lat, s.datum_code,
              coalesce(s.stand_in, d.replacement_code, s.code), min(e.code)
            from systems s
            join usage u on u.object_table_name = s.kind
              and u.object_auth_name = s.auth_name and u.object_code = s.code
            join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
            left join deprecation d on d.table_name = s.kind and s.auth_name = 'ESRI'
              and d.deprecated_auth_name = 'ESRI' and d.deprecated_code = s.code
            where (s.auth_name = 'EPSG' or s.auth_name = 'ESRI' and s.code + 0 > 37000)
              and west_lon is not null
            group by s.code order by s.code + 0""")) {
      systems.add(
          new Crs(
              Integer.parseInt(row[0]),
              Integer.parseInt(row[6]),
              box(row),
              shiftAreas.getOrDefault(row[5], List.of())));
    }
    return systems;
  }

  private static Envelope box(String[] row) {
    double west = Double.parseDouble(row[1]);
    double east = Double.parseDouble(row[3]);
    return new Envelope(
        west,
        east < west ? east + 360 : east,
        Double.parseDouble(row[2]),
        Double.parseDouble(row[4]));
  }

  private static List<String[]> query(String sql) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sqlite3", "-readonly", "-list", "-noheader", DATABASE, sql)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(output);
    }
    return output.lines().map(line -> line.split("\\|", -1)).toList();
  }
}
