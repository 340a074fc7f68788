package dev.geobridge.cli;

import dev.geobridge.finding.Report;
import org.jspecify.annotations.Nullable;

/** The sum of the validator's reports on all files. */
final class Total {
  private final FailOn failOn;
  private final int passedOver;
  private int status = Main.FINE;
  private int valid;
  private int invalid;
  private int unreadable;
  private long features;
  private long errors;
  private long warnings;

  Total(FailOn failOn, int passedOver) {
    this.failOn = failOn;
    this.passedOver = passedOver;
  }

  /** Null stands for a file that could not be read. */
  void add(@Nullable Report report) {
    if (report == null) {
      unreadable++;
      status = Main.FAILED;
      return;
    }
    status = Math.max(status, failOn.fails(report) ? Main.FAULTY : Main.FINE);
    valid += report.isValid() ? 1 : 0;
    invalid += report.isValid() ? 0 : 1;
    features += report.features();
    errors += report.errors();
    warnings += report.warnings();
  }

  boolean hasReports() {
    return valid + invalid > 0;
  }

  /** The exit status of the worst file. */
  int status() {
    return status;
  }

  @Override
  public String toString() {
    return count(valid + invalid + unreadable, "file")
        + (": " + valid + " valid, " + invalid + " invalid")
        + (unreadable == 0 ? "" : ", " + unreadable + " unreadable")
        + ("; " + count(features, "feature"))
        + (", " + count(errors, "error"))
        + (", " + count(warnings, "warning"))
        + (passedOver == 0 ? "" : "; " + count(passedOver, "other file") + " not checked");
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
