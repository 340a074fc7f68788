package dev.geobridge.conformance.manual;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.geobridge.finding.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class RulesPageTest {
  @Test
  void pageListsEveryRuleWithItsSeveritySectionCauseAndCure() throws IOException {
    String page = Files.readString(Path.of(System.getProperty("geobridge.root"), "docs/rules.md"));
    List<String> listed =
        Pattern.compile(
                "(?m)^\\| `([a-z0-9-]+)` \\| (\\w+) \\| ?([^|]*?) \\| [^|]{5,} \\| [^|]{4,} \\|$")
            .matcher(page)
            .results()
            .map(row -> row.group(1) + " " + row.group(2) + " " + row.group(3).strip())
            .sorted()
            .toList();
    assertThat(
        listed,
        is(
            Arrays.stream(Rule.values())
                .map(
                    rule ->
                        rule
                            + " "
                            + rule.severity()
                            + " "
                            + Objects.toString(rule.section(), "").replace("RFC 7946 ", ""))
                .sorted()
                .toList()));
  }
}
