package dev.geobridge.jts.internal.antimeridian;

import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.model.BoundingBox;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the numbers of a geometry mean: places on the globe, with a reading of long edges, or on a
 * plane.
 */
public final class CoordinateSpace implements Serializable {
  public static final CoordinateSpace STANDARD =
      new CoordinateSpace(LongEdges.Mode.AUTO, LongEdges.Cap.SMALLER, false);

  private final LongEdges.Mode mode;
  private final LongEdges.Cap cap;
  private final boolean planar;

  private CoordinateSpace(LongEdges.Mode mode, LongEdges.Cap cap, boolean planar) {
    this.mode = mode;
    this.cap = cap;
    this.planar = planar;
  }

  /** Takes a public {@code Antimeridian}, which this package cannot import. */
  public CoordinateSpace withMode(Enum<?> antimeridian) {
    return new CoordinateSpace(LongEdges.Mode.valueOf(antimeridian.name()), cap, planar);
  }

  /** Takes a public {@code Pole}, which this package cannot import. */
  public CoordinateSpace withPole(Enum<?> pole) {
    return new CoordinateSpace(mode, LongEdges.Cap.valueOf(pole.name()), planar);
  }

  public CoordinateSpace asPlanar() {
    return new CoordinateSpace(mode, cap, true);
  }

  public boolean isPlanar() {
    return planar;
  }

  /** Whether numbers in this system are longitudes and latitudes. */
  public boolean isDegrees(int srid) {
    return !planar && Degrees.isGeographic(srid);
  }

  public LongEdges longEdges(@Nullable BoundingBox ownBox) {
    return new LongEdges(mode, ownBox, cap);
  }
}
