package dev.geobridge.jts.process;

import static dev.geobridge.jts.Shapes.json;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Specification;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Geometry;

/** An object in memory and its text get the same findings and the same result. */
class ObjectsAndTextTest {
  private static final GeoJsonCodec CODEC = GeoJsonCodec.standard();
  private static final JtsBridge AS_IS = JtsBridge.standard().withoutWinding();

  @Property(seed = "7946", tries = 3000)
  void modelObjectIsTreatedAsItsText(@ForAll long seed) {
    Random random = new Random(seed);
    Texts texts = new Texts(random, true);
    GeoJsonObject object =
        CODEC.read(
            switch (random.nextInt(3)) {
              case 0 -> texts.geometry();
              case 1 -> texts.feature();
              default -> texts.collection();
            });
    String text = CODEC.write(object);
    GeoJsonCodec codec = codec(random);
    Validator validator = Validator.standard().withCodec(codec).withAntimeridian(mode(random));
    assertThat(text, places(validator.validate(object)), is(places(validator.validate(text))));
    Normalizer normalizer = normalizer(random).withCodec(codec);
    assertThat(
        text,
        outcome(() -> normalizer.normalizeWithReport(object), result -> result),
        is(outcome(() -> normalizer.normalizeWithReport(text), CODEC::read)));
  }

  @Property(seed = "7946", tries = 3000)
  void jtsFeatureIsTreatedAsItsText(@ForAll long seed) {
    Random random = new Random(seed);
    String text = inOrder(new Texts(random, false).feature());
    JtsFeature feature = AS_IS.readFeature(text);
    Validator validator = Validator.standard().withAntimeridian(mode(random));
    assertThat(text, places(validator.validate(feature)), is(places(validator.validate(text))));
    Normalizer normalizer = normalizer(random);
    assertThat(
        text,
        outcome(() -> normalizer.normalizeWithReport(feature), AS_IS::write),
        is(outcome(() -> normalizer.normalizeWithReport(text), result -> result)));
  }

  @Property(seed = "7946", tries = 2000)
  void jtsGeometryIsTreatedAsItsText(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        CODEC.write(bare(CODEC.read(new Texts(random, false).geometry(), GeoJsonGeometry.class)));
    Geometry geometry = AS_IS.read(text);
    Validator validator = Validator.standard().withAntimeridian(mode(random));
    assertThat(text, places(validator.validate(geometry)), is(places(validator.validate(text))));
    Normalizer normalizer =
        Normalizer.standard().withRepair().withDecimals(0).withAntimeridian(mode(random));
    assertThat(
        text,
        outcome(() -> normalizer.normalizeWithReport(geometry), AS_IS::write),
        is(outcome(() -> normalizer.normalizeWithReport(text), result -> result)));
  }

  @Property(seed = "7946", tries = 2000)
  void jtsCollectionIsTreatedAsItsText(@ForAll long seed) {
    Random random = new Random(seed);
    String text = inOrder(new Texts(random, false).collection());
    FeatureCollection model = CODEC.read(text, FeatureCollection.class);
    JtsFeatureCollection<JtsFeature> collection =
        JtsFeatureCollection.<JtsFeature>of(AS_IS.readFeatures(text))
            .withForeignMembers(model.foreignMembers())
            .withBbox(model.bbox());
    Validator validator = Validator.standard().withAntimeridian(mode(random));
    assertThat(text, places(validator.validate(collection)), is(places(validator.validate(text))));
    Normalizer normalizer =
        normalizer(random).withCodec(random.nextBoolean() ? CODEC : CODEC.withSkipInvalid());
    assertThat(
        text,
        outcome(
            () -> normalizer.normalizeWithReport(collection),
            result ->
                FeatureCollection.of(result.features().stream().map(AS_IS::toModel).toList())
                    .withForeignMembers(result.foreignMembers())
                    .withBbox(result.bbox())),
        is(outcome(() -> normalizer.normalizeWithReport(text), CODEC::read)));
  }

  @Property(seed = "7946", tries = 2000)
  void cuttingOnReadingIsTheNormalizersCut(@ForAll long seed) {
    Random random = new Random(seed);
    String text = new Texts(random, false).collection();
    Antimeridian mode = mode(random);
    Set<Rule> ofCutting =
        Set.of(
            Rule.LONG_EDGE,
            Rule.ANTIMERIDIAN_CUT,
            Rule.PART_COLLAPSED,
            Rule.NOT_REPAIRED,
            Rule.LATITUDE_RANGE,
            Rule.FEATURE_SKIPPED);
    List<Finding> heard = new ArrayList<>();
    List<JtsFeature> cut =
        AS_IS
            .withAntimeridian(mode)
            .withCodec(CODEC.withSkipInvalid().withListener(heard::add))
            .readFeatures(text);
    Normalized<String> normalized =
        Normalizer.standard()
            .withoutWinding()
            .withAntimeridian(mode)
            .withCodec(CODEC.withSkipInvalid())
            .normalizeWithReport(text);
    assertThat(
        text,
        heard.stream().filter(finding -> ofCutting.contains(finding.rule())).toList(),
        is(
            normalized.report().findings().stream()
                .filter(finding -> ofCutting.contains(finding.rule()))
                .toList()));
    assertThat(text, geometries(cut), is(geometries(AS_IS.readFeatures(normalized.value()))));
  }

  private static List<String> geometries(List<JtsFeature> features) {
    return features.stream()
        .map(feature -> feature.geometry() == null ? "" : AS_IS.write(feature.geometry()))
        .toList();
  }

