package dev.geobridge.jts.process;

import static java.util.Objects.requireNonNull;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.json.InMemory;
import dev.geobridge.internal.stream.ModelRecords;
import dev.geobridge.internal.stream.TextRecords;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.internal.convert.FeatureHolder;
import dev.geobridge.jts.internal.run.JtsRecords;
import dev.geobridge.jts.internal.run.ValidatorRun;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Lists every fault of GeoJSON in one pass: of the text, the structure, the coordinates and the
 * planar topology, which is judged as PostGIS judges it. Immutable and safe to share between
 * threads; each {@code with…} method returns a variant.
 *
 * <pre>{@code
 * Report report = Validator.standard().validate(Path.of("parcels.geojson"));
 * report.findings().forEach(System.out::println);
 * }</pre>
 *
 * <p>Bad input is a finding, never an exception. Broken JSON ends the pass, except in a sequence or
 * in one object a line. A geometry that is too costly for the codec's limits gets an error. Every
 * container is read, and a stream is left open.
 *
 * <p>If the thread is interrupted, a run ends soon, also within a geometry: on a file or a stream
 * with {@link InterruptedIOException}, and in memory with {@link CancellationException}.
 */
public final class Validator implements Serializable {
  private static final Validator STANDARD = new Validator(Options.STANDARD);

  /** After these the rest is not judged, so a report without them would call it valid. */
  private static final Set<Rule> ALWAYS_ERRORS =
      EnumSet.of(
          Rule.JSON_SYNTAX,
          Rule.NOT_GEOJSON,
          Rule.TRAILING_TEXT,
          Rule.BAD_ENCODING,
          Rule.NESTING_LIMIT,
          Rule.NUMBER_LIMIT,
          Rule.SIZE_LIMIT,
          Rule.WORK_LIMIT);

  private final Options options;

  private Validator(Options options) {
    this.options = options;
  }

  /** The validator for RFC 7946, with every rule at its usual severity. */
  public static Validator standard() {
    return STANDARD;
  }

  /** Reads as this codec does: by its specification, encoding, source crs and limits. */
  public Validator withCodec(GeoJsonCodec codec) {
    return with(copy -> copy.codec = CodecSettings.of(codec));
  }

  /** Reads long edges this way. Where one goes the short way, topology is judged after cutting. */
  public Validator withAntimeridian(Antimeridian antimeridian) {
    return with(copy -> copy.antimeridian = requireNonNull(antimeridian));
  }

  /** Takes a ring round the globe to enclose this pole. */
  public Validator withPole(Pole pole) {
    return with(copy -> copy.pole = requireNonNull(pole));
  }

  /**
   * Takes the numbers for planar, such as pixels or metres, whatever their system. Ranges and long
   * edges are then not checked, and a {@code crs} is no fault.
   */
  public Validator withPlanar() {
    return with(copy -> copy.planar = true);
  }

  /**
   * Reports nothing for this rule.
   *
   * @throws IllegalArgumentException for a rule that means the text could not be read
   */
  public Validator withoutRule(Rule rule) {
    return with(copy -> copy.severities.put(adjustable(rule), null));
  }

  /**
   * Reports this rule with another severity.
   *
   * @throws IllegalArgumentException for a rule that means the text could not be read
   */
  public Validator withSeverity(Rule rule, Severity severity) {
    return with(copy -> copy.severities.put(adjustable(rule), requireNonNull(severity)));
  }

  /** Tells this listener of every finding, also beyond those that the report keeps. */
  public Validator withListener(FindingListener listener) {
    return with(copy -> copy.listener = requireNonNull(listener));
  }

  /** Shows this listener each faulty feature beside its findings. */
  public Validator withFaultListener(FaultListener listener) {
    return with(copy -> copy.faultListener = requireNonNull(listener));
  }

  /** Tells this listener how far a run has come. */
  public Validator withProgressListener(ProgressListener listener) {
    return with(copy -> copy.progressListener = requireNonNull(listener));
  }

  /** Works on this many threads, which end with each run. The report stays the same. */
  public Validator withThreads(int threads) {
    return with(copy -> copy.threads = Options.checkedThreads(threads));
  }

  /** Validates a file. */
  public Report validate(Path file) throws IOException {
    return validate(Source.of(file));
  }

  /** Validates a stream. */
  public Report validate(InputStream in) throws IOException {
    return validate(Source.borrowing(in));
  }

  /** Validates a text. */
  public Report validate(String json) {
    return InMemory.run(() -> validate(Source.of(json)));
  }

  /** Validates a model object. Findings have pointers, but no lines. */
  public Report validate(GeoJsonObject object) {
    return InMemory.run(
        () -> new ValidatorRun(options).run(new ModelRecords(object, options.codec)));
  }

  /** Validates a JTS geometry as it is, unwound. SRID 0 is taken for WGS 84. */
  public Report validate(Geometry geometry) {
    return validate(null, List.of(Shape.of(geometry)));
  }

  /**
   * Validates a feature as it is, unwound and in any SRID, with its boxes and other members.
   * Findings have its id, and pointers that start at the feature.
   */
  public Report validate(JtsFeature feature) {
    return validate(null, List.of(FeatureHolder.Access.shapeOf(feature)));
  }

  /** Validates a feature as {@link #validate(JtsFeature)} does, but not its properties. */
  public Report validate(TypedFeature<?> feature) {
    return validate(null, List.of(FeatureHolder.Access.shapeOf(feature)));
  }

  /**
   * Validates a collection as a {@link FeatureCollection}, and each feature as it would be alone.
   * Pointers start at the collection, whose bbox is in the system of its first geometry.
   */
  public Report validate(JtsFeatureCollection<?> collection) {
    return validate(JtsRecords.headerOf(collection), JtsRecords.shapesOf(collection));
  }

  private Report validate(@Nullable FeatureCollection header, List<Shape> shapes) {
    return InMemory.run(
        () -> new ValidatorRun(options).run(new JtsRecords(header, shapes, options)));
  }

  private Report validate(Source source) throws IOException {
    return new ValidatorRun(options).run(TextRecords.inspect(source, options.codec));
  }

  private static Rule adjustable(Rule rule) {
    if (ALWAYS_ERRORS.contains(requireNonNull(rule))) {
      throw new IllegalArgumentException(
          rule + " is always an error, since it leaves input unjudged");
    }
    return rule;
  }

  private Validator with(Consumer<Options> change) {
    return new Validator(options.with(change));
  }
}
