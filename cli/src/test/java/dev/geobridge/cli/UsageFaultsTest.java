package dev.geobridge.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageFaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          valdiate a.json                       | there is no command "valdiate"; did you mean validate?
          a.json                                | there is no command "a.json"; begin with validate, normalize or bbox
          --repair normalize a.json             | --repair belongs after normalize
          validate a.json --repair              | --repair belongs after normalize, not validate
          normalize a.json --repiar             | normalize has no option --repiar; did you mean --repair?
          normalize --repiar                    | normalize has no option --repiar; did you mean --repair?
          normalize a.json -repair              | normalize has no option -repair; did you mean --repair?
          normalize a.json --decimal=6          | normalize has no option --decimal; did you mean --decimals?
          normalize a.json --crs EPSG:3857      | normalize has no option --crs; did you mean --source-crs?
          normalize a.json --zoom               | normalize has no option --zoom
          normalize a.json b.json               | normalize takes one file, but "b.json" is a second; to write to it, put -o before it
          bbox a.json b.json                    | bbox takes one file, but "b.json" is a second
          normalize                             | normalize needs a file, or - for standard input
          normalize a.json --decimals           | --decimals needs a value, as in --decimals N
          normalize a.json -o --repair          | --output needs a value, as in --output OUT
          normalize a.json --decimals six       | --decimals takes a whole number, not "six"
          normalize a.json --repair=yes         | --repair takes no value, not "yes"
          normalize a.json --bbox --bbox        | --bbox is given twice
          normalize a.json --to sequence        | --to takes collection, seq or ndjson, not "sequence"; did you mean seq?
          validate a.json --format jsno         | --format takes text, json, geojson or html, not "jsno"; did you mean json?
          validate a.json --spec 7946           | --spec takes rfc7946 or 2008, not "7946"; did you mean rfc7946?
          validate a.json --ignore crs,windng   | --ignore: there is no rule "windng"; did you mean winding?
          validate a.json --ignore LONG_EDGE    | --ignore: there is no rule "LONG_EDGE"; did you mean long-edge?
          validate a.json --ignore everything   | --ignore: there is no rule "everything"; docs/rules.md lists them
          """)
  void faultIsNamedInPlainWords(String line, String message) {
    Run run = Run.of("", line.split(" ", -1));
    assertThat(run.err().lines().findFirst().orElse(""), is("geobridge: " + message));
    assertThat(run.status(), is(2));
  }

  @Test
  void noArgumentsGiveTheCommands() {
    assertThat(
        Run.of("").err(), startsWith("geobridge: name a command: validate, normalize or bbox"));
  }

  @Test
  void helpIsACommandToo() {
    assertThat(Run.of("", "help", "validate"), is(Run.of("", "validate", "--help")));
    assertThat(Run.of("", "help", "validate").out(), containsString("--ignore"));
    assertThat(Run.of("", "help").out(), containsString("normalize"));
  }
}
