package dev.geobridge.jts.process;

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
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.sameInstance;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Container;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureId;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class OptionsTest {
  private static final Normalizer NORMALIZER = Normalizer.standard();
  private static final String UTM = "\"crs\":" + Crs.epsg(25832);
  private static final String METRES =
      feature(text("LineString", "[[500000,5400000],[-600000,5400001]]"));

  @Test
  void planarInputKeepsItsNumbersAndItsCrs() {
    String layer = collection(METRES).replace("\"features\"", UTM + ",\"features\"");
    assertThat(NORMALIZER.withPlanar().normalize(layer), is(layer));
    assertThat(
        NORMALIZER.withPlanar().withContainer(Container.LINES).normalize(layer),
        is(METRES.replace("\"geometry\"", UTM + ",\"geometry\"") + "\n"));
    assertThat(Validator.standard().withPlanar().validate(layer).findings(), empty());
    assertThat(Validator.standard().withPlanar().validate(METRES).findings(), empty());
    assertThat(
        BboxCalculator.standard().withPlanar().measure(METRES).toBoundingBox(),
        is(BoundingBox.of(-600000, 5400000, 500000, 5400001)));
  }

  @Test
  void planarGeometryKeepsItsSrid() {
    Geometry clockwise = wkt("POLYGON ((0 0, 0 900, 900 0, 0 0))");
    clockwise.setSRID(25832);
    assertThat(NORMALIZER.withPlanar().normalize(clockwise).getSRID(), is(25832));
    assertThat(
        NORMALIZER.withPlanar().normalize(JtsFeature.of(clockwise)).geometry().getSRID(),
        is(25832));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      LineString | [[1,1],[1,1],[2,2],[2,2],[1,1]]   | [[1,1],[2,2],[1,1]]
      LineString | [[1,1,0],[1,1,-100],[1,1,-100]]   | [[1,1,0],[1,1,-100]]
      LineString | [[1,1],[1,1]]                     | [[1,1],[1,1]]
      MultiPoint | [[1,1],[1,1]]                     | [[1,1],[1,1]]
      Polygon    | [[[0,0],[4,0],[0,4],[0,0],[0,0]]] | [[[0,0],[4,0],[0,4],[0,0]]]
      """)
  void repeatsGoOnlyOnRequest(String type, String before, String after) {
    assertThat(NORMALIZER.withoutRepeats().normalize(text(type, before)), is(text(type, after)));
    assertThat(NORMALIZER.normalize(text(type, before)), is(text(type, before)));
  }

  @Test
  void warningLeavesTheTargetAsItWasOnRequest(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("in.json"),
            collection(feature(text("LineString", "[[170,0],[-170,0]]"))));
    Path target = Files.writeString(folder.resolve("out.json"), "old");
    Normalizer wary = NORMALIZER.withFailOnWarning();
    assertThat(
        assertThrows(GeoJsonException.class, () -> wary.normalize(source, target)).finding().rule(),
        is(Rule.LONG_EDGE));
    assertThat(Files.readString(target), is("old"));
    assertThat(
        wary.withAntimeridian(Antimeridian.SHORTEST).normalize(source, target).warnings(), is(0L));
    assertThrows(GeoJsonException.class, () -> wary.normalize(wkt("LINESTRING (170 0, -170 0)")));
  }

  @Test
  void heightsOfABoxOnAFlatFootprintStayUnlessForced2d() {
    String item =
        json(
            "{'type':'Feature','bbox':BOX,'geometry':"
                + text("LineString", "[[0,0],[1,1]]")
                + ",'properties':{}}");
    String stale = item.replace("BOX", "[0,0,120,5,5,190]");
    assertThat(NORMALIZER.normalize(stale), is(item.replace("BOX", "[0,0,120,1,1,190]")));
    assertThat(
        BRIDGE.withBbox().write(BRIDGE.readFeature(stale)),
        is(item.replace("BOX", "[0,0,120,1,1,190]")));
    assertThat(NORMALIZER.withForce2d().normalize(stale), is(item.replace("BOX", "[0,0,1,1]")));
  }

  @Test
  void propertiesOfACollectionKeepTheirNameOnRequest() {
    String page =
        json(
            "{'type':'FeatureCollection','properties':{'exceededTransferLimit':true},'features':[]}");
    assertThat(NORMALIZER.withForbiddenNamesKept().normalize(page), is(page));
  }

  @Test
  void boreholeIsToldACureThatWorks() {
    String positions = "[[1,1,0],[1,1,-100]]";
    assertThat(
        assertThrows(
                GeoJsonException.class,
                Validator.standard().validate(text("LineString", positions))::requireValid)
            .getMessage(),
        containsString("as a MultiPoint"));
    assertThat(Validator.standard().validate(text("MultiPoint", positions)).findings(), empty());
  }

  @Test
  void requireValidThrowsTheFirstErrorEvenBeyondThoseKept() {
    String repeat = text("LineString", "[[0,0],[0,0],[1,1]]") + "\n";
    Report warned = Validator.standard().validate(repeat.repeat(10_001));
    assertThat(warned.requireValid(), sameInstance(warned));
    JtsFeature bowTie =
        JtsFeature.of(wkt("POLYGON ((0 0, 10 0, 4 6, 6 6, 0 0))")).withId(FeatureId.of("z"));
    Finding fault =
        assertThrows(
                GeoJsonException.class,
                warned.merge(Validator.standard().validate(bowTie))::requireValid)
            .finding();
    assertThat(
        List.of(fault.rule(), fault.pointer(), fault.featureId()),
        contains(Rule.SELF_INTERSECTION, "/geometry/coordinates/0", FeatureId.of("z")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void interruptEndsARunAtTheNextFeature(int threads) {
    byte[] lines = (feature(text("Point", "[1,2]")) + "\n").repeat(200_000).getBytes(UTF_8);
    AtomicInteger seen = new AtomicInteger();
    Validator validator =
        Validator.standard()
            .withThreads(threads)
            .withProgressListener(
                (features, bytes) -> {
                  seen.incrementAndGet();
                  Thread.currentThread().interrupt();
                });
    try {
      assertThrows(
          InterruptedIOException.class, () -> validator.validate(new ByteArrayInputStream(lines)));
      assertThat(seen.get(), is(1));
      assertThrows(CancellationException.class, () -> NORMALIZER.normalize(wkt("POINT (1 2)")));
      assertThrows(CancellationException.class, () -> validator.validate(text("Point", "[1,2]")));
    } finally {
      assertThat(Thread.interrupted(), is(true));
    }
  }
}
