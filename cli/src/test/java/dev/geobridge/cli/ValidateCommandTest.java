package dev.geobridge.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
  private static final String CLOCKWISE =
      "{'type':'Polygon','coordinates':[[[0,0],[0,9],[9,9],[0,0]]]}";
  private static final String HOSTILE =
      "{'type':'Feature','id':'<script>\\u001b[2J','properties':{'name':'<img src=x>'},'geometry':{'type':'Polygon','coordinates':[[[0,0],[10,0],[4,6],[6,6],[0,0]]]}}";

  @Test
  void jsonReportHasItsDocumentedShape() {
    Run run = Run.of("", "validate", Run.SAMPLE, "--format", "json", "--ignore", "winding");
    JsonObject report = JsonParser.parseString(run.out()).getAsJsonObject();
    JsonObject finding = report.remove("findings").getAsJsonArray().get(0).getAsJsonObject();
    assertThat(report.remove("file").getAsString(), is(Run.SAMPLE));
    assertThat(report, is(JsonParser.parseString("{valid:false,features:3,errors:1,warnings:0}")));
    assertThat(finding.remove("message").getAsString(), containsString("--repair"));
    assertThat(
        finding,
        is(
            JsonParser.parseString(
                "{rule:self-intersection,severity:error,pointer:'/features/1/geometry/coordinates/0',line:23,column:25,"
                    + "featureIndex:1,featureId:bow-tie,position:[176,-18],section:'RFC 7946 §3.1.6'}")));
    assertThat(run.status(), is(1));
  }

  @Test
  void warningsFailOnlyOnRequest() {
    assertThat(Run.of(CLOCKWISE, "validate", "-").status(), is(0));
    assertThat(Run.of(CLOCKWISE, "validate", "-", "--fail-on", "warning").status(), is(1));
    assertThat(
        Run.of(CLOCKWISE, "validate", "-", "--fail-on", "warning", "--spec", "2008").status(),
        is(0));
  }

  @Test
  void textReportPointsIntoALongLineAndSumsUpRepeats() {
    String text = "[" + (CLOCKWISE + ",").repeat(2000) + "{'type':'Point','coordinates':[17]}]";
    List<String> lines =
        Run.of(text, "validate", "-", "--ignore", "bare-array").out().lines().toList();
    int excerpt = lines.size() - 4;
    assertThat(
        lines.get(excerpt - 2),
        startsWith("(standard input):1:" + (text.indexOf("[17]") + 1) + ": error bad-position"));
    assertThat(lines.get(excerpt + 1).indexOf('^'), is(lines.get(excerpt).indexOf("[17]")));
    assertThat(lines, hasItem(containsString("1997 more of winding")));
    assertThat(lines.size(), lessThan(20));
  }

  @Test
  void missingFileDoesNotStopTheOthers() {
    Run run = Run.of(CLOCKWISE, "validate", "--format", "json", Run.SAMPLE, "absent.geojson", "-");
    assertThat(run.out().lines().count(), is(2L));
    assertThat(run.err(), is("geobridge: absent.geojson: no such file\n"));
    assertThat(run.status(), is(2));
  }

  @Test
  void findingsComeAsPoints() {
    FeatureCollection points =
        GeoJsonCodec.standard()
            .read(
                Run.of(HOSTILE, "validate", "-", "--format", "geojson").out(),
                FeatureCollection.class);
    assertThat(points.features().get(0).geometry(), is(GeoJsonPoint.of(Position.lonLat(5, 5))));
    assertThat(points.features().get(0).properties().getString("rule"), is("self-intersection"));
  }

  @Test
  void usersTextStaysText() {
    assertThat(
        Run.of(HOSTILE, "validate", "-").out(),
        allOf(containsString("\\u001b[2J"), not(containsString("\033"))));
    String page = Run.of(HOSTILE, "validate", "-", "--format", "html").out();
    assertThat(
        page,
        allOf(
            containsString("&lt;img src=x&gt;"),
            containsString("&lt;script&gt;"),
            containsString("<svg")));
    assertThat(
        page,
        allOf(
            not(containsString("<img")),
            not(containsString("<script")),
            not(containsString("http:"))));
  }

  @Test
  void pageStaysSmallForManyFaults() {
    String page = Run.of((HOSTILE + "\n").repeat(5000), "validate", "-", "--format", "html").out();
    assertThat(page, containsString("The first 100 of 5000"));
    assertThat(page.length(), lessThan(200_000));
  }

  @Test
  void reportNeverReplacesItsInput(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("a.geojson"), "{}").toString();
    assertThat(Run.of("", "validate", file, "-o", file).status(), is(2));
    assertThat(Files.readString(Path.of(file)), is("{}"));
  }
}
