package dev.geobridge.conformance.peers;

import com.google.gson.JsonParser;
import dev.geobridge.jts.JtsBridge;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A connection for each test, to the database in the property {@code geobridge.postgis}. */
abstract class Postgis {
  static final String URL = "geobridge.postgis";
  static final String WITHOUT = "no PostGIS: set -Dgeobridge.postgis to a JDBC URL";
  static final JtsBridge BRIDGE = JtsBridge.standard();

  Connection db;

  @BeforeEach
  void connect() throws SQLException {
    db = DriverManager.getConnection(System.getProperty(URL));
  }

  @AfterEach
  void disconnect() throws SQLException {
    db.close();
  }

  /** The first column of each row. */
  List<Object> column(String sql, Object... parameters) throws SQLException {
    try (PreparedStatement query = db.prepareStatement(sql)) {
      for (int i = 0; i < parameters.length; i++) {
        query.setObject(i + 1, parameters[i]);
      }
      List<Object> values = new ArrayList<>();
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          values.add(rows.getObject(1));
        }
      }
      return values;
    }
  }

  Object value(String sql, Object... parameters) throws SQLException {
    return column(sql, parameters).get(0);
  }

  /** An expression of {@code g} for each of these GeoJSON geometries, as PostGIS parses them. */
  List<Object> judge(String expression, List<String> geometries) throws SQLException {
    return column(
        "select "
            + expression
            + " from unnest(?::text[]) with ordinality as t(json, n), ST_GeomFromGeoJSON(json) as g order by n",
        (Object) geometries.toArray(new String[0]));
  }

  /** Each feature's geometry, taken out by Gson so that our codec has no part in it. */
  static List<String> geometriesOf(Path file) throws IOException {
    List<String> geometries = new ArrayList<>();
    try (Reader text = Files.newBufferedReader(file)) {
      JsonParser.parseReader(text)
          .getAsJsonObject()
          .getAsJsonArray("features")
          .forEach(feature -> geometries.add(feature.getAsJsonObject().get("geometry").toString()));
    }
    return geometries;
  }
}
