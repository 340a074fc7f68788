package dev.geobridge.jts.internal.shape;

import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.format.Container;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.jts.process.FaultListener;
import dev.geobridge.jts.process.ProgressListener;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/**
 * All that a bridge, validator, normalizer or bbox calculator has been told. Fields are set only on
 * the fresh copy that {@link #with} hands out. This is no record, since Kryo cannot copy those.
 */
public final class Options implements Serializable, Cloneable {
  public static final Options STANDARD = new Options();

  // What the input means.
  public CodecSettings codec = CodecSettings.STANDARD;
  public Antimeridian antimeridian = Antimeridian.AUTO;
  public @Nullable Pole pole;
  public boolean planar;

  // The steps.
  public boolean swapsAxes;
  public @Nullable Reprojection reprojection;
  public boolean repairs;
  public @Nullable Integer decimals;
  public boolean forces2d;
  public boolean dropsRepeats;
  public boolean promotes;
  public boolean addsBbox;
  public boolean plainBbox;
  public boolean keepsForbiddenNames;

  /** The direction of shells, or null to reverse no ring. */
  public @Nullable Winding winding = Winding.COUNTERCLOCKWISE;

  // How a bridge reads.
  private GeometryFactory factory = ReferenceSystems.WGS84_FACTORY;
  public boolean cutsOnReading;

  /** The system into which reading transforms, or 0. */
  public int storageSrid;

  // The run.
  public int threads = 1;
  public boolean failsOnWarning;
  public @Nullable FindingListener listener;
  public @Nullable FaultListener faultListener;
  public @Nullable ProgressListener progressListener;

  /** The output's container, or null for the input's own. */
  public @Nullable Container container;

  /** The rules that are not as usual. One that is switched off has no severity. */
  public Map<Rule, @Nullable Severity> severities = new HashMap<>();

  private Options() {}

  public Options with(Consumer<Options> change) {
    try {
      Options copy = (Options) clone();
      copy.severities = new HashMap<>(severities);
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  public Options withFactory(GeometryFactory changed) {
    return with(copy -> copy.factory = changed);
  }

  /** Kryo copies the type of a precision model, which JTS compares by identity, so it is mended. */
  @SuppressWarnings("ReferenceEquality")
  public GeometryFactory factory() {
    PrecisionModel model = factory.getPrecisionModel();
    if (model.isFloating() || model.getType() == PrecisionModel.FIXED) {
      return factory;
    }
    PrecisionModel.Type type =
        Stream.of(PrecisionModel.FLOATING, PrecisionModel.FLOATING_SINGLE)
            .filter(known -> known.toString().equals(model.getType().toString()))
            .findFirst()
            .orElse(null);
    return new GeometryFactory(
        type == null ? new PrecisionModel(model.getScale()) : new PrecisionModel(type),
        factory.getSRID(),
        factory.getCoordinateSequenceFactory());
  }

  public static int checkedDecimals(int decimals) {
    if (decimals < 0 || decimals > 15) {
      throw new IllegalArgumentException("Expected 0 to 15 decimals, found " + decimals);
    }
    return decimals;
  }

  public static int checkedThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("Expected one thread or more, found " + threads);
    }
    return threads;
  }
}
