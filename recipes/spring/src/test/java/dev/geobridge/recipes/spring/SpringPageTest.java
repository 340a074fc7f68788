package dev.geobridge.recipes.spring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootVersion;

/** docs/spring.md shows only code that is tested, and the names and versions that are. */
class SpringPageTest {
  private final String page = read(Path.of("../../../docs/spring.md"));

  SpringPageTest() throws IOException {}

  @Test
  void everyExampleIsPartOfTheTestedCode() throws IOException {
    StringBuilder tested = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("../src"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        tested.append(read(file));
      }
    }
    String code = bare(tested.toString().replace("static class", "class"));
    for (String block : matches("(?s)```(?:java|json|properties)\n(.*?)```", page)) {
      for (String line : block.lines().filter(text -> text.startsWith("import ")).toList()) {
        assertTrue(code.contains(bare(line)), line);
      }
      assertTrue(code.contains(bare(block.replaceAll("(?m)^import .*", ""))), block);
    }
  }

  @Test
  void namesThisBootAndItsSpringdoc() throws IOException {
    String springdoc = "webmvc-ui</artifactId>\\s*<version>(.*)</version>";

    assertTrue(page.contains(SpringBootVersion.getVersion()));
    assertTrue(page.contains(matches(springdoc, read(Path.of("pom.xml"))).get(0)));
  }

  @Test
  void listsEveryProperty() throws IOException {
    StringBuilder metadata = new StringBuilder();
    ClassLoader loader = getClass().getClassLoader();
    for (var file :
        Collections.list(loader.getResources("META-INF/spring-configuration-metadata.json"))) {
      try (InputStream in = file.openStream()) {
        metadata.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    String property = "\"name\": \"(geobridge\\.[^\"]+)\",\\s*\"type\": \"(?!dev\\.geobridge)";

    assertEquals(
        Set.copyOf(matches(property, metadata.toString())),
        Set.copyOf(matches("(?m)^\\| `(geobridge\\.[^`]+)`", page)));
  }

  @Test
  void isShort() {
    assertTrue(page.lines().count() <= 200);
  }

  private static String bare(String code) {
    return code.replaceAll("\\s+", "");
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
