package dev.geobridge.jts.internal.run;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.internal.spi.InputRecord;
import dev.geobridge.internal.spi.RecordInput;
import dev.geobridge.jts.internal.check.BoxContent;
import dev.geobridge.jts.internal.check.ObjectChecks;
import dev.geobridge.jts.internal.convert.FeatureContent;
import dev.geobridge.jts.internal.convert.GeometryMembers;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.reproject.SourceSystem;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One run of the validator. */
public final class Validation implements Pipeline.Job<BoxContent> {
  private final RunSettings run;
  private final ValidationSettings settings;
  private final RunReport report;

  // The collection that was started last, and what its features cover so far.
  private @Nullable InputRecord head;
  private BoxContent collected = BoxContent.NONE;

  /** Set at the first collection, before any worker sees a feature of it. */
  private volatile boolean measures;

  public Validation(RunSettings run, ValidationSettings settings) {
    this.run = run;
    this.settings = settings;
    report = new RunReport(run, settings.space());
  }

  public Report run(RecordInput input) throws IOException {
    Pipeline.run(input, run.threads, this);
    return report.build();
  }

  public Report run(FeatureContent feature) {
    Findings findings = new Findings();
    checks(findings).check(feature);
    report.countFeature();
    List<Finding> told =
        tell(
            findings.all().stream()
                .map(finding -> finding.withFeature(0, feature.members().id()))
                .toList());
    showFaults(
        told,
        () -> {
          Geometry geometry = feature.geometry();
          Feature members = feature.members();
          return geometry == null
              ? members
              : members
                  .withGeometry(GeometryMembers.addTo(model(geometry), feature.geometryMembers()))
                  .withBbox(members.bbox());
        });
    return report.build();
  }

  public Report run(Geometry geometry) {
    Findings findings = new Findings();
    checks(findings).check(geometry);
    showFaults(tell(findings.all()), () -> model(geometry));
    return report.build();
  }

  @Override
  public void prepare(InputRecord record, RecordInput input) {
    if (record.kind() == InputRecord.Kind.COLLECTION_START) {
      measures = true;
    }
  }

  @Override
  public BoxContent work(InputRecord record) {
    GeoJsonObject object = record.object();
    if (record.kind() != InputRecord.Kind.OBJECT || object == null) {
      return BoxContent.NONE;
    }
    BoxContent content = checks(record.findings()).check(object);
    record.locate();
    return content;
  }

  @Override
  public void accept(InputRecord record, BoxContent content) {
    report.count(record);
    collected = collected.merge(content);
    GeoJsonObject object = record.object();
    List<Finding> told = tell(record.locate());
    if (record.kind() == InputRecord.Kind.COLLECTION_START) {
      head = record;
      collected = BoxContent.NONE;
    } else if (record.kind() == InputRecord.Kind.COLLECTION_END && object != null) {
      InputRecord start = requireNonNull(head);
      boolean boxInHead = requireNonNull(start.object()).bbox() != null;
      tell(
          (boxInHead ? start : record)
              .locate(ObjectChecks.boxFaults(object, collected, settings.space())));
    } else if (object != null) {
      showFaults(told, () -> object);
    }
  }

  private ObjectChecks checks(Findings findings) {
    return new ObjectChecks(run.codec(), settings.space(), measures, findings);
  }

  /** Reports the findings that are not switched off, and returns them as they were told. */
  private List<Finding> tell(List<Finding> findings) {
    List<Finding> told = findings.isEmpty() ? List.of() : new ArrayList<>();
    for (Finding finding : findings) {
      Finding adjusted = settings.adjusted(finding);
      if (adjusted != null && report.applies(adjusted)) {
        report.tell(adjusted);
        told.add(adjusted);
      }
    }
    return told;
  }

  private void showFaults(List<Finding> told, Supplier<GeoJsonObject> object) {
    if (settings.faults != null && !told.isEmpty()) {
      settings.faults.onFaults(object.get(), told);
    }
  }

  private static GeoJsonGeometry model(Geometry geometry) {
    GeoJsonGeometry model = ToModel.convert(geometry, Direction.NONE, "", new Findings());
    int srid = SourceSystem.of(geometry, null);
    return srid == Crs.WGS84_SRID ? model : model.withCrs(SourceSystem.crs(srid));
  }
}
