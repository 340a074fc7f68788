package dev.geobridge.jts.process;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.RecordInput;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.run.InMemory;
import dev.geobridge.jts.internal.run.Measurement;
import dev.geobridge.jts.internal.run.RunSettings;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;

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
  private static final BboxCalculator STANDARD =
      new BboxCalculator(RunSettings.STANDARD, CoordinateSpace.STANDARD);

  private final RunSettings run;
  private final CoordinateSpace space;

  private BboxCalculator(RunSettings run, CoordinateSpace space) {
    this.run = run;
    this.space = space;
  }

  /** The calculator over the standard codec. */
  public static BboxCalculator standard() {
    return STANDARD;
  }

  /** Reads as this codec does, and skips invalid features if it does. */
  public BboxCalculator withCodec(GeoJsonCodec codec) {
    return new BboxCalculator(run.withCodec(new CodecView(codec)), space);
  }

  /** Reads long edges this way. */
  public BboxCalculator withAntimeridian(Antimeridian antimeridian) {
    return new BboxCalculator(run, space.withMode(antimeridian));
  }

  /** Takes a ring round the globe to enclose this pole. */
  public BboxCalculator withPole(Pole pole) {
    return new BboxCalculator(run, space.withPole(pole));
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
    return new BboxCalculator(run, space.asPlanar());
  }

  /** Tells this listener of long edges, and of what reading mends or skips. */
  public BboxCalculator withListener(FindingListener listener) {
    return new BboxCalculator(run.withListener(listener), space);
  }

  /** Tells this listener how far a run has come. */
  public BboxCalculator withProgressListener(ProgressListener listener) {
    return new BboxCalculator(run.withProgress(listener::onProgress), space);
  }

  /** Measures a file in any container. */
  public Extent measure(Path file) throws IOException {
    return measure(RecordInput.of(file, run.codec()));
  }

  /** Measures a stream in any container, and leaves it open. */
  public Extent measure(InputStream in) throws IOException {
    return measure(RecordInput.of(in, run.codec()));
  }

  /** Measures a text in any container. */
  public Extent measure(String json) {
    return InMemory.run(() -> measure(RecordInput.of(json, run.codec())));
  }

  /** Measures a model object. */
  public Extent measure(GeoJsonObject object) {
    return InMemory.run(() -> measure(RecordInput.of(object, run.codec())));
  }

  private Extent measure(RecordInput input) throws IOException {
    return new Measurement(run, space).run(input);
  }
}
