package dev.geobridge.jts.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.format.Container;
import dev.geobridge.format.Specification;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.io.Target;
import dev.geobridge.internal.json.InMemory;
import dev.geobridge.internal.stream.ModelRecords;
import dev.geobridge.internal.stream.RecordSource;
import dev.geobridge.internal.stream.TextRecords;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.internal.convert.FeatureHolder;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.run.Destination;
import dev.geobridge.jts.internal.run.JtsRecords;
import dev.geobridge.jts.internal.run.NormalizerRun;
import dev.geobridge.jts.internal.run.RunReport;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.Shape;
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
import java.util.List;
import java.util.function.Consumer;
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
  private static final Normalizer STANDARD = new Normalizer(Options.STANDARD);

  private final Options options;

  private Normalizer(Options options) {
    this.options = options;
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
    return with(
        copy -> copy.codec = CodecSettings.of(codec.withSpecification(Specification.RFC_7946)));
  }

  /** Swaps x and y before anything else, for input that has the latitude first. */
  public Normalizer withSwappedAxes() {
    return with(copy -> copy.swapsAxes = true);
  }

  /** Transforms input in other systems to WGS 84. Without this, such input is refused. */
  public Normalizer withReprojection(Reprojection reprojection) {
    return with(copy -> copy.reprojection = requireNonNull(reprojection));
  }

  /** Reads long edges this way. */
  public Normalizer withAntimeridian(Antimeridian antimeridian) {
    return with(copy -> copy.antimeridian = requireNonNull(antimeridian));
  }

  /** Closes a ring round the globe over this pole. */
  public Normalizer withPole(Pole pole) {
    return with(copy -> copy.pole = requireNonNull(pole));
  }

  /**
   * Takes the numbers for planar, such as pixels or metres, whatever their system. There is then no
   * range check, cutting or reprojection, boxes are plain, and the {@code crs} or SRID is kept.
   */
  public Normalizer withPlanar() {
    return with(copy -> copy.planar = true);
  }

  /** Repairs invalid geometries, as {@link Repair} does. */
  public Normalizer withRepair() {
    return with(copy -> copy.repairs = true);
  }

  /**
   * Rounds x, y and z to 0 to 15 decimals, a half going away from zero. A valid geometry stays
   * valid: its edges are snapped if need be, and one that would vanish keeps its digits.
   */
  public Normalizer withDecimals(int decimals) {
    return with(copy -> copy.decimals = Options.checkedDecimals(decimals));
  }

  /** Removes Z and any further numbers. */
  public Normalizer withForce2d() {
    return with(copy -> copy.forces2d = true);
  }

  /**
   * Removes each position of a line or ring that equals the one before it in every number, unless
   * too few would be left.
   */
  public Normalizer withoutRepeats() {
    return with(copy -> copy.dropsRepeats = true);
  }

  /**
   * Keeps the names of foreign members that RFC 7946 forbids, such as {@code properties} on a
   * collection. Otherwise they get {@code _} before them.
   */
  public Normalizer withForbiddenNamesKept() {
    return with(copy -> copy.keepsForbiddenNames = true);
  }

  /**
   * Throws the first warning or mended error, once all have been told to the listener. A target
   * file is then left as it was. A {@code crs} member and an encoding other than UTF-8 do not
   * count, since normalizing cures them; a doubtful {@code crs} does.
   */
  public Normalizer withFailOnWarning() {
    return with(copy -> copy.failsOnWarning = true);
  }

  /** Gives each Point, LineString and Polygon its Multi type, except in a GeometryCollection. */
  public Normalizer withMulti() {
    return with(copy -> copy.promotes = true);
  }

  /** Winds shells in this direction. */
  public Normalizer withWinding(Winding winding) {
    return with(copy -> copy.winding = requireNonNull(winding));
  }

  /** Reverses no ring. One that cutting, repair or rounding draws anew may run either way. */
  public Normalizer withoutWinding() {
    return with(copy -> copy.winding = null);
  }

  /** Adds a bbox to each feature, to a lone geometry, and to the collection, after its features. */
  public Normalizer withBbox() {
    return with(copy -> copy.addsBbox = true);
  }

  /**
   * Makes every box that is written plain minima and maxima, which never cross the antimeridian. It
   * adds none.
   */
  public Normalizer withPlainBbox() {
    return with(copy -> copy.plainBbox = true);
  }

  /**
   * Writes this container. Otherwise the output has the input's form, or a collection for an array.
   */
  public Normalizer withContainer(Container container) {
    return with(copy -> copy.container = requireNonNull(container));
  }

  /** Tells this listener of every finding, also beyond those that the report keeps. */
  public Normalizer withListener(FindingListener listener) {
    return with(copy -> copy.listener = requireNonNull(listener));
  }

  /** Tells this listener how far a run has come. */
  public Normalizer withProgressListener(ProgressListener listener) {
    return with(copy -> copy.progressListener = requireNonNull(listener));
  }

  /** Works on this many threads, which end with each run. Output and report stay the same. */
  public Normalizer withThreads(int threads) {
    return with(copy -> copy.threads = Options.checkedThreads(threads));
  }

  /**
   * Normalizes a file into another; or into itself, unless every feature would be skipped. A target
   * that ends in {@code .gz} is gzip.
   */
  public Report normalize(Path source, Path target) throws IOException {
    boolean inPlace =
        Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target);
    return write(Source.of(source), text(Target.of(target)), inPlace);
  }

  /** Normalizes a file into a stream. */
  public Report normalize(Path source, OutputStream target) throws IOException {
    return write(Source.of(source), text(Target.borrowing(target)), false);
  }

  /** Normalizes a stream into a file. */
  public Report normalize(InputStream source, Path target) throws IOException {
    return write(Source.borrowing(source), text(Target.of(target)), false);
  }

  /** Normalizes a stream into a stream. */
  public Report normalize(InputStream source, OutputStream target) throws IOException {
    return write(Source.borrowing(source), text(Target.borrowing(target)), false);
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
    return normalize(feature, new RunReport(options, false));
  }

  /**
   * The feature normalized as by {@link #normalize(JtsFeature)}, with the same properties. They are
   * not looked into, so there is no {@code stale-property} warning.
   */
  public <P> TypedFeature<P> normalize(TypedFeature<P> feature) {
    return normalize(feature, new RunReport(options, false));
  }

  /**
   * The geometry normalized, or itself if it needs nothing. It is reprojected from its SRID, with 0
   * taken for WGS 84, and comes back with SRID 4326 or that 0. Findings go to the listener.
   */
  public Geometry normalize(Geometry geometry) {
    return normalize(geometry, new RunReport(options, false));
  }

  /**
   * The collection normalized as a {@link FeatureCollection} is, with its own members, and each
   * feature as it would be alone. Findings go to the listener, with pointers that start at the
   * collection.
   */
  public <F> JtsFeatureCollection<F> normalize(JtsFeatureCollection<F> collection) {
    return normalizeWithReport(collection).value();
  }

  /** The result of {@link #normalize(String)}, with its report. */
  public Normalized<String> normalizeWithReport(String json) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Destination.Text out = text(Target.borrowing(bytes));
    Report report = InMemory.run(() -> write(Source.of(json), out, false));
    // A sequence needs its last line feed; one object has none, as from the codec.
    String text = bytes.toString(UTF_8);
    return new Normalized<>(out.isSequence() ? text : text.stripTrailing(), report);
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
    RunReport report = new RunReport(options, true);
    return new Normalized<>(normalize(feature, report), report.build());
  }

  /** The result of {@link #normalize(TypedFeature)}, with its report. */
  public <P> Normalized<TypedFeature<P>> normalizeWithReport(TypedFeature<P> feature) {
    RunReport report = new RunReport(options, true);
    return new Normalized<>(normalize(feature, report), report.build());
  }

  /** The result of {@link #normalize(Geometry)}, with its report. */
  public Normalized<Geometry> normalizeWithReport(Geometry geometry) {
    RunReport report = new RunReport(options, true);
    return new Normalized<>(normalize(geometry, report), report.build());
  }

  /** The result of {@link #normalize(JtsFeatureCollection)}, with its report. */
  @SuppressWarnings("unchecked") // A collection holds only features, and each keeps its class.
  public <F> Normalized<JtsFeatureCollection<F>> normalizeWithReport(
      JtsFeatureCollection<F> collection) {
    List<F> sources = collection.features();
    Destination.Memory<F> out =
        new Destination.Memory<>(
            (normalized, record) ->
                FeatureHolder.Access.like(
                    (FeatureHolder<F>) sources.get((int) record.place().element()),
                    normalized.shape));
    Report report =
        run(
            new JtsRecords(
                JtsRecords.headerOf(collection), JtsRecords.shapesOf(collection), options),
            out);
    return new Normalized<>(
        JtsFeatureCollection.<F>of(out.objects)
            .withForeignMembers(out.header().foreignMembers())
            .withBbox(out.header().bbox()),
        report);
  }

  private <F> F normalize(FeatureHolder<F> feature, RunReport report) {
    return FeatureHolder.Access.like(
        feature,
        NormalizerRun.normalizeOne(FeatureHolder.Access.shapeOf(feature), options, report));
  }

  private Geometry normalize(Geometry geometry, RunReport report) {
    return requireNonNull(
        NormalizerRun.normalizeOne(Shape.of(geometry), options, report).geometry());
  }

  private <T extends GeoJsonObject> Normalized<T> normalizeModel(T object, Class<T> kind) {
    Destination.Memory<GeoJsonObject> out =
        new Destination.Memory<>((normalized, record) -> ToModel.object(normalized, null));
    Report report = run(new ModelRecords(object, options.codec), out);
    GeoJsonObject result =
        object instanceof FeatureCollection
            ? out.header().withFeatures(out.objects.stream().map(Feature.class::cast).toList())
            : out.objects.get(0);
    return new Normalized<>(kind.cast(result), report);
  }

  private Report run(RecordSource input, Destination.Memory<?> out) {
    return InMemory.run(
        () ->
            new NormalizerRun<>(options.with(copy -> copy.container = null), out)
                .run(input, false));
  }

  private Report write(Source source, Destination.Text out, boolean inPlace) throws IOException {
    try (out) {
      CodecSettings reading = options.codec.with(copy -> copy.forRepair = options.repairs);
      return new NormalizerRun<>(options, out).run(TextRecords.inspect(source, reading), inPlace);
    }
  }

  private Destination.Text text(Target target) {
    return new Destination.Text(target, options);
  }

  private Normalizer with(Consumer<Options> change) {
    return new Normalizer(options.with(change));
  }
}
