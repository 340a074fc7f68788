package dev.geobridge.jts.process;

import static dev.geobridge.jts.Shapes.BRIDGE;
import static dev.geobridge.jts.Shapes.json;
import static dev.geobridge.jts.Shapes.moved;
import static dev.geobridge.jts.Shapes.star;
import static dev.geobridge.jts.Shapes.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.model.BoundingBox;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Threads and serialization change nothing. */
class SharingTest {
  private static final Normalizer NORMALIZER =
      Normalizer.standard().withRepair().withDecimals(0).withBbox();

  private static String layer() {
    Random random = new Random(7946);
    List<JtsFeature> features =
        Stream.generate(() -> JtsFeature.of(moved(star(random), x -> x + 170, y -> y)))
            .limit(600)
            .toList();
    return BRIDGE.withoutWinding().write(features);
  }

  @Test
  void manyThreadsGiveTheSameBytesAndFindings() throws IOException {
    byte[] text = layer().getBytes(UTF_8);
    ByteArrayOutputStream alone = new ByteArrayOutputStream();
    ByteArrayOutputStream shared = new ByteArrayOutputStream();
    Report report = NORMALIZER.normalize(new ByteArrayInputStream(text), alone);
    assertThat(report.findings().size(), greaterThan(600));
    assertThat(
        NORMALIZER.withThreads(4).normalize(new ByteArrayInputStream(text), shared), is(report));
    assertThat(shared.toString(UTF_8), is(alone.toString(UTF_8)));
    assertThat(
        Validator.standard().withThreads(4).validate(layer()),
        is(Validator.standard().validate(layer())));
  }

  @Test
  void oneInstanceServesManyThreads() {
    List<String> features = BRIDGE.readFeatures(layer()).stream().map(BRIDGE::write).toList();
    assertThat(
        features.parallelStream().map(NORMALIZER::normalize).toList(),
        is(features.stream().map(NORMALIZER::normalize).toList()));
  }

  @Test
  void toolsAndValuesSurviveSerialization() throws Exception {
    String text =
        json(
            "{'type':'Feature','id':1,'crs':null,'geometry':"
                + text("Polygon", "[[[0,0],[0,9.5],[9,9],[0,0]]]")
                + ",'properties':{'a':1.10}}");
    GeoJsonCodec codec = GeoJsonCodec.standard().withEncoding(ISO_8859_1).withPrettyPrinting();
    assertThat(copy(codec).write(copy(codec.read(text))), is(codec.write(codec.read(text))));
    assertThat(
        copy(BRIDGE).write(copy(BRIDGE.readFeature(text))),
        is(BRIDGE.write(BRIDGE.readFeature(text))));
    assertThat(copy(NORMALIZER).normalize(text), is(NORMALIZER.normalize(text)));
    Validator validator = Validator.standard().withoutRule(Rule.CRS);
    assertThat(copy(copy(validator).validate(text)), is(validator.validate(text)));
    assertThat(
        copy(BboxCalculator.standard().measure(text)).toBoundingBox(),
        is(BoundingBox.of(0, 0, 9, 9.5)));
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  private static <T> T copy(T value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
