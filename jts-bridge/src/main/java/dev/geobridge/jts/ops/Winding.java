package dev.geobridge.jts.ops;

import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.topology.RingOrientation;
import org.locationtech.jts.geom.Geometry;

/**
 * The direction of shells; holes run the other way. The names avoid "right-hand rule", which means
 * opposite things in RFC 7946 and in PostGIS.
 */
public enum Winding {
  /** What RFC 7946 section 3.1.6 asks for. */
  COUNTERCLOCKWISE,
  /** What d3-geo expects. */
  CLOCKWISE;

  /**
   * The geometry with its rings wound this way. A reversed ring keeps its first position, and a
   * ring of no area is left alone.
   */
  @SuppressWarnings("unchecked") // Winding never changes a type.
  public <T extends Geometry> T apply(T geometry) {
    return (T)
        Context.of(geometry)
            .mapGeometry(
                (figure, context) -> figure.map(chain -> RingOrientation.wound(chain, this)));
  }
}
