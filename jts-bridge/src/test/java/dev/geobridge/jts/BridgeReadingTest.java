package dev.geobridge.jts;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.collection;
import static dev.geobridge.jts.Shapes.feature;
import static dev.geobridge.jts.Shapes.json;
import static dev.geobridge.jts.Shapes.text;
import static dev.geobridge.jts.Shapes.wkt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Specification;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureCollection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.GeometryEditor;

class BridgeReadingTest {
  private static final String POINT = text("Point", "[1,2]");
  private static final String ACROSS =
      text("Polygon", "[[[178,-18],[-179,-18],[-179,-16],[178,-16],[178,-18]]]");
  private static final String LINKED =
      json(
          "{'type':'Point','crs':{'type':'link','properties':{'href':'a.prj'}},'coordinates':[10,20]}");

  private final List<Finding> told = new ArrayList<>();
  private final JtsBridge listening =
      BRIDGE.withCodec(GeoJsonCodec.standard().withListener(told::add));

  @Test
  void bytesStreamsAndFilesGiveWhatTextGives(@TempDir Path folder) throws IOException {
    Path point =
        Files.writeString(
            folder.resolve("point.json"), POINT, java.nio.charset.StandardCharsets.UTF_16);
    Path feature = Files.writeString(folder.resolve("feature.json"), feature(POINT));
    assertThat(
        List.of(
            BRIDGE.read(point),
            BRIDGE.read(POINT.getBytes(UTF_8), Point.class),
            BRIDGE.read(staysOpen(POINT)),
            BRIDGE.readAsGeometry(feature),
            BRIDGE.readAsGeometry(staysOpen(POINT))),
        everyItem(is(wkt("POINT (1 2)"))));
    assertThat(
        List.of(
            BRIDGE.readFeature(feature),
            BRIDGE.readFeature(staysOpen(feature(POINT))),
            BRIDGE.readFeatures(feature).get(0)),
        everyItem(is(JtsFeature.of(wkt("POINT (1 2)")))));
  }

  @Test
  void anyInputIsOneGeometry() {
    assertThat(
        BRIDGE.readAsGeometry(collection(feature("null"), feature(POINT))), is(wkt("POINT (1 2)")));
    assertThat(
        BRIDGE.readAsGeometry(POINT + "\n" + feature(text("Point", "[3,4]"))),
        is(wkt("GEOMETRYCOLLECTION (POINT (1 2), POINT (3 4))")));
    assertThat(BRIDGE.readAsGeometry(collection()), is(wkt("GEOMETRYCOLLECTION EMPTY")));
  }

  @Test
  void listenerHearsOfALongEdgeThatStays() {
    JtsFeature fiji =
        listening.readFeature(
            json("{'type':'Feature','id':242,'properties':{},'geometry':" + ACROSS + "}"));
    assertThat(fiji.geometry().getArea(), is(357.0 * 2));
    assertThat(
        told.stream().map(f -> f.rule() + " " + f.pointer() + " " + f.featureId()).toList(),
        contains("long-edge /geometry/coordinates/0/0 242"));
  }

