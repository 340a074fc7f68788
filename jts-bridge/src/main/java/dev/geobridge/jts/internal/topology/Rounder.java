package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.internal.spi.Messages;
import dev.geobridge.jts.internal.geometry.Interrupts;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.snapround.HotPixel;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/**
 * Rounds x, y and z of one geometry that is no GeometryCollection, and keeps it valid if it was.
 */
@SuppressWarnings("ReferenceEquality")
public final class Rounder {
  private final int decimals;
  private final double scale;
  private final Findings findings;
  private final String pointer;
  private final int crossingLimit;

  public Rounder(int decimals, Findings findings, String pointer, int crossingLimit) {
    this.decimals = decimals;
    this.findings = findings;
    this.pointer = pointer;
    this.crossingLimit = crossingLimit;
    scale = BigDecimal.TEN.pow(decimals).doubleValue();
  }

  /**
   * The geometry rounded, or itself.
   *
   * @throws GeoJsonException if its edges must be snapped, and would cross too often
   */
  public Geometry round(Geometry geometry) {
    Geometry plain = plainly(geometry);
    if (plain == geometry) {
      return geometry;
    }
    boolean broken = !Validity.holds(plain) && Validity.holds(geometry);
    Geometry rounded = broken ? snapped(geometry, plain) : withoutNewRepeats(geometry, plain);
    if (rounded.isEmpty() || (broken && !Validity.holds(rounded))) {
      findings.add(
          Rule.NOT_ROUNDED,
          pointer,
          "This geometry keeps its digits, since it would vanish or break at "
              + decimals
              + " decimals");
      return geometry;
    }
    long collapsed =
        broken
            ? Parts.chains(geometry, "").stream().filter(this::collapses).count()
            : rounded == plain
                ? 0
                : Parts.chains(plain, "").size() - Parts.chains(rounded, "").size();
    if (collapsed > 0) {
      findings.add(
          Rule.PART_COLLAPSED,
          pointer,
          "Parts or holes too small for "
              + decimals
              + " decimals are gone: "
              + collapsed
              + "; use more decimals to keep them");
    }
    String how = broken ? ", with edges snapped together to keep it valid" : "";
    findings.add(Rule.ROUNDED, pointer, "Rounded to " + decimals + " decimals" + how);
    return rounded;
  }

  /** Rings lose the repeats that rounding made. One that is then too short to be a ring goes. */
  private static Geometry withoutNewRepeats(Geometry source, Geometry plain) {
    if (!(source instanceof Polygonal)) {
      return plain;
    }
    GeometryFactory factory = source.getFactory();
    List<Geometry> parts = new ArrayList<>();
    boolean changed = false;
    for (int i = 0; i < source.getNumGeometries(); i++) {
      List<LinearRing> before = Parts.rings((Polygon) source.getGeometryN(i));
      List<LinearRing> after = Parts.rings((Polygon) plain.getGeometryN(i));
      List<LinearRing> kept = new ArrayList<>();
      for (int j = 0; j < after.size(); j++) {
        Vertices ring = Vertices.of(after.get(j).getCoordinateSequence());
        Vertices lean = withoutNewRepeats(before.get(j), ring);
        changed |= lean != ring;
        if (lean == ring) {
          kept.add(after.get(j));
        } else if (lean.size() >= 4) {
          kept.add(factory.createLinearRing(lean.toSequence(factory)));
        }
      }
      if (!kept.isEmpty()) {
        parts.add(Parts.polygon(factory, kept));
      }
    }
    return changed ? Parts.assemble(plain, parts) : plain;
  }

