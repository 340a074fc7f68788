package dev.geobridge.conformance.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.geobridge.jts.Ewkb;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureReader;
import dev.geobridge.jts.JtsFeatureWriter;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.locationtech.jts.geom.Geometry;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** The code that docs/postgis.md shows, and that benchmarks/process measures. */
public final class PostgisRecipes {
  public static final String TABLE =
      """
      create table places (
        n bigint generated always as identity primary key,
        id text,
        id_is_number boolean,
        properties json,
        geom geometry(Geometry, 4326))
      """;

  private PostgisRecipes() {}

  public static void load(Path file, Connection db) throws IOException, SQLException {
    String sql = "copy places (id, id_is_number, properties, geom) from stdin";
    var copy = new PGCopyOutputStream(db.unwrap(PGConnection.class), sql);
    try (JtsFeatureReader in = JtsBridge.standard().openReader(file)) {
      Writer rows = new BufferedWriter(new OutputStreamWriter(copy, UTF_8.newEncoder()));
      for (JtsFeature feature : in) {
        FeatureId id = feature.id();
        Members properties = feature.properties();
        Geometry geometry = feature.geometry();
        rows.write(id == null ? "\\N\t\\N" : escape(id.text()) + "\t" + id.isNumber());
        rows.write('\t');
        rows.write(properties.isNull() ? "\\N" : escape(properties.toString()));
        rows.write('\t');
        rows.write(geometry == null ? "\\N" : Ewkb.writeHex(geometry));
        rows.write('\n');
      }
      rows.flush();
      copy.endCopy(); // Closing would end it too, even after a failure.
    } finally {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    }
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }

  public static void export(Connection db, Path file) throws IOException, SQLException {
    String sql = "select id, id_is_number, properties, ST_AsEWKB(geom) from places order by n";
    db.setAutoCommit(false); // The driver uses a cursor only in a transaction.
    try (PreparedStatement query = db.prepareStatement(sql);
        JtsFeatureWriter out = JtsBridge.standard().withoutWinding().openWriter(file)) {
      query.setFetchSize(1000);
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          out.write(featureOf(rows));
        }
      }
      out.finish();
    }
    db.commit();
  }

  private static JtsFeature featureOf(ResultSet row) throws SQLException {
    String id = row.getString(1);
    String properties = row.getString(3);
    byte[] ewkb = row.getBytes(4);
    JtsFeature feature =
        JtsFeature.of(
            ewkb == null ? null : Ewkb.read(ewkb),
            properties == null ? Members.ofNull() : Members.parse(properties));
    return id == null
        ? feature
        : feature.withId(row.getBoolean(2) ? FeatureId.ofNumber(id) : FeatureId.of(id));
  }
}
