package dev.geobridge.jts.process;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.decode.Piece;
import dev.geobridge.internal.io.Source;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of the validator. */
final class Validation implements Pipeline.Job<Coverage> {
  private final Options options;
  private final Tally tally;
  private Coverage collected = Coverage.NONE;
  private @Nullable Piece head;

  Validation(Options options) {
    this.options = options;
    tally = new Tally(options);
  }

  Report run(Source source) throws IOException {
    Pipeline.run(source, options.codec, options.threads, this);
    return tally.report();
  }

  @Override
  public Coverage work(Piece piece) {
    GeoJsonObject object = piece.object();
    if (piece.kind() != Piece.Kind.OBJECT || object == null) {
      return Coverage.NONE;
    }
    Coverage coverage = new ObjectChecks(options, piece.findings()).check(object);
    piece.locate();
    return coverage;
  }

  @Override
  public void accept(Piece piece, Coverage coverage) {
    tally.count(piece);
    collected = collected.merge(coverage);
    GeoJsonObject object = piece.object();
    List<Finding> reported = report(piece.locate());
    if (piece.kind() == Piece.Kind.COLLECTION_START) {
      head = piece;
      collected = Coverage.NONE;
    } else if (piece.kind() == Piece.Kind.COLLECTION_END && object != null) {
      checkCollectionBox(object, piece);
    } else if (options.faultListener != null && object != null && !reported.isEmpty()) {
      options.faultListener.onFaults(object, reported);
    }
  }

  /** Reports the findings that are not ignored, and returns them as they were told. */
  List<Finding> report(List<Finding> findings) {
    List<Finding> reported = findings.isEmpty() ? List.of() : new ArrayList<>();
    for (Finding finding : findings) {
      if (!options.ignored.contains(finding.rule())) {
        Severity severity = options.severities.getOrDefault(finding.rule(), finding.severity());
        Finding adjusted = tally.asTold(finding.withSeverity(severity));
        tally.onFinding(adjusted);
        reported.add(adjusted);
      }
    }
    return reported;
  }

  /** The box can be judged only at the end, wherever it stands. */
  private void checkCollectionBox(GeoJsonObject collection, Piece end) {
    Piece start = requireNonNull(head);
    boolean inHead = requireNonNull(start.object()).bbox() != null;
    report((inHead ? start : end).locate(collected.boxFaults(collection, "")));
  }
}
