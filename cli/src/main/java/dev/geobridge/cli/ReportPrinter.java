package dev.geobridge.cli;

import dev.geobridge.finding.Report;
import dev.geobridge.jts.process.Validator;
import java.io.IOException;

/** One format of the validator's output, for any number of files. */
interface ReportPrinter {
  /** The validator with whatever listeners this format needs for the file. */
  default Validator begin(String file, Validator validator) {
    return validator;
  }

  void end(String file, Report report) throws IOException;

  /** Takes the total after the last of several files. Formats for programs have no place for it. */
  default void sumUp(Total total) throws IOException {}

  /** Completes the output after the last file. */
  default void finish() throws IOException {}
}