  /** The text with its members in the order in which they are written, and checked in memory. */
  private static String inOrder(String text) {
    return CODEC.write(CODEC.read(text));
  }

  /** Without what a JTS geometry has no place for. */
  private static GeoJsonGeometry bare(GeoJsonGeometry geometry) {
    return geometry instanceof GeoJsonGeometryCollection collection
        ? GeoJsonGeometryCollection.of(
            collection.geometries().stream().map(ObjectsAndTextTest::bare).toList())
        : geometry.withBbox(null).withForeignMembers(Members.empty());
  }

  private static <T> List<Object> outcome(
      Supplier<Normalized<T>> run, Function<T, Object> comparable) {
    try {
      Normalized<T> result = run.get();
      return List.of(comparable.apply(result.value()), places(result.report()));
    } catch (GeoJsonException e) {
      return List.of(place(e.finding()));
    }
  }

  private static List<String> places(Report report) {
    return Stream.concat(
            Stream.of(report.toString()), report.findings().stream().map(ObjectsAndTextTest::place))
        .toList();
  }

  /** In a text, a pointer to a crs that the caller supplied is cut back to what the text has. */
  private static String place(Finding finding) {
    return finding.withLocation(null).withPointer(finding.pointer().replaceAll("/crs$", ""))
        + " "
        + finding.featureIndex()
        + " "
        + finding.position();
  }

  private static Antimeridian mode(Random random) {
    return List.of(Antimeridian.values()).get(random.nextInt(3));
  }

  private static GeoJsonCodec codec(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> CODEC.withSkipInvalid();
      case 1 -> CODEC.withSourceCrs(Crs.epsg(4326));
      case 2 -> CODEC.withSourceCrs(Crs.epsg(3857));
      case 3 -> CODEC.withSpecification(Specification.GEOJSON_2008);
      default -> CODEC;
    };
  }

  private static Normalizer normalizer(Random random) {
    Normalizer normalizer =
        Normalizer.standard()
            .withAntimeridian(mode(random))
            .withReprojection(srid -> xy -> xy[1] /= 2);
    List<UnaryOperator<Normalizer>> options =
        List.of(
            Normalizer::withRepair,
            Normalizer::withBbox,
            Normalizer::withMulti,
            Normalizer::withForce2d,
            Normalizer::withoutRepeats,
            Normalizer::withPlanar,
            Normalizer::withForbiddenNamesKept,
            n -> n.withDecimals(0));
    for (UnaryOperator<Normalizer> option : options) {
      normalizer = random.nextInt(3) == 0 ? option.apply(normalizer) : normalizer;
    }
    return normalizer;
  }

  /** Random GeoJSON with every fault that the model can hold. */
  private record Texts(Random random, boolean withCrs) {
    String collection() {
      return object(
          "FeatureCollection", "'features':" + list(0, 3, this::feature), "'properties':{}");
    }

    String feature() {
      return object(
          "Feature",
          "'geometry':"
              + (random.nextInt(9) == 0 ? "null" : geometry())
              + ",'properties':"
              + pick("null", "{'a':1.10}", "{'a':['\\ud800']}")
              + pick("", ",'id':7", ",'id':'x'", ",'id':[1]"),
          "'coordinates':[]");
    }

    String geometry() {
      return switch (random.nextInt(7)) {
        case 0 -> shape("Point", position());
        case 1 -> shape("MultiPoint", list(0, 3, this::position));
        case 2 -> shape("LineString", list(2, 4, this::position));
        case 3 ->
            shape(
                "MultiLineString",
                list(0, 2, () -> random.nextInt(5) == 0 ? "[]" : list(2, 3, this::position)));
        case 4 -> shape("Polygon", list(0, 2, this::ring));
        case 5 -> shape("MultiPolygon", list(0, 3, () -> list(0, 2, this::ring)));
        default ->
            object(
                "GeometryCollection", "'geometries':" + list(0, 2, this::geometry), "'features':1");
      };
    }

    private String shape(String type, String coordinates) {
      return object(type, "'coordinates':" + coordinates, "'geometry':null");
    }

    private String object(String type, String content, String forbidden) {
      return json(
          "{'type':'"
              + type
              + "',"
              + content
              + pick("", "", "", ",'bbox':[0,0,5,5]", ",'bbox':[170,0,0,-170,5,9]", ",'bbox':'x'")
              + pick("", "", ",'note':[1]", "," + forbidden)
              + (withCrs && random.nextInt(6) == 0
                  ? ",'crs':"
                      + pick(
                          "null",
                          Crs.epsg(4326).toString(),
                          Crs.epsg(3857).toString(),
                          "{'type':'x'}")
                  : "")
              + "}");
    }

    private String ring() {
      String first = position();
      String middle = list(2, 4, this::position);
      return "[" + first + "," + middle.substring(1, middle.length() - 1) + "," + first + "]";
    }

    private String position() {
      return "["
          + pick("0", "1.5", "3", "4.2", "5", "175", "-175", "185")
          + ","
          + (random.nextInt(99) == 0 ? 95 : random.nextInt(6))
          + (random.nextInt(20) == 0 ? ",7" : "")
          + "]";
    }

    private String list(int least, int most, Supplier<String> element) {
      return Stream.generate(element)
          .limit(random.nextInt(least, most + 1))
          .collect(Collectors.joining(",", "[", "]"));
    }

    private String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
