package dev.geobridge.cli;

import dev.geobridge.codec.GeoJsonCodec;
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
}
