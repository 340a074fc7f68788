package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.geobridge.finding.Report;
import dev.geobridge.internal.json.Quoting;
import dev.geobridge.jts.process.Validator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** The report for people at a terminal. */
final class TextPrinter implements ReportPrinter {
  private final Writer out;
  private FindingLines lines;

  TextPrinter(OutputStream out) {
    this.out = new OutputStreamWriter(out, UTF_8);
    lines = new FindingLines("", this::print);
  }

  @Override
  public Validator begin(String file, Validator validator) {
    lines = new FindingLines(file, this::print);
    return validator.withListener(lines::printOrCount);
  }

  @Override
  public void end(String file, Report report) throws IOException {
    lines.printHeldBack();
    print(
        FindingLines.nameOf(file)
            + ": "
            + (report.isValid() ? "valid" : "invalid")
            + "; "
            + report);
    out.flush();
  }

  private void print(String line) {
    try {
      out.write(Quoting.printable(line) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
