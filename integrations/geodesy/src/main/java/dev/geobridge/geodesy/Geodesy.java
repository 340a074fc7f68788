package dev.geobridge.geodesy;

import dev.geobridge.finding.GeoJsonException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Measures and buffers geometries in metres, on the WGS 84 ellipsoid. The methods change no
 * argument, and are safe to call from any thread.
 *
 * <pre>{@code
 * double hectares = Geodesy.area(field) / 10_000;
 * Geometry surroundings = Geodesy.buffer(field, 1_000);
 * }</pre>
 *
 * <ul>
 *   <li>x is the longitude and y the latitude. Z, M and the direction of rings are ignored.
 *   <li>An edge is straight in longitude and latitude, as in RFC 7946. So one from 170 to -170 is
 *       340° long, and one from 170 to 190 crosses the antimeridian.
 *   <li>Longitudes beyond ±180 are wrapped, and rounding errors of up to 1e-9° at ±180 and the
 *       poles are snapped, as the normalizer does.
 *   <li>The polygons of a collection are merged, so that ground counts once.
 *   <li>A polygon has no border along a pole, nor where it goes on across ±180. So cutting a shape
 *       changes no result.
 * </ul>
 *
 * <p>Each method throws {@link GeoJsonException} if a geometry or one of its parts has an SRID
 * other than 0 or 4326, if its numbers are not finite or cannot be degrees, if a polygon is
 * invalid, or if polygons that must be merged cross more often than the standard limit allows.
 */
public final class Geodesy {
  private Geodesy() {}

  /**
   * The square metres that the polygons cover, or 0 if there are none. The result is right to a
   * millionth, or for a sliver to a strip of 10 nm along its border, which is about what the
   * rounding of its coordinates leaves open.
   */
  public static double area(Geometry geometry) {
    return Footprint.of(geometry).area();
  }

  /**
   * The metres along all lines and round the polygons and their holes, to a millionth. Points and
   * empty geometries have 0. A line counts in full even where it runs over another member.
   */
  public static double length(Geometry geometry) {
    return Footprint.of(geometry).length();
  }

  /**
   * The metres along the shortest way from a point to the nearest point of a geometry, to a
   * millionth or a micrometre. It is 0 if the point lies in or on the geometry.
   *
   * @throws IllegalArgumentException if either is empty
   */
  public static double distance(Point from, Geometry to) {
    if (from.isEmpty() || to.isEmpty()) {
      throw new IllegalArgumentException(
          "An empty geometry has no distance from anything; check isEmpty() first");
    }
    return DistanceSearch.between(Footprint.of(from).paths().get(0)[0], Footprint.of(to));
  }

  /**
   * All ground within so many metres of a geometry. A negative distance shrinks the polygons
   * instead, and 0 gives them as they are; points and lines then leave nothing.
   *
   * <p>The result is a valid Polygon or MultiPolygon, which may be empty. It has SRID 4326, full
   * precision and no Z or M, and is cut at ±180 and wound as RFC 7946 asks. Its border is within
   * 0.5% of the distance.
   *
   * @throws IllegalArgumentException if the distance is not finite, or if 0.5% cannot be kept: the
   *     distance is not 0 but less than a centimetre, the geometry is so wide or tangled for it
   *     that a million vertices would have to be added, or the distance is under 250 m and an
   *     outline passes within 12 cm of a pole, or under 25 cm and one has a vertex that misses ±180
   *     by a tenth of a millimetre or less
   */
  public static Geometry buffer(Geometry geometry, double metres) {
    return Buffer.of(Footprint.of(geometry), metres);
  }
}
