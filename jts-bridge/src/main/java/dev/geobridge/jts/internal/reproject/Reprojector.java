package dev.geobridge.jts.internal.reproject;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.internal.spi.Messages;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.model.Crs;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** Applies a caller's {@link Reprojection}, and turns its failures into findings. */
public final class Reprojector {
  private Reprojector() {}

  /** The transform from this SRID, or a refusal that says why there is none. */
  public static Reprojection.Transform transform(
      @Nullable Reprojection reprojection, int srid, String pointer) {
    String fault = "RFC 7946 takes only WGS 84, not " + SourceSystem.name(srid) + "; reproject it";
    if (reprojection != null) {
      try {
        return reprojection.toWgs84(srid);
      } catch (IllegalArgumentException e) {
        fault =
            SourceSystem.name(srid)
                + " cannot be transformed ("
                + e.getMessage()
                + "); name the source system";
      }
    }
    throw new GeoJsonException(Finding.of(Rule.UNSUPPORTED_CRS, pointer, fault));
  }

  /** The refusal for a linked or unknown crs. */
  public static GeoJsonException unknown(Crs crs, String pointer) {
    String name =
        crs.name() != null ? crs.name() : crs.href() != null ? crs.href() : crs.toString();
    return new GeoJsonException(
        Finding.of(
            Rule.UNSUPPORTED_CRS,
            pointer,
            "The crs "
                + Messages.quote(name)
                + " is not known by an EPSG code, and links are never fetched; name the source system"));
  }

  /**
   * Refuses a collection or Multi geometry whose parts are in different systems. {@code setSRID}
   * does not reach the parts, so an SRID that they have from the collection's factory does not
   * count.
   */
  public static void requireOneSystem(Geometry geometry, String pointer) {
    requireOneSystem(geometry, pointer, geometry);
  }

  private static void requireOneSystem(Geometry geometry, String pointer, Geometry whole) {
    if (!(geometry instanceof GeometryCollection)) {
      return;
    }
    int srid = whole.getSRID();
    String members = Parts.isMixedCollection(geometry) ? "/geometries/" : "/coordinates/";
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      int own = part.getSRID();
      boolean relabelled =
          own == whole.getFactory().getSRID() || own == geometry.getFactory().getSRID();
      if (own > 0 && own != (srid <= 0 ? Crs.WGS84_SRID : srid) && !relabelled) {
        throw new GeoJsonException(
            Finding.of(
                Rule.UNSUPPORTED_CRS,
                pointer + members + i,
                "This member has SRID "
                    + own
                    + " in a collection of SRID "
                    + srid
                    + "; bring them into one system"));
      }
      if (part instanceof GeometryCollection) {
        requireOneSystem(part, pointer + members + i, whole);
      }
    }
  }

  /** 4979 is WGS 84 with heights, as positions of three numbers are; 0 is taken for WGS 84. */
  public static boolean isNeeded(int srid) {
    return srid > 0 && srid != Crs.WGS84_SRID && srid != 4979;
  }

  /**
   * A geometry in WGS 84, with that SRID.
   *
   * @param edgesDecided whether the source said which way each edge goes, so that it is now literal
   */
  public record Reprojected(Geometry geometry, boolean edgesDecided) {}

  /**
   * The geometry in WGS 84, cut at the antimeridian. Only a geographic source with a long edge is
   * left uncut, since it does not say which way that edge goes.
   */
  public static Reprojected toWgs84(
      Geometry geometry,
      int srid,
      @Nullable Reprojection reprojection,
      String pointer,
      Findings findings,
      int crossingLimit) {
    Reprojection.Transform transform = transform(reprojection, srid, pointer);
    if (!Parts.isMixedCollection(geometry)) {
      return new Unprojection(geometry, srid, transform, pointer, findings, crossingLimit).result();
    }
    Geometry[] members = new Geometry[geometry.getNumGeometries()];
    boolean edgesDecided = true;
    for (int i = 0; i < members.length; i++) {
      Reprojected member =
          toWgs84(
              geometry.getGeometryN(i),
              srid,
              reprojection,
              pointer + "/geometries/" + i,
              findings,
              crossingLimit);
      members[i] = member.geometry();
      edgesDecided &= member.edgesDecided();
    }
    Geometry collection = wgs84Factory(geometry).createGeometryCollection(members);
    collection.setUserData(geometry.getUserData());
    return new Reprojected(collection, edgesDecided);
  }

  /** A precision model that suited the old units would not suit degrees. */
  public static GeometryFactory wgs84Factory(Geometry like) {
    return new GeometryFactory(
        new PrecisionModel(), Crs.WGS84_SRID, like.getFactory().getCoordinateSequenceFactory());
  }
}
