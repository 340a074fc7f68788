package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.in;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each hint as a user would, so that none leads in a circle. */
class FlagHintsTest {
  private static final String LATIN =
      "{'type':'Feature','id':'Köln','geometry':null,'properties':null}";
  private static final String METRES = "{'type':'Point','coordinates':[500000,5400000]}";
  private static final String PIXELS =
      "{'type':'Polygon','coordinates':[[[0,0],[4000,0],[4000,600],[0,0]]]}";
  private static final String PACIFIC =
      "{'type':'Polygon','coordinates':[[[170,0],[-170,0],[-170,9],[170,9],[170,0]]]}";
  private static final String CAP =
      "{'type':'Polygon','coordinates':[[[-179.9,-84.7],[-170,-85],[-100,-70],[0,-70],[100,-70],[180,-84.7],[-179.9,-84.7]]]}";
  private static final String STAR =
      "{'type':'Polygon','coordinates':[[[0,0],[5,9],[10,0],[-1,6],[11,6],[0,0]]]}";
  private static final String ISLET =
      "{'type':'Feature','properties':{},'geometry':{'type':'Polygon','coordinates':[[[5,5],[6,5],[5,5]]]}}";
  private static final String SOUND = "{'type':'Feature','properties':{},'geometry':null}";
  private static final String FAULTY =
      "{'type':'Feature','properties':{},'geometry':{'type':'Point','coordinates':[17]}}";

  /** A command that gives a finding with a hint, and the command that a user makes of that hint. */
  record Advice(String input, String command, String rule, String hint, String followed) {
    @Override
    public String toString() {
      return rule + ": " + followed;
    }
  }

  @TempDir Path folder;

  static List<Advice> advice() {
    String source = "--source-crs EPSG:N";
    String either = "--antimeridian shortest or literal";
    String repair = "normalize --repair";
    return List.of(
        new Advice(
            LATIN,
            "validate",
            "bad-encoding",
            "--encoding NAME",
            "normalize --encoding windows-1252"),
        new Advice(
            LATIN, "bbox", "bad-encoding", "--encoding NAME", "bbox --encoding windows-1252"),
        new Advice(
            METRES, "normalize", "latitude-range", source, "normalize --source-crs EPSG:25832"),
        new Advice(
            METRES, "validate", "latitude-range", source, "validate --source-crs EPSG:25832"),
        new Advice(METRES, "validate", "latitude-range", "--planar", "validate --planar"),
        new Advice(PIXELS, "normalize", "latitude-range", "--planar", "normalize --planar"),
        new Advice(
            withCrs(METRES, "local grid"),
            "normalize",
            "unsupported-crs",
            source,
            "normalize --source-crs 25832"),
        new Advice(
            withCrs("{'type':'Point','coordinates':[1500000,200000]}", "EPSG:999999"),
            "normalize",
            "unsupported-crs",
            source,
            "normalize --source-crs ESRI:102003"),
        new Advice(
            "{'type':'Point','crs':null,'coordinates':[1,2]}",
            "normalize",
            "crs-assumed",
            source,
            "normalize --source-crs EPSG:4258"),
        new Advice(
            withCrs("{'type':'Point','coordinates':[139.7,35.7]}", "EPSG:3857"),
            "normalize",
            "crs-doubtful",
            "--source-crs EPSG:4326",
            "normalize --source-crs EPSG:4326"),
        new Advice(
            "{'type':'Point','coordinates':[35.7,139.7]}",
            "validate",
            "latitude-range",
            "normalize --swap-axes",
            "normalize --swap-axes"),
        new Advice(PACIFIC, "validate", "long-edge", either, "validate --antimeridian literal"),
        new Advice(PACIFIC, "normalize", "long-edge", either, "normalize --antimeridian shortest"),
        new Advice(PACIFIC, "bbox", "long-edge", either, "bbox --antimeridian shortest"),
        new Advice(
            CAP,
            repair,
            "long-edge",
            "--antimeridian literal",
            "normalize --repair --antimeridian literal"),
        new Advice(
            "{'type':'LineString','coordinates':[[1,2,3],[4,5]]}",
            "validate",
            "mixed-dimensions",
            "normalize --force-2d",
            "normalize --force-2d"),
        new Advice(STAR, "validate", "self-intersection", repair, repair),
        new Advice(CAP, "validate", "self-intersection", repair, repair),
        new Advice(ISLET, "normalize", "short-ring", repair, repair),
        new Advice(
            "{'type':'LineString','coordinates':[[1,2],[1,2],[4,5]]}",
            "validate",
            "repeated-point",
            "normalize --drop-repeats, unless their heights differ",
            "normalize --drop-repeats"),
        new Advice(
            STAR,
            "normalize --repair --max-crossings 2",
            "crossing-limit",
            "normalize --max-crossings N",
            "normalize --repair --max-crossings 20"),
        new Advice(
            "{'type':'LineString','coordinates':[" + "[-719,0],[719,1],".repeat(20) + "[0,0]]}",
            "normalize --antimeridian literal --work-factor 0.001",
            "work-limit",
            "--work-factor N",
            "normalize --antimeridian literal --work-factor 1"));
  }