  @Test
  void cuttingAndPromotingAreOnRequest() {
    assertThat(
        listening.withAntimeridian(Antimeridian.LITERAL).read(ACROSS).getArea(), is(357.0 * 2));
    assertThat(told, empty());
    assertThat(
        listening.withAntimeridian(Antimeridian.SHORTEST).read(ACROSS).getArea(), is(3.0 * 2));
    assertThat(told.stream().map(Finding::rule).toList(), contains(Rule.ANTIMERIDIAN_CUT));
    assertThat(BRIDGE.withMulti().read(POINT, MultiPoint.class), is(wkt("MULTIPOINT ((1 2))")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1    | 3    | POLYGON ((1 0, 3 0, 3 5, 1 5, 1 0))
      170  | -160 | MULTIPOLYGON (((170 0, 180 0, 180 5, 170 5, 170 0)), ((-180 0, -160 0, -160 5, -180 5, -180 0)))
      170  | 200  | MULTIPOLYGON (((170 0, 180 0, 180 5, 170 5, 170 0)), ((-180 0, -160 0, -160 5, -180 5, -180 0)))
      -400 | 300  | POLYGON ((-180 0, 180 0, 180 5, -180 5, -180 0))
      -180 | 180  | POLYGON ((-180 0, 180 0, 180 5, -180 5, -180 0))
                180  | 190  | POLYGON ((-180 0, -170 0, -170 5, -180 5, -180 0))
          -190 | -180 | POLYGON ((170 0, 180 0, 180 5, 170 5, 170 0))
          7    | 7     | LINESTRING (7 0, 7 5)
      """)
  void boxBecomesTheGroundThatItCovers(double west, double east, String expected) {
    Geometry shape = BRIDGE.toJts(BoundingBox.of(west, 0, east, 5));
    assertThat(shape, is(wkt(expected)));
    assertThat(shape.getSRID(), is(4326));
  }

  @Test
  void geometryOfAnUnknownSystemIsRefusedUntilItHasAnSrid() {
    Geometry point = BRIDGE.read(LINKED);
    Geometry mixed =
        BRIDGE.read(
            json("{'type':'GeometryCollection','geometries':[" + POINT + "," + LINKED + "]}"));
    for (Geometry unknown : List.of(point, point.buffer(1), mixed)) {
      assertThat(
          assertThrows(GeoJsonException.class, () -> BRIDGE.write(unknown)).finding().rule(),
          is(Rule.UNSUPPORTED_CRS));
      assertThrows(GeoJsonException.class, () -> BRIDGE.write(JtsFeature.of(unknown)));
      assertThrows(GeoJsonException.class, () -> Normalizer.standard().normalize(unknown));
    }
    assertThat(
        BRIDGE
            .withCodec(GeoJsonCodec.standard().withSpecification(Specification.GEOJSON_2008))
            .write(point),
        is(LINKED));
    point.setSRID(4326);
    assertThat(BRIDGE.write(point), is(text("Point", "[10,20]")));
  }

  @Test
  void esriCodeKeepsItsAuthority() {
    String point =
        json("{'type':'Point','crs':" + Crs.named("ESRI:102003") + ",'coordinates':[1,2]}");
    assertThat(
        BRIDGE
            .withCodec(GeoJsonCodec.standard().withSpecification(Specification.GEOJSON_2008))
            .write(BRIDGE.read(point)),
        is(point));
    assertThat(
        assertThrows(GeoJsonException.class, () -> BRIDGE.write(BRIDGE.read(point))).getMessage(),
        containsString("not ESRI:102003"));
  }

  @Test
  void foreignMembersSurviveAChangeOfType() {
    JtsFeature feature =
        BRIDGE.readFeature(
            feature(
                json(
                    "{'type':'GeometryCollection','geometries':[],'coordinates':1,'_coordinates':2}")));
    assertThat(
        BRIDGE.write(feature.withGeometry(wkt("POINT (1 2)"))),
        is(
            feature(
                json("{'type':'Point','coordinates':[1,2],'__coordinates':1,'_coordinates':2}"))));
  }

  @Test
  void boxOfACollectionFollowsItsFeaturesIntoDegrees() throws IOException {
    Geometry metres = wkt("POINT (1000 2000)");
    metres.setSRID(3857);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (JtsFeatureWriter out =
        BRIDGE
            .withReprojection(srid -> xy -> Arrays.setAll(xy, i -> xy[i] / 100))
            .openWriter(text)) {
      out.write(JtsFeature.of(metres));
      out.finish(FeatureCollection.of(List.of()).withBbox(BoundingBox.of(0, 0, 5000, 5000)));
    }
    assertThat(
        GeoJsonCodec.standard().read(text.toByteArray()).bbox(),
        is(BoundingBox.of(10, 20, 10, 20)));
  }

  /** The way that docs/migrating.md gives. */
  @Test
  void flatGeometryTakesHeightsOnceItsCoordinatesAreCopied() {
    Geometry geometry = BRIDGE.read(POINT);
    Geometry raised =
        new GeometryEditor()
            .edit(
                geometry,
                new GeometryEditor.CoordinateOperation() {
                  @Override
                  public Coordinate[] edit(Coordinate[] flat, Geometry part) {
                    return Arrays.stream(flat).map(Coordinate::new).toArray(Coordinate[]::new);
                  }
                });
    raised.getCoordinate().setZ(5);
    assertThat(BRIDGE.write(raised), is(text("Point", "[1,2,5]")));
  }

  private static InputStream staysOpen(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8)) {
      @Override
      public void close() {
        throw new AssertionError("closed");
      }
    };
  }
}
