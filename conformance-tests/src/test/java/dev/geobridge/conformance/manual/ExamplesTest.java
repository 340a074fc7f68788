package dev.geobridge.conformance.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("geobridge.root"));

  /** What the pages other than the README take for granted. */
  private static final String GIVEN =
      """
    import com.fasterxml.jackson.annotation.JsonProperty;
    import com.google.gson.*;
    import com.google.gson.annotations.SerializedName;
    import com.google.gson.reflect.TypeToken;
    import dev.geobridge.finding.*;
    import dev.geobridge.geodesy.Geodesy;
    import dev.geobridge.jackson.GeoBridgeModule;
    import dev.geobridge.jts.*;
    import dev.geobridge.jts.process.*;
    import dev.geobridge.model.*;
    import dev.geobridge.proj4j.Proj4jReprojection;
    import java.nio.file.*;
    import java.util.List;
    import java.util.stream.Stream;
    import org.locationtech.jts.geom.Geometry;
    import org.locationtech.jts.geom.Point;
    import tools.jackson.core.type.TypeReference;
    import tools.jackson.databind.json.JsonMapper;
    Path islands = folder.resolve("samples/islands.geojson");
    Path file = folder.resolve("out.geojson");
    String json = "{'type':'Feature','properties':{'zone_name':'Old town'},'geometry':{'type':'Point','coordinates':[1,2]}}".replace('\\'', '"');
    Point well = (Point) JtsBridge.standard().readAsGeometry(json);
    Geometry field = well.buffer(0.001);
    """;

  @TempDir Path folder;

  /** The Spring recipe runs that page's code. */
  @Test
  void controllerIsThatOfTheSpringPage() throws IOException {
    String controller = examples("README.md").get(0);
    assertThat(controller, startsWith("@RestController"));
    assertThat(Files.readString(ROOT.resolve("docs/spring.md")), containsString(controller));
  }

  /** A page's examples become one method; a line with a {@code // →} comment must print that. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/jackson.md",
        "docs/gson.md",
        "docs/reading-and-writing.md",
        "docs/normalizing.md",
        "docs/metres.md"
      })
  void javaExamplesCompileAndPrintWhatTheySay(String page) throws Exception {
    List<String> blocks = examples(page);
    blocks.set(0, page.equals("README.md") ? "" : GIVEN + blocks.get(0));
    List<String> lines = blocks.stream().flatMap(String::lines).toList();
    String imports =
        lines.stream().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"));
    String body =
        lines.stream()
            .filter(line -> !line.startsWith("import "))
            .collect(Collectors.joining("\n"))
            .replace("System.out", "console");
    Path source =
        Files.writeString(
            folder.resolve("Examples.java"),
            imports
                + "\npublic class Examples { public static void run(java.nio.file.Path folder, java.io.PrintStream console) throws Exception {\n"
                + body
                + "\n}}");
    assertThat(
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString()),
        is(0));

    Files.copy(
        ROOT.resolve("samples/islands.geojson"),
        Files.createDirectory(folder.resolve("samples")).resolve("islands.geojson"));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader
          .loadClass("Examples")
          .getMethod("run", Path.class, PrintStream.class)
          .invoke(null, folder, new PrintStream(printed, true, UTF_8));
    }
    List<String> promised =
        lines.stream()
            .filter(line -> line.contains("// → "))
            .map(line -> line.substring(line.indexOf("// → ") + 5))
            .toList();
    assertThat(promised, not(empty()));
    assertThat(printed.toString(UTF_8).lines().toList(), is(promised));
  }

  private static List<String> examples(String page) throws IOException {
    return Pattern.compile("(?s)```java\n(.*?)```")
        .matcher(Files.readString(ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            heading ->
                heading
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\w -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }

  @Test
  void linksBetweenPagesLeadSomewhere() throws IOException {
    List<Path> pages =
        new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<Path> targets = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link :
          Pattern.compile("]\\((?!https?:)([\\w./-]*)(?:#([\\w-]+))?\\)")
              .matcher(Files.readString(page))
              .results()
              .toList()) {
        Path target =
            link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
        targets.add(target);
        if (link.group(2) != null) {
          assertThat(page.toString(), anchors(target), hasItem(link.group(2)));
        }
      }
    }
    assertThat(targets.stream().filter(Files::notExists).toList(), empty());
    assertThat(pages.stream().skip(1).filter(page -> !targets.contains(page)).toList(), empty());
  }
}
