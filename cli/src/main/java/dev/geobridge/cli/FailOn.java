package dev.geobridge.cli;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Severity;

/** The least severity that gives exit status 1. */
enum FailOn {
  ERROR,
  WARNING;

  boolean fails(Finding finding) {
    return this == WARNING || finding.severity() == Severity.ERROR;
  }

  boolean fails(Report report) {
    return !report.isValid() || (this == WARNING && report.warnings() > 0);
  }
}
