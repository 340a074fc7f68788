package dev.geobridge.jts.internal.reproject;

import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonObject;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Which system an object's numbers are in, as an SRID. 0 stands for a system that has no code. */
public final class SourceSystem {
  private SourceSystem() {}

  /** The code with its authority, for a message. */
  public static String name(int srid) {
    return (isEsri(srid) ? "ESRI:" : "EPSG:") + srid;
  }

  public static Crs crs(int srid) {
    return isEsri(srid) ? Crs.named(name(srid)) : Crs.epsg(srid);
  }

  /** EPSG's codes end at 32767, and Esri numbers its systems above them. */
  private static boolean isEsri(int srid) {
    return srid > 32_767 && srid < 200_000;
  }

  /** The system of a model object, or the outer one if it names none. */
  public static int of(@Nullable GeoJsonObject object, int outer) {
    Crs crs = object == null ? null : object.crs();
    return crs == null ? outer : crs.srid();
  }

  /** The system of a JTS geometry, whose SRID of 0 means WGS 84 unless a crs says otherwise. */
  public static int of(Geometry geometry, @Nullable Crs crs) {
    if (crs != null) {
      return crs.srid();
    }
    return geometry.getSRID() > 0 ? geometry.getSRID() : Crs.WGS84_SRID;
  }

  /**
   * The crs that outranks a JTS geometry's SRID: the caller's, or one that the SRID cannot name.
   */
  public static @Nullable Crs outranking(
      Geometry geometry, CodecView codec, @Nullable Crs unnamed) {
    return codec.sourceCrs() != null ? codec.sourceCrs() : geometry.getSRID() > 0 ? null : unnamed;
  }
}
