package dev.geobridge.conformance.corpus;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the files of the public sets. A set that is missing or incomplete is a failure. */
final class Corpus {
  static final String PROPERTY = "geobridge.corpus";

  private Corpus() {}

  /** A file or folder that must exist. A relative corpus folder starts at the repository's root. */
  static Path path(String name) {
    Path path =
        Path.of(System.getProperty("geobridge.root", ""))
            .resolve(System.getProperty(PROPERTY))
            .resolve(name);
    assertTrue(Files.exists(path), () -> "The corpus has no " + path);
    return path;
  }

  /** The names, from the corpus folder, of the files in a set whose own name fits a pattern. */
  static List<String> files(String set, String pattern, int count) throws IOException {
    Path folder = path(set);
    try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<String> names =
          walk.filter(file -> file.getFileName().toString().matches(pattern))
              .map(file -> set + "/" + folder.relativize(file).toString().replace('\\', '/'))
              .sorted()
              .toList();
      assertThat("files " + pattern + " in " + set, names.size(), is(count));
      return names;
    }
  }

  /** The rows of a tab-separated table, without its heading. */
  static List<List<String>> rows(String name, int count) throws IOException {
    List<List<String>> rows =
        text(name).lines().skip(1).map(line -> List.of(line.split("\t", -1))).toList();
    assertThat("rows of " + name, rows.size(), is(count));
    return rows;
  }

  static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(path(name));
  }

  static String text(String name) throws IOException {
    return Files.readString(path(name));
  }
}
