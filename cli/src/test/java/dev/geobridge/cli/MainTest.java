package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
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
  void runningOutOfMemoryIsExplainedInOneLine(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("big.geojson"),
            "{\"type\":\"LineString\",\"coordinates\":[" + "[1,2],".repeat(3_000_000) + "[1,2]]}");
    Process process = ownProcess("validate", file.toString()).redirectErrorStream(true).start();
    assertThat(
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList(),
        contains(allOf(containsString("out of memory"), containsString("-Xmx"))));
    assertThat(process.waitFor(), is(2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "validate -",
        "validate - --format geojson",
        "normalize -",
        "normalize - -o /dev/stdout"
      })
  @EnabledOnOs(OS.LINUX)
  void closedPipeEndsARunQuietlyButAFullDiskDoesNot(String line, @TempDir Path folder)
      throws Exception {
    String clockwise = "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[0,9],[9,9],[0,0]]]}\n";
    File input = Files.writeString(folder.resolve("a.ndjson"), clockwise.repeat(3000)).toFile();
    Process piped = ownProcess(line.split(" ", -1)).start();
    piped.getInputStream().close();
    try (OutputStream in = piped.getOutputStream()) {
      in.write(clockwise.getBytes(UTF_8));
    }
    assertThat(new String(piped.getErrorStream().readAllBytes(), UTF_8), is(""));
    assertThat(piped.waitFor(), is(2));

    Process full =
        ownProcess(line.split(" ", -1))
            .redirectInput(input)
            .redirectOutput(new File("/dev/full"))
            .start();
    assertThat(new String(full.getErrorStream().readAllBytes(), UTF_8), startsWith("geobridge: "));
    assertThat(full.waitFor(), is(2));
  }

  private static ProcessBuilder ownProcess(String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(
            java,
            "-Xmx16m",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    command.command().addAll(List.of(args));
    command.environment().remove("JAVA_TOOL_OPTIONS");
    return command;
  }
}
