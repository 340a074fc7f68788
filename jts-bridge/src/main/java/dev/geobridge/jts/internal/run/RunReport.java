package dev.geobridge.jts.internal.run;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.spi.InputRecord;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers a run's report, and keeps its listeners informed. */
final class RunReport {
  /** Warnings about the input that normalizing cures without a doubt. */
  private static final Set<Rule> CURED = EnumSet.of(Rule.CRS, Rule.NOT_UTF8);

  private final RunSettings settings;
  private final CoordinateSpace space;
  private Report.@Nullable Builder findings;
  private @Nullable Finding firstDoubt;
  private long features;
  private long bytes;

  RunReport(RunSettings settings, CoordinateSpace space) {
    this.settings = settings;
    this.space = space;
  }

  /** Whether a finding applies: on a plane, a crs is meant to stay. */
  boolean applies(Finding finding) {
    return finding.rule() != Rule.CRS || !space.isPlanar();
  }

  void tell(Finding finding) {
    if (!applies(finding)) {
      return;
    }
    if (findings == null) {
      findings = Report.builder();
    }
    findings.add(finding);
    if (firstDoubt == null
        && finding.severity() != Severity.INFO
        && !CURED.contains(finding.rule())) {
      firstDoubt = finding;
    }
    settings.codec().tell(finding);
    if (settings.listener != null) {
      settings.listener.onFinding(finding);
    }
  }

  /** Reports a record's findings, and says whether it may be used; or throws its refusal. */
  boolean admit(InputRecord record) {
    count(record);
    return record.admit(settings.codec().skipsInvalid(), this::tell);
  }

  void count(InputRecord record) {
    bytes += record.size();
    if (record.isFeature()) {
      countFeature();
    }
  }

  void countFeature() {
    features++;
    if (settings.progress != null) {
      settings.progress.onProgress(features, bytes);
    }
  }

  /** Throws the first warning or error that was told, if there was one. */
  void requireNoWarning() {
    if (firstDoubt != null) {
      throw new GeoJsonException(firstDoubt);
    }
  }

  /** The report, which can be asked for once. */
  Report build() {
    return (findings == null ? Report.builder() : findings).addFeatures(features).build();
  }
}
