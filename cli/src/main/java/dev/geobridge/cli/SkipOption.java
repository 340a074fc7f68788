package dev.geobridge.cli;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Option;

/** The option of the commands that would otherwise stop at a bad feature. */
final class SkipOption {
  /** After these, the next feature of a collection cannot be found. */
  private static final Set<Rule> BROKEN_TEXT =
      EnumSet.of(
          Rule.JSON_SYNTAX,
          Rule.BAD_ENCODING,
          Rule.NESTING_LIMIT,
          Rule.NUMBER_LIMIT,
          Rule.SIZE_LIMIT);

  @Option(
      names = "--skip-invalid",
      description = "Leave out features that cannot be read, and name each.")
  boolean skipInvalid;

  GeoJsonCodec applyTo(GeoJsonCodec codec) {
    return skipInvalid ? codec.withSkipInvalid() : codec;
  }

  /** Names the option if it would take a run past the error at which it stopped. */
  void suggestFor(Finding error, Terminal terminal) {
    // A lone feature has index 0 too, and cannot be skipped.
    boolean oneOfSeveral =
        error.featureIndex() > 0 || error.pointer().matches("(/features)?/0(/.*)?");
    if (!skipInvalid && oneOfSeveral && !BROKEN_TEXT.contains(error.rule())) {
      terminal.hint("to leave out such features and go on, add --skip-invalid");
    }
  }
}
