package dev.geobridge.codec;

import static dev.geobridge.codec.Fixtures.CODEC;
import static dev.geobridge.codec.Fixtures.POINT;
import static dev.geobridge.codec.Fixtures.collection;
import static dev.geobridge.codec.Fixtures.feature;
import static dev.geobridge.codec.Fixtures.features;
import static dev.geobridge.codec.Fixtures.gzip;
import static dev.geobridge.codec.Fixtures.ids;
import static dev.geobridge.codec.Fixtures.json;
import static dev.geobridge.codec.Fixtures.streamed;
import static dev.geobridge.codec.Fixtures.trickle;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Container;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
  private static final String A = feature("a", POINT);
  private static final String B = feature("b東", POINT);
  private static final String LATE_CRS =
      json("],'crs':{'type':'name','properties':{'name':'EPSG:25832'}}}");

  @TempDir Path folder;

  static List<String> containers() {
    return List.of(
        collection(A, B),
        "\036" + A + "\n\036\036" + B + "\n",
        A + "\n" + B,
        "\r\n" + A + "\r\n\r\n" + B + "\r\n",
        "[" + A + ",\n" + B + "]",
        collection(A) + "\n" + collection(B));
  }

  @ParameterizedTest
  @MethodSource("containers")
  void everyContainerReadsAlikeInEveryEncoding(String text) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        byte[] bytes = (mark + text).getBytes(Charset.forName(encoding));
        assertThat(encoding, ids(features(CODEC, bytes)), contains("a", "b東"));
        assertThat(encoding, ids(features(CODEC, gzip(bytes))), contains("a", "b東"));
      }
    }
  }

  @Test
  void loneObjectIsOneFeature() throws IOException {
    assertThat(ids(features(CODEC, A.getBytes(UTF_8))), contains("a"));
    assertThat(features(CODEC, POINT.getBytes(UTF_8)).get(0).geometry(), is(CODEC.read(POINT)));
  }

  @Test
  void bytesThatAreNotUtf8AreRefusedUntilNamed() throws IOException {
    String text = feature("Köln", "null");
    byte[] latin = text.getBytes(ISO_8859_1);
    Finding finding = assertThrows(GeoJsonException.class, () -> CODEC.read(latin)).finding();
    assertThat(finding.column(), is(text.indexOf('ö') + 1L));
    assertThat(finding.message(), containsString("name the encoding"));
    assertThat(ids(features(CODEC.withEncoding(ISO_8859_1), latin)), contains("Köln"));
  }

  @Test
  void damagedGzipIsBadInput() throws IOException {
    byte[] packed = gzip(collection(A, B).getBytes(UTF_8));
    for (int length = 2; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThat(
          assertThrows(GeoJsonException.class, () -> features(CODEC, cut)).getMessage(),
          containsString("gzip"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\036"})
  void sequenceGoesOnAfterARecordCutAnywhere(String separator) throws IOException {
    for (int length = 1; length < A.length(); length++) {
      String cut = separator + A.substring(0, length) + "\n";
      String text = cut + separator + A + "\n" + cut + separator + B + "\n";
      List<Long> skipped = new ArrayList<>();
      GeoJsonCodec codec =
          CODEC
              .withSkipInvalid()
              .withListener(
                  finding ->
                      skipped.add(
                          finding.rule() == Rule.FEATURE_SKIPPED ? finding.featureIndex() : null));
      assertThat(text, ids(features(codec, text.getBytes(UTF_8))), contains("a", "b東"));
      assertThat(text, skipped.stream().filter(Objects::nonNull).toList(), contains(0L, 2L));
      assertThrows(GeoJsonException.class, () -> features(CODEC, text.getBytes(UTF_8)));
    }
  }

  @Test
  void brokenJsonInACollectionCannotBeSkipped() {
    byte[] text = collection("\n" + A, "\n{oops}", "\n" + B).getBytes(UTF_8);
    assertThrows(GeoJsonException.class, () -> features(CODEC.withSkipInvalid(), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"late.geojson", "late.geojson.gz"})
  void firstFeatureOfAFileGetsACrsThatFollowsTheLast(String name) throws IOException {
    byte[] text =
        collection(Collections.nCopies(3000, A).toArray(new String[0]))
            .replaceAll("]}$", LATE_CRS)
            .getBytes(UTF_8);
    Path file = Files.write(folder.resolve(name), name.endsWith("gz") ? gzip(text) : text);
    try (FeatureReader in = CODEC.openReader(file)) {
      assertThat(
          in.stream().map(feature -> feature.geometry().crs().srid()).distinct().toList(),
          contains(25832));
    }
  }

  @Test
  void lateCrsInAStreamIsAnErrorThatNamesTheOption() throws IOException {
    byte[] text = collection(A).replaceAll("]}$", LATE_CRS).getBytes(UTF_8);
    Finding finding = assertThrows(GeoJsonException.class, () -> features(CODEC, text)).finding();
    assertThat(finding.rule(), is(Rule.LATE_CRS));
    assertThat(finding.message(), containsString("name the source system"));
    assertThat(
        features(CODEC.withSourceCrs(Crs.epsg(25832)), text).get(0).geometry().crs().srid(),
        is(25832));
    assertThat(
        CODEC.read(trickle(text), FeatureCollection.class).features().get(0).crs().srid(),
        is(25832));
  }

  @Test
  void copyingSeveralCollectionsRelabelsNoFeature() throws IOException {
    String projected =
        collection(A)
            .replaceAll("]}$", LATE_CRS)
            .replace(
                "{\"type\":\"FeatureCollection\"",
                "{\"type\":\"FeatureCollection\",\"crs\":" + Crs.named("EPSG:25832"));
    for (String text : List.of(projected + collection(B), collection(B) + projected)) {

      for (Feature feature : CODEC.read(streamed(text), FeatureCollection.class).features()) {
        assertThat(
            feature.crs() == null ? 4326 : feature.crs().srid(),
            is(feature.id().text().equals("a") ? 25832 : 4326));
      }
    }
  }

  @Test
  void featuresPassedToFinishAreRefusedRatherThanLost() throws IOException {
    try (FeatureWriter out = CODEC.openWriter(OutputStream.nullOutputStream())) {
      assertThrows(
          IllegalArgumentException.class,
          () -> out.finish(CODEC.read(collection(A), FeatureCollection.class)));
      out.finish();
    }
  }

  @Test
  void eachContainerIsWrittenInItsForm() throws IOException {
    assertThat(written(Container.COLLECTION), is(collection(A, B) + "\n"));
    assertThat(written(Container.SEQUENCE), is("\036" + A + "\n\036" + B + "\n"));
    assertThat(written(Container.LINES), is(A + "\n" + B + "\n"));
  }

  @ParameterizedTest
  @EnumSource(Container.class)
  void outputWithoutFeaturesCanBeRead(Container container) throws IOException {
    Path file = folder.resolve("none.gz");
    try (FeatureWriter out = CODEC.openWriter(file, container)) {
      out.finish();
    }
    assertThat(features(CODEC, Files.readAllBytes(file)), empty());
  }

  @ParameterizedTest
  @EnumSource(Container.class)
  void unfinishedStreamIsNotWellFormed(Container container) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    FeatureWriter out = CODEC.openWriter(bytes, container);
    out.write(CODEC.read(A, Feature.class));
    assertThrows(IllegalStateException.class, out::close);
    assertThat(
        assertThrows(GeoJsonException.class, () -> features(CODEC, bytes.toByteArray()))
            .getMessage(),
        containsString("cut off"));
  }

  @Test
  void unfinishedFileIsLeftAsItWas() throws IOException {
    Path file = Files.writeString(folder.resolve("a.geojson"), "old");
    FeatureWriter out = CODEC.openWriter(file);
    out.write(CODEC.read(A, Feature.class));
    out.flush();
    assertThrows(IllegalStateException.class, out::close);
    assertThat(Files.readString(file), is("old"));
    assertThat(List.of(folder.toFile().list()), contains("a.geojson"));
  }

  private static String written(Container container) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (FeatureWriter out = CODEC.openWriter(bytes, container)) {
      out.write(CODEC.read(A, Feature.class));
      out.write(CODEC.read(B, Feature.class));
      out.finish();
    }
    return bytes.toString(UTF_8);
  }
}
