package dev.geobridge.jts.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the decoder mends or refuses, as the validator and the normalizer then see it. */
class MendedInputTest {
  private static final String SHELL = "[[0,0],[9,0],[9,9],[0,9],[0,0]]";
  private static final String ISLET = "[[5,5],[6,5],[5,5]]";

  @TempDir Path folder;

  static List<String> mendable() {
    return List.of(
        feature("MultiPolygon", "[[" + ISLET + "],[" + SHELL + ",[]]]"),
        feature("MultiLineString", "[[[1,2]],[[1,2],[3,4]]]"),
        feature("LineString", "[[1,2,null],[3,4,NaN]]"),
        feature("Point", "[null,null]"),
        feature("Polygon", "null"),
        "{\"type\":\"Feature\",\"geometry\":{},\"properties\":{}}",
        "{\"type\":\"FeatureCollection\",\"features\":null}",
        "{\"bbox\":[0,0,1,1],\"features\":null,\"type\":\"FeatureCollection\"}");
  }

  @ParameterizedTest
  @MethodSource("mendable")
  void invalidInputIsNormalizedIntoAFileWithNoFinding(String text) throws IOException {
    Path file = file(text);
    assertFalse(Validator.standard().validate(file).isValid());
    Normalizer.standard().normalize(file, file);
    assertThat(findings(file), empty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Polygon      | [[[5,5],[6,5],[5,5]]]                           | []
          MultiPolygon | [[[[5,5],[6,5],[5,5]]]]                         | []
          LineString   | [[1,2]]                                         | []
          Polygon      | [[[5,5],[6,5],[5,5]],[[0,0],[9,0],[9,9],[0,0]]] | [[[0,0],[9,0],[9,9],[0,0]]]
          """)
  void repairKeepsTheFeatureThatIsOtherwiseRefused(String type, String given, String repaired)
      throws IOException {
    Path file = file(feature(type, given));
    assertThrows(GeoJsonException.class, () -> Normalizer.standard().normalize(file, file));
    Normalizer.standard().withRepair().normalize(file, file);
    assertThat(Files.readString(file), is(feature(type, repaired) + "\n"));
    assertThat(findings(file), empty());
  }

  @Test
  void findingsAfterADroppedPartPointIntoTheText() throws IOException {
    String hole = "[[1,1],[2,1],[2,2],[1,1]]";
    String text =
        feature(
            "MultiPolygon", "[[" + ISLET + "],[" + ISLET + "],[" + SHELL + ",[]," + hole + "]]");
    List<Finding> found = findings(file(text));
    assertThat(
        found.stream().map(finding -> finding.rule().id() + " " + finding.pointer()).toList(),
        contains(
            "short-ring /geometry/coordinates/0/0",
            "short-ring /geometry/coordinates/1/0",
            "short-ring /geometry/coordinates/2/1",
            "winding /geometry/coordinates/2/2"));
    assertThat(found.get(3).column(), is(text.indexOf(hole) + 1L));
  }

  @Test
  void neighbourIsNamedByItsIndexInTheText() throws IOException {
    String other = "[[5,5],[15,5],[15,15],[5,15],[5,5]]";
    Finding overlap =
        findings(file(feature("MultiPolygon", "[[" + ISLET + "],[" + SHELL + "],[" + other + "]]")))
            .get(1);
    assertThat(overlap.pointer(), is("/geometry/coordinates/2"));
    assertThat(overlap.message(), containsString("part 1 "));
  }

  @Test
  void gzipThatIsCutInsideAMemberIsInvalidAndStaysAsItWas() throws IOException {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    List<Integer> ends = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      try (OutputStream member = new GZIPOutputStream(whole)) {
        member.write((feature("Point", "[1," + i + "]") + "\n").getBytes(UTF_8));
      }
      ends.add(whole.size());
    }
    Normalizer skipping =
        Normalizer.standard().withCodec(GeoJsonCodec.standard().withSkipInvalid());
    for (int length = 0; length <= whole.size(); length++) {
      byte[] cut = Arrays.copyOf(whole.toByteArray(), length);
      Path file = Files.write(folder.resolve("cut.geojsonl.gz"), cut);
      assertThat(Validator.standard().validate(file).isValid(), is(ends.contains(length)));
      if (!ends.contains(length)) {
        assertThrows(GeoJsonException.class, () -> Normalizer.standard().normalize(file, file));
        assertThrows(GeoJsonException.class, () -> skipping.normalize(file, file));
        assertThat(Files.readAllBytes(file), is(cut));
      }
    }
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.geojson"), text);
  }

  private static List<Finding> findings(Path file) throws IOException {
    return Validator.standard().validate(file).findings();
  }

  private static String feature(String type, String coordinates) {
    return "{\"type\":\"Feature\",\"geometry\":{\"type\":\"%s\",\"coordinates\":%s},\"properties\":{}}"
        .formatted(type, coordinates);
  }
}
