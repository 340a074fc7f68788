package dev.geobridge.conformance.peers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.hamcrest.Matchers.nullValue;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureReader;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.BoundingBox;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The four files of benchmarks/fetch-data, with PostGIS and GDAL as judges. */
@EnabledIfSystemProperty(
    named = "geobridge.data",
    matches = ".+",
    disabledReason = "no files: set -Dgeobridge.data to the folder of benchmarks/fetch-data")
@EnabledIfSystemProperty(named = Postgis.URL, matches = ".+", disabledReason = Postgis.WITHOUT)
@EnabledIfSystemProperty(named = Gdal.SWITCH, matches = "true", disabledReason = Gdal.WITHOUT)
class RealFilesTest extends Postgis {
  private static final Normalizer THOROUGH =
      Normalizer.standard()
          .withAntimeridian(Antimeridian.SHORTEST)
          .withRepair()
          .withDecimals(6)
          .withBbox()
          .withThreads(2);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"countries", "countries-6dp", "counties", "cities"})
  void verdictOnEachFeatureEqualsStIsValid(String name) throws Exception {
    List<Object> verdicts = judge("ST_IsValid(g, 0)", geometriesOf(file(name)));
    List<Long> theirs =
        IntStream.range(0, verdicts.size())
            .filter(i -> verdicts.get(i).equals(false))
            .mapToObj(Long::valueOf)
            .toList();
    Set<Long> ours = new TreeSet<>();
    Report report =
        Validator.standard()
            .withListener(
                finding -> {
                  if (finding.severity() == Severity.ERROR) {
                    ours.add(finding.featureIndex());
                  }
                })
            .validate(file(name));
    assertThat(List.copyOf(ours), is(theirs));
    assertThat(report.features(), is((long) verdicts.size()));
    if (name.equals("countries")) {
      assertThat(theirs, hasSize(54));
    }
  }

  @Test
  void countriesBecomeSoundAndStaySo() throws Exception {
    Path once = folder.resolve("once.geojson");
    Path twice = folder.resolve("twice.geojson");
    THOROUGH.normalize(file("countries"), once);
    assertThat(
        judge("ST_IsValid(g, 0) and (ST_IsEmpty(g) or ST_IsPolygonCCW(g))", geometriesOf(once)),
        is(Collections.nCopies(255, true)));
    assertThat(Validator.standard().validate(once).errors(), is(0L));
    assertThat(
        Gdal.run("ogrinfo", "-ro", "-al", "-so", once), containsString("Feature Count: 255"));
    assertThat(THOROUGH.normalize(once, twice).findings(), empty());
    assertThat(Files.mismatch(once, twice), is(-1L));

    Map<String, JtsFeature> byName = requireRightAreas(once);
    assertThat(byName.get("Russia").bbox().west(), closeTo(19.61, 0.005));
    assertThat(byName.get("Russia").bbox().east(), closeTo(-168.99, 0.005));
  }

  @Test
  void repairAloneLeavesNoErrorInTheCountries() throws Exception {
    Path repaired = folder.resolve("repaired.geojson");
    Normalizer.standard().withRepair().normalize(file("countries"), repaired);
    assertThat(Validator.standard().validate(repaired).errors(), is(0L));
    assertThat(
        judge("ST_IsValid(g, 0)", geometriesOf(repaired)), is(Collections.nCopies(255, true)));
    requireRightAreas(repaired);
  }

  @Test
  void repairOfTheCountriesMakesNoSliver() throws IOException {
    for (JtsFeature country : BRIDGE.readFeatures(file("countries"))) {
      Geometry source = country.geometry();
      Geometry repaired = Normalizer.standard().withRepair().normalize(source);
      assertThat(
          country.properties().getString("name"),
          slivers(repaired),
          lessThanOrEqualTo(slivers(source)));
    }
  }

  private static long slivers(Geometry country) {
    return IntStream.range(0, country.getNumGeometries())
        .mapToDouble(i -> country.getGeometryN(i).getArea())
        .filter(area -> area > 0 && area < 1e-14)
        .count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"countries", "countries-6dp", "counties"})
  void noFeatureNeedsATenthOfItsBudget(String name) throws IOException {
    GeoJsonCodec tenth = GeoJsonCodec.standard().withLimits(Limits.standard().withWorkFactor(0.1));
    assertThat(
        Validator.standard().withCodec(tenth).validate(file(name)).counts().get(Rule.WORK_LIMIT),
        nullValue());
    for (int decimals : new int[] {6, 2}) {
      Report report =
          THOROUGH
              .withCodec(tenth)
              .withDecimals(decimals)
              .normalize(file(name), OutputStream.nullOutputStream());
      assertThat(report.features(), greaterThan(250L));
    }
  }

  @Test
  void coastOfAMillionPositionsIsJudgedRepairedAndRounded() throws IOException {
    Geometry[] land =
        BRIDGE.readFeatures(file("countries")).stream()
            .map(JtsFeature::geometry)
            .filter(Geometry::isValid)
            .toArray(Geometry[]::new);
    // Natural Earth has fewer, so its edges are divided.
    Geometry coast = Densifier.densify(OverlayNGRobust.union(List.of(land)), 0.002);
    assertThat(coast.getNumPoints(), greaterThan(1_000_000));
    assertThat(Validator.standard().validate(coast).errors(), is(0L));

    List<Geometry> parts = new ArrayList<>(List.of(BRIDGE.toJts(BoundingBox.of(-20, 0, 0, 20))));
    IntStream.range(0, coast.getNumGeometries()).forEach(i -> parts.add(coast.getGeometryN(i)));
    Geometry overlapping = coast.getFactory().buildGeometry(parts);
    assertThat(
        Normalizer.standard().withRepair().withDecimals(4).normalize(overlapping).isValid(),
        is(true));
  }

  @Test
  void citiesComeBackWithEveryValueUnchanged() throws Exception {
    Path result = folder.resolve("cities.geojson");
    assertThat(Normalizer.standard().normalize(file("cities"), result).findings(), empty());
    // Node, which wrote the file, also writes the shortest digits; so even the text is the same.
    assertThat(Files.readString(result).equals(Files.readString(file("cities")) + "\n"), is(true));
  }

  @Test
  void alaskaGetsABoxAcrossTheAntimeridian() throws IOException {
    try (JtsFeatureReader in = BRIDGE.openReader(file("counties"))) {
      BoundingBox box =
          in.stream()
              .filter(county -> county.id().text().startsWith("02"))
              .map(county -> Extent.of(county.geometry()))
              .reduce(Extent.empty(), Extent::merge)
              .toBoundingBox();
      assertThat(box.west(), closeTo(172.5, 0.1));
      assertThat(box.east(), closeTo(-130, 0.1));
    }
  }

  /** The countries by name, once the three that cross the antimeridian are measured. */
  private static Map<String, JtsFeature> requireRightAreas(Path countries) throws IOException {
    Map<String, JtsFeature> byName = new HashMap<>();
    BRIDGE
        .readFeatures(Files.readString(countries))
        .forEach(feature -> byName.put(feature.properties().getString("name"), feature));
    assertThat(byName.get("Fiji").geometry().getArea(), closeTo(1.6107, 0.00005));
    assertThat(byName.get("Russia").geometry().getArea(), closeTo(2928.99, 0.005));
    assertThat(byName.get("Antarctica").geometry().getArea(), closeTo(6049.58, 0.005));
    return byName;
  }

  private static Path file(String name) {
    return Path.of(System.getProperty("geobridge.data"), name + ".geojson");
  }
}