  private static Vertices withoutNewRepeats(LinearRing source, Vertices rounded) {
    if (rounded.withoutRepeats() == rounded) {
      return rounded;
    }
    Vertices before = Vertices.of(source.getCoordinateSequence());
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < rounded.size(); i++) {
      if (i == 0
          || !Ordinates.same(rounded.row(i), rounded.row(i - 1))
          || Ordinates.same(before.row(i), before.row(i - 1))) {
        rows.add(rounded.row(i));
      }
    }
    return rows.size() == rounded.size() ? rounded : rounded.withRows(rows);
  }

  /** The valid geometry on the grid, or an empty one. */
  private Geometry snapped(Geometry geometry, Geometry plain) {
    List<Geometry> parts = new ArrayList<>();
    try {
      if (geometry instanceof Polygonal) {
        CrossingBudget budget = new CrossingBudget(crossingLimit, pointer);
        countPassedCells(geometry, budget);
        Noder.count(Ground.outlines(Parts.of(plain), Ordinates.layoutOf(plain)), budget);
        parts = Parts.of(plainly(Ordinates.around(geometry, this::reduced)));
      } else {
        parts = Parts.of(plain);
      }
    } catch (TopologyException | IllegalArgumentException e) {
      parts.clear(); // JTS gives up on a grid finer than the doubles.
    }
    parts.removeIf(part -> part.getLength() == 0);
    return Parts.assemble(geometry, parts);
  }

  /** Snapping breaks an edge in each cell of the grid that it passes and that holds a vertex. */
  private void countPassedCells(Geometry polygons, CrossingBudget budget) {
    List<LocatedVertices> rings = Parts.chains(polygons, "");
    Set<Coordinate> cells = new TreeSet<>();
    for (LocatedVertices chain : rings) {
      Vertices ring = chain.vertices();
      budget.admit(ring.size());
      for (int i = 0; i < ring.size(); i++) {
        cells.add(new Coordinate(round(ring.x(i)), round(ring.y(i))));
      }
    }
    STRtree index = new STRtree();
    cells.forEach(cell -> index.insert(new Envelope(cell), new HotPixel(cell, scale)));
    for (LocatedVertices chain : rings) {
      Vertices ring = chain.vertices();
      for (int i = 0; i + 1 < ring.size(); i++) {
        Interrupts.check();
        Coordinate from = new Coordinate(ring.x(i), ring.y(i));
        Coordinate to = new Coordinate(ring.x(i + 1), ring.y(i + 1));
        Envelope near = new Envelope(from, to);
        near.expandBy(0.5 / scale);
        index.query(
            near,
            item -> {
              HotPixel cell = (HotPixel) item;
              budget.compare(from);
              if (!cell.intersects(from) && !cell.intersects(to) && cell.intersects(from, to)) {
                budget.touch(1, cell.getCoordinate());
              }
            });
      }
    }
  }

  private Geometry reduced(Geometry polygonal) {
    Interrupts.check();
    return GeometryPrecisionReducer.reduce(polygonal, new PrecisionModel(scale));
  }

  /** Whether a line or ring of a valid geometry would be gone if it were snapped alone. */
  private boolean collapses(LocatedVertices chain) {
    GeometryFactory factory = new GeometryFactory();
    CoordinateSequence flat = chain.vertices().withLayout(false, 0).toSequence(factory);
    Geometry alone = chain.isRing() ? factory.createPolygon(flat) : factory.createLineString(flat);
    try {
      return !Validity.holds(plainly(alone)) && (!chain.isRing() || reduced(alone).isEmpty());
    } catch (TopologyException | IllegalArgumentException e) {
      return true;
    }
  }

  private Geometry plainly(Geometry geometry) {
    return Parts.map(geometry, "", chain -> round(chain.vertices()));
  }

  private Vertices round(Vertices vertices) {
    double[] rounded = vertices.values().clone();
    int spatial = vertices.hasZ() ? 3 : 2;
    for (int at = 0; at < rounded.length; at += vertices.dimension()) {
      for (int place = 0; place < spatial; place++) {
        rounded[at + place] = round(rounded[at + place]);
      }
    }
    return Arrays.equals(rounded, vertices.values()) ? vertices : vertices.withValues(rounded);
  }

  /** Rounds the decimal that the number is written as, with a half going away from zero. */
  private double round(double value) {
    double scaled = value * scale;
    if (!Double.isFinite(scaled)) {
      return value;
    }
    double nearest = Math.rint(scaled);
    // The product is off by a unit in its last place, which matters near a half.
    if (0.5 - Math.abs(scaled - nearest) > 4 * Math.ulp(scaled)) {
      return nearest / scale + 0.0;
    }
    BigDecimal written = new BigDecimal(Messages.decimal(value));
    return Double.parseDouble(written.setScale(decimals, RoundingMode.HALF_UP).toString());
  }
}
