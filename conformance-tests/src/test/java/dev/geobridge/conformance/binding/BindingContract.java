package dev.geobridge.conformance.binding;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonParser;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** What holds in every JSON library, in any setting. JSON here has ' for ", to spare escapes. */
abstract class BindingContract extends TypedContract {
  private static final String POINT = "{'type':'Point','coordinates':[1,2]}";
  private static final String CLOCKWISE =
      "{'type':'Polygon','coordinates':[[[0,0],[0,9],[9,9],[0,0]]]}";

  /** A user's class. */
  public static final class Site {
    public Point entrance;
    public List<Geometry> parts;
    public Map<String, JtsFeature> features;
    public String name;
  }

  /** A user's record. */
  public record Stop(Point at, BoundingBox box, String name) {}

  static Stream<Arguments> shapes() {
    return Stream.of(
        shape("POINT (1 2)", "Point", "[1,2]"),
        shape("POINT Z (1 2 3)", "Point", "[1,2,3]"),
        shape("POINT (12.345678901234 -0.005)", "Point", "[12.345678901234,-0.005]"),
        shape("MULTIPOINT ((1 2),(3 4))", "MultiPoint", "[[1,2],[3,4]]"),
        shape("LINESTRING (1 2,3 4)", "LineString", "[[1,2],[3,4]]"),
        shape(
            "LINESTRING ZM (1 2 30 1000,2 3 31 1060)",
            "LineString",
            "[[1,2,30,1000],[2,3,31,1060]]"),
        shape("LINEARRING (0 0,1 0,1 1,0 0)", "LineString", "[[0,0],[1,0],[1,1],[0,0]]"),
        shape(
            "MULTILINESTRING ((1 2,3 4),(5 6,7 8))",
            "MultiLineString",
            "[[[1,2],[3,4]],[[5,6],[7,8]]]"),
        shape(
            "POLYGON ((0 0,9 0,9 9,0 9,0 0),(2 2,4 4,4 2,2 2))",
            "Polygon",
            "[[[0,0],[9,0],[9,9],[0,9],[0,0]],[[2,2],[4,4],[4,2],[2,2]]]"),
        shape(
            "MULTIPOLYGON Z (((0 0 5,1 0 6,1 1 7,0 0 5)))",
            "MultiPolygon",
            "[[[[0,0,5],[1,0,6],[1,1,7],[0,0,5]]]]"),
        arguments(
            "GEOMETRYCOLLECTION (POINT (1 2))",
            "{'type':'GeometryCollection','geometries':[" + POINT + "]}"),
        shape("POINT EMPTY", "Point", "[]"),
        shape("MULTIPOINT EMPTY", "MultiPoint", "[]"),
        shape("LINESTRING EMPTY", "LineString", "[]"),
        shape("LINEARRING EMPTY", "LineString", "[]"),
        shape("MULTILINESTRING EMPTY", "MultiLineString", "[]"),
        shape("POLYGON EMPTY", "Polygon", "[]"),
        shape("MULTIPOLYGON EMPTY", "MultiPolygon", "[]"),
        arguments("GEOMETRYCOLLECTION EMPTY", "{'type':'GeometryCollection','geometries':[]}"));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void bindsEachJtsType(String wkt, String json) throws ParseException {
    Geometry expected = wkt(wkt);
    assertWrites(json, expected);

    Geometry read = read(json, expected.getClass());
    // equalsExact would ignore Z and M.
    assertEquals(new WKTWriter(4).write(expected), new WKTWriter(4).write(read));
    assertEquals(4326, read.getSRID());
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void bindsEachShapeAsAnyGeometry(String wkt, String json) throws ParseException {
    assertEquals(wkt(wkt).getNumPoints(), read(json, Geometry.class).getNumPoints());
    assertRoundTrip(json, Geometry.class);
    assertRoundTrip(json, GeoJsonGeometry.class);
    assertRoundTrip(json, GeoJsonObject.class);
    assertRoundTrip(json, read(json, GeoJsonObject.class).getClass());
  }

  @Test
  void missingZIsNanAndStaysMissing() {
    String json = "{'type':'LineString','coordinates':[[5,6],[7,8,90]]}";
    LineString line = read(json, LineString.class);
    assertEquals(Double.NaN, line.getCoordinateN(0).getZ());
    assertEquals(90, line.getCoordinateN(1).getZ());
    assertWrites(json, line);
  }

  @Test
  void leavesOutWhatGeoJsonHasNoPlaceFor() throws ParseException {
    assertWrites(POINT, wkt("POINT M (1 2 7)"));
    assertWrites("{'type':'MultiPoint','coordinates':[[1,2]]}", wkt("MULTIPOINT (EMPTY,(1 2))"));
  }

  @Test
  void windsJtsButNotTheModel() {
    assertWrites(
        "{'type':'Polygon','coordinates':[[[0,0],[9,9],[0,9],[0,0]]]}",
        read(CLOCKWISE, Polygon.class));
    assertRoundTrip(CLOCKWISE, GeoJsonPolygon.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'geometry':null,'properties':null",
        "'geometry':null,'properties':{}",
        "'id':7,'geometry':null,'properties':null",
        "'id':'7','geometry':null,'properties':null",
        "'id':'007','geometry':null,'properties':null",
        "'id':9007199254740993,'geometry':null,'properties':null",
        "'geometry':null,'properties':{'n':12345678901234567890,'d':1.10,'i':3,'z':null,'h':'<&>'}",
        "'geometry':null,'properties':{'name':'Łódź 東京 🌍','list':[true,false,null,{}]}",
        "'geometry':null,'properties':{'p':" + CLOCKWISE + "},'footprint':" + CLOCKWISE,
        "'geometry':{'type':'Point','coordinates':[1,2],'accuracy':5},'properties':{},'links':[]"
      })
  void featureLosesNothing(String members) {
    String json = "{'type':'Feature'," + members + "}";
    assertRoundTrip(json, Feature.class);
    assertRoundTrip(json, JtsFeature.class);
  }

  @Test
  void readsTheMembersOfAJtsFeature() throws ParseException {
    JtsFeature feature =
        read(
            "{'type':'Feature','id':7,'geometry':" + POINT + ",'properties':{'name':'a'}}",
            JtsFeature.class);
    assertEquals(FeatureId.of(7), feature.id());
    assertEquals(wkt("POINT (1 2)"), feature.geometry());
    assertEquals("a", feature.properties().getString("name"));
  }

  @Test
  void readsMembersInAnyOrder() {
    assertWrites(POINT, read("{'coordinates':[1,2],'type':'Point'}", Geometry.class));
    String feature = "{'type':'Feature','geometry':" + POINT + ",'properties':null}";
    FeatureCollection collection =
        read(
            "{'meta':{'features':[1]},'features':["
                + feature
                + "],'type':'FeatureCollection','numberMatched':1}",
            FeatureCollection.class);
    assertWrites("[" + feature + "]", collection.features());
    assertWrites("{'meta':{'features':[1]},'numberMatched':1}", collection.foreignMembers());
  }

  @Test
  void keepsAMemberAfterTheFeatures() {
    FeatureCollection collection =
        read(
            "{'type':'FeatureCollection','features':[],'numberMatched':0}",
            FeatureCollection.class);
    assertEquals(
        JsonParser.parseString(
            quoted("{'type':'FeatureCollection','features':[],'numberMatched':0}")),
        JsonParser.parseString(toJson(JtsBridge.standard(), collection)));
  }

  static Stream<Arguments> values() {
    return Stream.of(
        arguments(POINT, GeoJsonPoint.of(Position.lonLat(1, 2))),
        arguments("[1.5,2,3]", Position.lonLat(1.5, 2, 3)),
        arguments(
            "[[1,2],[3,4]]",
            Positions.copyOf(List.of(Position.lonLat(1, 2), Position.lonLat(3, 4)))),
        arguments("[177,-20,-178,-16]", BoundingBox.of(177, -20, -178, -16)),
        arguments("7", FeatureId.of(7)),
        arguments("'7'", FeatureId.of("7")),
        arguments("{'a':null}", Members.empty().with("a", null)),
        arguments(
            "{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::25832'}}",
            Crs.epsg(25832)));
  }

  @ParameterizedTest
  @MethodSource("values")
  void bindsThePartsOfTheModel(String json, Object value) {
    assertWrites(json, value);
    assertEquals(value, read(json, value.getClass()));
  }

  @Test
  void bindsFieldsListsAndMapsOfAClass() throws ParseException {
    String json =
        """
        {'entrance':%1$s,'parts':[%1$s,null,%1$s],
         'features':{'f':{'type':'Feature','geometry':null,'properties':null}},'name':'a'}"""
            .formatted(POINT);
    Site site = read(json, Site.class);
    Geometry point = wkt("POINT (1 2)");
    assertEquals(point, site.entrance);
    assertEquals(Arrays.asList(point, null, point), site.parts);
    assertTrue(site.features.get("f").properties().isNull());
    assertEquals("a", site.name);
    // The order of a class's fields is the library's choice.
    assertEquals(
        JsonParser.parseString(quoted(json)),
        JsonParser.parseString(toJson(JtsBridge.standard(), site)));
  }

  @Test
  @Tag("records")
  void bindsComponentsOfARecord() throws ParseException {
    String json = "{'at':" + POINT + ",'box':[1,2,3,4],'name':'a'}";
    Stop stop = new Stop((Point) wkt("POINT (1 2)"), BoundingBox.of(1, 2, 3, 4), "a");
    assertEquals(stop, read(json, Stop.class));
    assertWrites(json, stop);
  }

  @Test
  void nullFieldStaysNull() {
    Site site = read("{'entrance':null,'name':'a'}", Site.class);
    assertNull(site.entrance);
    Site again = read(toJson(JtsBridge.standard(), site), Site.class);
    assertNull(again.entrance);
    assertEquals("a", again.name);
  }

  @Test
  void followsTheBridgesSettings() {
    JtsBridge bridge =
        JtsBridge.standard()
            .withoutWinding()
            .withCodec(GeoJsonCodec.standard().withStrictReading());
    assertEquals(quoted(CLOCKWISE), compact(toJson(bridge, read(CLOCKWISE, Polygon.class))));
    String lowerCase = quoted("{'type':'point','coordinates':[1,2]}");
    assertWrites(POINT, read(lowerCase, Point.class));
    assertEquals(Rule.LETTER_CASE, refusal(() -> fromJson(bridge, lowerCase, Point.class)).rule());
  }

  @Test
  void wrongSubtypeNamesBothTypes() {
    for (Finding finding :
        List.of(
            refusal(() -> read("{'entrance':" + CLOCKWISE + "}", Site.class)),
            refusal(() -> read(CLOCKWISE, GeoJsonPoint.class)))) {
      assertEquals(Rule.UNEXPECTED_TYPE, finding.rule());
      assertThat(finding.message(), allOf(containsString("Point"), containsString("Polygon")));
    }
  }

  @Test
  void featureIsNoGeometry() {
    String feature = "{'type':'Feature','geometry':" + POINT + ",'properties':null}";
    Finding finding = refusal(() -> read(feature, Geometry.class));
    assertEquals(Rule.UNEXPECTED_TYPE, finding.rule());
    assertThat(finding.message(), containsString("Feature"));
  }

  @Test
  void openLineIsNoRing() {
    String line = "{'type':'LineString','coordinates':[[0,0],[1,0],[1,1],[0,1]]}";
    assertThat(refusal(() -> read(line, LinearRing.class)).message(), containsString("closed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'Point','coordinates':[17]}          | BAD_POSITION  | /coordinates
          {'type':'Polygon','coordinates':[[[0,0]]]}   | SHORT_RING    | /coordinates/0
          'POINT (1 2)'                                | NOT_AN_OBJECT | ``
          """)
  void pointerStartsAtTheGeoJsonValue(String json, Rule rule, String pointer) {
    Finding finding = refusal(() -> read("{'entrance':" + json + "}", Site.class));
    assertEquals(rule, finding.rule());
    assertEquals(pointer, finding.pointer());
    assertThat(finding.message(), startsWith("In \"entrance\": "));
  }

  @Test
  void errorNamesTheElementOfAList() {
    String json = "{'name':'a','parts':[" + POINT + ",{'type':'Point'}]}";
    assertThat(
        refusal(() -> read(json, Site.class)).message(),
        anyOf(startsWith("In \"parts[1]\": "), startsWith("In \"parts/1\": ")));
  }

  /** Positions that a short cut begins on and must give back, at each place in a line. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "[3]",
        "[3,4,5]",
        "[3,4,5,6]",
        "[3e1,4]",
        "[3,4e-1]",
        "[3,4,5E2]",
        "['3',4]",
        "[3,'4']",
        "[3,null]",
        "[3,4,null]",
        "[3,[4]]",
        "[[3,4]]",
        "[3,4,{}]",
        "7",
        "null",
        "{'x':[1,2]}",
        "[0.12345678901234567890123456789,4]",
        "[3,-0.00000000000000000001]"
      })
  void oddPositionIsReadAsTheCodecReadsIt(String odd) {
    for (String line : List.of("%s,[1,2]", "[1,2],%s,[5,6]", "[1,2],%s", "%1$s,%1$s,[1,2,3]")) {
      String json =
          quoted("{'type':'LineString','coordinates':[" + line.formatted(odd) + "],'z':1}");
      GeoJsonObject expected;
      try {
        expected = GeoJsonCodec.standard().read(json);
      } catch (GeoJsonException e) {
        Finding found = refusal(() -> read(json, GeoJsonObject.class));
        assertEquals(e.finding().withLocation(null), found, json);
        continue;
      }
      assertEquals(expected, read(json, GeoJsonObject.class), json);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void refusesToWriteAPointThatIsNotFinite(double x) {
    Site site = new Site();
    site.entrance = new GeometryFactory().createPoint(new Coordinate(x, 2));
    Finding finding = refusal(() -> toJson(JtsBridge.standard(), site));
    assertEquals(Rule.BAD_POSITION, finding.rule());
    assertEquals("/coordinates", finding.pointer());
  }

  @Test
  void refusesToWriteProjectedCoordinates() throws ParseException {
    Geometry point = wkt("POINT (500000 5400000)");
    point.setSRID(25832);
    assertThat(
        refusal(() -> toJson(JtsBridge.standard(), point)).message(), containsString("25832"));
  }

  private <T> T read(String json, Class<T> type) {
    return assertInstanceOf(type, fromJson(JtsBridge.standard(), quoted(json), type));
  }

  private void assertRoundTrip(String json, Class<?> type) {
    assertWrites(json, read(json, type));
  }

  private void assertWrites(String json, Object value) {
    assertEquals(quoted(json), compact(toJson(JtsBridge.standard(), value)));
  }

  private static Arguments shape(String wkt, String type, String coordinates) {
    return arguments(wkt, "{'type':'" + type + "','coordinates':" + coordinates + "}");
  }

  private static Geometry wkt(String text) throws ParseException {
    return new WKTReader().read(text);
  }
}