  @ParameterizedTest
  @MethodSource("advice")
  void followingAHintCuresTheFault(Advice advice) throws IOException {
    assertThat(
        linesAbout(advice.rule(), run(advice.command(), advice.input())),
        hasItem(containsString(advice.hint())));

    Run followed = run(advice.followed(), advice.input());
    assertThat(followed.err(), followed.status(), is(0));
    if (advice.followed().startsWith("normalize")) {
      String planar = advice.followed().contains("--planar") ? " --planar" : "";
      Run verdict =
          Run.of(followed.out(), ("validate - --antimeridian literal" + planar).split(" ", -1));
      assertThat(verdict.out(), verdict.status(), is(0));
      assertThat(linesAbout(advice.rule(), verdict), empty());
    }
    assertThat(followed.out() + followed.err(), not(containsString(advice.hint())));
  }

  @Test
  void everyFlagIsFollowedHere() {
    assertThat(
        FlagHints.ALL.stream()
            .map(FlagHints.Hint::text)
            .filter(text -> text.contains("--"))
            .toList(),
        everyItem(is(in(advice().stream().map(Advice::hint).toList()))));
  }

  @Test
  void usersTextIsNoCure() throws IOException {
    assertThat(
        run("validate", "{'type':'as planar'}").out(),
        allOf(containsString("bad-type"), not(containsString("--planar"))));
  }

  @Test
  void needlessSwapIsNamedAsTheCause() throws IOException {
    String tokyo = "{'type':'Point','coordinates':[139.7,35.7]}";
    assertThat(run("normalize --swap-axes", tokyo).err(), containsString("leave out --swap-axes"));
    assertThat(run("normalize", tokyo).status(), is(0));
  }

  @Test
  void limitWithoutAFlagSaysWhereItIsRaised() throws IOException {
    String deep =
        "{'type':'Point','coordinates':[1,2],'a':" + "[".repeat(2000) + "]".repeat(2000) + "}";
    assertThat(run("validate", deep).out(), containsString("raise the limit (only in Java"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          true  | {'type':'FeatureCollection','features':[FAULTY,SOUND]}
          true  | {'type':'FeatureCollection','features':[SOUND,7]}
          true  | [FAULTY,SOUND]
          true  | SOUND NEWLINE FAULTY
          false | FAULTY
          false | {'type':'FeatureCollection','features':[SOUND,{'type':'Feature',]}
          false | {'type':'FeatureCollection','features':[SOUND,SOUND]} ]
          false | {'type':'FeatureCollection','features':[SOUND,SOUND],'crs':{'type':'name','properties':{'name':'EPSG:3857'}}}
          """)
  void skippingIsSuggestedWhereItGetsPastTheError(boolean helps, String template) {
    String input =
        template.replace("FAULTY", FAULTY).replace("SOUND", SOUND).replace("NEWLINE", "\n");
    for (String command : List.of("normalize", "bbox")) {
      Run stopped = Run.of(input, command, "-");
      assertThat(stopped.status(), is(1));
      assertThat(stopped.err(), stopped.err().contains("--skip-invalid"), is(helps));
      assertThat(Run.of(input, command, "-", "--skip-invalid").status(), is(helps ? 0 : 1));
    }
  }

  private Run run(String command, String input) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.geojson"), input.replace('\'', '"'), ISO_8859_1);
    return Run.of(
        "",
        Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(file.toString()))
            .toArray(String[]::new));
  }

  private static List<String> linesAbout(String rule, Run run) {
    return (run.out() + run.err())
        .lines()
        .filter(line -> line.contains(" " + rule + ": "))
        .toList();
  }

  private static String withCrs(String geometry, String name) {
    return "{'crs':{'type':'name','properties':{'name':'" + name + "'}}," + geometry.substring(1);
  }
}
