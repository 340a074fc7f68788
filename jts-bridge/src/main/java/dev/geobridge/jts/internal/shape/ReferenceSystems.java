package dev.geobridge.jts.internal.shape;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.model.Crs;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** Which system a geometry's numbers are in: by a crs, by its SRID, or by the caller's word. */
@SuppressWarnings("ReferenceEquality")
public final class ReferenceSystems {
  public static final GeometryFactory WGS84_FACTORY =
      new GeometryFactory(new PrecisionModel(), Crs.WGS84_SRID);

  private ReferenceSystems() {}

  /** The code with its authority, for a message. */
  public static String name(int srid) {
    // EPSG's codes end at 32767, and Esri numbers its systems above them.
    return (srid > 32_767 && srid < 200_000 ? "ESRI:" : "EPSG:") + srid;
  }

  /** The crs that a text needs for this SRID, or null for WGS 84. */
  public static @Nullable Crs crs(int srid) {
    if (srid <= 0 || srid == Crs.WGS84_SRID) {
      return null;
    }
    return srid > 32_767 && srid < 200_000 ? Crs.named(name(srid)) : Crs.epsg(srid);
  }

  /** JTS's default SRID of 0 is taken for WGS 84. */
  public static int sridOf(@Nullable Geometry geometry) {
    return geometry != null && geometry.getSRID() > 0 ? geometry.getSRID() : Crs.WGS84_SRID;
  }

  /** 4979 is WGS 84 with heights, as positions of three numbers are. */
  public static boolean needsReprojection(int srid) {
    return srid > 0 && srid != Crs.WGS84_SRID && srid != 4979;
  }

  /** A factory like this one for geometries in a system. */
  public static GeometryFactory factory(GeometryFactory like, Crs crs) {
    if (!isUnknown(crs)) {
      return factory(like, crs.srid());
    }
    return like instanceof UnnamedSystemFactory unnamed && unnamed.crs.equals(crs)
        ? like
        : new UnnamedSystemFactory(like, crs);
  }

  public static GeometryFactory factory(GeometryFactory like, int srid) {
    return like.getSRID() == srid
        ? like
        : new GeometryFactory(like.getPrecisionModel(), srid, like.getCoordinateSequenceFactory());
  }

  /** A precision model that suited the old units would not suit degrees. */
  public static GeometryFactory wgs84Factory(Geometry like) {
    return new GeometryFactory(
        new PrecisionModel(), Crs.WGS84_SRID, like.getFactory().getCoordinateSequenceFactory());
  }

  /** A geometry whose numbers are in WGS 84, with that SRID or none. */
  public static Geometry labelledWgs84(Geometry geometry) {
    return sridOf(geometry) == Crs.WGS84_SRID
        ? geometry
        : Parts.labelled(geometry, wgs84Factory(geometry));
  }

  /**
   * A user's feature or geometry with the crs that outranks its SRID: the caller's, or else the one
   * that it was read under, as long as it has been given no SRID.
   */
  public static Shape withStatedCrs(Shape shape, @Nullable Crs callers) {
    Geometry geometry = shape.geometry();
    Crs crs = geometry == null ? null : callers != null ? callers : unnamed(geometry, shape.crs());
    return shape.withCrs(crs, false);
  }

  /** Refuses a user's geometry whose parts or children are in another system than the whole. */
  public static void requireOne(Context whole) {
    if (whole.shape.geometry() instanceof GeometryCollection collection) {
      requireOne(whole.shape.isFeature() ? whole.children().get(0) : whole, collection);
    }
  }

  /** Refuses a user's geometry that was read under a linked or unknown crs, and has no SRID yet. */
  public static void requireKnown(Context whole) {
    Crs crs = whole.shape.crs();
    if (crs != null && isUnknown(crs)) {
      throw unknown(crs, whole.geometryPointer());
    }
  }

  /** The refusal for a linked or unknown crs. */
  public static GeoJsonException unknown(Crs crs, String pointer) {
    String name =
        crs.name() != null ? crs.name() : crs.href() != null ? crs.href() : crs.toString();
    return new GeoJsonException(
        Cure.NAME_SOURCE_SYSTEM.addTo(
            Finding.of(
                Rule.UNSUPPORTED_CRS,
                pointer,
                crs.isUnspecified()
                    ? "The crs is null, so the system is unknown; name the source system"
                    : "The crs "
                        + Quoting.quote(name)
                        + " is not known by an EPSG code, and links are never fetched; name the source system")));
  }

  /** Whether a crs is linked or unknown, so that no SRID can stand for it. */
  private static boolean isUnknown(Crs crs) {
    return crs.srid() == 0 && !crs.isUnspecified();
  }

  private static void requireOne(Context here, Geometry whole) {
    if (!(here.shape.geometry() instanceof GeometryCollection collection)) {
      return;
    }
    List<Context> children = here.children();
    for (int i = 0; i < collection.getNumGeometries(); i++) {
      Geometry part = collection.getGeometryN(i);
      int own = part.getSRID();
      // setSRID does not reach the parts, so an SRID from the collection's factory does not count.
      boolean mixed =
          own > 0
              && own != sridOf(whole)
              && own != whole.getFactory().getSRID()
              && own != collection.getFactory().getSRID();
      Crs unknown =
          part.getFactory() == collection.getFactory() || here.options.planar
              ? null
              : unnamed(part, null);
      if (mixed || unknown != null) {
        String pointer = children.isEmpty() ? here.partPointer(i) : children.get(i).pointer();
        throw unknown != null
            ? unknown(unknown, pointer)
            : new GeoJsonException(
                Finding.of(
                    Rule.UNSUPPORTED_CRS,
                    pointer,
                    "This part has SRID "
                        + own
                        + " in a geometry of SRID "
                        + whole.getSRID()
                        + "; bring them into one system"));
      }
    }
    children.forEach(child -> requireOne(child, whole));
  }

  private static @Nullable Crs unnamed(Geometry geometry, @Nullable Crs otherwise) {
    if (geometry.getSRID() > 0) {
      return null;
    }
    return geometry.getFactory() instanceof UnnamedSystemFactory factory ? factory.crs : otherwise;
  }
}
