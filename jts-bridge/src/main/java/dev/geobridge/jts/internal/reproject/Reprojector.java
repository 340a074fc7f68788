package dev.geobridge.jts.internal.reproject;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.internal.spi.Messages;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.model.Crs;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** Applies a caller's {@link Reprojection}, and turns its failures into findings. */
public final class Reprojector {
  private Reprojector() {}

  /** The transform from this SRID, or a refusal that says why there is none. */
  public static Reprojection.Transform transform(
      @Nullable Reprojection reprojection, int srid, String pointer) {
    String fault = "RFC 7946 takes only WGS 84, not EPSG:" + srid + "; reproject it";
    if (reprojection != null) {
      try {
        return reprojection.toWgs84(srid);
      } catch (IllegalArgumentException e) {
        fault =
            "EPSG:"
                + srid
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
   * {@code setSRID} does not reach the parts, so only two systems other than the factory's clash.
   */
  public static void requireOneSystem(Geometry collection, String pointer) {
    if (!Parts.isMixedCollection(collection)) {
      return;
    }
    int srid = collection.getSRID();
    Parts.mapMembers(
        collection,
        pointer,
        (member, place) -> {
          int own = member.getSRID();
          boolean relabelled = own == collection.getFactory().getSRID();
          if (own > 0 && own != (srid <= 0 ? Crs.WGS84_SRID : srid) && !relabelled) {
            throw new GeoJsonException(
                Finding.of(
                    Rule.UNSUPPORTED_CRS,
                    place,
                    "This member has SRID "
                        + own
                        + " in a collection of SRID "
                        + srid
                        + "; bring them into one system"));
          }
          return member;
        });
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

  public static Reprojected toWgs84(
      Geometry geometry,
      int srid,
      @Nullable Reprojection reprojection,
      String pointer,
      Findings findings) {
    Reprojection.Transform transform = transform(reprojection, srid, pointer);
    return new Reprojected(
        Parts.rebuild(
            geometry, wgs84Factory(geometry), pointer, chain -> moved(chain, transform, srid)),
        false);
  }

  /** A precision model that suited the old units would not suit degrees. */
  public static GeometryFactory wgs84Factory(Geometry like) {
    return new GeometryFactory(
        new PrecisionModel(), Crs.WGS84_SRID, like.getFactory().getCoordinateSequenceFactory());
  }

  private static Vertices moved(LocatedVertices chain, Reprojection.Transform transform, int srid) {
    Vertices vertices = chain.vertices();
    double[] values = vertices.values().clone();
    for (int i = 0; i < vertices.size(); i++) {
      double[] xy = {vertices.x(i), vertices.y(i)};
      try {
        transform.apply(xy);
      } catch (IllegalArgumentException e) {
        xy[0] = Double.NaN;
      }
      if (!Degrees.canBe(xy[0], xy[1])) {
        throw new GeoJsonException(
            chain.finding(
                Rule.NOT_TRANSFORMABLE,
                i,
                "This position is outside what EPSG:"
                    + srid
                    + " can map; check the position, the axis order and the crs"));
      }
      System.arraycopy(xy, 0, values, i * vertices.dimension(), 2);
    }
    return vertices.withValues(values);
  }
}
