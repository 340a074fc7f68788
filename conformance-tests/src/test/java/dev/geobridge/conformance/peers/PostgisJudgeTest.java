package dev.geobridge.conformance.peers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;

import dev.geobridge.jts.Ewkb;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.proj4j.Proj4jReprojection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

@EnabledIfSystemProperty(named = Postgis.URL, matches = ".+", disabledReason = Postgis.WITHOUT)
class PostgisJudgeTest extends Postgis {
  private final Random random = new Random(7946);

  @Test
  void verdictEqualsStIsValidOnTwelveThousandGeneratedPolygons() throws SQLException {
    List<String> shapes = Stream.generate(this::scribble).limit(12_000).toList();
    List<Object> verdicts = judge("ST_IsValid(g, 0)", shapes);
    for (int i = 0; i < shapes.size(); i++) {
      assertThat(
          shapes.get(i),
          Validator.standard().validate(shapes.get(i)).isValid(),
          is(verdicts.get(i)));
    }
    assertThat(Collections.frequency(verdicts, true), allOf(greaterThan(2000), lessThan(10_000)));
  }

  @Test
  void repairedAndRoundedPolygonsAreValidAndCounterclockwise() throws SQLException {
    Normalizer normalizer = Normalizer.standard().withRepair().withDecimals(1);
    List<String> shapes =
        Stream.generate(this::scribble).limit(3000).map(normalizer::normalize).toList();
    assertThat(
        judge("ST_IsValid(g, 0) and (ST_IsEmpty(g) or ST_IsPolygonCCW(g))", shapes),
        everyItem(is((Object) true)));
    assertThat(shapes.stream().map(normalizer::normalize).toList(), is(shapes));
  }

  @ParameterizedTest
  @CsvSource({
    "3857, -20000000, -15000000, 20000000, 15000000",
    "25832, 200000, 4300000, 900000, 7900000",
    "2154, 100000, 6050000, 1200000, 7100000",
    "27700, 200000, 50000, 600000, 950000",
    "32618, 200000, 100000, 800000, 8000000",
    "3035, 3000000, 2000000, 5000000, 4000000",
    "4258, -5, 40, 25, 65"
  })
  void reprojectionAgreesWithStTransform(
      int srid, double west, double south, double east, double north) throws SQLException {
    Coordinate[] places =
        Stream.generate(
                () ->
                    new Coordinate(random.nextDouble(west, east), random.nextDouble(south, north)))
            .limit(500)
            .toArray(Coordinate[]::new);
    Geometry points =
        new GeometryFactory(new PrecisionModel(), srid).createMultiPointFromCoords(places);

    Coordinate[] theirs =
        Ewkb.read(
                (byte[])
                    value(
                        "select ST_AsEWKB(ST_Transform(ST_GeomFromEWKB(?), 4326))",
                        Ewkb.write(points)))
            .getCoordinates();
    Coordinate[] ours =
        Normalizer.standard()
            .withReprojection(Proj4jReprojection.standard())
            .normalize(points)
            .getCoordinates();
    assertThat(ours.length, is(theirs.length));
    double worst =
        IntStream.range(0, ours.length)
            .mapToDouble(i -> ours[i].distance(theirs[i]))
            .max()
            .orElseThrow();
    System.out.println(
        "EPSG:" + srid + " differs from ST_Transform by at most " + worst + " degrees");
    assertThat(worst, lessThan(1e-7));
  }

  /** One or two polygons on a coarse grid, where rings often touch, cross, nest and collapse. */
  private String scribble() {
    List<String> polygons = new ArrayList<>();
    for (int part = random.nextInt(4) / 3; part >= 0; part--) {
      List<String> rings =
          new ArrayList<>(
              List.of(random.nextInt(3) == 0 ? "[[0,0],[12,0],[12,12],[0,12],[0,0]]" : ring(12)));
      for (int hole = random.nextInt(6) - 2; hole > 0; hole--) {
        rings.add(ring(5));
      }
      polygons.add(rings.toString());
    }
    return polygons.size() == 1
        ? "{\"type\":\"Polygon\",\"coordinates\":" + polygons.get(0) + "}"
        : "{\"type\":\"MultiPolygon\",\"coordinates\":" + polygons + "}";
  }

  private String ring(int size) {
    int x = random.nextInt(13 - size);
    int y = random.nextInt(13 - size);
    List<String> corners =
        Stream.generate(
                () ->
                    "["
                        + (x + random.nextInt(size + 1))
                        + ","
                        + (y + random.nextInt(size + 1))
                        + "]")
            .limit(3 + random.nextInt(3) * random.nextInt(3))
            .toList();
    return "[" + String.join(",", corners) + "," + corners.get(0) + "]";
  }
}
