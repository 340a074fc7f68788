package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.closeTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalizeCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --decimals 1 --bbox      | 'Point','coordinates':[1.26,2]                      | 'Point','bbox':[1.3,2,1.3,2],'coordinates':[1.3,2]
          --swap-axes --force-2d   | 'Point','coordinates':[35,139,7]                    | 'Point','coordinates':[139,35]
          --multi                  | 'Point','coordinates':[1,2]                         | 'MultiPoint','coordinates':[[1,2]]
          --winding cw             | 'Polygon','coordinates':[[[0,0],[9,0],[9,9],[0,0]]] | 'Polygon','coordinates':[[[0,0],[9,9],[9,0],[0,0]]]
          --antimeridian shortest  | 'LineString','coordinates':[[170,0],[-170,2]]       | 'MultiLineString','coordinates':[[[170,0],[180,1]],[[-180,1],[-170,2]]]
          --source-crs EPSG:3857   | 'Point','coordinates':[0,0]                         | 'Point','coordinates':[0,0]
          --drop-repeats           | 'LineString','coordinates':[[1,2],[1,2],[3,4]]      | 'LineString','coordinates':[[1,2],[3,4]]
          --planar --bbox          | 'LineString','coordinates':[[0,0],[900,600]]        | 'LineString','bbox':[0,0,900,600],'coordinates':[[0,0],[900,600]]
          --keep-names             | 'FeatureCollection','properties':{},'features':[]   | 'FeatureCollection','properties':{},'features':[]
          --winding keep           | 'Polygon','coordinates':[[[0,0],[0,9],[9,9],[0,0]]] | 'Polygon','coordinates':[[[0,0],[0,9],[9,9],[0,0]]]
          --bbox --plain-bbox      | 'MultiPoint','coordinates':[[170,0],[-170,2]]       | 'MultiPoint','bbox':[-170,0,170,2],'coordinates':[[170,0],[-170,2]]
          """)
  void flagDoesWhatItSays(String flags, String input, String output) {
    Run run = Run.of("{'type':" + input + "}", ("normalize - " + flags).split(" ", -1));
    assertThat(run.text(), is("{'type':" + output + "}"));
    assertThat(run.status(), is(0));
  }

  @Test
  void fileIsNormalizedInPlaceWithASummary() throws IOException {
    String file = Files.copy(Path.of(Run.SAMPLE), folder.resolve("a.geojson")).toString();
    Run run = Run.of("", "normalize", file, "-o", file, "--repair", "--pretty", "--to", "seq");
    assertThat(
        run.err(),
        allOf(
            containsString("3 features"),
            containsString("1 repaired"),
            containsString("member-dropped")));
    assertThat(Run.of("", "validate", file, "--fail-on", "warning").status(), is(0));
    assertThat(Run.of("", "bbox", file).out(), is("[170,-20,-178,-15]\n"));
  }

  @Test
  void crsAfterTheFeaturesIsReprojected() throws IOException {
    String text =
        "{'type':'FeatureCollection','features':[{'type':'Feature','properties':{},'geometry':{'type':'Point','coordinates':[500000,5400000]}}],'crs':{'type':'name','properties':{'name':'EPSG:25832'}}}";
    Path file = Files.writeString(folder.resolve("utm.geojson"), text.replace('\'', '"'));
    FeatureCollection result =
        GeoJsonCodec.standard()
            .read(Run.of("", "normalize", file.toString()).out(), FeatureCollection.class);
    Position position = ((GeoJsonPoint) result.features().get(0).geometry()).position();
    assertThat(position.x(), closeTo(9, 1e-8));
    assertThat(position.y(), closeTo(48.753013005, 1e-8));
    assertThat(result.crs(), nullValue());
    assertThat(Run.of("", "bbox", file.toString()).out(), is("[500000,5400000,500000,5400000]\n"));
    assertThat(Run.of(text, "normalize", "-").err(), containsString("--source-crs"));
  }

  @Test
  void badInputGivesStatus1AndNoFile() {
    Path target = folder.resolve("out.geojson");
    String lines = "{'type':'Point','coordinates':[1,2]}\n{'type':'Point','coordinates':[17]}\n";
    Run refused = Run.of(lines, "normalize", "-", "-o", target.toString());
    assertThat(refused.status(), is(1));
    assertThat(refused.err(), startsWith("(standard input):2:31: error bad-position"));
    assertThat(folder.toFile().list().length, is(0));
    Run skipped = Run.of(lines, "normalize", "-", "--skip-invalid");
    assertThat(skipped.text(), is("{'type':'Point','coordinates':[1,2]}"));
    assertThat(skipped.err(), containsString("1 feature-skipped"));
  }

  @Test
  void failingOnAWarningPrintsItOnceAndLeavesTheTarget() throws IOException {
    Path target = Files.writeString(folder.resolve("out.geojson"), "before");
    String[] args = {"normalize", "-", "-o", target.toString(), "--fail-on", "warning"};
    Run run = Run.of("{'type':'LineString','coordinates':[[170,0],[-170,2]]}", args);
    assertThat(run.status(), is(1));
    assertThat(
        run.err().lines().filter(line -> line.contains("warning long-edge")).count(), is(1L));
    assertThat(run.err(), containsString("--fail-on warning"));
    assertThat(Files.readString(target), is("before"));
    assertThat(Run.of("{'type':'Point','coordinates':[1,2]}", args).status(), is(0));
    assertThat(Files.readString(target), containsString("Point"));
  }

  @Test
  void quietLeavesOutTheSummaryButNoWarning() {
    assertThat(
        Run.of("{'type':'Point','coordinates':[1,2]}", "normalize", "-", "-q").err(), is(""));
    assertThat(
        Run.of("{'type':'LineString','coordinates':[[170,0],[-170,2]]}", "normalize", "-", "-q")
            .err(),
        containsString("warning long-edge"));
  }

  @Test
  void encodingIsNamed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.geojson"),
            "{\"type\":\"Feature\",\"id\":\"Köln\",\"geometry\":null,\"properties\":null}",
            ISO_8859_1);
    assertThat(Run.of("", "normalize", file.toString()).err(), containsString("--encoding"));
    assertThat(
        Run.of("", "normalize", file.toString(), "--encoding", "windows-1252").out(),
        containsString("Köln"));
    assertThat(
        Run.of("", "bbox", file.toString(), "--encoding", "windows-1252").out(), is("null\n"));
  }
}
