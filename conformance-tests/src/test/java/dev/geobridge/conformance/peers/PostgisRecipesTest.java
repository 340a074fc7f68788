package dev.geobridge.conformance.peers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.format.Specification;
import dev.geobridge.jts.Ewkb;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The recipes of docs/postgis.md. */
@EnabledIfSystemProperty(named = Postgis.URL, matches = ".+", disabledReason = Postgis.WITHOUT)
class PostgisRecipesTest extends Postgis {
  @TempDir Path folder;

  /** The table is made in the connection's temporary schema. */
  @BeforeEach
  void createTable() throws SQLException {
    execute(PostgisRecipes.TABLE.replace("create table", "create temporary table"));
  }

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CIRCULARSTRING(0 0,1 1,2 0)                  | ST_CurveToLine
          COMPOUNDCURVE((0 0,1 1))                     | ST_CurveToLine
          CURVEPOLYGON((0 0,1 0,1 1,0 0))              | ST_CurveToLine
          MULTICURVE((0 0,1 1))                        | ST_CurveToLine
          MULTISURFACE(((0 0,1 0,1 1,0 0)))            | ST_CurveToLine
          POLYHEDRALSURFACE(((0 0 1,1 0 1,1 1 1,0 0 1))) | ST_ForceSFS
          TIN(((0 0,1 0,1 1,0 0)))                     | ST_ForceSFS
          GEOMETRYCOLLECTION(TRIANGLE((0 0,1 0,1 1,0 0))) | ST_ForceSFS
          """)
  void curveOrSurfaceIsRefusedWithACureThatWorks(String ewkt, String cure) throws SQLException {
    String hex = (String) value("select ST_GeomFromEWKT(?)::text", ewkt);
    assertThat(
        assertThrows(GeoJsonException.class, () -> Ewkb.readHex(hex)).getMessage(),
        containsString(cure));
    assertThat(
        Ewkb.readHex((String) value("select " + cure + "(?::geometry)::text", hex)).isEmpty(),
        is(false));
  }

  @Test
  void seventeenDecimalsAreNotLossless() throws SQLException {
    double x = Math.PI / 100_000;
    Geometry back = BRIDGE.read((String) value("select ST_AsGeoJSON(ST_MakePoint(?, 0), 17)", x));
    assertThat(back.getCoordinate().x, not(x));
  }

  @Test
  void byteaIsNoHexTextOnceTheDriverSwitchesToBinary() throws SQLException {
    Geometry point = new GeometryFactory().createPoint(new Coordinate(1, 2));
    try (PreparedStatement query =
        db.prepareStatement("select ST_AsEWKB(g), g from ST_MakePoint(1, 2) as g")) {
      for (int run = 1; run <= 8; run++) {
        try (ResultSet rows = query.executeQuery()) {
          rows.next();
          assertThat(Ewkb.read(rows.getBytes(1)), is(point));
          assertThat(Ewkb.readHex(rows.getString(2)), is(point));
          assertThat("run " + run, rows.getString(1).startsWith("\\x"), is(run <= 5));
        }
      }
    }
  }

  @Test
  void everyKindOfIdAndPropertiesComesBackAsItWentIn() throws Exception {
    String text =
        collectionOf(
            """
            "geometry":null,"properties":null
            "id":7,"geometry":{"type":"Point","coordinates":[]},"properties":{}
            "id":"7","geometry":null,"properties":{"z":1.10,"a":1e2,"n":12345678901234567890}
            "id":7.0,"geometry":null,"properties":{"nul":"\\u0000","half":"\\ud800"}
            "id":"","geometry":{"type":"LineString","coordinates":[[-0.0,0.1],[1,2]]},"properties":null
            "id":"\\\\N","geometry":null,"properties":{"a":"\\\\N","b\\t":"\\"\\n"}
            "id":"a\\tb\\r\\n\\\\.\\nc\\\\","geometry":null,"properties":{"a":"Łódź'); drop table places; --😀"}
            """
                .lines());
    assertThat(Files.readString(throughTheTable(write(text))), is(text + "\n"));
    assertThat(value("select count(*) from places where properties is null"), is(2L));
  }

  @Test
  void seededPointsWithHeightsComeBackToTheBit() throws Exception {
    execute("alter table places alter geom type geometry(GeometryZ, 4326)");
    Random random = new Random(7946);
    List<JtsFeature> features = new ArrayList<>();
    for (int i = 0; i < 2500; i++) {
      Coordinate place =
          new Coordinate(
              random.nextDouble(-180, 180), random.nextDouble(-90, 90), random.nextGaussian());
      features.add(JtsFeature.of(new GeometryFactory().createPoint(place)));
    }
    String text = BRIDGE.write(features);
    assertThat(Files.readString(throughTheTable(write(text))), is(text + "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'geometry':{'type':'Point','coordinates':[17]}",
        "'geometry':{'type':'LineString','coordinates':[[1,2,3],[4,5]]}",
        "'geometry':{'type':'Point','coordinates':[1,2,3]}",
        "'geometry':{'type':'Point','coordinates':[1,2],'crs':{'type':'name','properties':{'name':'EPSG:3857'}}}",
        "'id':'\\ud800','geometry':null",
        "'id':'\\u0000','geometry':null"
      })
  void oneBadFeatureLoadsNothingAndLeavesTheConnectionUsable(String bad) throws Exception {
    Stream<String> sound =
        Stream.generate(() -> "\"geometry\":null,\"properties\":{}").limit(20_000);
    Path file =
        write(
            collectionOf(
                Stream.concat(sound, Stream.of(bad.replace('\'', '"') + ",\"properties\":{}"))));
    assertThrows(Exception.class, () -> PostgisRecipes.load(file, db));
    assertThat(value("select count(*) from places"), is(0L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"countries", "countries-6dp", "counties", "cities"})
  @EnabledIfSystemProperty(
      named = "geobridge.data",
      matches = ".+",
      disabledReason = "no files: set -Dgeobridge.data")
  void realFileComesBackWithEqualIdsPropertiesAndCoordinates(String name) throws Exception {
    Path file = Path.of(System.getProperty("geobridge.data"), name + ".geojson");
    JsonArray before = featuresIn(file);
    JsonArray after = featuresIn(throughTheTable(file));
    assertThat(after.size(), is(before.size()));
    for (int i = 0; i < before.size(); i++) {
      assertThat("feature " + i, after.get(i).equals(before.get(i)), is(true));
    }
  }

  private Path throughTheTable(Path file) throws IOException, SQLException {
    Path exported = folder.resolve("exported.geojson");
    PostgisRecipes.load(file, db);
    PostgisRecipes.export(db, exported);
    return exported;
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = db.createStatement()) {
      statement.execute(sql);
    }
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("places.geojson"), text);
  }

  private static String collectionOf(Stream<String> members) {
    return members
        .map(each -> "{\"type\":\"Feature\"," + each + "}")
        .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}"));
  }

  /** Gson parses them, so that our codec has no part in the comparison. */
  private static JsonArray featuresIn(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file))
        .getAsJsonObject()
        .getAsJsonArray("features");
  }
}
