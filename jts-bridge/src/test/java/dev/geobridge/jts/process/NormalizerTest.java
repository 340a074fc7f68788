package dev.geobridge.jts.process;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.EVERY_KIND;
import static dev.geobridge.jts.Shapes.cells;
import static dev.geobridge.jts.Shapes.collection;
import static dev.geobridge.jts.Shapes.feature;
import static dev.geobridge.jts.Shapes.json;
import static dev.geobridge.jts.Shapes.moved;
import static dev.geobridge.jts.Shapes.polygon;
import static dev.geobridge.jts.Shapes.star;
import static dev.geobridge.jts.Shapes.text;
import static dev.geobridge.jts.Shapes.wkt;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.sameInstance;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Container;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.Shapes;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Repair;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class NormalizerTest {
  private final List<Rule> told = new ArrayList<>();
  private final Normalizer normalizer =
      Normalizer.standard().withListener(finding -> told.add(finding.rule()));

  @Test
  void repairKeepsBothLobesWithZAndM() {
    Geometry repaired =
        normalizer
            .withRepair()
            .normalize(polygon("[[[0,0,0,0],[10,0,10,100],[4,6,4,40],[6,6,6,60],[0,0,0,0]]]"));
    assertThat(
        List.of(repaired.getGeometryN(0).getArea(), repaired.getGeometryN(1).getArea()),
        containsInAnyOrder(25.0, 1.0));
    for (Coordinate vertex : repaired.getCoordinates()) {
      assertThat(vertex.getZ(), closeTo(vertex.x, 1e-9));
      assertThat(vertex.getM(), closeTo(10 * vertex.x, 1e-9));
    }
    assertThat(told, hasItem(Rule.REPAIRED));
  }

  @Test
  void repairTouchesOnlyTheInvalidPart() {
    Geometry mixed = wkt("MULTIPOLYGON (((21 0, 21 1, 20 0, 21 0)), ((0 0, 10 0, 4 6, 6 6, 0 0)))");
    assertThat(Repair.apply(mixed).getGeometryN(0), sameInstance(mixed.getGeometryN(0)));
  }

  @Test
  void geometryWithNothingLeftBecomesEmptyAndItsFeatureStays() {
    assertThat(
        normalizer.withRepair().normalize(feature(text("Polygon", "[[[0,0],[1,1],[2,2],[0,0]]]"))),
        is(feature(text("Polygon", "[]"))));
    assertThat(told, contains(Rule.REPAIRED, Rule.PART_COLLAPSED));
  }

  @Test
  void ownBoxShowsTheShortWayAndStaysTheSame() {
    assertThat(
        normalizer.normalize(
            json(
                "{'type':'LineString','bbox':[170,10,-170,11],'coordinates':[[-170,10],[170,11]]}")),
        is(
            json(
                "{'type':'MultiLineString','bbox':[170,10,-170,11],'coordinates':[[[-170,10],[-180,10.5]],[[180,10.5],[170,11]]]}")));
    assertThat(told, contains(Rule.ANTIMERIDIAN_CUT));
  }

  @Test
  void roundingThatWouldCrossItselfIsSnapped() {
    Geometry rounded =
        normalizer
            .withDecimals(0)
            .normalize(polygon("[[[0,0],[10,1],[10,5],[4,0.44],[0,5],[0,0]]]"));
    assertThat(rounded.isValid(), is(true));
    assertThat(
        Arrays.stream(rounded.getCoordinates()).map(c -> c.x % 1 + c.y % 1).toList(),
        everyItem(is(0.0)));
  }

  @Test
  void geometryThatWouldVanishKeepsItsDigits() {
    String sliver =
        text("Polygon", "[[[10,50],[10.001,50],[10.001,50.0000004],[10,50.0000004],[10,50]]]");
    assertThat(normalizer.withDecimals(6).normalize(sliver), is(sliver));
    assertThat(told, contains(Rule.NOT_ROUNDED));
  }

  @Test
  void collapsedPartIsReported() {
    assertThat(
        normalizer
            .withDecimals(0)
            .normalize(text("MultiLineString", "[[[0,0],[0.1,0]],[[1,1],[2.2,2]]]")),
        is(text("MultiLineString", "[[[1,1],[2,2]]]")));
    assertThat(told, contains(Rule.PART_COLLAPSED, Rule.ROUNDED));
  }

  @Test
  void halvesOfTheWrittenDecimalRoundAwayFromZero() {
    assertThat(
        normalizer.withDecimals(2).normalize(text("Point", "[1.005,-0.125,-0.001,0.123]")),
        is(text("Point", "[1.01,-0.13,0,0.123]")));
  }

  @Property(seed = "7946", tries = 400)
  void roundingNeverMakesAValidGeometryInvalid(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = Math.pow(10, -random.nextDouble(3));
    Geometry shape =
        moved(
            random.nextBoolean() ? star(random) : cells(random),
            x -> x * scale + 0.37,
            y -> y * scale);
    Normalizer rounder = Normalizer.standard().withDecimals(random.nextInt(3));
    Geometry rounded = rounder.normalize(shape);
    assertThat(rounded.isValid() || !shape.isValid(), is(true));
    assertThat(rounded.isEmpty(), is(false));
    assertThat(rounder.normalize(rounded), sameInstance(rounded));
  }

  @Test
  void boxesComeFromTheCoordinatesAsWritten() {
    String point = json("{'type':'Point','bbox':[0,0,9,9],'coordinates':[1.23456,7.89012]}");
    FeatureCollection result =
        GeoJsonCodec.standard()
            .read(
                normalizer.withDecimals(2).withBbox().normalize(collection(feature(point))),
                FeatureCollection.class);
    Feature feature = result.features().get(0);
    assertThat(
        List.of(result.bbox(), feature.bbox(), feature.geometry().bbox()),
        everyItem(is(BoundingBox.of(1.23, 7.89, 1.23, 7.89))));
  }

  @Test
  void membersThatLookLikeGeometriesAreOnlyCarried() {
    String lookalike = text("Polygon", "[[[50,50],[50,99],[59,59],[50,50]]]");
    String text =
        json(
            "{'type':'Feature','bbox':[1,2,1,2],'geometry':"
                + text("Point", "[1,2]")
                + ",'properties':{'a':"
                + lookalike
                + "},'centreline':"
                + lookalike
                + "}");
    assertThat(normalizer.withBbox().normalize(text), is(text));
    assertThat(Validator.standard().validate(text).findings(), empty());
  }

  @Test
  void forbiddenMembersAreRenamedWithoutLosingAny() {
    assertThat(
        normalizer.normalize(
            json(
                "{'type':'FeatureCollection','properties':1,'features':[],'_properties':2,'geometry':3}")),
        is(
            json(
                "{'type':'FeatureCollection','_properties':1,'features':[],'__properties':2,'_geometry':3}")));
  }

  @Test
  void shapeOptionsAreEachAFinding() {
    assertThat(
        normalizer
            .withSwappedAxes()
            .withForce2d()
            .withMulti()
            .normalize(text("Point", "[35,139,7]")),
        is(text("MultiPoint", "[[139,35]]")));
    assertThat(told, contains(Rule.AXES_SWAPPED, Rule.FORCED_2D, Rule.PROMOTED_TO_MULTI));
  }

  @Test
  void crsIsDroppedAssumedOrRefused() {
    String point = json("{'type':'Point','crs':CRS,'coordinates':[1,2]}");
    assertThat(
        normalizer.normalize(point.replace("CRS", Crs.epsg(4326).toString())),
        is(text("Point", "[1,2]")));
    assertThat(normalizer.normalize(point.replace("CRS", "null")), is(text("Point", "[1,2]")));
    assertThat(told, hasItems(Rule.CRS_REMOVED, Rule.CRS_ASSUMED));
    String linked = point.replace("CRS", Crs.linked("a.prj", null).toString());
    assertThat(
        assertThrows(GeoJsonException.class, () -> normalizer.normalize(linked)).getMessage(),
        containsString("name the source system"));
    assertThat(
        normalizer
            .withCodec(GeoJsonCodec.standard().withSourceCrs(Crs.epsg(4326)))
            .normalize(linked),
        is(text("Point", "[1,2]")));
  }

  @Test
  void jtsResultIsLabelledWgs84() {
    Geometry point = wkt("POINT (1 2)");
    point.setSRID(3857);
    assertThat(
        normalizer
            .withCodec(GeoJsonCodec.standard().withSourceCrs(Crs.epsg(4326)))
            .normalize(point)
            .getSRID(),
        is(4326));
    JtsFeature moved =
        normalizer.withReprojection(srid -> xy -> xy[0] += 10).normalize(JtsFeature.of(point));
    assertThat(BRIDGE.write(moved), is(feature(text("Point", "[11,2]"))));
    assertThrows(GeoJsonException.class, () -> Antimeridian.SHORTEST.cut(point));
  }

  @Test
  void projectedNumbersWithoutACrsAreRefused() {
    assertThat(
        assertThrows(
                GeoJsonException.class,
                () -> normalizer.normalize(text("Point", "[500000,5400000]")))
            .getMessage(),
        containsString("look projected"));
  }

  @Test
  void outputHasTheInputsFormUnlessOneIsChosen() {
    String point = text("Point", "[1,2]");
    String feature = feature(point);
    for (String text :
        List.of(
            point,
            feature,
            collection(feature),
            point + "\n" + feature + "\n",
            "\036" + feature + "\n")) {
      assertThat(normalizer.normalize(text), is(text));
    }
    assertThat(normalizer.normalize("[" + feature + "]"), is(collection(feature)));
    assertThat(
        normalizer.withContainer(Container.LINES).normalize(collection(feature, feature)),
        is(feature + "\n" + feature + "\n"));
    assertThat(
        normalizer.withContainer(Container.COLLECTION).normalize(point),
        is(collection(feature.replace("{}", "null"))));
  }

  @Test
  void everyKindThatNeedsNothingIsReturnedItself() {
    EVERY_KIND.stream()
        .map(Shapes::wkt)
        .forEach(
            geometry ->
                assertThat(
                    normalizer.withRepair().withDecimals(3).normalize(geometry),
                    sameInstance(geometry)));
    assertThat(told, empty());
  }

  @Test
  void fileIsNeverEmptiedInPlace(@TempDir Path folder) throws IOException {
    String text = collection(feature(text("Point", "[530000,180000]")));
    Path file = Files.writeString(folder.resolve("a.geojson"), text);
    Normalizer skipping = normalizer.withCodec(GeoJsonCodec.standard().withSkipInvalid());
    assertThrows(GeoJsonException.class, () -> skipping.normalize(file, file));
    assertThat(Files.readString(file), is(text));
  }

  @Test
  void failedRunLeavesTheTargetAsItWas(@TempDir Path folder) throws IOException {
    String text = collection(feature(text("Point", "[1,2]")), feature(text("Point", "[1,200]")));
    Path file = Files.writeString(folder.resolve("a.geojson"), text);
    assertThrows(GeoJsonException.class, () -> normalizer.normalize(file, file));
    assertThat(Files.readString(file), is(text));
    assertThat(List.of(folder.toFile().list()), contains("a.geojson"));
    Report report =
        normalizer.withCodec(GeoJsonCodec.standard().withSkipInvalid()).normalize(file, file);
    assertThat(report.counts().get(Rule.FEATURE_SKIPPED), is(1L));
    assertThat(Files.readString(file), is(collection(feature(text("Point", "[1,2]"))) + "\n"));
  }
}
