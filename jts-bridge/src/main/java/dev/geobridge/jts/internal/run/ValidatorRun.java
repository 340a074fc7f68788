package dev.geobridge.jts.internal.run;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.RecordSource;
import dev.geobridge.jts.internal.check.BoxContent;
import dev.geobridge.jts.internal.check.Checks;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of the validator. */
public final class ValidatorRun implements Pipeline.Job<BoxContent> {
  private final Options options;
  private final RunReport report;

  // The collection that was started last, and what its features cover so far.
  private @Nullable InputRecord start;
  private BoxContent collected = BoxContent.NONE;

  /** Set at the first collection, before any worker sees a feature of it. */
  private volatile boolean measures;

  public ValidatorRun(Options options) {
    this.options = options;
    report = new RunReport(options);
  }

  public Report run(RecordSource input) throws IOException {
    Pipeline.run(input, options.threads, this);
    return report.build();
  }

  @Override
  public void prepare(InputRecord record, RecordSource input) {
    if (record.kind() == InputRecord.Kind.COLLECTION_START) {
      measures = true;
    }
  }

  @Override
  public BoxContent work(InputRecord record) {
    Context root =
        record.kind() == InputRecord.Kind.OBJECT ? ToJts.contextOf(record, options) : null;
    BoxContent content = root == null ? null : record.attempt(() -> Checks.check(root, measures));
    record.locate();
    return content == null ? BoxContent.NONE : content;
  }

  @Override
  public void accept(InputRecord record, BoxContent content) {
    report.count(record);
    collected = collected.merge(content);
    List<Finding> told = tell(record.locate());
    if (record.kind() == InputRecord.Kind.COLLECTION_START) {
      start = record;
      collected = BoxContent.NONE;
    } else if (record.kind() == InputRecord.Kind.COLLECTION_END) {
      checkCollectionBox(requireNonNull(start), record);
    } else if (options.faultListener != null && !told.isEmpty()) {
      GeoJsonObject object =
          record.attachment() instanceof Shape shape ? model(shape) : record.object();
      if (object != null) {
        options.faultListener.onFaults(object, told);
      }
    }
  }

  /** A collection's bbox can be judged only after its features, wherever it stands. */
  private void checkCollectionBox(InputRecord first, InputRecord last) {
    Context whole = ToJts.contextOf(last, options);
    if (whole != null) {
      Context late = whole.silent();
      collected.check(late);
      boolean boxInFirst = requireNonNull(ToJts.contextOf(first, options)).box != null;
      tell((boxInFirst ? first : last).locate(late.findings.all()));
    }
  }

  /** Reports the findings that are not switched off, and returns them as they were told. */
  private List<Finding> tell(List<Finding> findings) {
    List<Finding> told = findings.isEmpty() ? List.of() : new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      Severity severity = options.severities.getOrDefault(finding.rule(), finding.severity());
      if (severity != null && report.applies(finding)) {
        Finding adjusted =
            severity == finding.severity() ? finding : finding.withSeverity(severity);
        report.tell(adjusted);
        told.add(adjusted);
      }
    }
    return told;
  }

  private GeoJsonObject model(Shape shape) {
    Shape labelled =
        shape.withCrs(ReferenceSystems.crs(ReferenceSystems.sridOf(shape.geometry())), true);
    return ToModel.object(Context.of(labelled, options, new Findings()), null);
  }
}
