package dev.geobridge.jts.internal.run;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.jts.internal.shape.Options;
import org.jspecify.annotations.Nullable;

/** Gathers a run's report, and keeps its listeners informed. */
public final class RunReport {
  private final Options options;
  private final boolean kept;
  private Report.@Nullable Builder findings;
  private @Nullable Finding firstDoubt;
  private long features;
  private long bytes;

  RunReport(Options options) {
    this(options, true);
  }

  /** A report that only tells the listeners, unless it is to be kept. */
  public RunReport(Options options, boolean kept) {
    this.options = options;
    this.kept = kept;
  }

  /** Whether anyone will learn of a finding that refuses nothing. */
  boolean isHeard() {
    return kept
        || options.failsOnWarning
        || options.listener != null
        || options.codec.listener != null;
  }

  /** Whether a finding applies: on a plane, a crs is meant to stay. */
  boolean applies(Finding finding) {
    return finding.rule() != Rule.CRS || !options.planar;
  }

  void tell(Finding finding) {
    if (!applies(finding)) {
      return;
    }
    if (findings == null) {
      findings = Report.builder();
    }
    findings.add(finding);
    if (firstDoubt == null && Findings.isDoubt(finding)) {
      firstDoubt = finding;
    }
    options.codec.tell(finding);
    if (options.listener != null) {
      options.listener.onFinding(finding);
    }
  }

  /** Reports a record's findings, and says whether it may be used; or throws its refusal. */
  boolean admit(InputRecord record) {
    count(record);
    return record.admit(options.codec.skipInvalid, isHeard() ? this::tell : null);
  }

  void count(InputRecord record) {
    bytes += record.size();
    if (record.isFeature()) {
      features++;
      if (options.progressListener != null) {
        options.progressListener.onProgress(features, bytes);
      }
    }
  }

  /** Throws the first warning or error that was told, if the options say so. */
  void requireNoWarningIfAsked() {
    if (options.failsOnWarning && firstDoubt != null) {
      throw new GeoJsonException(firstDoubt);
    }
  }

  /** The report, which can be asked for once. */
  public Report build() {
    return (findings == null ? Report.builder() : findings).addFeatures(features).build();
  }
}
