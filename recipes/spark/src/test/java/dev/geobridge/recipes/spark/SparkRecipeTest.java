package dev.geobridge.recipes.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Container;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The job in local mode, which serializes closures and results as a cluster does. */
class SparkRecipeTest {
  private static final int PARTITIONS = 4;
  private static final int EACH = 250;

  private static final String CLOCKWISE =
      "{\"type\":\"Polygon\",\"coordinates\":[[[170,0],[170,9],[179,9],[170,0]]]}";
  private static final String CROSSING =
      "{\"type\":\"LineString\",\"coordinates\":[[175,45],[-175,55]]}";
  private static final String BOW_TIE =
      "{\"type\":\"Polygon\",\"coordinates\":[[[-170,0],[-160,0],[-166,6],[-164,6],[-170,0]]]}";
  private static final String PRECISE = "{\"type\":\"Point\",\"coordinates\":[172,-20.123456]}";

  private static final Normalizer NORMALIZER =
      Normalizer.standard()
          .withAntimeridian(Antimeridian.SHORTEST)
          .withRepair()
          .withDecimals(2)
          .withBbox();

  @TempDir static Path directory;
  private static JavaSparkContext spark;
  private static Path source;
  private static Path parts;
  private static NormalizeJob.Summary summary;

  @BeforeAll
  static void runTheJob() throws IOException {
    // Kinds come in runs, so that no partition alone has the whole bbox or every rule.
    List<String> lines = new ArrayList<>();
    for (String geometry : List.of(CLOCKWISE, CROSSING, BOW_TIE, PRECISE, "null")) {
      for (int i = 0; i < EACH; i++) {
        lines.add(
            "{\"type\":\"Feature\",\"id\":%s,\"geometry\":%s,\"properties\":{\"name\":\"Łódź\"}}"
                .formatted(lines.size(), geometry));
      }
      lines.add("");
    }
    source = Files.write(directory.resolve("source.geojsonl"), lines);
    parts = directory.resolve("parts");
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2]")
                .setAppName("normalize")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1"));
    summary =
        NormalizeJob.run(
            spark.textFile(source.toUri().toString(), PARTITIONS),
            NORMALIZER,
            parts.toUri().toString());
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @Test
  void featuresAndCountsAreThoseOfOneProcess() throws IOException {
    Path whole = directory.resolve("whole.geojsonl");
    Report report = NORMALIZER.normalize(source, whole);

    List<Path> files;
    try (Stream<Path> all = Files.list(parts)) {
      files = all.filter(f -> f.getFileName().toString().startsWith("part-")).sorted().toList();
    }
    List<String> lines = new ArrayList<>();
    for (Path file : files) {
      lines.addAll(Files.readAllLines(file));
    }
    assertEquals(PARTITIONS, files.size());
    assertEquals(Files.readAllLines(whole), lines);
    assertEquals(report.features(), summary.report().features());
    assertEquals(report.counts(), summary.report().counts());
  }

  @Test
  void countsFollowFromTheInput() {
    assertEquals(5 * EACH, summary.report().features());
    assertEquals(EACH, summary.report().counts().get(Rule.ANTIMERIDIAN_CUT));
    assertEquals(EACH, summary.report().counts().get(Rule.REPAIRED));
  }

  @Test
  void bboxCrossesTheAntimeridianAsInOneProcess() throws IOException {
    Path whole = directory.resolve("whole.geojson");
    NORMALIZER.withBbox().withContainer(Container.COLLECTION).normalize(source, whole);

    BoundingBox expected = BoundingBox.of(170, -20.12, -160, 55);
    assertEquals(expected, summary.extent().toBoundingBox());
    assertEquals(expected, GeoJsonCodec.standard().read(whole).bbox());
  }

  @Test
  void codecBridgeAndValidatorTravelWithTheirSettings() {
    GeoJsonCodec codec = GeoJsonCodec.standard().withStrictReading();
    JtsBridge bridge = JtsBridge.standard().withoutWinding();
    Validator validator = Validator.standard().withoutRule(Rule.WINDING);
    var polygons = spark.parallelize(List.of(CLOCKWISE));
    assertEquals(CLOCKWISE, polygons.map(json -> codec.write(codec.read(json))).first());
    assertEquals(CLOCKWISE, polygons.map(json -> bridge.write(bridge.read(json))).first());
    assertEquals(List.of(), polygons.map(json -> validator.validate(json)).first().findings());
  }
}
