package dev.geobridge.jts.internal.check;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;

/**
 * What a bbox has to hold. A box may follow the longitudes as they are written, even beyond ±180,
 * or as they are after cutting; either is right.
 */
@SuppressWarnings("ReferenceEquality") // Where nothing is cut, one extent serves for both.
public record BoxContent(Extent asWritten, Extent afterCutting) {
  public static final BoxContent NONE = new BoxContent(Extent.empty(), Extent.empty());

  public BoxContent merge(BoxContent other) {
    Extent cut = afterCutting.merge(other.afterCutting);
    boolean unmoved = asWritten == afterCutting && other.asWritten == other.afterCutting;
    return new BoxContent(unmoved ? cut : asWritten.merge(other.asWritten), cut);
  }

  /** Reports the faults of the bbox of the context's shape, if it has one. */
  public void check(Context context) {
    BoundingBox box = context.shape.bbox();
    if (box == null) {
      return;
    }
    String at = context.pointer() + "/bbox";
    BoundingBox right = afterCutting.toBoundingBox();
    if (context.isDegrees() && Math.max(Math.abs(box.south()), Math.abs(box.north())) > 90) {
      context.report(
          Finding.of(
              Rule.LATITUDE_RANGE,
              at,
              "This bbox has a latitude beyond ±90; its order is west, south, east, north"));
    }
    if (box.south() > box.north() || box.bottom() > box.top()) {
      context.report(
          Finding.of(
              Rule.BBOX_MISMATCH,
              at,
              "This bbox is upside down; its order is west, south, east, north"));
    } else if (!afterCutting.isWithin(box) && !asWritten.isWithin(box)) {
      context.report(
          Finding.of(
              Rule.BBOX_MISMATCH,
              at,
              "This bbox does not hold its geometry; it should be " + right));
    }
    if (right != null && (right.dimension() > 2) != (box.dimension() > 2)) {
      String fault = "This bbox has " + box.dimension() + " axes, unlike its positions; ";
      context.report(
          right.dimension() > 2
              ? Finding.of(Rule.BBOX_DIMENSION, at, fault + "it should be " + right)
              : Cure.FORCE_2D.addTo(
                  Finding.of(
                      Rule.BBOX_DIMENSION, at, fault + "if its heights mean nothing, force 2D")));
    }
  }
}
