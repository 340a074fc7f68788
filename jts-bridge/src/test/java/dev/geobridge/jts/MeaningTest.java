package dev.geobridge.jts;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.collection;
import static dev.geobridge.jts.Shapes.feature;
import static dev.geobridge.jts.Shapes.json;
import static dev.geobridge.jts.Shapes.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** Ordinary input is not refused, and nothing changes its meaning without a word. */
class MeaningTest {
  @Test
  void readerGoesOnAfterAGeometryThatItCannotCut() throws IOException {
    String lines =
        "{\"type\":\"Point\",\"coordinates\":[1,95]}\n{\"type\":\"Point\",\"coordinates\":[1,2]}";
    JtsBridge cutting = JtsBridge.standard().withAntimeridian(Antimeridian.SHORTEST);
    try (JtsFeatureReader in = cutting.openReader(lines.getBytes(UTF_8))) {
      Iterator<JtsFeature> features = in.iterator();
      assertTrue(features.hasNext());
      assertThrows(GeoJsonException.class, features::next);
      assertEquals("POINT (1 2)", features.next().geometry().toText());
    }
  }

  private final List<Finding> told = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:0", "EPSG:-1", "urn:ogc:def:crs:EPSG::0"})
  void crsOfNoCodeIsAsGoodAsNone(String name) {
    String plain = text("Point", "[1,2]");
    String text = plain.replace("}", ",\"crs\":" + Crs.named(name) + "}");
    assertEquals(4326, BRIDGE.read(text).getSRID());
    assertEquals(plain, BRIDGE.write(BRIDGE.read(text)));
    assertEquals(plain, Normalizer.standard().normalize(text));
    assertEquals(
        3857,
        BRIDGE.withFactory(new GeometryFactory(new PrecisionModel(), 3857)).read(text).getSRID());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[[0.0,1],[2,0],[2,2],[-0.0,1]]", "[[1,-0.0,0],[2,0,1],[2,2,1],[1,0,-0.0]]"})
  void ringClosesOnTheBitsOfItsFirstPosition(String ring) {
    List<List<Double>> numbers = Shapes.numbers(Shapes.polygon("[" + ring + "]"));
    assertEquals(numbers.get(0), numbers.get(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      LineString      | [[179,0],[181,2],[182,2]]             | {'coordTimes':[1,2,3],'tags':[1,2]}  | /properties/coordTimes
      LineString      | [[1,0],[1,0],[2,2]]                   | {'at':{'times':['a','b','c']}}       | /properties/at/times
      MultiLineString | [[[179,0],[181,2]],[[1,1],[2,2]]]     | {'coordTimes':[[1,2],[3,4]]}         | /properties/coordTimes
      Polygon         | [[[0,0],[0,1],[1,1],[0,0]]]           | {'times':[1,2,3,4]}                  | /properties/times
      LineString      | [[181,0],[182,2],[183,2]]             | {'coordTimes':[1,2,3]}               |
      """)
  void arrayWithAValueForEachPositionIsWarnedOfWhenTheyChange(
      String type, String coordinates, String properties, String pointer) {
    String text = feature(text(type, coordinates)).replace("{}", json(properties));
    List<String> expected = pointer == null ? List.of() : List.of(pointer);
    Normalizer normalizer = Normalizer.standard().withoutRepeats().withListener(told::add);
    normalizer.normalize(text);
    assertEquals(expected, stalePointers());
    normalizer.normalize(BRIDGE.readFeature(text));
    assertEquals(expected, stalePointers());
  }

  @Test
  void cuttingOnReadingWarnsOfSuchAnArrayToo() {
    BRIDGE
        .withAntimeridian(Antimeridian.LITERAL)
        .withCodec(GeoJsonCodec.standard().withListener(told::add))
        .readFeature(
            feature(text("LineString", "[[179,0],[181,2]]")).replace("{}", json("{'t':[1,2]}")));
    assertEquals(List.of("/properties/t"), stalePointers());
  }

  @Test
  void ewkbOfAnUnknownSystemIsRefusedUntilItHasAnSrid() {
    Geometry unknown =
        BRIDGE.read(text("Point", "[1,2]").replace("}", ",\"crs\":" + Crs.named("local") + "}"));
    assertEquals(
        Rule.UNSUPPORTED_CRS,
        assertThrows(GeoJsonException.class, () -> Ewkb.write(unknown.buffer(1))).finding().rule());
    unknown.setSRID(3857);
    assertEquals(3857, Ewkb.read(Ewkb.write(unknown)).getSRID());

    Geometry mixed = new GeometryFactory().createGeometryCollection(new Geometry[] {unknown});
    assertEquals(
        Rule.UNSUPPORTED_CRS,
        assertThrows(GeoJsonException.class, () -> Ewkb.write(mixed)).finding().rule());
  }

  @Test
  void metresThatLostTheirSridAreRefusedWithThatCause() {
    Geometry field = Shapes.wkt("LINESTRING (500000 5800000, 500100 5800100)");
    field.setSRID(25832);
    JtsBridge bridge = BRIDGE.withReprojection(srid -> xy -> Arrays.setAll(xy, i -> xy[i] / 1e5));
    assertThat(
        assertThrows(GeoJsonException.class, () -> bridge.write(field.getCentroid())).getMessage(),
        containsString("setSRID"));
    assertEquals(text("Point", "[1,2]"), bridge.write(Shapes.wkt("POINT (1 2)")));
  }

  @Test
  void crsAfterTheFeaturesIsFoundInGzipAndInUtf16() throws IOException {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      String[] features =
          Stream.generate(
                  () ->
                      feature(
                          text(
                              "Point",
                              "[" + random.nextDouble() + "," + random.nextDouble() + "]")))
              .limit(6000)
              .toArray(String[]::new);
      // In UTF-16, this character has the bytes of two closing brackets.
      String text =
          collection(features)
              .replaceFirst("}$", ",\"name\":\"\u5d5d\",\"crs\":" + Crs.epsg(3857) + "}");
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
      }
      for (byte[] bytes : List.of(packed.toByteArray(), text.getBytes(StandardCharsets.UTF_16))) {
        assertEquals(3857, BRIDGE.readFeatures(bytes).get(0).geometry().getSRID());
      }
    }
  }

  @Test
  void boxIsParsedFromItsOwnText() {
    for (BoundingBox box :
        List.of(BoundingBox.of(170, -1e-9, -170, 2.5), BoundingBox.of(-180, 2, 3, 180, 5, 6))) {
      assertEquals(box, BoundingBox.parse(box.toString()));
    }
    assertThrows(IllegalArgumentException.class, () -> BoundingBox.parse("[1,2,3,4"));
  }

  private List<String> stalePointers() {
    List<String> pointers =
        told.stream()
            .filter(finding -> finding.rule() == Rule.STALE_PROPERTY)
            .map(Finding::pointer)
            .toList();
    told.clear();
    return pointers;
  }
}
