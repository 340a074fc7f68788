package dev.geobridge.jts.internal.reproject;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.ops.Reprojection;

/** One direction of a caller's {@link Reprojection}, for one figure. */
public final class Transformer {
  final Reprojection.Transform transform;
  private final int srid;
  private final Context context;
  private boolean warned;

  private Transformer(Reprojection.Transform transform, int srid, Context context) {
    this.transform = transform;
    this.srid = srid;
    this.context = context;
  }

  /** The way from this system, or a refusal at this pointer that says why there is none. */
  public static Transformer toWgs84(int srid, String pointer, Context context) {
    Reprojection reprojection = context.options.reprojection;
    if (reprojection == null) {
      throw new GeoJsonException(
          Finding.of(
              Rule.UNSUPPORTED_CRS,
              pointer,
              "RFC 7946 takes only WGS 84, not " + ReferenceSystems.name(srid) + "; reproject it"));
    }
    try {
      return new Transformer(reprojection.toWgs84(srid), srid, context);
    } catch (IllegalArgumentException e) {
      throw new GeoJsonException(
          Cure.NAME_SOURCE_SYSTEM.addTo(
              Finding.of(
                  Rule.UNSUPPORTED_CRS,
                  pointer,
                  ReferenceSystems.name(srid)
                      + " cannot be transformed ("
                      + e.getMessage()
                      + "); name the source system")));
    }
  }

  /** The way into the storage system. If there is none, the input is not to blame. */
  static Transformer fromWgs84(int srid, Context context) {
    Reprojection reprojection = context.options.reprojection;
    if (reprojection == null) {
      throw new IllegalStateException("withStorageSrid needs withReprojection too");
    }
    try {
      return new Transformer(reprojection.fromWgs84(srid), srid, context);
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(
          "Nothing can be stored in " + ReferenceSystems.name(srid) + ": " + e.getMessage(), e);
    }
  }

  /** Warns of the first place at which the result may be off. */
  void warnIfInexact(double longitude, double latitude) {
    String doubt = warned ? null : transform.inexactAt(longitude, latitude);
    if (doubt != null) {
      warned = true;
      context.report(
          Rule.INEXACT_TRANSFORM,
          "The transform between "
              + ReferenceSystems.name(srid)
              + " and WGS 84 may be more than 10 m off, since "
              + doubt
              + "; if that matters, transform the data with PROJ and its grids instead");
    }
  }
}
