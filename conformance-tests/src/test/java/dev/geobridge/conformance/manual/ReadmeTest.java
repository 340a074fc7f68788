package dev.geobridge.conformance.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  private static final Path ROOT = Path.of(System.getProperty("geobridge.root"));

  @TempDir Path folder;

  /** The examples become one method; a line with a {@code // →} comment must print that. */
  @Test
  void javaExamplesCompileAndPrintWhatTheySay() throws Exception {
    String readme = Files.readString(ROOT.resolve("README.md"));
    List<String> lines =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(readme)
            .results()
            .flatMap(block -> block.group(1).lines())
            .toList();
    String imports =
        lines.stream().filter(line -> line.startsWith("import ")).collect(Collectors.joining("\n"));
    String body =
        lines.stream()
            .filter(line -> !line.startsWith("import "))
            .collect(Collectors.joining("\n"))
            .replace("System.out", "console")
            .replace("Path.of(", "folder.resolve(");
    Path source =
        Files.writeString(
            folder.resolve("Examples.java"),
            imports
                + "\npublic class Examples { public static void run(Path folder, java.io.PrintStream console) throws Exception {\n"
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

  @Test
  void linksBetweenPagesLeadSomewhere() throws IOException {
    List<Path> pages =
        new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<Path> targets = new ArrayList<>();
    for (Path page : pages) {
      Pattern.compile("]\\((?!https?:)([\\w./-]+)[^)]*\\)")
          .matcher(Files.readString(page))
          .results()
          .forEach(link -> targets.add(page.resolveSibling(link.group(1)).normalize()));
    }
    assertThat(targets.stream().filter(Files::notExists).toList(), empty());
    assertThat(pages.stream().skip(1).filter(page -> !targets.contains(page)).toList(), empty());
  }
}
