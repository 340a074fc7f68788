package dev.geobridge.jts.internal.run;

import static java.util.Objects.requireNonNullElse;

import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.RecordSource;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.ops.Extent;
import java.io.IOException;

/** One run of the bbox calculator. It measures coordinates in their own system. */
public final class BboxRun implements Pipeline.Job<Extent> {
  private final Options options;
  private final RunReport report;
  private Extent total = Extent.empty();

  public BboxRun(Options options) {
    this.options = options;
    report = new RunReport(options);
  }

  public Extent run(RecordSource input) throws IOException {
    Pipeline.run(input, 1, this);
    return total;
  }

  @Override
  public Extent work(InputRecord record) {
    Context root = record.findings().isRefused() ? null : ToJts.contextOf(record, options);
    return requireNonNullElse(
        root == null ? null : record.attempt(() -> measure(root)), Extent.empty());
  }

  @Override
  public void accept(InputRecord record, Extent extent) {
    if (report.admit(record)) {
      total = total.merge(extent);
    }
  }

  private static Extent measure(Context here) {
    if (!here.shape.isFigure()) {
      return here.children().stream().map(BboxRun::measure).reduce(Extent.empty(), Extent::merge);
    }
    Figure figure = here.figure();
    if (!here.isDegrees()) {
      return Extent.plain(figure.geometry());
    }
    LongEdges.of(here).check(figure, here);
    return Extent.of(new Cutter(LongEdges.of(here), here.silent()).cut(figure).geometry());
  }
}
