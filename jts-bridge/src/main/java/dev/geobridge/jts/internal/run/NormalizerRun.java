package dev.geobridge.jts.internal.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.format.Container;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.RecordPlace;
import dev.geobridge.internal.stream.RecordSource;
import dev.geobridge.jts.internal.check.Checks;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.normalize.JtsSteps;
import dev.geobridge.jts.internal.normalize.Steps;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.Crs;
import dev.geobridge.model.FeatureCollection;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of the normalizer. It chooses the output's form, and keeps the order. */
public final class NormalizerRun<E> implements Pipeline.Job<NormalizerRun.Result<E>> {
  /** A record's object, ready to be written, with what it covers. */
  public record Result<E>(@Nullable E prepared, Extent extent) {}

  private final Options options;
  private final Destination<E> destination;
  private final RunReport report;
  private final OutputCollection collection = new OutputCollection();

  // Chosen at the first object, before any worker looks. A lone object has no container.
  private boolean framed;
  private @Nullable Container container;
  private @Nullable Crs outputCrs;

  private Extent extent = Extent.empty();
  private @Nullable E lone;

  public NormalizerRun(Options options, Destination<E> destination) {
    this.options = options;
    this.destination = destination;
    report = new RunReport(options);
  }

  /**
   * Normalizes one JTS feature or geometry as a run would, but spares it the cost of a run, which
   * is more than that of the steps on a point.
   */
  public static Shape normalizeOne(Shape given, Options options, RunReport report) {
    Shape shape = ReferenceSystems.withStatedCrs(given, options.codec.sourceCrs);
    InputRecord record =
        InputRecord.of(
            InputRecord.Kind.OBJECT,
            null,
            new Findings(),
            shape.isFeature() ? RecordPlace.ofFeature(-1, shape.id()) : RecordPlace.ROOT);
    Context root = Context.of(shape, options, record.findings());
    // The check reads all properties, so it is spared where it can change nothing.
    if (report.isHeard() || options.codec.strict) {
      Checks.checkMembers(root);
    }
    Steps.Result result = record.attempt(() -> JtsSteps.normalize(root, false));
    report.admit(record);
    report.requireNoWarningIfAsked();
    return requireNonNull(result).shape();
  }

  /**
   * Normalizes the input, and completes the destination.
   *
   * @param inPlace whether the destination will replace the input
   */
  public Report run(RecordSource input, boolean inPlace) throws IOException {
    Pipeline.run(input, options.threads, this);
    if (!framed) {
      frameAs(requireNonNullElse(chosenFor(input), Container.COLLECTION));
    }
    FeatureCollection trailer =
        collection.trailer(
            extent, container == Container.COLLECTION && options.addsBbox, options, report);
    Report result = report.build();
    if (inPlace && result.counts().getOrDefault(Rule.FEATURE_SKIPPED, -1L) == result.features()) {
      throw new GeoJsonException(
          Finding.of(
                  Rule.FEATURE_SKIPPED,
                  "",
                  "Every feature would be skipped, and the file emptied; mend the cause, or write to another file")
              .withSeverity(Severity.ERROR));
    }
    report.requireNoWarningIfAsked();
    if (lone != null) {
      destination.write(lone);
    }
    destination.finish(trailer);
    return result;
  }

  @Override
  public void prepare(InputRecord record, RecordSource input) throws IOException {
    if (framed || record.kind() == InputRecord.Kind.NOTE) {
      return;
    }
    Container chosen = chosenFor(input);
    frameAs(
        chosen == null && record.kind() != InputRecord.Kind.OBJECT ? Container.COLLECTION : chosen);
    if (container == Container.COLLECTION && record.object() instanceof FeatureCollection leading) {
      outputCrs = leading.crs();
    }
  }

  @Override
  public Result<E> work(InputRecord record) throws IOException {
    if (record.kind() != InputRecord.Kind.OBJECT || record.findings().isRefused()) {
      return new Result<>(null, Extent.empty());
    }
    Context root = requireNonNull(ToJts.contextOf(record, options));
    Steps.Result result = record.attempt(() -> normalize(root, record));
    E prepared = result == null ? null : destination.prepare(root.over(result.shape()), record);
    record.locate();
    return new Result<>(prepared, result == null ? Extent.empty() : result.extent());
  }

  @Override
  public void accept(InputRecord record, Result<E> result) throws IOException {
    boolean isHeader =
        record.kind() == InputRecord.Kind.COLLECTION_START
            || record.kind() == InputRecord.Kind.COLLECTION_END;
    FeatureCollection header =
        isHeader && !record.findings().isRefused()
            ? record.attempt(() -> collection.accept(record, options))
            : null;
    if (header != null) {
      destination.start(header);
    }
    if (!report.admit(record) || result.prepared() == null) {
      return;
    }
    extent = extent.merge(result.extent());
    collection.closeToMembers();
    if (container == null) {
      lone = result.prepared(); // It waits, so that a stream gets nothing if the run fails.
    } else {
      destination.write(result.prepared());
    }
  }

  private Steps.Result normalize(Context root, InputRecord record) {
    boolean inCollection = container == Container.COLLECTION;
    if (record.object() == null) {
      return JtsSteps.normalize(root, inCollection);
    }
    Steps.Result result = Steps.normalize(root, options.addsBbox, inCollection);
    return options.planar
        ? new Steps.Result(inItsSystem(result.shape(), root.shape), result.extent())
        : result;
  }

  /** On a plane an object keeps its system, and names it where the output's collection does not. */
  private Shape inItsSystem(Shape result, Shape source) {
    Crs crs = source.crs();
    if (source.declaresCrs()
        || Objects.equals(crs, outputCrs)
        || (crs == null && outputCrs != null && outputCrs.srid() == Crs.WGS84_SRID)) {
      return result;
    }
    return result.withCrs(crs != null ? crs : Crs.epsg(Crs.WGS84_SRID), true);
  }

  private @Nullable Container chosenFor(RecordSource input) throws IOException {
    return options.container != null ? options.container : input.container();
  }

  private void frameAs(@Nullable Container chosen) {
    framed = true;
    container = chosen;
    destination.frameAs(chosen);
    if (chosen != Container.COLLECTION) {
      collection.closeToMembers();
    }
  }
}
