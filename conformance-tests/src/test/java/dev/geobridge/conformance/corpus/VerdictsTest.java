package dev.geobridge.conformance.corpus;

import static java.util.Map.entry;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.in;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Specification;
import dev.geobridge.jts.process.Validator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The four GeoJSON sets against {@code verdicts.tsv}. That table is model-labelled and has its own
 * names for faults, which are mapped to rules here. The specifications decide where it is silent.
 */
@NeedsCorpus
class VerdictsTest {
  /** For each label of an error, the rules of which one must be found. */
  private static final Map<String, Set<Rule>> ERRORS =
      Map.ofEntries(
          entry("json-syntax", Set.of(Rule.JSON_SYNTAX)),
          entry("not-an-object", Set.of(Rule.NOT_AN_OBJECT)),
          entry(
              "bad-type",
              Set.of(Rule.BAD_TYPE, Rule.LETTER_CASE, Rule.MISSING_MEMBER, Rule.UNEXPECTED_TYPE)),
          entry("bad-id", Set.of(Rule.BAD_ID)),
          entry("bad-bbox", Set.of(Rule.BAD_BBOX)),
          entry("bad-properties", Set.of(Rule.BAD_PROPERTIES)),
          entry("bad-features", Set.of(Rule.NOT_AN_ARRAY, Rule.MISSING_MEMBER)),
          entry(
              "bad-position", Set.of(Rule.BAD_POSITION, Rule.QUOTED_COORDINATE, Rule.LEGACY_2007)),
          entry("coordinates-shape", Set.of(Rule.BAD_POSITION, Rule.NOT_AN_ARRAY)),
          entry("missing-coordinates", Set.of(Rule.MISSING_MEMBER)),
          entry("missing-geometry", Set.of(Rule.MISSING_MEMBER)),
          entry("missing-properties", Set.of(Rule.MISSING_MEMBER)),
          entry("forbidden-member-7.1", Set.of(Rule.FORBIDDEN_MEMBER)),
          entry("short-line", Set.of(Rule.SHORT_LINE)),
          entry("short-ring", Set.of(Rule.SHORT_RING)),
          entry("unclosed-ring", Set.of(Rule.UNCLOSED_RING)));

  private static final Map<String, Rule> NOTES =
      Map.of(
          "winding", Rule.WINDING,
          "crs", Rule.CRS,
          "position>3", Rule.EXTRA_ORDINATES,
          "nested-collection", Rule.NESTED_COLLECTION,
          "single-part-collection", Rule.SINGLE_TYPE_COLLECTION,
          "bbox-does-not-cover", Rule.BBOX_MISMATCH);

  /** The table's "out-of-range" is a latitude, a longitude, or metres under a projected crs. */
  private static final Map<String, Rule> OUT_OF_RANGE =
      Map.of(
          "issue82.geojson", Rule.LATITUDE_RANGE,
          "problematic_outside_lat_lon_boundaries.geojson", Rule.LONGITUDE_RANGE,
          "problematic_crs_defined.geojson", Rule.CRS);

  /**
   * Errors for another reason than the table's. The first file has two types, of which the table
   * takes the last. The second has an open ring of three positions, long enough once it is closed.
   */
  private static final Map<String, Set<Rule>> OTHER_REASONS =
      Map.of(
          "bad-duplicate-properties.geojson", Set.of(Rule.CONFLICTING_MEMBER),
          "short-linearring.geojson", Set.of(Rule.UNCLOSED_RING));

  private final GeoJsonCodec strict = GeoJsonCodec.standard().withStrictReading();

  record Verdict(
      String file, boolean sound, List<String> errors, List<String> notes, String planar) {
    String name() {
      return file.substring(file.lastIndexOf('/') + 1);
    }
  }

  static List<Verdict> sound() throws IOException {
    return verdicts(true, 88);
  }

  static List<Verdict> unsound() throws IOException {
    return verdicts(false, 70);
  }

