package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The runnable jar names each dependency that it bundles, and carries that one's terms. */
class NoticeTest {
  private static final Path CLASSES = Path.of("target/classes");

  @Test
  void everyBundledDependencyHasAnEntryWithItsLicence() throws IOException {
    List<String> bundled =
        found(
            "(?m)^ +([\\w.-]+:[\\w.-]+):",
            Files.readString(Path.of("target/test-classes/bundled.txt")));
    assertThat(bundled, hasItem("org.locationtech.proj4j:proj4j-epsg"));
    String[] entries = read("META-INF/NOTICE").split("\\R\\R", -1);
    for (String dependency : bundled) {
      List<String> licences =
          Stream.of(entries)
              .filter(entry -> entry.lines().anyMatch(dependency::equals))
              .flatMap(entry -> found(": (META-INF/\\S+)", entry).stream())
              .toList();
      assertThat("The licences of " + dependency + " in META-INF/NOTICE", licences, not(empty()));
      for (String licence : licences) {
        assertThat(licence, Files.size(CLASSES.resolve(licence)) > 500);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "META-INF/LICENSE, Apache License",
    "META-INF/licenses/epl_v2.txt, Eclipse Public License - v 2.0",
    "META-INF/licenses/mit.txt, Charles Karney",
    "META-INF/licenses/epsg.txt, EPSG dataset terms of use"
  })
  void licenceIsTheOneThatItsNameSays(String file, String words) throws IOException {
    assertThat(read(file), containsString(words));
  }

  private static String read(String file) throws IOException {
    return Files.readString(CLASSES.resolve(file), UTF_8);
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
