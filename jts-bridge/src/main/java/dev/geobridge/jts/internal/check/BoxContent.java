package dev.geobridge.jts.internal.check;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.BoundingBox;
import java.util.ArrayList;
import java.util.List;

/**
 * What a bbox has to hold. A box may follow the longitudes as they are written, even beyond ±180,
 * or as they are after cutting; either is right.
 */
public record BoxContent(Extent asWritten, Extent afterCutting) {
  public static final BoxContent NONE = new BoxContent(Extent.empty(), Extent.empty());

  public BoxContent merge(BoxContent other) {
    return new BoxContent(asWritten.merge(other.asWritten), afterCutting.merge(other.afterCutting));
  }

  /** The faults of the bbox of the object at this pointer. */
  List<Finding> faultsOf(BoundingBox box, boolean degrees, String pointer) {
    List<Finding> faults = new ArrayList<>();
    String at = pointer + "/bbox";
    BoundingBox right = afterCutting.toBoundingBox();
    if (degrees && Math.max(Math.abs(box.south()), Math.abs(box.north())) > 90) {
      faults.add(
          Finding.of(
              Rule.LATITUDE_RANGE,
              at,
              "This bbox has a latitude beyond ±90; its order is west, south, east, north"));
    }
    if (box.south() > box.north() || box.bottom() > box.top()) {
      faults.add(
          Finding.of(
              Rule.BBOX_MISMATCH,
              at,
              "This bbox is upside down; its order is west, south, east, north"));
    } else if (!afterCutting.isWithin(box) && !asWritten.isWithin(box)) {
      faults.add(
          Finding.of(
              Rule.BBOX_MISMATCH,
              at,
              "This bbox does not hold its geometry; it should be " + right));
    }
    if (right != null && (right.dimension() > 2) != (box.dimension() > 2)) {
      faults.add(
          Finding.of(
              Rule.BBOX_DIMENSION,
              at,
              "This bbox has "
                  + box.dimension()
                  + " axes, unlike its positions; "
                  + (right.dimension() > 2
                      ? "it should be " + right
                      : "if its heights mean nothing, force 2D")));
    }
    return faults;
  }
}
