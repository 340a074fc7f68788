package dev.geobridge.geodesy;

import dev.geobridge.jts.process.Normalizer;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** The azimuthal equidistant plane round a centre, in metres. */
record Plane(Coordinate centre) {
  /** Any SRID but WGS 84's makes a normalizer ask its reprojection. */
  static final GeometryFactory FACTORY = new GeometryFactory(new PrecisionModel(), 999_999);

  Coordinate toMetres(Coordinate degrees) {
    GeodesicData way = Geodesic.WGS84.Inverse(centre.y, centre.x, degrees.y, degrees.x);
    double azimuth = Math.toRadians(way.azi1);
    return new Coordinate(way.s12 * Math.sin(azimuth), way.s12 * Math.cos(azimuth));
  }

  Coordinate toDegrees(Coordinate metres) {
    double azimuth = Math.toDegrees(Math.atan2(metres.x, metres.y));
    GeodesicData way =
        Geodesic.WGS84.Direct(centre.y, centre.x, azimuth, Math.hypot(metres.x, metres.y));
    return new Coordinate(way.lon2, way.lat2);
  }

  /** An area of {@link #FACTORY} in WGS 84, valid, cut at ±180 and closed over a pole. */
  Geometry toGlobe(Geometry area) {
    return Normalizer.standard().withReprojection(srid -> this::move).normalize(area);
  }

  private void move(double[] xy) {
    Coordinate degrees = toDegrees(new Coordinate(xy[0], xy[1]));
    xy[0] = degrees.x;
    xy[1] = degrees.y;
  }
}
