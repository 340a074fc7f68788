package dev.geobridge.recipes.spark;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SparkPageTest {
  private static final Path ROOT = Path.of(System.getProperty("geobridge.root"));
  private static final Path SOURCES =
      ROOT.resolve("recipes/spark/src/test/java/dev/geobridge/recipes/spark");

  @Test
  void eachExampleIsTestedCode() throws IOException {
    String tested =
        squeezed(
            Files.readString(SOURCES.resolve("NormalizeJob.java"))
                + Files.readString(SOURCES.resolve("SparkRecipeTest.java")));
    List<String> examples =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve("docs/spark.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertFalse(examples.isEmpty());
    for (String example : examples) {
      assertTrue(tested.contains(squeezed(example)), example);
    }
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }
}
