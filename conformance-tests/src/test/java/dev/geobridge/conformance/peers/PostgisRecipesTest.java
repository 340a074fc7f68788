package dev.geobridge.conformance.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.format.Specification;
import dev.geobridge.jts.Ewkb;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureReader;
import dev.geobridge.jts.JtsFeatureWriter;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.Members;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The recipes of docs/postgis.md. */
@EnabledIfSystemProperty(named = Postgis.URL, matches = ".+", disabledReason = Postgis.WITHOUT)
class PostgisRecipesTest extends Postgis {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT(0.1 -0.30000000000000004)",
        "SRID=2154;POINT(1 2 3)",
        "SRID=4326;POINTM(1 2 3)",
        "SRID=4326;LINESTRING(1 2 3 4,5 6 7 8)",
        "SRID=4326;POLYGON((0 0,9 0,9 9,0 0),(5 1,7 3,7 1,5 1))",
        "MULTIPOINT(EMPTY,1 2)",
        "MULTILINESTRINGM((1 2 3,4 5 6))",
        "SRID=3857;MULTIPOLYGON(((0 0 1,9 0 2,9 9 3,0 0 1)))",
        "SRID=4326;GEOMETRYCOLLECTION(POINT(1 2),LINESTRING EMPTY)",
        "SRID=4326;POINT EMPTY",
        "LINESTRING EMPTY",
        "POLYGON EMPTY",
        "MULTIPOINT EMPTY",
        "MULTILINESTRING EMPTY",
        "MULTIPOLYGON EMPTY",
        "GEOMETRYCOLLECTION EMPTY"
      })
  void ewkbIsByteForByteThatOfPostgis(String ewkt) throws SQLException {
    String hex = (String) value("select ST_GeomFromEWKT(?)::text", ewkt);
    assertThat(Ewkb.writeHex(Ewkb.readHex(hex)), is(hex));
    Geometry fromIso =
        Ewkb.read((byte[]) value("select ST_AsBinary(ST_GeomFromEWKT(?), 'XDR')", ewkt));
    fromIso.setSRID(Ewkb.readHex(hex).getSRID());
    assertThat(Ewkb.writeHex(fromIso), is(hex));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SRID=4326;POINT(1.5 2.25 3)", "SRID=2154;LINESTRING(1 2,3 4)",
            "SRID=4326;POLYGON((0 0,9 0,9 9,0 0),(5 1,7 3,7 1,5 1))",
        "SRID=4326;GEOMETRYCOLLECTION(MULTIPOINT(1 2),MULTIPOLYGON(((0 0,9 0,9 9,0 0))))",
            "SRID=4326;POLYGON EMPTY", "SRID=4326;POINT EMPTY"
      })
  void eachReadsTheOthersGeoJson(String ewkt) throws SQLException {
    String hex = (String) value("select ST_GeomFromEWKT(?)::text", ewkt);
    Geometry geometry =
        BRIDGE.read((String) value("select ST_AsGeoJSON(ST_GeomFromEWKT(?), 17)", ewkt));
    assertThat(Ewkb.writeHex(geometry), is(hex));
    JtsBridge naming =
        BRIDGE.withCodec(GeoJsonCodec.standard().withSpecification(Specification.GEOJSON_2008));
    assertThat(value("select ST_GeomFromGeoJSON(?::text)::text", naming.write(geometry)), is(hex));
  }

  @Test
  void fileGoesIntoATableAndComesBackToTheBit(@TempDir Path folder) throws Exception {
    Random random = new Random(7946);
    List<JtsFeature> features = new ArrayList<>();
    for (int i = 0; i < 2500; i++) {
      Coordinate place =
          new Coordinate(
              random.nextDouble(-180, 180), random.nextDouble(-90, 90), random.nextGaussian());
      Members properties =
          Members.parse("{\"d\":1.10,\"n\":12345678901234567890}")
              .with("name", "Łódź'); drop table places; --" + i);
      features.add(
          JtsFeature.of(i == 7 ? null : new GeometryFactory().createPoint(place), properties)
              .withId(FeatureId.of("f" + i)));
    }
    Path file = Files.writeString(folder.resolve("places.geojson"), BRIDGE.write(features));
    try (Statement setup = db.createStatement()) {
      setup.execute(
          "create temporary table places (n serial, id text, properties jsonb, geom geometry(Geometryz, 4326))");
    }
    load(file);
    ByteArrayOutputStream exported = new ByteArrayOutputStream();
    export(exported);
    assertThat(exported.toString(UTF_8), is(Files.readString(file) + "\n"));
  }

  private void load(Path file) throws IOException, SQLException {
    db.setAutoCommit(false);
    try (JtsFeatureReader in = BRIDGE.openReader(file);
        PreparedStatement insert =
            db.prepareStatement(
                "insert into places (id, properties, geom) values (?, ?::jsonb, ST_GeomFromEWKB(?))")) {
      int count = 0;
      for (JtsFeature feature : in) {
        insert.setString(1, feature.id() == null ? null : feature.id().text());
        insert.setString(2, feature.properties().toString());
        insert.setBytes(3, feature.geometry() == null ? null : Ewkb.write(feature.geometry()));
        insert.addBatch();
        if (++count % 1000 == 0) {
          insert.executeBatch();
        }
      }
      insert.executeBatch();
    }
    db.commit();
  }

  private void export(OutputStream target) throws IOException, SQLException {
    db.setAutoCommit(false);
    try (PreparedStatement query =
            db.prepareStatement("select id, properties, ST_AsEWKB(geom) from places order by n");
        JtsFeatureWriter out = BRIDGE.openWriter(target)) {
      query.setFetchSize(1000);
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          byte[] ewkb = rows.getBytes(3);
          out.write(
              JtsFeature.of(ewkb == null ? null : Ewkb.read(ewkb), Members.parse(rows.getString(2)))
                  .withId(FeatureId.of(rows.getString(1))));
        }
      }
      out.finish();
    }
  }
}
