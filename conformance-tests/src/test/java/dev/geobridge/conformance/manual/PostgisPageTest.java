package dev.geobridge.conformance.manual;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PostgisPageTest {
  private static final Path ROOT = Path.of(System.getProperty("geobridge.root"));
  private static final String RECIPES =
      "conformance-tests/src/test/java/dev/geobridge/conformance/peers/PostgisRecipes.java";

  @Test
  void codeOnThePageIsTheTestedCode() throws IOException {
    String tested = withoutLayout(Files.readString(ROOT.resolve(RECIPES)));
    List<String> blocks =
        Pattern.compile("(?s)```(?:java|sql)\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve("docs/postgis.md")))
            .results()
            .map(block -> withoutLayout(block.group(1)))
            .toList();
    assertThat(blocks, hasSize(3));
    blocks.forEach(block -> assertThat(tested, containsString(block)));
  }

  private static String withoutLayout(String code) {
    return code.replaceAll("\\s+", " ").strip();
  }
}
