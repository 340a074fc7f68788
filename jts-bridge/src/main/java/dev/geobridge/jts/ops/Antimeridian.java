package dev.geobridge.jts.ops;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Limits;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.model.BoundingBox;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * How to read a <em>long edge</em>: one whose ends are more than 180° of longitude apart, unless it
 * runs along a pole or its whole ring or line lies on one meridian, as ±180 or 0 and 360 are.
 *
 * <p>RFC 7946 reads such an edge literally, across the whole map. GPS tracks, d3 and the 2015 draft
 * mean the short way, across the antimeridian.
 */
public enum Antimeridian {
  /**
   * The short way only if the geometry's or feature's own bbox has west &gt; east and the literal
   * edge would leave that box. Otherwise literally, with a warning; but a normalizer that repairs
   * takes the short way, with a warning, if long edges make the geometry invalid.
   */
  AUTO,
  /** Always the short way. From -180 to 180 is then no distance at all. */
  SHORTEST,
  /** Always literally, without a warning. */
  LITERAL;

  /** The same as {@link #cut(Geometry, BoundingBox, Pole)} with neither a box nor a pole. */
  public Geometry cut(Geometry geometry) {
    return cut(geometry, null, null);
  }

  /**
   * The geometry cut at the antimeridian (RFC 7946 section 3.1.9), with every longitude within
   * ±180.
   *
   * <p>Cut points lie on the straight edge, with Z and M interpolated. Other vertices stay exact,
   * lines keep their direction, and holes survive. A valid polygon stays valid, and is merged where
   * it laps itself. An invalid one keeps its faults. Rings are not wound.
   *
   * @param bbox the geometry's own box, which only {@link #AUTO} looks at
   * @param pole the pole that a ring round the globe encloses, or null for the smaller cap
   * @throws GeoJsonException if the SRID is a projected one, a latitude is beyond ±90, a longitude
   *     is beyond ±1800 or beyond ±720 in a line, ring or MultiPoint more than 720° wide, or the
   *     work exceeds the standard {@link Limits}
   */
  public Geometry cut(Geometry geometry, @Nullable BoundingBox bbox, @Nullable Pole pole) {
    if (!Degrees.isGeographic(geometry)) {
      throw new GeoJsonException(
          Finding.of(
              Rule.UNSUPPORTED_CRS,
              "",
              "SRID "
                  + geometry.getSRID()
                  + " is not known to be in degrees; reproject before cutting"));
    }
    LongEdges longEdges = new LongEdges(this, bbox, pole);
    return Context.of(geometry)
        .mapGeometry(
            (figure, context) -> {
              Degrees.require(figure, context);
              return new Cutter(longEdges, context).cut(figure);
            });
  }
}
