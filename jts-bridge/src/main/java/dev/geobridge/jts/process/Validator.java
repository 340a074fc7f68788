package dev.geobridge.jts.process;

import static java.util.Objects.requireNonNull;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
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
 */
public final class Validator implements Serializable {
  private static final Validator STANDARD = new Validator(new Options());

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
    return new Validator(options.withCodec(codec));
  }

  /** Reads long edges this way. Where one goes the short way, topology is judged after cutting. */
  public Validator withAntimeridian(Antimeridian antimeridian) {
    return with(o -> o.antimeridian = requireNonNull(antimeridian));
  }

  /** Takes a ring round the globe to enclose this pole. */
  public Validator withPole(Pole pole) {
    return with(o -> o.pole = requireNonNull(pole));
  }

  /**
   * Reports nothing for this rule.
   *
   * @throws IllegalArgumentException for a rule that means the text could not be read
   */
  public Validator withoutRule(Rule rule) {
    Set<Rule> ignored = EnumSet.of(adjustable(rule));
    ignored.addAll(options.ignored);
    return with(o -> o.ignored = ignored);
  }

  /**
   * Reports this rule with another severity.
   *
   * @throws IllegalArgumentException for a rule that means the text could not be read
   */
  public Validator withSeverity(Rule rule, Severity severity) {
    Map<Rule, Severity> severities = new HashMap<>(options.severities);
    severities.put(adjustable(rule), requireNonNull(severity));
    Set<Rule> ignored = new HashSet<>(options.ignored);
    ignored.remove(rule);
    return with(
        o -> {
          o.severities = severities;
          o.ignored = ignored;
        });
  }

  /** Tells this listener of every finding, also beyond those that the report keeps. */
  public Validator withListener(FindingListener listener) {
    return with(o -> o.listener = requireNonNull(listener));
  }

  /** Shows this listener each faulty feature beside its findings. */
  public Validator withFaultListener(FaultListener listener) {
    return with(o -> o.faultListener = requireNonNull(listener));
  }

  /** Tells this listener how far a run has come. */
  public Validator withProgressListener(ProgressListener listener) {
    return with(o -> o.progress = requireNonNull(listener));
  }

  /** Works on this many threads, which end with each run. The report stays the same. */
  public Validator withThreads(int threads) {
    return new Validator(options.withThreads(threads));
  }

  /** Validates a file. */
  public Report validate(Path file) throws IOException {
    return new Validation(options).run(Source.of(file));
  }

  /** Validates a stream. */
  public Report validate(InputStream in) throws IOException {
    return new Validation(options).run(Source.borrowing(in));
  }

  /** Validates a text. */
  public Report validate(String json) {
    return run(new Validation(options), json);
  }

  /** Validates a model object. Findings have pointers, but no lines. */
  public Report validate(GeoJsonObject object) {
    return run(new Validation(options.forModel()), GeoJsonCodec.standard().write(object));
  }

  /** Validates a JTS geometry as it is, unwound. SRID 0 is taken for WGS 84. */
  public Report validate(Geometry geometry) {
    Findings findings = new Findings();
    GeoJsonGeometry model = ToModel.convert(geometry, ToModel.AS_IS, "", findings);
    Options forModel = options.forModel();
    int srid = geometry.getSRID();
    Validation validation =
        new Validation(
            srid <= 0 || options.codec.sourceCrs() != null
                ? forModel
                : forModel.with(o -> o.codec = o.codec.withSourceCrs(Crs.epsg(srid))));
    validation.report(findings.all());
    return run(validation, GeoJsonCodec.standard().write(model));
  }

  private static Report run(Validation validation, String json) {
    try {
      return validation.run(Source.of(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Rule adjustable(Rule rule) {
    if (ALWAYS_ERRORS.contains(requireNonNull(rule))) {
      throw new IllegalArgumentException(rule + " is always an error, since it stops the reading");
    }
    return rule;
  }

  private Validator with(Consumer<Options> change) {
    return new Validator(options.with(change));
  }
}
