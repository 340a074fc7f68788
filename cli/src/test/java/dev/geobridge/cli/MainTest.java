package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "frobnicate",
        "validate",
        "validate - --ignore nonsense",
        "normalize - --decimals 16",
        "normalize - --to xml",
        "bbox - --encoding klingon",
        "bbox - --source-crs mars",
        "validate - --planar --pole north",
        "bbox - --planar --antimeridian shortest",
        "normalize - --skip-invalid --fail-on warning",
        "normalize - --max-crossings -1",
        "bbox ."
      })
  void wrongUsageGivesStatus2AndNoStackTrace(String line) {
    Run run = Run.of("", line.split(" ", -1));
    assertThat(run.status(), is(2));
    assertThat(run.err(), allOf(startsWith("geobridge: "), not(containsString("Exception"))));
    assertThat(run.out(), is(""));
  }

  @Test
  void manualNamesEveryFlag() throws IOException {
    String manual = Files.readString(Run.ROOT.resolve("docs/command-line.md"));
    for (String command : List.of("validate", "normalize", "bbox")) {
      List<String> flags =
          Pattern.compile("--[a-z][a-z0-9-]+")
              .matcher(Run.of("", command, "--help").out())
              .results()
              .map(flag -> flag.group())
              .toList();
      assertThat(flags, hasItem("--antimeridian"));
      assertThat(flags.stream().filter(flag -> !manual.contains(flag)).toList(), empty());
    }
  }

  @Test
  void progressShowsOnAScreenAfterASecondAndNeverInAPipe() {
    for (boolean screen : new boolean[] {true, false}) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      long[] now = {0};
      ProgressLine line =
          new ProgressLine(
              new Terminal(
                  InputStream.nullInputStream(),
                  OutputStream.nullOutputStream(),
                  err,
                  () -> screen),
              () -> now[0]);
      line.update(1, 100);
      assertThat(err.size(), is(0));
      now[0] = 1_500_000_000;
      line.update(12_345, 6_000_000);
      assertThat(err.toString(UTF_8), screen ? endsWith("12,345 features, 6 MB") : is(""));
    }
  }

  @Test
  void runningOutOfMemoryIsExplainedInOneLine(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("big.geojson"),
            "{\"type\":\"LineString\",\"coordinates\":[" + "[1,2],".repeat(3_000_000) + "[1,2]]}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            java,
            "-Xmx16m",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "validate",
            file.toString());
    command.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = command.redirectErrorStream(true).start();
    assertThat(
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList(),
        contains(allOf(containsString("out of memory"), containsString("-Xmx"))));
    assertThat(process.waitFor(), is(2));
  }
}
