package dev.geobridge.jts.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.format.Container;
import dev.geobridge.format.Specification;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.io.Target;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.internal.convert.Reprojector;
import dev.geobridge.jts.internal.geom.Chain;
import dev.geobridge.jts.internal.geom.Parts;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.jts.ops.Repair;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
 * 2D, promote to Multi, wind, and compute boxes. Only cutting and winding are on by default. A
 * {@code crs} is removed, and a bbox that was there is computed anew. A geometry that needs nothing
 * keeps every bit, and normalizing again changes nothing, unless axes are swapped again.
 *
 * <p>Errors in the report are faults of the input that were mended or skipped. Any other throws
 * {@link GeoJsonException}; a target file is then left as it was, and a stream visibly cut off.
 * Streams are left open.
 */
public final class Normalizer implements Serializable {
  private static final Normalizer STANDARD = new Normalizer(new Options());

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
    return new Normalizer(options.withCodec(codec));
  }

  /** Swaps x and y before anything else, for input that has the latitude first. */
  public Normalizer withSwappedAxes() {
    return with(o -> o.swapsAxes = true);
  }

  /** Transforms input in other systems to WGS 84. Without this, such input is refused. */
  public Normalizer withReprojection(Reprojection reprojection) {
    return with(o -> o.reprojection = requireNonNull(reprojection));
  }

  /** Reads long edges this way. */
  public Normalizer withAntimeridian(Antimeridian antimeridian) {
    return with(o -> o.antimeridian = requireNonNull(antimeridian));
  }

  /** Closes a ring round the globe over this pole. */
  public Normalizer withPole(Pole pole) {
    return with(o -> o.pole = requireNonNull(pole));
  }

  /** Repairs invalid geometries, as {@link Repair} does. */
  public Normalizer withRepair() {
    return with(o -> o.repairs = true);
  }

  /**
   * Rounds x, y and z to 0 to 15 decimals, a half going away from zero. A valid geometry stays
   * valid: its edges are snapped if need be, and one that would vanish keeps its digits.
   */
  public Normalizer withDecimals(int decimals) {
    if (decimals < 0 || decimals > 15) {
      throw new IllegalArgumentException("Expected 0 to 15 decimals, found " + decimals);
    }
    return with(o -> o.decimals = decimals);
  }

  /** Removes Z and any further numbers. */
  public Normalizer withForce2d() {
    return with(o -> o.forces2d = true);
  }

  /** Gives each Point, LineString and Polygon its Multi type, except in a GeometryCollection. */
  public Normalizer withMulti() {
    return with(o -> o.promotesToMulti = true);
  }

  /** Winds shells in this direction. */
  public Normalizer withWinding(Winding winding) {
    return with(o -> o.winding = requireNonNull(winding));
  }

  /** Adds a bbox to each feature, to a lone geometry, and to the collection, after its features. */
  public Normalizer withBbox() {
    return with(o -> o.addsBbox = true);
  }

  /**
   * Makes every box that is written plain minima and maxima, which never cross the antimeridian. It
   * adds none.
   */
  public Normalizer withPlainBbox() {
    return with(o -> o.plainBbox = true);
  }

  /**
   * Writes this container. Otherwise the output has the input's form, or a collection for an array.
   */
  public Normalizer withContainer(Container container) {
    return with(o -> o.container = requireNonNull(container));
  }

  /** Tells this listener of every finding, also beyond those that the report keeps. */
  public Normalizer withListener(FindingListener listener) {
    return with(o -> o.listener = requireNonNull(listener));
  }

  /** Tells this listener how far a run has come. */
  public Normalizer withProgressListener(ProgressListener listener) {
    return with(o -> o.progress = requireNonNull(listener));
  }

  /** Works on this many threads, which end with each run. Output and report stay the same. */
  public Normalizer withThreads(int threads) {
    return new Normalizer(options.withThreads(threads));
  }

  /**
   * Normalizes a file into another; or into itself, unless every feature would be skipped. A target
   * that ends in {@code .gz} is gzip.
   */
  public Report normalize(Path source, Path target) throws IOException {
    boolean inPlace =
        Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target);
    return new Normalization(options.with(o -> o.inPlace = inPlace), Target.of(target))
        .run(Source.of(source));
  }

  /** Normalizes a file into a stream. */
  public Report normalize(Path source, OutputStream target) throws IOException {
    return new Normalization(options, Target.borrowing(target)).run(Source.of(source));
  }

  /** Normalizes a stream into a file. */
  public Report normalize(InputStream source, Path target) throws IOException {
    return new Normalization(options, Target.of(target)).run(Source.borrowing(source));
  }

  /** Normalizes a stream into a stream. */
  public Report normalize(InputStream source, OutputStream target) throws IOException {
    return new Normalization(options, Target.borrowing(target)).run(Source.borrowing(source));
  }

  /** The text normalized. Findings go to the listener. */
  public String normalize(String json) {
    return normalize(options, json);
  }

  /** The object normalized. Findings go to the listener, with pointers but no lines. */
  public GeoJsonObject normalize(GeoJsonObject object) {
    Options forModel = options.forModel();
    GeoJsonCodec codec = GeoJsonCodec.standard().withLimits(forModel.codec.limits());
    return codec.read(normalize(forModel, codec.write(object)));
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
    GeoJsonCodec naming =
        GeoJsonCodec.standard()
            .withSpecification(Specification.GEOJSON_2008)
            .withListener(new Tally(options));
    JtsBridge bridge = JtsBridge.standard().withCodec(naming).withoutWinding();
    return bridge.toJts(normalize(bridge.toModel(feature)));
  }

  /**
   * The geometry normalized, or itself if it needs nothing. It is reprojected from its SRID, with 0
   * taken for WGS 84, and comes back with SRID 4326 or that 0. Findings go to the listener.
   */
  @SuppressWarnings("ReferenceEquality")
  public Geometry normalize(Geometry geometry) {
    Findings findings = new Findings();
    Crs named = options.codec.sourceCrs();
    if (named != null && named.srid() == 0 && !named.isUnspecified()) {
      throw Reprojector.unknown(named, "");
    }
    if (named == null) {
      Reprojector.requireOneSystem(geometry, "");
    }
    int srid = named == null ? geometry.getSRID() : named.srid();
    Geometry result =
        Parts.mapMembers(
            geometry,
            "",
            (member, pointer) ->
                new GeometrySteps(options, findings, pointer)
                    .apply(member, srid, null, member == geometry));
    findings.all().forEach(new Tally(options)::onFinding);
    boolean relabelled = (srid > 0 || result.getSRID() > 0) && result.getSRID() != Crs.WGS84_SRID;
    return relabelled
        ? Parts.rebuild(result, Reprojector.wgs84Factory(result), "", Chain::vertices)
        : result;
  }

  private static String normalize(Options options, String json) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Normalization job = new Normalization(options, Target.borrowing(out));
    try {
      job.run(Source.of(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String text = out.toString(UTF_8);
    // A sequence needs its last line feed; a lone object has none, as from the codec.
    return job.wroteOneObject() ? text.stripTrailing() : text;
  }

  private Normalizer with(Consumer<Options> change) {
    return new Normalizer(options.with(change));
  }
}
