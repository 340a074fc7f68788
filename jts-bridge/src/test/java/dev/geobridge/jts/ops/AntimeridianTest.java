package dev.geobridge.jts.ops;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.EVERY_KIND;
import static dev.geobridge.jts.Shapes.cells;
import static dev.geobridge.jts.Shapes.moved;
import static dev.geobridge.jts.Shapes.numbers;
import static dev.geobridge.jts.Shapes.polygon;
import static dev.geobridge.jts.Shapes.star;
import static dev.geobridge.jts.Shapes.text;
import static dev.geobridge.jts.Shapes.wkt;
import static dev.geobridge.jts.ops.Antimeridian.AUTO;
import static dev.geobridge.jts.ops.Antimeridian.SHORTEST;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.sameInstance;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.Shapes;
import dev.geobridge.jts.process.BboxCalculator;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.model.BoundingBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class AntimeridianTest {
  @Test
  void lineIsCutWithZInterpolated() {
    Geometry cut = SHORTEST.cut(BRIDGE.read(text("LineString", "[[170,45,0],[-170,55,100]]")));
    assertThat(
        BRIDGE.write(cut),
        is(text("MultiLineString", "[[[170,45,0],[180,50,50]],[[-180,50,50],[-170,55,100]]]")));
    assertThat(Extent.of(cut).toBoundingBox(), is(BoundingBox.of(170, 45, 0, -170, 55, 100)));
  }

  @Test
  void measuresAreInterpolatedAndStayMeasures() {
    assertThat(
        numbers(SHORTEST.cut(wkt("LINESTRING M (-175 0 0, 165 4 40)"))),
        is(numbers(wkt("MULTILINESTRING M ((-175 0 0, -180 1 10), (180 1 10, 165 4 40))"))));
  }

  @Test
  void lineThatOnlyTouchesStaysWhole() {
    assertThat(
        SHORTEST.cut(wkt("LINESTRING (170 0, -180 1, 170 2)")),
        is(wkt("LINESTRING (170 0, 180 1, 170 2)")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SHORTEST | 2 | 300  | [170,-10,-170,10]   | [[[-170,10],[170,10],[170,-10],[-170,-10],[-170,10]],[[175,5],[-175,5],[-175,-5],[175,-5],[175,5]]]
          SHORTEST | 2 | 40   | [176,10,-174,14]    | [[[176,10],[176,14],[-174,14],[-174,10],[176,10]]]
          SHORTEST | 1 | 1    | [179,20,180,21]     | [[[179,20],[-180,20],[-180,21],[179,21],[179,20]]]
          SHORTEST | 1 | 4800 | [-180,-90,180,-75]  | [[[0,-80],[120,-75],[-120,-75],[0,-80]]]
          SHORTEST | 1 | 3600 | [-180,70,180,80]    | [[[0,70],[120,70],[-120,70],[0,70]],[[0,80],[120,80],[-120,80],[0,80]]]
          SHORTEST | 2 | 200  | [170,80,-170,90]    | [[[170,80],[-170,80],[-170,90],[170,90],[170,80]]]
          AUTO     | 1 | 35950| [-180,-40,179.5,60] | [[[-180,-40],[179.5,-40],[179.5,60],[-180,60],[-180,-40]]]
          AUTO     | 2 | 2200 | [160,0,20,10]       | [[[-200,0],[20,0],[20,10],[-200,10],[-200,0]]]
          LITERAL  | 1 | 3600 | [-180,0,180,10]     | [[[0,0],[360,0],[360,10],[0,10],[0,0]]]
          AUTO     | 1 | 10   | [170,0,180,1]       | [[[170,0],[180.00000000000014,0],[180.00000000000014,1],[170,1],[170,0]]]
          """)
  void polygonIsCutTheSameInEitherDirection(
      Antimeridian mode, int parts, double area, String bbox, String rings) {
    for (Geometry polygon : List.of(polygon(rings), polygon(rings).reverse())) {
      Geometry cut = mode.cut(polygon);
      assertThat(cut.getNumGeometries(), is(parts));
      assertThat(cut.getArea(), closeTo(area, 1e-9));
      assertThat(cut.isValid(), is(true));
      assertThat(Extent.of(cut).toBoundingBox().toString(), is(bbox));
      assertThat(mode.cut(cut), sameInstance(cut));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {",1", ",1,2", ",1,2,3"})
  void invalidPolygonWithFurtherNumbersIsCutRepairedAndRounded(String more) {
    String bowTie =
        text("Polygon", "[[[172,0#],[182,0#],[176,6#],[178,6#],[172,0#]]]".replace("#", more));
    Geometry result =
        BRIDGE.read(Normalizer.standard().withRepair().withDecimals(0).normalize(bowTie));
    assertThat(result.getArea(), closeTo(26, 1e-9));
    assertThat(BRIDGE.write(result), containsString("[180,2" + more + "]"));
  }

  @Test
  void spikeOfOneUnitInTheLastPlaceGainsNoRepeat() {
    Geometry cut =
        AUTO.cut(polygon("[[[181,0],[182,5],[181,5],[179.99999999999997,5],[181,5],[181,0]]]"));
    for (int part = 0; part < cut.getNumGeometries(); part++) {
      assertThat(
          cut.toText(),
          CoordinateArrays.hasRepeatedPoints(cut.getGeometryN(part).getCoordinates()),
          is(false));
    }
  }

  @Test
  void validSliverAsThinAsARoundingErrorStaysValid() {
    Geometry sliver =
        polygon(
            "[[[-225,45.299999999999756],[-270,45.29999999999973],[-585,45.29999999999973],[-225,45.299999999999756]]]");
    assertThat(List.of(sliver.isValid(), AUTO.cut(sliver).isValid()), contains(true, true));
  }

  @Test
  void namedPoleOverridesTheSmallerCap() {
    Geometry ring = polygon("[[[0,-80],[120,-75],[-120,-75],[0,-80]]]");
    assertThat(SHORTEST.cut(ring, null, Pole.NORTH).getArea(), closeTo(360 * 180 - 4800, 1e-9));
  }

  @ParameterizedTest
  @EnumSource(Antimeridian.class)
  void wholeWorldAndEveryOrdinaryGeometryAreLeftAlone(Antimeridian mode) {
    Geometry world = polygon("[[[-180,-90],[180,-90],[180,90],[-180,90],[-180,-90]]]");
    assertThat(mode.cut(world), sameInstance(world));
    EVERY_KIND.stream()
        .map(Shapes::wkt)
        .forEach(geometry -> assertThat(mode.cut(geometry), sameInstance(geometry)));
  }

  @Test
  void autoTakesTheShortWayOnlyIfTheBoxSaysSo() {
    Geometry line = wkt("LINESTRING (-170 10, 170 11)");
    assertThat(AUTO.cut(line), sameInstance(line));
    assertThat(AUTO.cut(line, BoundingBox.of(175, 10, 172, 11), null), sameInstance(line));
    assertThat(AUTO.cut(line, BoundingBox.of(170, 10, -170, 11), null).getNumGeometries(), is(2));
  }

  @Test
  void numbersThatAreNoDegreesAreNeverWrapped() {
    assertThat(
        assertThrows(GeoJsonException.class, () -> AUTO.cut(wkt("POINT (1801 0)"))).getMessage(),
        containsString("projected"));
    assertThat(
        assertThrows(GeoJsonException.class, () -> AUTO.cut(wkt("POINT (35 139)"))).getMessage(),
        containsString("swapped"));
  }

  @Property(seed = "7946", tries = 500)
  void shiftedStarKeepsItsAreaLengthAndBox(@ForAll long seed) {
    Random random = new Random(seed);
    double shift =
        random.nextBoolean() ? random.nextDouble(160, 200) : random.nextDouble(-690, 690);
    Polygon star = star(random);
    checkShifted(star, shift);
    Geometry line = star.getFactory().createLineString(star.getExteriorRing().getCoordinates());
    assertThat(
        SHORTEST.cut(moved(line, x -> Math.IEEEremainder(x + shift, 360), y -> y)).getLength(),
        closeTo(line.getLength(), 1e-8));
  }

  @Property(seed = "7946", tries = 500)
  void shapeWithEdgesAndCornersOnTheAntimeridianKeepsItsArea(@ForAll long seed) {
    Random random = new Random(seed);
    checkShifted(cells(random), 180 + random.nextInt(-2, 3) / 2.0);
  }

  @Property(seed = "7946", tries = 1000)
  void anyScribbleCanBeCutAndThenStaysAsItIs(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> rings = new ArrayList<>();
    for (int ring = random.nextInt(3); ring >= 0; ring--) {
      List<String> corners =
          Stream.generate(
                  () -> "[" + 30 * random.nextInt(-8, 9) + "," + 30 * random.nextInt(-3, 4) + "]")
              .limit(random.nextInt(3, 9))
              .toList();
      rings.add("[" + String.join(",", corners) + "," + corners.get(0) + "]");
    }
    for (Antimeridian mode : Antimeridian.values()) {
      Geometry cut = mode.cut(polygon(rings.toString()));
      assertThat(new Envelope(-180, 180, -90, 90).covers(cut.getEnvelopeInternal()), is(true));
      assertThat(rings.toString(), mode.cut(cut), sameInstance(cut));
    }
  }

  private static void checkShifted(Geometry shape, double shift) {
    Geometry unwrapped = moved(shape, x -> x + shift, y -> y);
    Geometry wrapped = moved(unwrapped, x -> Math.IEEEremainder(x, 360), y -> y);
    BoundingBox before =
        BboxCalculator.standard()
            .withAntimeridian(SHORTEST)
            .measure(BRIDGE.write(wrapped))
            .toBoundingBox();
    for (Geometry cut : List.of(SHORTEST.cut(wrapped), AUTO.cut(unwrapped))) {
      assertThat(unwrapped.toText(), cut.isValid(), is(true));
      assertThat(unwrapped.toText(), cut.getArea(), closeTo(shape.getArea(), 1e-8));
      assertThat(Extent.of(cut).toBoundingBox(), is(before));
    }
    double width = before.east() - before.west() + (before.crossesAntimeridian() ? 360 : 0);
    assertThat(width, closeTo(shape.getEnvelopeInternal().getWidth(), 1e-9));
  }
}
