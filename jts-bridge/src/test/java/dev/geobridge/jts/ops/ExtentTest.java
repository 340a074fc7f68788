package dev.geobridge.jts.ops;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.wkt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class ExtentTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MULTIPOINT ((177 -20), (-178 -16))                           | [177,-20,-178,-16]
          MULTIPOINT ((-170 0), (-85 0), (0 0), (85 0), (170 1))       | [-170,0,170,1]
          MULTIPOINT ((-90 0), (90 1))                                 | [-90,0,90,1]
          LINESTRING (-170 0, 170 1)                                   | [-170,0,170,1]
          POINT (190 5)                                                | [-170,5,-170,5]
          GEOMETRYCOLLECTION (POINT Z (1 2 3), POINT (4 5))            | [1,2,3,4,5,3]
          POINT M (1 2 3)                                              | [1,2,1,2]
          MULTIPOINT ((500000 5400000), (-500000 10))                  | [-500000,10,500000,5400000]
          POLYGON EMPTY                                                | null
          """)
  void boxFollowsSection5(String geometry, String box) {
    assertThat(String.valueOf(Extent.of(wkt(geometry)).toBoundingBox()), is(box));
  }

  @Test
  void projectedSystemOrTheOptionGivesMinimaAndMaxima() {
    Geometry points = wkt("MULTIPOINT ((177 -20), (-178 -16))");
    assertThat(Extent.plain(points).toBoundingBox(), is(BoundingBox.of(-178, -20, 177, -16)));
    points.setSRID(3857);
    assertThat(Extent.of(points).toBoundingBox(), is(BoundingBox.of(-178, -20, 177, -16)));
  }

  @Property(seed = "7946", tries = 300)
  void boxHoldsEveryPositionInWhateverOrderExtentsMerge(@ForAll long seed) {
    Random random = new Random(seed);
    List<Position> positions =
        Stream.generate(
                () ->
                    Position.lonLat(
                        random.nextDouble(-180, 180),
                        random.nextDouble(-90, 90),
                        random.nextGaussian()))
            .limit(random.nextInt(1, 12))
            .toList();
    List<Extent> extents =
        new ArrayList<>(
            positions.stream()
                .map(position -> Extent.of(BRIDGE.toJts(GeoJsonPoint.of(position))))
                .toList());
    Extent all = extents.stream().reduce(Extent.empty(), Extent::merge);
    Collections.shuffle(extents, random);
    assertThat(extents.stream().reduce(Extent.empty(), Extent::merge), is(all));
    assertThat(positions.stream().filter(all.toBoundingBox()::contains).toList(), is(positions));
  }
}
