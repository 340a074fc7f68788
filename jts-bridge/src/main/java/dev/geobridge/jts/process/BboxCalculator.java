package dev.geobridge.jts.process;

import static java.util.Objects.requireNonNull;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.io.Source;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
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
  private static final BboxCalculator STANDARD = new BboxCalculator(new Options());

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
    return new BboxCalculator(options.withCodec(codec));
  }

  /** Reads long edges this way. */
  public BboxCalculator withAntimeridian(Antimeridian antimeridian) {
    return with(o -> o.antimeridian = requireNonNull(antimeridian));
  }

  /** Takes a ring round the globe to enclose this pole. */
  public BboxCalculator withPole(Pole pole) {
    return with(o -> o.pole = requireNonNull(pole));
  }

  /** Gives plain minima and maxima of the numbers as they are written, whatever they mean. */
  public BboxCalculator withPlainBbox() {
    return with(o -> o.plainBbox = true);
  }

  /** Tells this listener of long edges, and of what reading mends or skips. */
  public BboxCalculator withListener(FindingListener listener) {
    return with(o -> o.listener = requireNonNull(listener));
  }

  /** Tells this listener how far a run has come. */
  public BboxCalculator withProgressListener(ProgressListener listener) {
    return with(o -> o.progress = requireNonNull(listener));
  }

  /** Measures a file in any container. */
  public Extent measure(Path file) throws IOException {
    return new Measurement(options).run(Source.of(file));
  }

  /** Measures a stream in any container, and leaves it open. */
  public Extent measure(InputStream in) throws IOException {
    return new Measurement(options).run(Source.borrowing(in));
  }

  /** Measures a text in any container. */
  public Extent measure(String json) {
    return measure(options, json);
  }

  /** Measures a model object. */
  public Extent measure(GeoJsonObject object) {
    return measure(options.forModel(), GeoJsonCodec.standard().write(object));
  }

  private static Extent measure(Options options, String json) {
    try {
      return new Measurement(options).run(Source.of(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private BboxCalculator with(Consumer<Options> change) {
    return new BboxCalculator(options.with(change));
  }
}
