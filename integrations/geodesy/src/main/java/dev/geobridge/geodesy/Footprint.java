package dev.geobridge.geodesy;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Repair;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.PolygonExtracter;

/**
 * What a geometry takes up on the globe, checked and with every longitude within ±180.
 *
 * @param ground its polygons, as one valid Polygon or MultiPolygon
 * @param paths its lines, and its points as paths of one position
 */
record Footprint(Geometry ground, List<Coordinate[]> paths) {
  static final GeometryFactory WGS84 = new GeometryFactory(new PrecisionModel(), 4326);

  private static final Normalizer CUTTER =
      Normalizer.standard().withAntimeridian(Antimeridian.LITERAL).withoutWinding().withForce2d();
  private static final Validator VALIDATOR =
      Validator.standard().withPlanar().withoutRule(Rule.WINDING).withoutRule(Rule.REPEATED_POINT);

  static Footprint of(Geometry geometry) {
    requireWgs84(geometry);
    List<Geometry> areas = new ArrayList<>();
    List<Coordinate[]> paths = new ArrayList<>();
    sort(CUTTER.normalize(geometry), areas, paths);
    return new Footprint(areas.size() == 1 ? areas.get(0) : merged(areas), paths);
  }

  /** The union of valid areas. Unlike JTS's overlay, repair has a limit on crossings. */
  private static Geometry merged(List<Geometry> areas) {
    List<Polygon> polygons = new ArrayList<>();
    areas.forEach(area -> PolygonExtracter.getPolygons(area, polygons));
    return Repair.apply(WGS84.createMultiPolygon(polygons.toArray(new Polygon[0])));
  }

  double area() {
    double area = 0;
    for (int i = 0; i < ground.getNumGeometries(); i++) {
      Polygon polygon = (Polygon) ground.getGeometryN(i);
      area += areaIn(polygon.getExteriorRing().getCoordinates());
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        area -= areaIn(polygon.getInteriorRingN(hole).getCoordinates());
      }
    }
    return area;
  }

  double length() {
    double length = 0;
    for (Coordinate[] path : pathsAndBorder()) {
      for (int i = 1; i < path.length; i++) {
        length += new Edge(path[i - 1], path[i]).length();
      }
    }
    return length;
  }

  List<Coordinate[]> pathsAndBorder() {
    List<Coordinate[]> all = new ArrayList<>(paths);
    all.addAll(Border.of(ground));
    return all;
  }

  /** A meridian through the ring keeps the terms as small as the ring is. */
  private static double areaIn(Coordinate[] ring) {
    double area = 0;
    for (int i = 1; i < ring.length; i++) {
      area += new Edge(ring[i - 1], ring[i]).areaTo(ring[0].x);
    }
    return Math.abs(area);
  }

  private static void sort(Geometry geometry, List<Geometry> areas, List<Coordinate[]> paths) {
    if (geometry.isEmpty()) {
      return;
    }
    if (geometry instanceof Polygonal) {
      requireValid(geometry);
      areas.add(geometry);
    } else if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        sort(geometry.getGeometryN(i), areas, paths);
      }
    } else {
      paths.add(geometry.getCoordinates());
    }
  }

  private static void requireWgs84(Geometry geometry) {
    int srid = geometry.getSRID();
    if (srid != 0 && srid != WGS84.getSRID()) {
      throw new GeoJsonException(
          Finding.of(
              Rule.UNSUPPORTED_CRS,
              "",
              "Expected SRID 4326 or 0 in a geometry and all its parts, but found "
                  + srid
                  + "; transform it to WGS 84 first, as a Normalizer with a Reprojection does"));
    }
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        requireWgs84(geometry.getGeometryN(i));
      }
    }
  }

  private static void requireValid(Geometry area) {
    for (Finding finding : VALIDATOR.validate(area).findings()) {
      if (finding.severity() == Severity.ERROR) {
        String place = finding.position() == null ? "" : " at " + finding.position();
        throw new GeoJsonException(
            Finding.of(
                    finding.rule(),
                    "",
                    "A polygon is invalid"
                        + place
                        + ", so its inside is in doubt; repair it first, as a Normalizer"
                        + " does with withRepair()")
                .withPosition(finding.position()));
      }
    }
  }
}
