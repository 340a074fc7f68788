package dev.geobridge.jts.internal.run;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.internal.spi.InputRecord;
import dev.geobridge.internal.spi.RecordInput;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.check.ObjectExtent;
import dev.geobridge.jts.ops.Extent;
import java.io.IOException;

/** One run of the bbox calculator. */
public final class Measurement implements Pipeline.Job<Extent> {
  private final CoordinateSpace space;
  private final RunReport report;
  private Extent total = Extent.empty();

  public Measurement(RunSettings run, CoordinateSpace space) {
    this.space = space;
    report = new RunReport(run, space);
  }

  public Extent run(RecordInput input) throws IOException {
    Pipeline.run(input, 1, this);
    return total;
  }

  @Override
  public Extent work(InputRecord record) {
    Findings findings = record.findings();
    try {
      return findings.isRefused()
          ? Extent.empty()
          : new ObjectExtent(space, findings).of(record.object());
    } catch (GeoJsonException e) {
      findings.refuse(e.finding());
      return Extent.empty();
    }
  }

  @Override
  public void accept(InputRecord record, Extent extent) {
    if (report.admit(record)) {
      total = total.merge(extent);
    }
  }
}
