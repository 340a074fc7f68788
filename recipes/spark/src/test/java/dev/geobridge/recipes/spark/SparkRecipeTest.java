package dev.geobridge.recipes.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Container;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.proj4j.Proj4jReprojection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** The job in local mode, which serializes closures and results as a cluster does. */
@ParameterizedClass
@ValueSource(classes = {JavaSerializer.class, KryoSerializer.class})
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
  private static final String UNCLOSED =
      "{\"type\":\"Polygon\",\"coordinates\":[[[171,0],[172,0],[172,1],[171,1]]]}";
  private static final String LABELLED =
      """
      {"type":"Point","coordinates":[171,0],"properties":1,\
      "crs":{"type":"name","properties":{"name":"EPSG:4326"}}}""";

  /** Every type of geometry, and every kind of member. */
  private static final String LAYER =
      """
      {"type":"FeatureCollection","bbox":[0,0,9,9],"title":"all","features":[
       {"type":"Feature","id":7,"properties":{"a":1.10},"note":[{}],"geometry":
        {"type":"GeometryCollection","geometries":[
         {"type":"Point","coordinates":[1,2,3],"note":1},
         {"type":"MultiPoint","coordinates":[[1,2]]},
         {"type":"LineString","coordinates":[[1,2],[3,4]]},
         {"type":"MultiLineString","coordinates":[[[1,2],[3,4]]]},
         {"type":"Polygon","coordinates":[[[0,0],[9,0],[9,9],[0,0]]]},
         {"type":"MultiPolygon","coordinates":[[[[0,0],[9,0],[9,9],[0,0]]]]}]}},
       {"type":"Feature","properties":null,"geometry":null}]}""";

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

  @Parameter Class<?> serializer;

  @BeforeParameterizedClassInvocation
  static void runTheJob(Class<?> serializer) throws IOException {
    // Kinds come in runs, so that no partition alone has the whole bbox or every rule.
    List<String> lines = new ArrayList<>();
    for (String geometry :
        List.of(CLOCKWISE, CROSSING, BOW_TIE, PRECISE, UNCLOSED, LABELLED, "null")) {
      for (int i = 0; i < EACH; i++) {
        lines.add(
            "{\"type\":\"Feature\",\"id\":%s,\"geometry\":%s,\"properties\":{\"name\":\"Łódź\"}}"
                .formatted(lines.size(), geometry));
      }
      lines.add("");
    }
    source = Files.write(directory.resolve("source.geojsonl"), lines);
    parts = directory.resolve(serializer.getSimpleName());
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2]")
                .setAppName("normalize")
                .set("spark.serializer", serializer.getName())
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1"));
    summary =
        NormalizeJob.run(
            spark.textFile(source.toUri().toString(), PARTITIONS),
            NORMALIZER,
            parts.toUri().toString());
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    spark.close();
  }

  @Test
  void featuresAndCountsAreThoseOfOneProcess() throws IOException {
    Path whole = directory.resolve("whole.geojsonl");
    Report report = NORMALIZER.normalize(source, whole);

    assertEquals(Files.readAllLines(whole), linesOf(parts));
    assertEquals(report.features(), summary.report.features());
    assertEquals(report.counts(), summary.report.counts());
  }

  @ParameterizedTest
  @MethodSource("realFiles")
  @EnabledIfSystemProperty(
      named = "geobridge.data",
      matches = ".+",
      disabledReason = "no files: set -Dgeobridge.data to the folder of benchmarks/fetch-data")
  void realFileComesOutAsFromOneProcess(String name, @TempDir Path folder) throws IOException {
    Path lines = folder.resolve("source.geojsonl");
    GeoJsonCodec codec = GeoJsonCodec.standard();
    Path file = Path.of(System.getProperty("geobridge.data"), name + ".geojson");
    Files.write(
        lines,
        codec.read(file, FeatureCollection.class).features().stream().map(codec::write).toList());
    Normalizer normalizer = NORMALIZER.withDecimals(6);
    Path whole = folder.resolve("whole.geojsonl");
    Report report = normalizer.normalize(lines, whole);

    Path target = folder.resolve("parts");
    NormalizeJob.Summary result =
        NormalizeJob.run(
            spark.textFile(lines.toUri().toString(), PARTITIONS),
            normalizer,
            target.toUri().toString());
    assertIterableEquals(Files.readAllLines(whole), linesOf(target));
    assertEquals(report.counts(), result.report.counts());
  }

  private static List<String> linesOf(Path target) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(target)) {
      files = all.filter(f -> f.getFileName().toString().startsWith("part-")).sorted().toList();
    }
    assertEquals(PARTITIONS, files.size());
    List<String> lines = new ArrayList<>();
    for (Path file : files) {
      lines.addAll(Files.readAllLines(file));
    }
    return lines;
  }

  @Test
  void countsFollowFromTheInput() {
    assertEquals(7 * EACH, summary.report.features());
    assertEquals(EACH, summary.report.counts().get(Rule.ANTIMERIDIAN_CUT));
    assertEquals(EACH, summary.report.counts().get(Rule.REPAIRED));
  }

  @Test
  void bboxCrossesTheAntimeridianAsInOneProcess() throws IOException {
    Path whole = directory.resolve("whole.geojson");
    NORMALIZER.withBbox().withContainer(Container.COLLECTION).normalize(source, whole);

    BoundingBox expected = BoundingBox.of(170, -20.12, -160, 55);
    assertEquals(expected, summary.extent.toBoundingBox());
    assertEquals(expected, GeoJsonCodec.standard().read(whole).bbox());
  }

  /** As data, which goes through the chosen serializer; a closure always goes through Java's. */
  private static <T> T travelled(T value) {
    return spark.parallelize(new ArrayList<>(List.of(value)), 1).first();
  }

  @Test
  void valuesTravel() {
    FeatureCollection layer = GeoJsonCodec.standard().read(LAYER, FeatureCollection.class);
    JtsFeature feature = JtsBridge.standard().toJts(layer.features().get(0));
    Report report = Validator.standard().validate(BOW_TIE);
    for (Object value :
        List.of(
            layer,
            layer.withCrs(Crs.epsg(3857)),
            layer.features().get(0),
            feature,
            TypedFeature.of(feature.geometry(), "name"),
            JtsFeatureCollection.of(List.of(feature)),
            report,
            Report.empty(),
            report.findings().get(0),
            Extent.of(feature.geometry()),
            Extent.empty())) {
      Object copy = travelled(value);
      assertNotSame(value, copy);
      assertEquals(value, copy);
    }
    assertEquals(
        JtsBridge.standard().write(feature), JtsBridge.standard().write(travelled(feature)));
    assertEquals(report, travelled(report).merge(travelled(Report.empty())));
    assertEquals(
        NORMALIZER.normalize(BOW_TIE), travelled(NORMALIZER.normalizeWithReport(BOW_TIE)).value());
  }

  @Test
  void toolsTravelWithTheirSettings() {
    GeoJsonCodec codec =
        travelled(
            GeoJsonCodec.standard()
                .withStrictReading()
                .withEncoding(UTF_8)
                .withSourceCrs(Crs.epsg(4326))
                .withListener(finding -> {}));
    assertEquals(GeoJsonType.POLYGON, codec.read(CLOCKWISE).type());
    assertThrows(GeoJsonException.class, () -> codec.read(UNCLOSED));

    JtsBridge bridge = travelled(JtsBridge.standard().withoutWinding());
    assertEquals(CLOCKWISE, bridge.write(bridge.read(CLOCKWISE)));
    Validator validator = travelled(Validator.standard().withoutRule(Rule.WINDING));
    assertEquals(List.of(), validator.validate(CLOCKWISE).findings());
    assertEquals(NORMALIZER.normalize(BOW_TIE), travelled(NORMALIZER).normalize(BOW_TIE));
  }

  @Test
  void geometriesOfABridgeThatTravelledCanBeOverlaid() {
    for (PrecisionModel model :
        List.of(
            new PrecisionModel(),
            new PrecisionModel(100),
            new PrecisionModel(PrecisionModel.FLOATING_SINGLE))) {
      Geometry triangle =
          travelled(JtsBridge.standard().withFactory(new GeometryFactory(model, 4326)))
              .read(CLOCKWISE);
      assertEquals(model, triangle.getPrecisionModel());
      assertEquals(40.5, OverlayNG.overlay(triangle, triangle, OverlayNG.UNION).getArea());
    }
  }

  @Test
  void reprojectionAndListenersTravel() {
    Normalizer normalizer =
        travelled(
            NORMALIZER
                .withReprojection(Proj4jReprojection.standard())
                .withListener(finding -> {})
                .withProgressListener((features, bytes) -> {}));
    Geometry origin = JtsBridge.standard().read("{\"type\":\"Point\",\"coordinates\":[500000,0]}");
    origin.setSRID(32631);
    assertEquals("POINT (3 0)", normalizer.normalize(origin).toText());
  }

  /** The larger files take minutes. */
  static String[] realFiles() {
    return System.getProperty("geobridge.spark.files", "counties").split(",", -1);
  }
}
