package dev.geobridge.jts.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.format.Container;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.RecordInput;
import dev.geobridge.internal.spi.RecordOutput;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.convert.FeatureContent;
import dev.geobridge.jts.internal.normalize.StepSettings;
import dev.geobridge.jts.internal.normalize.StepSettings.Option;
import dev.geobridge.jts.internal.run.Destination;
import dev.geobridge.jts.internal.run.InMemory;
import dev.geobridge.jts.internal.run.JtsNormalization;
import dev.geobridge.jts.internal.run.Normalization;
import dev.geobridge.jts.internal.run.NormalizationSettings;
import dev.geobridge.jts.internal.run.RunSettings;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.jts.ops.Repair;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.locationtech.jts.geom.Geometry;

/**
 * Turns any GeoJSON into sound RFC 7946, and reports each change as a finding. Immutable and safe
 * to share between threads; each {@code with…} method returns a variant.
 *
 * <pre>{@code
 * Report changes = Normalizer.standard().withRepair().withDecimals(6).withBbox().normalize(source, target);
 * }</pre>
 *
 * <p>The steps are, in order: swap axes, reproject, cut at the antimeridian, repair, round, force
 * 2D, drop repeats, promote to Multi, wind, and compute boxes. Only cutting and winding are on by
 * default. A {@code crs} is removed, and a bbox that was there is computed anew. A geometry that
 * needs nothing keeps every bit, and normalizing again changes nothing, unless axes are swapped
 * again.
 *
 * <p>Errors in the report are faults of the input that were mended or skipped. Any other throws
 * {@link GeoJsonException}; a target file is then left as it was, and a stream visibly cut off.
 * Streams are left open. An interrupt ends a run as it does a {@link Validator}'s.
 */
public final class Normalizer implements Serializable {
  private static final Normalizer STANDARD = new Normalizer(NormalizationSettings.STANDARD);

  private final NormalizationSettings settings;

  private Normalizer(NormalizationSettings settings) {
    this.settings = settings;
  }

  /** The normalizer that mends the structure, cuts and winds, and nothing more. */
  public static Normalizer standard() {
    return STANDARD;
  }

  /**
   * Reads and indents as this codec does, and skips invalid features if it does. The output is RFC
   * 7946 whatever its specification.
   */
  public Normalizer withCodec(GeoJsonCodec codec) {
    return with(settings.run().withCodec(new CodecView(codec).judgingByRfc()));
  }

  /** Swaps x and y before anything else, for input that has the latitude first. */
  public Normalizer withSwappedAxes() {
    return with(Option.SWAP_AXES);
  }

  /** Transforms input in other systems to WGS 84. Without this, such input is refused. */
  public Normalizer withReprojection(Reprojection reprojection) {
    return with(settings.steps().withReprojection(requireNonNull(reprojection)));
  }

  /** Reads long edges this way. */
  public Normalizer withAntimeridian(Antimeridian antimeridian) {
    return with(settings.steps().space().withMode(antimeridian));
  }

  /** Closes a ring round the globe over this pole. */
  public Normalizer withPole(Pole pole) {
    return with(settings.steps().space().withPole(pole));
  }

  /**
   * Takes the numbers for planar, such as pixels or metres, whatever their system. There is then no
   * range check, cutting or reprojection, boxes are plain, and the {@code crs} or SRID is kept.
   */
  public Normalizer withPlanar() {
    return with(settings.steps().space().asPlanar());
  }

  /** Repairs invalid geometries, as {@link Repair} does. */
  public Normalizer withRepair() {
    return with(Option.REPAIR);
  }

  /**
   * Rounds x, y and z to 0 to 15 decimals, a half going away from zero. A valid geometry stays
   * valid: its edges are snapped if need be, and one that would vanish keeps its digits.
   */
  public Normalizer withDecimals(int decimals) {
    if (decimals < 0 || decimals > 15) {
      throw new IllegalArgumentException("Expected 0 to 15 decimals, found " + decimals);
    }
    return with(settings.steps().withDecimals(decimals));
  }

  /** Removes Z and any further numbers. */
  public Normalizer withForce2d() {
    return with(Option.FORCE_2D);
  }

  /**
   * Removes each position of a line or ring that equals the one before it in every number, unless
   * too few would be left.
   */
  public Normalizer withoutRepeats() {
    return with(Option.DROP_REPEATS);
  }

