package dev.geobridge.jts.internal.normalize;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.PositionArrays;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.ops.Extent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;

/**
 * Normalizes one feature or geometry. What cannot be normalized throws {@link GeoJsonException}.
 */
public final class Steps {
  /**
   * A normalized shape.
   *
   * @param extent what it covers, if that was measured
   */
  public record Result(Shape shape, Extent extent) {}

  private Steps() {}

  /**
   * Normalizes the shape at the start of a walk.
   *
   * @param inCollection whether it goes into a FeatureCollection, which takes only features and may
   *     ask what they cover
   */
  public static Result normalize(Context root, boolean addsBbox, boolean inCollection) {
    boolean wraps = inCollection && !root.shape.isFeature();
    Result result = level(root, addsBbox && !wraps, inCollection || addsBbox);
    if (!wraps) {
      return result;
    }
    Shape feature = result.shape().inFeature();
    return new Result(
        addsBbox
            ? feature.withBbox(MemberSteps.bbox(root.over(feature), result.extent()))
            : feature,
        result.extent());
  }

  private static Result level(Context here, boolean addsBbox, boolean measuredAbove) {
    MemberSteps.checkCrs(here);
    boolean boxed = addsBbox || here.shape.hasAnyBbox();
    boolean measured = measuredAbove || boxed;
    Shape shape;
    Extent extent = Extent.empty();
    if (here.shape.isFigure()) {
      Geometry geometry = new FigureSteps(here).apply(here.figure()).geometry();
      shape = here.shape.withGeometry(geometry);
      if (measured) {
        extent =
            here.options.plainBbox || here.options.planar
                ? Extent.plain(geometry)
                : Extent.of(geometry);
      }
    } else if (here.shape.isFeature() && here.shape.geometry() != null) {
      Result geometry = level(here.children().get(0), false, measured);
      shape = here.shape.withChildren(List.of(geometry.shape()));
      PositionArrays.check(here, shape);
      extent = geometry.extent();
    } else {
      List<Shape> children = new ArrayList<>(1);
      for (Context child : here.children()) {
        Result result = level(child, false, measured);
        children.add(result.shape());
        extent = extent.merge(result.extent());
      }
      shape = here.shape.withChildren(children);
    }
    shape = shape.withForeign(MemberSteps.foreign(here, Set.of()));
    shape = here.options.planar ? shape : shape.withCrs(null, false);
    return new Result(boxed ? shape.withBbox(MemberSteps.bbox(here, extent)) : shape, extent);
  }
}
