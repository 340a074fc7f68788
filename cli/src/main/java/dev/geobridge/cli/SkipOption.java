package dev.geobridge.cli;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.internal.message.Cure;
import picocli.CommandLine.Option;

/** The option of the commands that would otherwise stop at a bad feature. */
final class SkipOption {

  @Option(
      names = "--skip-invalid",
      description = "Leave out features that cannot be read, and name each.")
  boolean skipInvalid;

  GeoJsonCodec applyTo(GeoJsonCodec codec) {
    return skipInvalid ? codec.withSkipInvalid() : codec;
  }

  /** Names the option if it would take a run past the error at which it stopped. */
  static void suggestFor(Finding error, Terminal terminal) {
    if (Cure.SKIP_FEATURE.isOfferedBy(error)) {
      terminal.hint("to leave out such features and go on, add --skip-invalid");
    }
  }
}
