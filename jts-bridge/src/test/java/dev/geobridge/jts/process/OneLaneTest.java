package dev.geobridge.jts.process;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.collection;
import static dev.geobridge.jts.Shapes.feature;
import static dev.geobridge.jts.Shapes.polygon;
import static dev.geobridge.jts.Shapes.text;
import static dev.geobridge.jts.Shapes.wkt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.format.Specification;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** The same shape gets the same answer by every way in. */
class OneLaneTest {
  private static final String BOW_TIE = "[[[0,0],[2,2],[2,0],[0,2],[0,0]]]";
  private static final JtsFeature POINT = JtsFeature.of(wkt("POINT (1 2)"));
  private static final Members PAGE = Members.empty().with("numberMatched", 120);

  private final List<Finding> heard = new ArrayList<>();
  private final GeoJsonCodec listening = GeoJsonCodec.standard().withListener(heard::add);

  @Test
  void partAfterAnEmptyOneKeepsItsIndex() {
    Geometry geometry = wkt("MULTIPOLYGON (EMPTY, ((0 0, 2 2, 2 0, 0 2, 0 0)))");
    List<String> expected =
        List.of("empty-part /coordinates/0", "self-intersection /coordinates/1/0");
    assertThat(places(Validator.standard().validate(geometry).findings()), is(expected));
    assertThat(
        places(
            Validator.standard().validate(text("MultiPolygon", "[[]," + BOW_TIE + "]")).findings()),
        is(expected));
  }

  @Test
  void collectionKeepsItsMembersWhenItIsWritten() {
    JtsFeatureCollection<JtsFeature> page =
        JtsFeatureCollection.<JtsFeature>of(List.of(POINT))
            .withForeignMembers(PAGE)
            .withBbox(BoundingBox.of(0, 0, 5, 5));
    FeatureCollection written =
        GeoJsonCodec.standard().read(BRIDGE.write(page), FeatureCollection.class);
    assertThat(List.of(written.foreignMembers(), written.bbox()), contains(PAGE, page.bbox()));
    JtsFeatureCollection<JtsFeature> broken =
        page.withFeatures(List.of(POINT, JtsFeature.of(wkt("POINT (1 NaN)"))));
    assertThat(
        assertThrows(GeoJsonException.class, () -> BRIDGE.write(broken)).finding().pointer(),
        is("/features/1/geometry/coordinates"));
  }

  @Test
  void pointersStartAtTheCollection() {
    JtsFeatureCollection<Object> page =
        JtsFeatureCollection.<Object>of(
                List.of(POINT, POINT, TypedFeature.of(polygon(BOW_TIE), "typed")))
            .withForeignMembers(PAGE);
    assertThat(
        places(Validator.standard().validate(page).findings()),
        contains("self-intersection /features/2/geometry/coordinates/0"));
    Normalized<JtsFeatureCollection<Object>> result =
        Normalizer.standard().withRepair().withBbox().normalizeWithReport(page);
    assertThat(places(result.report().findings()), hasItem("repaired /features/2/geometry"));
    assertThat(
        List.of(result.value().foreignMembers(), result.value().bbox()),
        contains(PAGE, BoundingBox.of(0, 0, 2, 2)));
    TypedFeature<?> third = (TypedFeature<?>) result.value().features().get(2);
    assertThat(List.of(third.properties(), third.geometry().getArea()), contains("typed", 2.0));
  }

  @Test
  void boxOfACollectionIsInTheSystemOfItsGeometries() {
    Geometry metres = wkt("POINT (500000 5400000)");
    metres.setSRID(25832);
    JtsFeatureCollection<?> page =
        JtsFeatureCollection.of(List.of(JtsFeature.of(metres)))
            .withBbox(BoundingBox.of(0, 0, 6e5, 6e6));
    assertThat(Validator.standard().validate(page).findings(), empty());
  }

  @Test
  void cutOnReadingWarnsOfAPartThatVanishes() {
    String json =
        text(
            "MultiPolygon",
            "[[[[0,0],[1,0],[1,1],[0,0]]],[[[180,0],[180.0000000001,0],[180.0000000001,5],[180,5],[180,0]]]]");
    BRIDGE.withCodec(listening).withAntimeridian(Antimeridian.AUTO).read(json);
    assertThat(places(heard), contains("antimeridian-cut ", "part-collapsed "));
    assertThat(
        places(heard),
        is(places(Normalizer.standard().normalizeWithReport(json).report().findings())));
  }