  static List<String> crsSet() throws IOException {
    return Corpus.files("geojsonhint-2008-crs", ".*\\.geojson", 6);
  }

  @Test
  void everyFileOfTheFourSetsHasAVerdict() throws IOException {
    List<String> files = new ArrayList<>(crsSet());
    files.addAll(Corpus.files("geojson-fixtures", ".*\\.geojson", 16));
    files.addAll(Corpus.files("geojson-invalid-geometry", ".*\\.geojson", 74));
    files.addAll(Corpus.files("geojsonhint", ".*\\.geojson", 62));
    assertThat(
        Stream.concat(sound().stream(), unsound().stream()).map(Verdict::file).sorted().toList(),
        is(files.stream().sorted().toList()));
  }

  @ParameterizedTest
  @MethodSource("sound")
  void aSoundStructureIsReadStrictlyAndJudgedAsJtsJudgesIt(Verdict verdict) throws IOException {
    Path file = Corpus.path(verdict.file());
    assertDoesNotThrow(() -> strict.read(file));
    boolean valid =
        verdict.planar().equals("valid") && OUT_OF_RANGE.get(verdict.name()) != Rule.LATITUDE_RANGE;
    Report report = Validator.standard().validate(file);
    assertThat(verdict + " gave " + report.findings(), report.isValid(), is(valid));
  }

  @ParameterizedTest
  @MethodSource("sound")
  void aSoundStructureGetsTheFindingsThatAreNoted(Verdict verdict) throws IOException {
    Set<Rule> found = Validator.standard().validate(Corpus.path(verdict.file())).counts().keySet();
    for (String note : verdict.notes()) {
      Rule rule = note.equals("out-of-range") ? OUT_OF_RANGE.get(verdict.name()) : NOTES.get(note);
      assertThat(verdict.file(), found, hasItem(rule));
    }
    // A ring that crosses itself has no one direction.
    if (verdict.planar().equals("valid") && !verdict.notes().contains("winding")) {
      assertThat(verdict.file(), found, not(hasItem(Rule.WINDING)));
    }
  }

  @ParameterizedTest
  @MethodSource("unsound")
  void anUnsoundStructureIsRefusedForTheListedReasons(Verdict verdict) throws IOException {
    Path file = Corpus.path(verdict.file());
    assertThrows(GeoJsonException.class, () -> strict.read(file));
    Set<Rule> found = Validator.standard().validate(file).counts().keySet();
    for (String error : verdict.errors()) {
      Set<Rule> rules = OTHER_REASONS.getOrDefault(verdict.name(), ERRORS.get(error));
      assertThat(verdict.file(), found, hasItem(in(rules)));
    }
  }

  @ParameterizedTest
  @MethodSource("crsSet")
  void theCrsSetIsRefusedByThe2008Specification(String name) throws IOException {
    // 2008 does not limit the types of a crs, so this file's only fault is among its geometries.
    Rule expected = name.endsWith("/bad-crs.geojson") ? Rule.NOT_AN_OBJECT : Rule.BAD_CRS;
    GeoJsonCodec codec = strict.withSpecification(Specification.GEOJSON_2008);
    Path file = Corpus.path(name);
    assertThrows(GeoJsonException.class, () -> codec.read(file));
    assertThat(
        Validator.standard().withCodec(codec).validate(file).counts().keySet(), contains(expected));
  }

  private static List<Verdict> verdicts(boolean sound, int count) throws IOException {
    List<Verdict> verdicts =
        Corpus.rows("verdicts.tsv", 158).stream()
            .map(
                row ->
                    new Verdict(
                        row.get(0),
                        row.get(2).equals("ok"),
                        labels(row.get(3)),
                        labels(row.get(4)),
                        row.get(5)))
            .filter(verdict -> verdict.sound() == sound)
            .toList();
    assertThat(verdicts.size(), is(count));
    return verdicts;
  }

  private static List<String> labels(String cell) {
    return cell.equals("-") ? List.of() : List.of(cell.split(",", -1));
  }
}
