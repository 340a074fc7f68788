package dev.geobridge.jts.internal.run;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.format.Container;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.internal.spi.InputRecord;
import dev.geobridge.internal.spi.RecordInput;
import dev.geobridge.jts.internal.normalize.ObjectSteps;
import dev.geobridge.jts.internal.normalize.StepSettings;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of the normalizer over records. It chooses the output's form, and keeps the order. */
public final class Normalization<E> implements Pipeline.Job<Normalization.Result<E>> {
  /** A record's object, ready to be written or to stand alone, with what it covers. */
  public record Result<E>(@Nullable E prepared, @Nullable GeoJsonObject lone, Extent extent) {}

  private enum Form {
    UNDECIDED,
    LONE_OBJECT,
    COLLECTION,
    SEQUENCE
  }

  private final NormalizationSettings settings;
  private final Destination<E> destination;
  private final RunReport report;
  private final OutputCollection collection;
  private final Result<E> nothing = new Result<>(null, null, Extent.empty());

  // Chosen at the first object, before any worker looks.
  private Form form = Form.UNDECIDED;
  private @Nullable Crs outputCrs;

  private Extent extent = Extent.empty();
  private @Nullable GeoJsonObject lone;

  public Normalization(NormalizationSettings settings, Destination<E> destination) {
    this.settings = settings;
    this.destination = destination;
    report = new RunReport(settings.run(), settings.steps().space());
    collection = new OutputCollection(settings);
  }

  /**
   * Normalizes the input, and completes the destination.
   *
   * @param inPlace whether the destination will replace the input
   */
  public Report run(RecordInput input, boolean inPlace) throws IOException {
    Pipeline.run(input, settings.run().threads, this);
    if (form == Form.UNDECIDED) {
      frameAs(settings.container != null ? settings.container : input.container());
    }
    FeatureCollection closing =
        collection.closing(
            extent,
            form == Form.COLLECTION && settings.steps().has(StepSettings.Option.BBOX),
            report);
    Report result = report.build();
    if (inPlace && result.counts().getOrDefault(Rule.FEATURE_SKIPPED, -1L) == result.features()) {
      throw new GeoJsonException(
          Finding.of(
                  Rule.FEATURE_SKIPPED,
                  "",
                  "Every feature would be skipped, and the file emptied; mend the cause, or write to another file")
              .withSeverity(Severity.ERROR));
    }
    if (settings.failsOnWarning) {
      report.requireNoWarning();
    }
    if (lone == null) {
      destination.finish(closing);
    } else {
      destination.finishWithOnly(lone);
    }
    return result;
  }

  /** Whether the output is a sequence of objects, as opposed to one. */
  public boolean isSequence() {
    return form == Form.SEQUENCE;
  }

  @Override
  public void prepare(InputRecord record, RecordInput input) throws IOException {
    if (form != Form.UNDECIDED || record.kind() == InputRecord.Kind.NOTE) {
      return;
    }
    Container container = settings.container != null ? settings.container : input.container();
    if (container == null && record.kind() == InputRecord.Kind.OBJECT) {
      form = Form.LONE_OBJECT;
      return;
    }
    frameAs(container);
    if (form == Form.COLLECTION && record.object() instanceof FeatureCollection leading) {
      outputCrs = leading.crs();
    }
  }

  @Override
  public Result<E> work(InputRecord record) throws IOException {
    GeoJsonObject source = record.object();
    Findings findings = record.findings();
    if (record.kind() != InputRecord.Kind.OBJECT || source == null || findings.isRefused()) {
      return nothing;
    }
    ObjectSteps steps = new ObjectSteps(settings.steps(), settings.run().codec(), findings);
    try {
      GeoJsonObject result = inItsSystem(steps.normalize(source, form == Form.COLLECTION), source);
      return form == Form.LONE_OBJECT
          ? new Result<>(null, result, Extent.empty())
          : new Result<>(
              destination.prepare(result, record.size()),
              null,
              form == Form.COLLECTION ? steps.extent() : Extent.empty());
    } catch (GeoJsonException e) {
      findings.refuse(e.finding());
      return nothing;
    } finally {
      record.locate();
    }
  }

  @Override
  public void accept(InputRecord record, Result<E> result) throws IOException {
    if (record.object() instanceof FeatureCollection members && !record.findings().isRefused()) {
      acceptMembers(record, members);
    }
    if (!report.admit(record)) {
      return;
    }
    extent = extent.merge(result.extent());
    if (result.lone() != null) {
      lone = result.lone();
    } else if (result.prepared() != null) {
      collection.closeToMembers();
      destination.write(result.prepared());
    }
  }

  private void acceptMembers(InputRecord record, FeatureCollection members) throws IOException {
    try {
      if (record.kind() == InputRecord.Kind.COLLECTION_END) {
        collection.end(members, record);
        return;
      }
      FeatureCollection head = collection.start(members, record);
      if (head != null) {
        destination.start(head);
      }
    } catch (GeoJsonException e) {
      record.findings().refuse(e.finding());
    }
  }

  /** On a plane an object keeps its system, and names it where the output's collection does not. */
  private GeoJsonObject inItsSystem(GeoJsonObject result, GeoJsonObject source) {
    if (!settings.steps().space().isPlanar()
        || source.declaresCrs()
        || Objects.equals(source.crs(), outputCrs)
        || (source.crs() == null && outputCrs != null && outputCrs.srid() == Crs.WGS84_SRID)) {
      return result;
    }
    return result.withCrs(source.crs() != null ? source.crs() : Crs.epsg(Crs.WGS84_SRID));
  }

  private void frameAs(@Nullable Container chosen) {
    Container container = chosen == null ? Container.COLLECTION : chosen;
    form = container == Container.COLLECTION ? Form.COLLECTION : Form.SEQUENCE;
    destination.frameAs(container);
    if (form == Form.SEQUENCE) {
      collection.closeToMembers();
    }
  }
}
