package dev.geobridge.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputHintsTest {
  private static final String FEATURE = "{'type':'Feature','properties':{},'geometry':null}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          array | normalize - -o a.ndjson                       | --to ndjson
          array | normalize - --pretty -o a.geojsonl.gz         | --to ndjson
          lines | normalize - -o a.geojsons                     | --to seq
          lines | normalize - -o a.geojson                      | --to collection
          array | normalize - -o a.SHP                          | ogr2ogr
          array | normalize - -o a.geojson.zip                  | .gz
          array | validate - -o a.html                          | --format html
          array | validate - --format html -o a.json            | --format json
          array | normalize - --to ndjson -o a.ndjson           |
          array | normalize - --to ndjson -o a.json             |
          array | normalize - --to seq -o a.geojsons.gz         |
          array | normalize - -o a.geojson                      |
          lines | normalize - -o a.ndjson                       |
          lines | validate - --format geojson -o a.json         |
          lines | validate - -o a.txt                           |
          """)
  void nameThatSuggestsAnotherFormatGetsAHint(String input, String line, @Nullable String advice) {
    String[] args = line.split(" ", -1);
    args[args.length - 1] = folder.resolve(args[args.length - 1]).toString();
    Run run =
        Run.of(
            input.equals("array") ? "[" + FEATURE + "," + FEATURE + "]" : FEATURE + "\n" + FEATURE,
            args);
    List<String> hints = run.err().lines().filter(text -> text.startsWith("hint: ")).toList();
    assertThat(hints.size(), is(advice == null ? 0 : 1));
    hints.forEach(hint -> assertThat(hint, containsString(advice)));
    assertThat(Files.exists(Path.of(args[args.length - 1])), is(true));
  }
}
