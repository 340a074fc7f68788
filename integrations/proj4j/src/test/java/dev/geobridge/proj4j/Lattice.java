package dev.geobridge.proj4j;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Cells over a system's area and a margin round it. PROJ picks a datum shift by the area that a
 * position is in, so the cells end wherever such an area does.
 */
final class Lattice {
  private static final double INSET = 0.002;

  private final Envelope area;
  private final double[] xs;
  private final double[] ys;

  Lattice(Envelope area, double margin, List<Envelope> shiftAreas) {
    this.area = area;
    Envelope whole = area.copy();
    whole.expandBy(Math.min(margin, (360 - area.getWidth()) / 2), margin);
    whole = whole.intersection(new Envelope(-540, 540, -90, 90));
    List<Envelope> boxes = new ArrayList<>(List.of(whole, area));
    for (Envelope shiftArea : shiftAreas) {
      for (int copy = -1; copy <= 1; copy++) {
        Envelope moved = shiftArea.copy();
        moved.translate(360 * copy, 0);
        if (moved.intersects(whole)) {
          boxes.add(moved.intersection(whole));
        }
      }
    }
    TreeSet<Double> across = new TreeSet<>();
    TreeSet<Double> along = new TreeSet<>();
    for (Envelope box : boxes) {
      across.addAll(List.of(rounded(box.getMinX()), rounded(box.getMaxX())));
      along.addAll(List.of(rounded(box.getMinY()), rounded(box.getMaxY())));
    }
    for (int third = 1; third < 3; third++) {
      across.add(rounded(area.getMinX() + area.getWidth() * third / 3));
      along.add(rounded(area.getMinY() + area.getHeight() * third / 3));
    }
    xs = across.stream().mapToDouble(x -> x).toArray();
    ys = along.stream().mapToDouble(y -> y).toArray();
  }

  /** Four places in each cell, near its corners. */
  List<Coordinate> places() {
    List<Coordinate> places = new ArrayList<>();
    for (int column = 0; column + 1 < xs.length; column++) {
      for (int row = 0; row + 1 < ys.length; row++) {
        for (int corner = 0; corner < 4; corner++) {
          places.add(new Coordinate(near(xs, column, corner % 2), near(ys, row, corner / 2)));
        }
      }
    }
    return places;
  }

  /**
   * The box of cells that holds most of the area and only sound places; of several, the largest. It
   * is null in JTS's sense if there is none, and its west is not below -180.
   */
  Envelope bestBox(IntPredicate isSound) {
    int rows = ys.length - 1;
    Envelope best = new Envelope();
    for (int west = 0; west + 1 < xs.length; west++) {
      boolean[] spoilt = new boolean[rows];
      for (int east = west; east + 1 < xs.length; east++) {
        for (int row = 0, south = 0; row < rows; row++) {
          for (int corner = 0; corner < 4; corner++) {
            spoilt[row] |= !isSound.test(4 * (east * rows + row) + corner);
          }
          Envelope box = new Envelope(xs[west], xs[east + 1], ys[south], ys[row + 1]);
          if (spoilt[row]) {
            south = row + 1;
          } else if (box.intersection(area).getArea() > 0 && worth(box) > worth(best)) {
            best = box;
          }
        }
      }
    }
    if (!best.isNull() && best.getMinX() < -180) {
      best.translate(360, 0);
    }
    return best;
  }

  static double rounded(double degrees) {
    return Math.round(degrees * 100) / 100.0;
  }

  private double worth(Envelope box) {
    return box.intersection(area).getArea() + 1e-6 * box.getArea();
  }

  private static double near(double[] lines, int cell, int end) {
    return lines[cell] + (lines[cell + 1] - lines[cell]) * (end == 0 ? INSET : 1 - INSET);
  }
}
