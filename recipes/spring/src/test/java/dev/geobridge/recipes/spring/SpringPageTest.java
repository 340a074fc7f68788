package dev.geobridge.recipes.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootVersion;

/** docs/spring.md shows the whole of the tested service, and no other code. */
class SpringPageTest {
  private static final Path PAGE = Path.of("../../../docs/spring.md");

  @Test
  void showsEveryFileAsItIsTested() throws IOException {
    Set<String> tested = new TreeSet<>();
    for (String source : sources()) {
      tested.add(source.replaceAll("(?m)^(package|import) .*\n", "").strip());
    }
    Set<String> shown = new TreeSet<>();
    for (String block : matches("(?s)```(?:java|sql|properties)\n(.*?)```", read(PAGE))) {
      shown.add(block.replaceAll("(?m)^import .*\n", "").strip());
    }
    shown.remove(""); // The block of imports.

    assertEquals(tested, shown);
  }

  @Test
  void showsEveryImportThatIsNotOfTheJdkOrSpring() throws IOException {
    String page = read(PAGE);
    String imports = "(?m)^import (?:static )?((?!java\\.|jakarta\\.|org\\.spring)[\\w.]+);";
    for (String name : matches(imports, String.join("\n", sources()))) {
      assertTrue(page.contains(name), name);
    }
  }

  @Test
  void namesThisBootAndEveryDependency() throws IOException {
    String page = read(PAGE);
    assertTrue(page.contains(SpringBootVersion.getVersion()));
    String dependency = "<dependency>\\s*<groupId>.*\\s*<artifactId>(?!junit)(.*)</artifactId>";
    for (String artifact : matches(dependency, read(Path.of("pom.xml")))) {
      assertTrue(
          page.contains(">" + artifact + "<") || page.contains("`" + artifact + "`"), artifact);
    }
  }

  private static List<String> sources() throws IOException {
    try (Stream<Path> shared = Files.walk(Path.of("../src/main"));
        Stream<Path> own = Files.walk(Path.of("src/main"))) {
      List<String> sources = new ArrayList<>();
      for (Path file : Stream.concat(shared, own).filter(Files::isRegularFile).toList()) {
        sources.add(read(file));
      }
      return sources;
    }
  }

  private static List<String> matches(String regex, String text) {
    List<String> found =
        Pattern.compile(regex).matcher(text).results().map(m -> m.group(1)).toList();
    assertFalse(found.isEmpty(), regex);
    return found;
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }
}
