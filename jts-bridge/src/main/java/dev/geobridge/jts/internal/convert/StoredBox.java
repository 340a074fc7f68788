package dev.geobridge.jts.internal.convert;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.BoundingBox;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The ground of a box in the storage system, where its sides are curves. A map that is zoomed out
 * sends a box that the system cannot hold, so it is taken cell by cell, without those that fail.
 */
public final class StoredBox {
  /** Degrees. */
  private static final double WIDEST_CELL = 30;

  /** The edges on each side of a cell. One that fails is quartered until it has only one. */
  private static final int STEPS = 32;

  private static final Envelope WORLD = new Envelope(-180, 180, -90, 90);

  private final Envelope box;
  private final Options options;
  private final int columns;
  private final int rows;

  private StoredBox(Envelope box, Options options) {
    this.box = box;
    this.options = options;
    columns = STEPS * (int) Math.ceil(box.getWidth() / WIDEST_CELL);
    rows = STEPS * (int) Math.ceil(box.getHeight() / WIDEST_CELL);
  }

  public static Geometry of(BoundingBox box, Options options) {
    List<Geometry> cells = new ArrayList<>();
    for (Geometry part : Parts.of(BoxShapes.of(box, ReferenceSystems.WGS84_FACTORY))) {
      StoredBox grid = new StoredBox(part.getEnvelopeInternal().intersection(WORLD), options);
      if (!grid.box.isNull() && grid.box.getArea() == 0) {
        grid.addThin(cells);
      }
      for (int column = 0; column < grid.columns; column += STEPS) {
        for (int row = 0; row < grid.rows; row += STEPS) {
          grid.add(column, row, STEPS, cells);
        }
      }
    }
    return cells.isEmpty()
        ? ReferenceSystems.factory(options.factory(), options.storageSrid).createPolygon()
        : Winding.COUNTERCLOCKWISE.apply(
            cells.size() == 1 ? cells.get(0) : OverlayNGRobust.union(cells));
  }

  /** A box with no width or height is a point, or a line that is taken step by step. */
  private void addThin(List<Geometry> cells) {
    for (int i = 0; i < Math.max(1, columns + rows); i++) {
      Envelope step =
          new Envelope(
              at(Math.min(i, columns), Math.min(i, rows)),
              at(Math.min(i + 1, columns), Math.min(i + 1, rows)));
      Geometry piece = stored(ReferenceSystems.WGS84_FACTORY.toGeometry(step));
      if (piece != null) {
        cells.add(piece);
      }
    }
  }

  private void add(int column, int row, int size, List<Geometry> cells) {
    // All cells have their vertices on one grid, so that neighbours meet exactly.
    Coordinate[] ring = new Coordinate[4 * size + 1];
    for (int i = 0; i < size; i++) {
      ring[i] = at(column + i, row);
      ring[size + i] = at(column + size, row + i);
      ring[2 * size + i] = at(column + size - i, row + size);
      ring[3 * size + i] = at(column, row + size - i);
    }
    ring[4 * size] = ring[0];
    Geometry cell = stored(ReferenceSystems.WGS84_FACTORY.createPolygon(ring));
    Geometry middle =
        stored(
            ReferenceSystems.WGS84_FACTORY.createPoint(at(column + size / 2.0, row + size / 2.0)));
    // Round the point opposite to a map's centre, a cell turns inside out.
    if (cell != null && middle != null && cell.isValid() && cell.intersects(middle)) {
      cells.add(cell);
    } else if (size > 1 && (middle != null || size > STEPS / 8)) {
      for (int quarter = 0; quarter < 4; quarter++) {
        add(column + quarter % 2 * size / 2, row + quarter / 2 * size / 2, size / 2, cells);
      }
    }
  }

  private Coordinate at(double column, double row) {
    return new CoordinateXY(
        column == columns ? box.getMaxX() : box.getMinX() + box.getWidth() * column / columns,
        row == rows ? box.getMaxY() : box.getMinY() + box.getHeight() * row / rows);
  }

  private @Nullable Geometry stored(Geometry degrees) {
    try {
      return Importer.stored(Context.of(Shape.of(degrees), options, new Findings())).geometry();
    } catch (GeoJsonException e) {
      if (e.finding().rule() != Rule.NOT_TRANSFORMABLE) {
        throw e;
      }
      return null;
    }
  }
}