  /**
   * Keeps the names of foreign members that RFC 7946 forbids, such as {@code properties} on a
   * collection. Otherwise they get {@code _} before them.
   */
  public Normalizer withForbiddenNamesKept() {
    return with(Option.KEEP_NAMES);
  }

  /**
   * Throws the first warning or mended error, once all have been told to the listener. A target
   * file is then left as it was. A {@code crs} member and an encoding other than UTF-8 do not
   * count, since normalizing cures them; a doubtful {@code crs} does.
   */
  public Normalizer withFailOnWarning() {
    return new Normalizer(settings.failingOnWarning());
  }

  /** Gives each Point, LineString and Polygon its Multi type, except in a GeometryCollection. */
  public Normalizer withMulti() {
    return with(Option.MULTI);
  }

  /** Winds shells in this direction. */
  public Normalizer withWinding(Winding winding) {
    return with(settings.steps().withShells(Direction.of(winding)));
  }

  /** Adds a bbox to each feature, to a lone geometry, and to the collection, after its features. */
  public Normalizer withBbox() {
    return with(Option.BBOX);
  }

  /**
   * Makes every box that is written plain minima and maxima, which never cross the antimeridian. It
   * adds none.
   */
  public Normalizer withPlainBbox() {
    return with(Option.PLAIN_BBOX);
  }

  /**
   * Writes this container. Otherwise the output has the input's form, or a collection for an array.
   */
  public Normalizer withContainer(Container container) {
    return new Normalizer(settings.withContainer(requireNonNull(container)));
  }

  /** Tells this listener of every finding, also beyond those that the report keeps. */
  public Normalizer withListener(FindingListener listener) {
    return with(settings.run().withListener(listener));
  }

  /** Tells this listener how far a run has come. */
  public Normalizer withProgressListener(ProgressListener listener) {
    return with(settings.run().withProgress(listener::onProgress));
  }

  /** Works on this many threads, which end with each run. Output and report stay the same. */
  public Normalizer withThreads(int threads) {
    return with(settings.run().withThreads(threads));
  }