  @Test
  void cutOnReadingNamesTheFeatureAndSkipsIt() {
    String json =
        collection(
            feature(text("Point", "[1,2]")),
            feature(text("Point", "[190,2]")),
            feature(text("Point", "[1,95]")));
    JtsBridge cutting = BRIDGE.withAntimeridian(Antimeridian.SHORTEST);
    Finding refusal =
        assertThrows(GeoJsonException.class, () -> cutting.readFeatures(json)).finding();
    assertThat(
        List.of(refusal.featureIndex(), refusal.column()),
        contains(2L, json.indexOf("[1,95]") + 1L));
    assertThat(cutting.withCodec(listening.withSkipInvalid()).readFeatures(json), hasSize(2));
    assertThat(
        places(heard),
        contains(
            "antimeridian-cut /features/1/geometry",
            "latitude-range /features/2/geometry/coordinates",
            "feature-skipped /features/2"));
  }

  @Test
  void piecesOfOnePolygonAreNoOtherPart() {
    String json = text("Polygon", "[[[160,40],[-170,20],[160,40],[-170,20],[160,40]]]");
    for (Finding finding :
        Validator.standard().withAntimeridian(Antimeridian.SHORTEST).validate(json).findings()) {
      assertThat(finding.message(), not(matchesPattern(".*(part|ring) coordinates.*")));
    }
    assertThat(
        Validator.standard().withAntimeridian(Antimeridian.SHORTEST).validate(json).isValid(),
        is(false));
  }

  @Test
  void featuresThatDifferOnlyInGeometryHashApart() {
    long hashes =
        IntStream.range(0, 2000)
            .map(i -> JtsFeature.of(wkt("POINT (" + i + " 1)")).hashCode())
            .distinct()
            .count();
    assertThat(hashes, greaterThan(1900L));
    assertThat(
        JtsFeature.of(wkt("POINT (-0 1)")).hashCode(),
        is(JtsFeature.of(wkt("POINT (0 1)")).hashCode()));
  }

  @Test
  void bridgeRoundsInAnySystemAndDoesNothingElse() {
    assertThat(
        BRIDGE.withDecimals(1).write(wkt("LINESTRING (170.25 0.04, 190.15 1, 190.15 1)")),
        is(text("LineString", "[[170.3,0],[190.2,1],[190.2,1]]")));
    Geometry metres = wkt("POINT (500000.126 5400000)");
    metres.setSRID(25832);
    JtsBridge of2008 =
        BRIDGE.withCodec(GeoJsonCodec.standard().withSpecification(Specification.GEOJSON_2008));
    assertThat(
        of2008.withDecimals(2).write(metres),
        allOf(containsString("[500000.13,5400000]"), containsString("25832")));
    assertThrows(IllegalArgumentException.class, () -> BRIDGE.withDecimals(16));
  }

  @Test
  void bridgeRoundsAsTheNormalizerDoesAndKeepsABoxRoundTheResult() {
    Geometry tiny = polygon("[[[0,0],[0.01,0],[0.01,0.01],[0,0]]]");
    assertThat(BRIDGE.withCodec(listening).withDecimals(0).write(tiny), is(BRIDGE.write(tiny)));
    assertThat(places(heard), contains("not-rounded "));
    JtsFeature boxed = JtsFeature.of(wkt("POINT (1.6 2)")).withBbox(BoundingBox.of(1.6, 2, 1.6, 2));
    assertThat(BRIDGE.withDecimals(0).toModel(boxed).bbox(), is(BoundingBox.of(2, 2, 2, 2)));
  }

  @Test
  void ringsKeepTheirDirectionOnRequest() {
    String clockwise = text("Polygon", "[[[0,0],[0,9],[9,9],[0,0]]]");
    assertThat(Normalizer.standard().withoutWinding().normalize(clockwise), is(clockwise));
  }

  private static List<String> places(List<Finding> findings) {
    return findings.stream().map(finding -> finding.rule() + " " + finding.pointer()).toList();
  }
}
