package dev.geobridge.jts;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.EVERY_KIND;
import static dev.geobridge.jts.Shapes.json;
import static dev.geobridge.jts.Shapes.numbers;
import static dev.geobridge.jts.Shapes.star;
import static dev.geobridge.jts.Shapes.text;
import static dev.geobridge.jts.Shapes.wkt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.sameInstance;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Specification;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.FeatureCollection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

class JtsBridgeTest {
  private static final GeoJsonCodec OF_2008 =
      GeoJsonCodec.standard().withSpecification(Specification.GEOJSON_2008);

  static List<String> everyKind() {
    return EVERY_KIND;
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void everyKindComesBackWithItsTypeAndNumbers(String text) {
    Geometry geometry = wkt(text);
    GeometryFactory packed =
        new GeometryFactory(
            new PrecisionModel(), 4326, PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
    for (JtsBridge bridge : List.of(BRIDGE, BRIDGE.withFactory(packed))) {
      Geometry back = bridge.read(BRIDGE.write(geometry));
      assertThat(back.toText(), is(geometry.toText()));
      assertThat(numbers(back), is(numbers(geometry)));
      assertThat(bridge.write(back), is(BRIDGE.write(geometry)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon"})
  void emptyGeometryKeepsItsType(String type) {
    Geometry geometry = BRIDGE.read(text(type, "[]"));
    assertThat(geometry.getGeometryType(), is(type));
    assertThat(geometry.isEmpty(), is(true));
    assertThat(BRIDGE.write(geometry), is(text(type, "[]")));
  }

  @Test
  void whatGeoJsonCannotHoldIsLeftOutAndReported() {
    List<Rule> told = new ArrayList<>();
    JtsBridge bridge =
        BRIDGE.withCodec(GeoJsonCodec.standard().withListener(finding -> told.add(finding.rule())));
    assertThat(
        bridge.write(wkt("LINEARRING (0 0, 1 0, 1 1, 0 0)")),
        is(text("LineString", "[[0,0],[1,0],[1,1],[0,0]]")));
    assertThat(bridge.write(wkt("MULTIPOINT (EMPTY, (1 2))")), is(text("MultiPoint", "[[1,2]]")));
    assertThat(
        bridge.write(wkt("LINESTRING M (1 2 50, 3 4 60)")),
        is(text("LineString", "[[1,2],[3,4]]")));
    assertThat(told, contains(Rule.EMPTY_PART_DROPPED, Rule.ORDINATES_DROPPED));
  }

  @Test
  void missingZIsNaNAndFurtherNumbersSurvive() {
    String mixed = text("LineString", "[[5,6],[7,8,90]]");
    assertThat(BRIDGE.read(mixed).getCoordinates()[0].getZ(), is(Double.NaN));
    assertThat(BRIDGE.write(BRIDGE.read(mixed)), is(mixed));
    String wide = text("LineString", "[[1,2,3,4,5],[6,7,8,9,10]]");
    assertThat(BRIDGE.write(BRIDGE.read(wide)), is(wide));
  }

  @ParameterizedTest
  @ValueSource(strings = {",1", ",1,2", ",1,2,3", ",1,2,3,4"})
  void jtsAlgorithmsWorkOnPositionsOfAnyLength(String more) {
    Geometry triangle =
        BRIDGE.read(text("Polygon", "[[[0,0#],[4,0#],[0,3#],[0,0#]]]".replace("#", more)));
    assertThat(
        List.of(triangle.getArea(), triangle.getLength(), triangle.reverse().norm().getArea()),
        contains(6.0, 12.0, 6.0));
    assertThat(triangle.buffer(1).contains(triangle.getCentroid()), is(true));
    assertThat(
        triangle.intersection(wkt("POLYGON ((0 0, 2 0, 2 9, 0 9, 0 0))")).getArea(),
        closeTo(4.5, 1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void coordinateThatIsNotFiniteIsRefusedWithItsPlace(double x) {
    GeometryFactory factory = new GeometryFactory();
    Geometry point = factory.createPoint(new Coordinate(x, 1));
    Geometry ring =
        factory.createPolygon(
            new Coordinate[] {
              new Coordinate(0, 0), new Coordinate(0, 1), new Coordinate(x, 1), new Coordinate(0, 0)
            });
    assertThat(
        assertThrows(GeoJsonException.class, () -> BRIDGE.write(point)).finding().pointer(),
        is("/coordinates"));
    assertThat(
        assertThrows(GeoJsonException.class, () -> BRIDGE.write(JtsFeature.of(ring)))
            .finding()
            .pointer(),
        is("/geometry/coordinates/0/2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'name','properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}} | 4326
          {'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::4326'}}    | 4326
          {'type':'EPSG','properties':{'code':'2154'}}                          | 2154
          {'type':'link','properties':{'href':'a.prj'}}                         | 0
          null                                                                  | 0
          """)
  void crsGivesTheSridAndNeverSwapsAxes(String crs, int srid) {
    Point point =
        BRIDGE.read(json("{'type':'Point','coordinates':[25,61],'crs':" + crs + "}"), Point.class);
    assertThat(List.of(point.getX(), point.getY()), contains(25.0, 61.0));
    assertThat(point.getSRID(), is(srid));
  }

  @Test
  void partsAndDerivedGeometriesHaveTheSrid() {
    Geometry points = BRIDGE.read(text("MultiPoint", "[[1,2],[3,4]]"));
    assertThat(
        List.of(points.getSRID(), points.getGeometryN(0).getSRID(), points.buffer(1).getSRID()),
        everyItem(is(4326)));
  }

  @Test
  void callersFactoryIsUsed() {
    GeometryFactory factory = new GeometryFactory(new PrecisionModel(10), 4326);
    Geometry point = BRIDGE.withFactory(factory).read(text("Point", "[1.234,5]"));
    assertThat(point.getFactory(), sameInstance(factory));
    assertThat(point.getCoordinate().x, is(1.234));
  }

  @Test
  void onlyWgs84IsWrittenAsRfc7946() {
    Geometry point = wkt("POINT (1 2)");
    for (int srid : new int[] {0, 4326}) {
      point.setSRID(srid);
      assertThat(BRIDGE.write(point), is(text("Point", "[1,2]")));
      assertThat(BRIDGE.withCodec(OF_2008).write(point), is(text("Point", "[1,2]")));
    }
    point.setSRID(25832);
    assertThat(
        assertThrows(GeoJsonException.class, () -> BRIDGE.write(point)).finding().rule(),
        is(Rule.UNSUPPORTED_CRS));
    assertThat(BRIDGE.read(BRIDGE.withCodec(OF_2008).write(point)).getSRID(), is(25832));
    assertThat(
        BRIDGE.withReprojection(srid -> xy -> xy[0] += 10).write(point),
        is(text("Point", "[11,2]")));
  }

  @Test
  void featureInALinkedSystemIsNeverRelabelled() {
    JtsFeature feature =
        BRIDGE.readFeature(
            json(
                "{'type':'Feature','crs':{'type':'link','properties':{'href':'a.prj'}},'geometry':"
                    + text("Point", "[1,2]")
                    + ",'properties':{}}"));
    assertThrows(GeoJsonException.class, () -> BRIDGE.write(feature));
    assertThat(BRIDGE.withCodec(OF_2008).toModel(feature).crs().href(), is("a.prj"));
  }

  @Test
  void collectionOf2008KeepsEachFeaturesSystem() {
    List<JtsFeature> features = new ArrayList<>();
    for (int srid : new int[] {2154, 2154, 4326, 3857}) {
      Geometry point = wkt("POINT (1 2)");
      point.setSRID(srid);
      features.add(JtsFeature.of(point));
    }
    String text = BRIDGE.withCodec(OF_2008).write(features);
    assertThat(OF_2008.read(text).crs().srid(), is(2154));
    assertThat(
        BRIDGE.readFeatures(text).stream().map(feature -> feature.geometry().getSRID()).toList(),
        contains(2154, 2154, 4326, 3857));
  }

  @Test
  void featureKeepsEveryMemberButAStaleBox() {
    String text =
        json(
            "{'type':'Feature','id':7,'bbox':[1,2,1,2],'geometry':{'type':'Point','coordinates':[1,2],'accuracy':5},'properties':null,'links':[]}");
    JtsFeature feature = BRIDGE.readFeature(text);
    assertThat(BRIDGE.write(feature), is(text));
    assertThat(
        BRIDGE.write(feature.withGeometry(wkt("POINT (3 4)"))),
        is(text.replace("\"bbox\":[1,2,1,2],", "").replace("[1,2]", "[3,4]")));
  }

  @Test
  void collectionsBoxIsComputedAnewOnlyIfItNoLongerHolds() throws IOException {
    for (String point : List.of("POINT (1 2)", "POINT (30 40)")) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      try (JtsFeatureWriter out = BRIDGE.openWriter(text)) {
        out.write(JtsFeature.of(wkt(point)));
        out.finish(FeatureCollection.of(List.of()).withBbox(BoundingBox.of(0, 0, 9, 9)));
      }
      assertThat(
          OF_2008.read(text.toByteArray()).bbox(),
          is(point.contains("30") ? BoundingBox.of(30, 40, 30, 40) : BoundingBox.of(0, 0, 9, 9)));
    }
  }

  @Test
  void featuresThatDifferOnlyInZAreNotEqual() {
    assertThat(
        JtsFeature.of(wkt("POINT Z (1 2 3)")),
        allOf(
            is(JtsFeature.of(wkt("POINT Z (1 2 3)"))), not(JtsFeature.of(wkt("POINT Z (1 2 4)")))));
  }

  @Test
  void listenerHearsOfUnlabelledProjectedNumbers() {
    List<Rule> told = new ArrayList<>();
    BRIDGE
        .withCodec(GeoJsonCodec.standard().withListener(finding -> told.add(finding.rule())))
        .write(wkt("POINT (500000 5400000)"));
    assertThat(told, contains(Rule.LATITUDE_RANGE));
  }

  @Test
  void writingWindsACopy() {
    String clockwise =
        text("Polygon", "[[[0,0],[0,9],[9,9],[9,0],[0,0]],[[2,2],[4,2],[4,4],[2,2]]]");
    Geometry polygon = BRIDGE.read(clockwise);
    assertThat(
        BRIDGE.write(polygon),
        is(text("Polygon", "[[[0,0],[9,0],[9,9],[0,9],[0,0]],[[2,2],[4,4],[4,2],[2,2]]]")));
    assertThat(BRIDGE.withoutWinding().write(polygon), is(clockwise));
    assertThat(BRIDGE.withWinding(Winding.CLOCKWISE).write(polygon), is(clockwise));
  }

  @Test
  void writerBoxesFeaturesAndTheirCollection() {
    String text =
        BRIDGE
            .withBbox()
            .write(
                List.of(
                    JtsFeature.of(wkt("POINT (177 -20)")),
                    JtsFeature.of(null),
                    JtsFeature.of(wkt("POINT (-178 -16)"))));
    FeatureCollection collection = GeoJsonCodec.standard().read(text, FeatureCollection.class);
    assertThat(collection.bbox(), is(BoundingBox.of(177, -20, -178, -16)));
    assertThat(collection.features().get(0).bbox(), is(BoundingBox.of(177, -20, 177, -20)));
    assertThat(collection.features().get(1).bbox(), nullValue());
  }

  @Property(seed = "7946", tries = 200)
  void generatedPolygonsComeBackToTheBit(@ForAll long seed) {
    Geometry star = star(new Random(seed));
    assertThat(numbers(BRIDGE.read(BRIDGE.withoutWinding().write(star))), is(numbers(star)));
  }
}
