package dev.geobridge.jts.process;

import static java.util.Objects.requireNonNull;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.RecordInput;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.convert.FeatureContent;
import dev.geobridge.jts.internal.run.InMemory;
import dev.geobridge.jts.internal.run.RunSettings;
import dev.geobridge.jts.internal.run.Validation;
import dev.geobridge.jts.internal.run.ValidationSettings;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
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
 * in one object a line. Every container is read, and a stream is left open.
 *
 * <p>If the thread is interrupted, a run ends at its next feature or part: on a file or a stream
 * with {@link InterruptedIOException}, and in memory with {@link CancellationException}.
 */
public final class Validator implements Serializable {
  private static final Validator STANDARD =
      new Validator(RunSettings.STANDARD, ValidationSettings.STANDARD);

  /** After these the rest is unread, so a report without them would call unread text valid. */
  private static final Set<Rule> ALWAYS_ERRORS =
      EnumSet.of(
          Rule.JSON_SYNTAX,
          Rule.NOT_GEOJSON,
          Rule.TRAILING_TEXT,
          Rule.BAD_ENCODING,
          Rule.NESTING_LIMIT,
          Rule.NUMBER_LIMIT,
          Rule.SIZE_LIMIT);

  private final RunSettings run;
  private final ValidationSettings settings;

  private Validator(RunSettings run, ValidationSettings settings) {
    this.run = run;
    this.settings = settings;
  }

  /** The validator for RFC 7946, with every rule at its usual severity. */
  public static Validator standard() {
    return STANDARD;
  }

  /** Reads as this codec does: by its specification, encoding, source crs and limits. */
  public Validator withCodec(GeoJsonCodec codec) {
    return new Validator(run.withCodec(new CodecView(codec)), settings);
  }

  /** Reads long edges this way. Where one goes the short way, topology is judged after cutting. */
  public Validator withAntimeridian(Antimeridian antimeridian) {
    return with(settings.space().withMode(antimeridian));
  }

  /** Takes a ring round the globe to enclose this pole. */
  public Validator withPole(Pole pole) {
    return with(settings.space().withPole(pole));
  }

  /**
   * Takes the numbers for planar, such as pixels or metres, whatever their system. Ranges and long
   * edges are then not checked, and a {@code crs} is no fault.
   */
  public Validator withPlanar() {
    return with(settings.space().asPlanar());
  }

  /**
   * Reports nothing for this rule.
   *
   * @throws IllegalArgumentException for a rule that means the text could not be read
   */
  public Validator withoutRule(Rule rule) {
    return new Validator(run, settings.withSeverity(adjustable(rule), null));
  }

  /**
   * Reports this rule with another severity.
   *
   * @throws IllegalArgumentException for a rule that means the text could not be read
   */
  public Validator withSeverity(Rule rule, Severity severity) {
    return new Validator(run, settings.withSeverity(adjustable(rule), requireNonNull(severity)));
  }

  /** Tells this listener of every finding, also beyond those that the report keeps. */
  public Validator withListener(FindingListener listener) {
    return new Validator(run.withListener(listener), settings);
  }

  /** Shows this listener each faulty feature beside its findings. */
  public Validator withFaultListener(FaultListener listener) {
    return new Validator(run, settings.withFaults(listener::onFaults));
  }

  /** Tells this listener how far a run has come. */
  public Validator withProgressListener(ProgressListener listener) {
    return new Validator(run.withProgress(listener::onProgress), settings);
  }

  /** Works on this many threads, which end with each run. The report stays the same. */
  public Validator withThreads(int threads) {
    return new Validator(run.withThreads(threads), settings);
  }

  /** Validates a file. */
  public Report validate(Path file) throws IOException {
    return validation().run(RecordInput.of(file, run.codec()));
  }

  /** Validates a stream. */
  public Report validate(InputStream in) throws IOException {
    return validation().run(RecordInput.of(in, run.codec()));
  }

  /** Validates a text. */
  public Report validate(String json) {
    return InMemory.run(() -> validation().run(RecordInput.of(json, run.codec())));
  }

  /** Validates a model object. Findings have pointers, but no lines. */
  public Report validate(GeoJsonObject object) {
    return InMemory.run(() -> validation().run(RecordInput.of(object, run.codec())));
  }

  /** Validates a JTS geometry as it is, unwound. SRID 0 is taken for WGS 84. */
  public Report validate(Geometry geometry) {
    return validation().run(geometry);
  }

  /**
   * Validates a feature as it is, unwound and in any SRID, with its boxes and other members.
   * Findings have its id, and pointers that start at the feature.
   */
  public Report validate(JtsFeature feature) {
    return validation().run(FeatureContent.of(feature));
  }

  /** Validates a feature as {@link #validate(JtsFeature)} does, but not its properties. */
  public Report validate(TypedFeature<?> feature) {
    return validation().run(FeatureContent.of(feature));
  }

  private Validation validation() {
    return new Validation(run, settings);
  }

  private static Rule adjustable(Rule rule) {
    if (ALWAYS_ERRORS.contains(requireNonNull(rule))) {
      throw new IllegalArgumentException(rule + " is always an error, since it stops the reading");
    }
    return rule;
  }

  private Validator with(CoordinateSpace space) {
    return new Validator(run, settings.withSpace(space));
  }
}
