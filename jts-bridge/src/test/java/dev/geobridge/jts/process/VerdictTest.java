package dev.geobridge.jts.process;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.geobridge.jts.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The validator's verdict beside that of JTS, on small grids where everything touches. */
class VerdictTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  @Property(seed = "7946", tries = 30_000)
  void verdictIsThatOfJts(@ForAll long seed) {
    Random random = new Random(seed);
    Polygon[] parts = new Polygon[random.nextInt(1, 4)];
    Arrays.setAll(parts, i -> polygon(random));
    Geometry geometry = FACTORY.createMultiPolygon(parts);
    assertThat(
        geometry.toText(),
        Validator.standard().validate(geometry).isValid(),
        is(geometry.isValid()));
  }

  @Property(seed = "7946", tries = 300)
  void unionOfCellsIsValidUntilAnotherCellOverlapsIt(@ForAll long seed) {
    Random random = new Random(seed);
    Geometry cells = Shapes.cells(random);
    assertThat(cells.toText(), Validator.standard().validate(cells).errors(), is(0L));
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < cells.getNumGeometries(); i++) {
      parts.add(cells.getGeometryN(i));
    }
    parts.add(
        Shapes.moved(
            FACTORY.createPolygon(ring(random, 0, 0, 3)), x -> x / 4 + seed % 3, y -> y / 4 + 3));
    Collections.shuffle(parts, random);
    Geometry more = FACTORY.buildGeometry(parts);
    assertThat(more.toText(), Validator.standard().validate(more).isValid(), is(more.isValid()));
  }

  private static Polygon polygon(Random random) {
    int west = random.nextInt(8);
    int south = random.nextInt(8);
    int size = random.nextInt(2, 9);
    LinearRing[] holes = new LinearRing[random.nextInt(6) / 2 * random.nextInt(2)];
    Arrays.setAll(
        holes, i -> ring(random, west + random.nextInt(size), south + random.nextInt(size), 3));
    LinearRing shell =
        random.nextBoolean()
            ? ring(random, west, south, size)
            : ((Polygon) FACTORY.toGeometry(new Envelope(west, west + size, south, south + size)))
                .getExteriorRing();
    return FACTORY.createPolygon(shell, holes);
  }

  private static LinearRing ring(Random random, int west, int south, int size) {
    Coordinate[] ring = new Coordinate[random.nextInt(4) > 0 ? 4 : random.nextInt(5, 9)];
    Arrays.setAll(
        ring,
        i -> new Coordinate(west + random.nextInt(size + 1), south + random.nextInt(size + 1)));
    ring[ring.length - 1] = ring[0].copy();
    return FACTORY.createLinearRing(ring);
  }
}
