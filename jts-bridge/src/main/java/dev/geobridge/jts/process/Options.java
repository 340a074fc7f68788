package dev.geobridge.jts.process;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.FindingListener;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.format.Container;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.json.Hatch;
import dev.geobridge.jts.internal.geom.Chain;
import dev.geobridge.jts.internal.geom.LongEdges;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.BoundingBox;
import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * All that the validator, the normalizer and the bbox calculator can be told. Its owner holds it in
 * a final field and changes only a fresh copy, so it is as good as immutable.
 */
final class Options implements Serializable, Cloneable {
  CodecSettings codec = CodecSettings.STANDARD;
  Antimeridian antimeridian = Antimeridian.AUTO;
  @Nullable Pole pole;
  int threads = 1;
  @Nullable FindingListener listener;
  @Nullable ProgressListener progress;

  // Validator
  Set<Rule> ignored = Set.of();
  Map<Rule, Severity> severities = Map.of();
  @Nullable FaultListener faultListener;

  // Normalizer
  boolean swapsAxes;
  @Nullable Reprojection reprojection;
  boolean repairs;
  int decimals = -1;
  boolean forces2d;
  boolean promotesToMulti;
  Winding winding = Winding.COUNTERCLOCKWISE;
  boolean addsBbox;
  boolean plainBbox;
  @Nullable Container container;
  boolean inPlace;

  /** Whether the text is the caller's, so that lines and columns in it mean something. */
  boolean locates = true;

  Options with(Consumer<Options> change) {
    try {
      Options copy = (Options) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  Options withCodec(GeoJsonCodec changed) {
    return with(
        o -> o.codec = Hatch.<GeoJsonCodec, CodecSettings>of(changed).unwrap().apply(changed));
  }

  Options withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("Expected one thread or more, found " + count);
    }
    return with(o -> o.threads = count);
  }

  /** For text that we wrote from a model object, so that objects and files take one way through. */
  Options forModel() {
    Limits widest =
        Limits.standard()
            .withNesting(1000)
            .withNumberLength(Integer.MAX_VALUE)
            .withFeatureBytes(2_000_000_000);
    return with(
        o -> {
          o.codec = codec.withLimits(widest);
          o.locates = false;
          o.container = null;
        });
  }

  LongEdges longEdges(@Nullable BoundingBox ownBox) {
    return new LongEdges(
        antimeridian == Antimeridian.SHORTEST,
        antimeridian == Antimeridian.AUTO ? ownBox : null,
        pole == null ? 0 : pole.latitude());
  }

  /** The warning for a chain's first long edge that stays as it is, or null. */
  @Nullable Finding longEdgeWarning(Chain chain, LongEdges longEdges) {
    int edge = antimeridian == Antimeridian.AUTO ? longEdges.firstLiteral(chain.vertices()) : -1;
    return edge < 0
        ? null
        : chain.finding(
            Rule.LONG_EDGE,
            edge,
            "The edge from here spans more than 180° and is read across the whole map; say which way it goes with --antimeridian shortest or literal (withAntimeridian)");
  }

  Extent extent(Geometry geometry) {
    return plainBbox ? Extent.plain(geometry) : Extent.of(geometry);
  }
}
