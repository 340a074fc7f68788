package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.geobridge.finding.Report;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.jts.process.Validator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The report for people at a terminal. */
final class TextPrinter implements ReportPrinter {
  private final Writer out;
  private final @Nullable FailOn only;
  private FindingLines lines;

  /** Prints only what fails by this standard, or everything if it is null. */
  TextPrinter(OutputStream out, @Nullable FailOn only) {
    this.only = only;
    this.out = new OutputStreamWriter(out, UTF_8);
    lines = new FindingLines("", this::print);
  }

  @Override
  public Validator begin(String file, Validator validator) {
    lines = new FindingLines(file, this::print);
    return validator.withListener(
        finding -> {
          if (only == null || only.fails(finding)) {
            lines.printOrCount(finding);
          }
        });
  }

  @Override
  public void end(String file, Report report) throws IOException {
    if (only != null && !only.fails(report)) {
      return;
    }
    lines.printHeldBack();
    print(
        FindingLines.nameOf(file)
            + ": "
            + (report.isValid() ? "valid" : "invalid")
            + "; "
            + report);
    out.flush();
  }

  @Override
  public void sumUp(Total total) throws IOException {
    if (only == null || total.status() != Main.FINE) {
      print(total.toString());
      out.flush();
    }
  }

  private void print(String line) {
    try {
      out.write(Quoting.printable(line) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
