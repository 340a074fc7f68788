package dev.geobridge.jts.process;

import static java.util.Objects.requireNonNull;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.json.InMemory;
import dev.geobridge.internal.stream.ModelRecords;
import dev.geobridge.internal.stream.TextRecords;
import dev.geobridge.jts.internal.run.BboxRun;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Measures GeoJSON for its bbox (RFC 7946 section 5), from the coordinates and in their own system.
 * Immutable and safe to share between threads; each {@code with…} method returns a variant.
 *
 * <pre>{@code
 * BoundingBox box = BboxCalculator.standard().measure(path).toBoundingBox();
 * }</pre>
 *
 * <p>The result is the same before and after cutting. A projected {@code crs} gives plain minima
 * and maxima. Bad input throws {@link GeoJsonException}, as do numbers that should be degrees and
 * cannot be. For a JTS geometry, use {@link Extent#of}.
 */
public final class BboxCalculator implements Serializable {
  private static final BboxCalculator STANDARD = new BboxCalculator(Options.STANDARD);

  private final Options options;

  private BboxCalculator(Options options) {
    this.options = options;
  }

  /** The calculator over the standard codec. */
  public static BboxCalculator standard() {
    return STANDARD;
  }

  /** Reads as this codec does, and skips invalid features if it does. */
  public BboxCalculator withCodec(GeoJsonCodec codec) {
    return with(copy -> copy.codec = CodecSettings.of(codec));
  }

  /** Reads long edges this way. */
  public BboxCalculator withAntimeridian(Antimeridian antimeridian) {
    return with(copy -> copy.antimeridian = requireNonNull(antimeridian));
  }

  /** Takes a ring round the globe to enclose this pole. */
  public BboxCalculator withPole(Pole pole) {
    return with(copy -> copy.pole = requireNonNull(pole));
  }

  /** Gives plain minima and maxima of the numbers as they are written, whatever they mean. */
  public BboxCalculator withPlainBbox() {
    return withPlanar();
  }

  /**
   * Takes the numbers for planar, such as pixels or metres, whatever their system. The box is then
   * plain minima and maxima.
   */
  public BboxCalculator withPlanar() {
    return with(copy -> copy.planar = true);
  }

  /** Tells this listener of long edges, and of what reading mends or skips. */
  public BboxCalculator withListener(FindingListener listener) {
    return with(copy -> copy.listener = requireNonNull(listener));
  }

  /** Tells this listener how far a run has come. */
  public BboxCalculator withProgressListener(ProgressListener listener) {
    return with(copy -> copy.progressListener = requireNonNull(listener));
  }

  /** Measures a file in any container. */
  public Extent measure(Path file) throws IOException {
    return measure(Source.of(file));
  }

  /** Measures a stream in any container, and leaves it open. */
  public Extent measure(InputStream in) throws IOException {
    return measure(Source.borrowing(in));
  }

  /** Measures a text in any container. */
  public Extent measure(String json) {
    return InMemory.run(() -> measure(Source.of(json)));
  }

  /** Measures a model object. */
  public Extent measure(GeoJsonObject object) {
    return InMemory.run(() -> new BboxRun(options).run(new ModelRecords(object, options.codec)));
  }

  private Extent measure(Source source) throws IOException {
    return new BboxRun(options).run(TextRecords.inspect(source, options.codec));
  }

  private BboxCalculator with(Consumer<Options> change) {
    return new BboxCalculator(options.with(change));
  }
}
