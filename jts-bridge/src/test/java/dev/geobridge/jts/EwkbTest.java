package dev.geobridge.jts;

import static dev.geobridge.jts.Shapes.EVERY_KIND;
import static dev.geobridge.jts.Shapes.numbers;
import static dev.geobridge.jts.Shapes.wkt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.notNullValue;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.process.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.WKBWriter;

class EwkbTest {
  static List<String> everyKind() {
    return Stream.concat(
            EVERY_KIND.stream(),
            Stream.of("LINESTRING M (1 2 50, 3 4 60)", "MULTIPOINT (EMPTY, (1 2))"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void everyKindComesBackWithItsSridOnTheFactory(String text) {
    Geometry geometry = wkt(text);
    geometry.setSRID(2154);
    Geometry back = Ewkb.readHex(Ewkb.writeHex(geometry));
    assertThat(back.toText(), is(geometry.toText()));
    assertThat(numbers(back), is(numbers(geometry)));
    assertThat(back.getFactory().getSRID(), is(2154));
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void bigEndianBytesFromJtsAreRead(String text) {
    assertThat(Ewkb.read(new WKBWriter().write(wkt(text))).toText(), is(wkt(text).toText()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'LineString','coordinates':[[1,2,3],[4,5]]                          | /coordinates/1            | no height
          'LineString','coordinates':[[1,2],[4,5,6]]                          | /coordinates/1            | a height and the first has none
          'LineString','coordinates':[[1,2,3,4],[4,5,6]]                      | /coordinates/1            | no measure
          'MultiPoint','coordinates':[[1,2,3],[4,5]]                          | /coordinates/1            | no height
          'Polygon','coordinates':[[[0,0,1],[9,0,1],[9,9,1],[0,0,1]],[[5,1],[7,3],[7,1],[5,1]]] | /coordinates/1/0 | no height
          'GeometryCollection','geometries':[{'type':'Point','coordinates':[1,2,3]},{'type':'Point','coordinates':[1,2,3,4]}] | /geometries/1/coordinates | a measure and
          """,
      quoteCharacter = '`')
  void heightOrMeasureOfOnlySomePositionsIsRefusedWithACureThatWorks(
      String members, String pointer, String fault) {
    Geometry mixed = JtsBridge.standard().read(("{'type':" + members + "}").replace('\'', '"'));
    Finding finding = refusalOf(mixed);
    assertThat(finding.rule(), is(Rule.MIXED_DIMENSIONS));
    assertThat(finding.severity(), is(Severity.ERROR));
    assertThat(finding.pointer(), is(pointer));
    assertThat(finding.message(), containsString(fault));
    assertThat(finding.message(), containsString("force 2D"));
    Geometry flat = Normalizer.standard().withForce2d().normalize(mixed);
    assertThat(Ewkb.read(Ewkb.write(flat)).toText(), is(mixed.toText()));
  }

  @Test
  void numberThatIsNotFiniteIsRefused() {
    double infinity = Double.POSITIVE_INFINITY;
    for (Coordinate bad :
        List.of(
            new Coordinate(Double.NaN, 1),
            new Coordinate(Double.NaN, Double.NaN),
            new Coordinate(1, -infinity),
            new Coordinate(1, 2, infinity),
            new CoordinateXYM(1, 2, infinity))) {
      assertThat(refusalOf(new GeometryFactory().createPoint(bad)).rule(), is(Rule.BAD_POSITION));
    }
  }

  @Test
  void emptyPartDoesNotCountAsFlat() {
    GeometryFactory factory = new GeometryFactory();
    Geometry points =
        factory.createMultiPoint(
            new Point[] {factory.createPoint(), factory.createPoint(new Coordinate(1, 2, 3))});
    assertThat(Ewkb.read(Ewkb.write(points)).getGeometryN(1).getCoordinate().getZ(), is(3.0));
  }

  @Test
  void partsInDifferentSystemsAreRefusedButARelabelledWholeIsNot() {
    GeometryFactory mercator = new GeometryFactory(new PrecisionModel(), 3857);
    Point metres = mercator.createPoint(new Coordinate(1, 2));
    Point degrees =
        new GeometryFactory(new PrecisionModel(), 4326).createPoint(new Coordinate(1, 2));
    for (GeometryFactory factory : List.of(mercator, new GeometryFactory())) {
      assertThat(
          refusalOf(factory.createMultiPoint(new Point[] {metres, degrees})).rule(),
          is(Rule.UNSUPPORTED_CRS));
    }
    Geometry relabelled = mercator.createMultiPoint(new Point[] {metres, metres});
    relabelled.setSRID(2154);
    assertThat(Ewkb.read(Ewkb.write(relabelled)).getSRID(), is(2154));
  }

  private static Finding refusalOf(Geometry geometry) {
    return assertThrows(GeoJsonException.class, () -> Ewkb.write(geometry)).finding();
  }

  @Test
  void damagedBytesGiveAGeometryOrARefusal() {
    byte[] sound =
        Ewkb.write(wkt("GEOMETRYCOLLECTION (POINT (1 2), MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0))))"));
    for (int at = 0; at < sound.length; at++) {
      byte[] cut = Arrays.copyOf(sound, at);
      assertThat(
          assertThrows(GeoJsonException.class, () -> Ewkb.read(cut)).getMessage(),
          containsString("cut off"));
      for (int value = 0; value < 256; value++) {
        byte[] changed = sound.clone();
        changed[at] = (byte) value;
        try {
          assertThat(Ewkb.read(changed), notNullValue());
        } catch (GeoJsonException e) {
          assertThat(e.finding().rule(), is(Rule.BAD_WKB));
        }
      }
    }
  }
}
