package dev.geobridge.jts.process;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.internal.decode.Piece;

/** Gathers a run's report, and keeps its listeners informed. */
final class Tally implements FindingListener {
  private final Options options;
  private final transient Report.Builder report = Report.builder();
  private long features;
  private long bytes;

  Tally(Options options) {
    this.options = options;
  }

  @Override
  public void onFinding(Finding finding) {
    Finding told = asTold(finding);
    report.add(told);
    options.codec.tell(told);
    if (options.listener != null) {
      options.listener.onFinding(told);
    }
  }

  Finding asTold(Finding finding) {
    return options.locates ? finding : finding.withLocation(null);
  }

  /** Reports a piece's findings, and says whether it may be used; or throws its refusal. */
  boolean admit(Piece piece) {
    count(piece);
    Finding refusal = piece.refusal(options.codec.skipInvalid());
    if (refusal != null) {
      throw new GeoJsonException(asTold(refusal));
    }
    return piece.admit(options.codec.skipInvalid(), this);
  }

  void count(Piece piece) {
    bytes += piece.size();
    if (piece.isFeature()) {
      features++;
      report.addFeatures(1);
      if (options.progress != null) {
        options.progress.onProgress(features, bytes);
      }
    }
  }

  Report report() {
    return report.build();
  }
}
