package dev.geobridge.conformance.peers;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import dev.geobridge.format.Container;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.proj4j.Proj4jReprojection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIfSystemProperty(named = Gdal.SWITCH, matches = "true", disabledReason = Gdal.WITHOUT)
class GdalTest {
  private static final Path SAMPLE =
      Path.of(System.getProperty("geobridge.root"), "samples/islands.geojson");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Container.class)
  void gdalReadsEachContainerThatWeWrite(Container container) throws Exception {
    Path file = folder.resolve(container == Container.COLLECTION ? "a.geojson" : "a.geojsonl");
    Normalizer.standard().withRepair().withContainer(container).normalize(SAMPLE, file);
    assertThat(
        Gdal.run("ogrinfo", "-ro", "-al", file),
        allOf(
            containsString("Feature Count: 3"),
            containsString("Bow-tie Reef"),
            containsString("MULTILINESTRING ((178 -17,180 -16),(-180 -16,-178 -15))")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-f GeoJSON -t_srs EPSG:3857",
        "-f GeoJSON -lco RFC7946=YES -lco WRITE_BBOX=YES",
        "-f GeoJSONSeq -lco RS=YES",
        "-f GeoJSONSeq"
      })
  void weReadEachFormThatGdalWrites(String options) throws Exception {
    Path file = folder.resolve("a.json");
    Gdal.run(
        Stream.concat(Stream.of("ogr2ogr", file, SAMPLE), Arrays.stream(options.split(" ", -1)))
            .toArray());
    Normalizer.standard().withReprojection(Proj4jReprojection.standard()).normalize(file, file);
    JtsFeature atoll = JtsBridge.standard().readFeatures(Files.readString(file)).get(0);
    assertThat(atoll.properties().getString("name"), is("Clockwise Atoll"));
    assertThat(atoll.geometry().getArea(), closeTo(3 * 3 - 1, 1e-6));
  }
}
