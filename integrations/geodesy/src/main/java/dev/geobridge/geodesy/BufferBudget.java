package dev.geobridge.geodesy;

import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.MCIndexSegmentSetMutualIntersector;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnionStrategy;

/** Bounds the costs of a buffer that the size of its input does not: long edges and crossings. */
final class BufferBudget implements UnionStrategy {
  private long vertices = 1_000_000;

  void spend(int added) {
    vertices -= added;
    require(vertices >= 0);
  }

  /** JTS's overlay has no limit of its own, so the crossings are counted before it starts. */
  @Override
  public Geometry union(Geometry some, Geometry others) {
    int given = some.getNumPoints() + others.getNumPoints();
    new MCIndexSegmentSetMutualIntersector(rings(some))
        .process(rings(others), new Crossings(given));
    Geometry union = OverlayNGRobust.overlay(some, others, OverlayNG.UNION);
    spend(Math.max(0, union.getNumPoints() - given));
    return union;
  }

  @Override
  public boolean isFloatingPrecision() {
    return true;
  }

  /** JTS 1.19 cannot index an empty ring. */
  private static List<?> rings(Geometry polygons) {
    List<?> rings = SegmentStringUtil.extractBasicSegmentStrings(polygons);
    return rings.stream().filter(ring -> ((SegmentString) ring).size() > 0).toList();
  }

  private static void require(boolean affordable) {
    if (!affordable) {
      throw new IllegalArgumentException(
          "The geometry is too wide or too tangled to buffer accurately by this distance, which"
              + " would take too many vertices; buffer it in parts, or by a greater distance");
    }
  }

  private static final class Crossings implements SegmentIntersector {
    /** What two edges count for if they only come near, since a crowd of them is costly too. */
    private static final double NEAR_MISS = 1.0 / 256;

    private final LineIntersector intersector = new RobustLineIntersector();
    private double left;

    Crossings(int vertices) {
      left = 50_000.0 + vertices;
    }

    @Override
    public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
      intersector.computeIntersection(
          a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
      left -= intersector.isProper() ? 1 : NEAR_MISS;
      require(left >= 0);
    }

    @Override
    public boolean isDone() {
      return false;
    }
  }
}