  /**
   * Normalizes a file into another; or into itself, unless every feature would be skipped. A target
   * that ends in {@code .gz} is gzip.
   */
  public Report normalize(Path source, Path target) throws IOException {
    boolean inPlace =
        Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target);
    try (RecordOutput out = RecordOutput.of(target, settings.reading())) {
      return write(RecordInput.of(source, settings.reading()), out, inPlace);
    }
  }

  /** Normalizes a file into a stream. */
  public Report normalize(Path source, OutputStream target) throws IOException {
    try (RecordOutput out = RecordOutput.of(target, settings.reading())) {
      return write(RecordInput.of(source, settings.reading()), out, false);
    }
  }

  /** Normalizes a stream into a file. */
  public Report normalize(InputStream source, Path target) throws IOException {
    try (RecordOutput out = RecordOutput.of(target, settings.reading())) {
      return write(RecordInput.of(source, settings.reading()), out, false);
    }
  }

  /** Normalizes a stream into a stream. */
  public Report normalize(InputStream source, OutputStream target) throws IOException {
    try (RecordOutput out = RecordOutput.of(target, settings.reading())) {
      return write(RecordInput.of(source, settings.reading()), out, false);
    }
  }

  /** The text normalized. Findings go to the listener. */
  public String normalize(String json) {
    return normalizeWithReport(json).value();
  }

  /** The object normalized. Findings go to the listener, with pointers but no lines. */
  public GeoJsonObject normalize(GeoJsonObject object) {
    return normalizeWithReport(object).value();
  }

  /** The feature normalized. Findings go to the listener, with pointers but no lines. */
  public Feature normalize(Feature feature) {
    return (Feature) normalize((GeoJsonObject) feature);
  }

  /** The collection normalized. Findings go to the listener, with pointers but no lines. */
  public FeatureCollection normalize(FeatureCollection collection) {
    return (FeatureCollection) normalize((GeoJsonObject) collection);
  }

  /** The geometry normalized. Findings go to the listener, with pointers but no lines. */
  public GeoJsonGeometry normalize(GeoJsonGeometry geometry) {
    return (GeoJsonGeometry) normalize((GeoJsonObject) geometry);
  }

  /**
   * The feature normalized, with a geometry of the standard factory. Findings go to the listener.
   */
  public JtsFeature normalize(JtsFeature feature) {
    return new JtsNormalization(settings).run(FeatureContent.of(feature), false).like(feature);
  }

  /** The feature normalized as by {@link #normalize(JtsFeature)}, with the same properties. */
  public <P> TypedFeature<P> normalize(TypedFeature<P> feature) {
    return new JtsNormalization(settings).run(FeatureContent.of(feature), false).like(feature);
  }

  /**
   * The geometry normalized, or itself if it needs nothing. It is reprojected from its SRID, with 0
   * taken for WGS 84, and comes back with SRID 4326 or that 0. Findings go to the listener.
   */
  public Geometry normalize(Geometry geometry) {
    return new JtsNormalization(settings).run(geometry);
  }

  /** The result of {@link #normalize(String)}, with its report. */
  public Normalized<String> normalizeWithReport(String json) {
    return InMemory.run(
        () -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try (RecordOutput out = RecordOutput.of(bytes, settings.reading())) {
            Normalization<byte[]> job = new Normalization<>(settings, new Destination.Text(out));
            Report report = job.run(RecordInput.of(json, settings.reading()), false);
            // A sequence needs its last line feed; one object has none, as from the codec.
            String text = bytes.toString(UTF_8);
            return new Normalized<>(job.isSequence() ? text : text.stripTrailing(), report);
          }
        });
  }

  /** The result of {@link #normalize(GeoJsonObject)}, with its report. */
  public Normalized<GeoJsonObject> normalizeWithReport(GeoJsonObject object) {
    return normalizeModel(object, GeoJsonObject.class);
  }

  /** The result of {@link #normalize(Feature)}, with its report. */
  public Normalized<Feature> normalizeWithReport(Feature feature) {
    return normalizeModel(feature, Feature.class);
  }

  /** The result of {@link #normalize(FeatureCollection)}, with its report. */
  public Normalized<FeatureCollection> normalizeWithReport(FeatureCollection collection) {
    return normalizeModel(collection, FeatureCollection.class);
  }

  /** The result of {@link #normalize(GeoJsonGeometry)}, with its report. */
  public Normalized<GeoJsonGeometry> normalizeWithReport(GeoJsonGeometry geometry) {
    return normalizeModel(geometry, GeoJsonGeometry.class);
  }

  /** The result of {@link #normalize(JtsFeature)}, with its report. */
  public Normalized<JtsFeature> normalizeWithReport(JtsFeature feature) {
    JtsNormalization job = new JtsNormalization(settings);
    return new Normalized<>(job.run(FeatureContent.of(feature), true).like(feature), job.report());
  }

  /** The result of {@link #normalize(TypedFeature)}, with its report. */
  public <P> Normalized<TypedFeature<P>> normalizeWithReport(TypedFeature<P> feature) {
    JtsNormalization job = new JtsNormalization(settings);
    return new Normalized<>(job.run(FeatureContent.of(feature), true).like(feature), job.report());
  }

  /** The result of {@link #normalize(Geometry)}, with its report. */
  public Normalized<Geometry> normalizeWithReport(Geometry geometry) {
    JtsNormalization job = new JtsNormalization(settings);
    return new Normalized<>(job.run(geometry), job.report());
  }

  private <T extends GeoJsonObject> Normalized<T> normalizeModel(T object, Class<T> kind) {
    Destination.Model model = new Destination.Model();
    Report report =
        InMemory.run(
            () ->
                new Normalization<>(settings.withContainer(null), model)
                    .run(RecordInput.of(object, settings.reading()), false));
    return new Normalized<>(kind.cast(model.result()), report);
  }

  private Report write(RecordInput input, RecordOutput out, boolean inPlace) throws IOException {
    return new Normalization<>(settings, new Destination.Text(out)).run(input, inPlace);
  }

  private Normalizer with(Option option) {
    return with(settings.steps().with(option));
  }

  private Normalizer with(CoordinateSpace space) {
    return with(settings.steps().withSpace(space));
  }

  private Normalizer with(StepSettings steps) {
    return new Normalizer(settings.with(steps));
  }

  private Normalizer with(RunSettings run) {
    return new Normalizer(settings.with(run));
  }
}
