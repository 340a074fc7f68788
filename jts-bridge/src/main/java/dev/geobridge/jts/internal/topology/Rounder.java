package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.DoubleWriter;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Budget;
import dev.geobridge.jts.internal.shape.Context;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Rounds x, y and z of one figure, and keeps it valid if it was. */
@SuppressWarnings("ReferenceEquality")
public final class Rounder {
  private final int decimals;
  private final double scale;
  private final Context context;

  public Rounder(int decimals, Context context) {
    this.decimals = decimals;
    this.context = context;
    scale = BigDecimal.TEN.pow(decimals).doubleValue();
  }

  /**
   * The figure rounded, or itself.
   *
   * @throws GeoJsonException if its edges must be snapped, and would cross too often or spend the
   *     budget
   */
  public Figure round(Figure figure) {
    Figure plain = plainly(figure);
    if (plain == figure) {
      return figure;
    }
    boolean broken = !Topology.isValid(plain, context) && Topology.isValid(figure, context);
    Figure rounded = plain.with(broken ? snapped(figure, plain) : withoutNewRepeats(figure, plain));
    if (rounded.chains().isEmpty() || (broken && !Topology.isValid(rounded, context))) {
      context.report(
          Rule.NOT_ROUNDED,
          "This geometry keeps its digits, since it would vanish or break at "
              + decimals
              + " decimals");
      return figure;
    }
    long collapsed =
        broken
            ? figure.chains().stream().filter(this::collapses).count()
            : plain.chains().size() - rounded.chains().size();
    if (collapsed > 0) {
      context.report(
          Rule.PART_COLLAPSED,
          "Parts or holes too small for "
              + decimals
              + " decimals are gone: "
              + collapsed
              + "; use more decimals to keep them");
    }
    String how = broken ? ", with edges snapped together to keep it valid" : "";
    context.report(Rule.ROUNDED, "Rounded to " + decimals + " decimals" + how);
    return rounded;
  }

  /** The figure with its x and y near multiples of a power of ten, whatever that does to it. */
  static Figure flatly(Figure figure, int decimals) {
    double scale = Math.pow(10, decimals);
    return figure.map(
        chain -> {
          double[] values = chain.vertices().values().clone();
          for (int at = 0; at < values.length; at++) {
            double rounded = Math.rint(values[at] * scale) / scale + 0.0;
            values[at] =
                at % chain.vertices().dimension() < 2 && Double.isFinite(rounded)
                    ? rounded
                    : values[at];
          }
          return chain.vertices().withValues(values);
        });
  }

  /** Rings lose the repeats that rounding made. One that is then too short to be a ring goes. */
  private static Geometry withoutNewRepeats(Figure source, Figure plain) {
    if (!(source.geometry() instanceof Polygonal)) {
      return plain.geometry();
    }
    Iterator<Chain> before = source.chains().iterator();
    List<Chain> lean =
        plain.chains().stream()
            .map(ring -> ring.with(withoutNewRepeats(before.next().vertices(), ring.vertices())))
            .toList();
    if (lean.equals(plain.chains())) {
      return plain.geometry();
    }
    GeometryFactory factory = source.geometry().getFactory();
    List<Geometry> parts = new ArrayList<>();
    for (List<Chain> polygon : Figure.byPart(lean)) {
      List<LinearRing> kept =
          polygon.stream()
              .map(Chain::vertices)
              .filter(ring -> ring.size() >= 4)
              .map(ring -> factory.createLinearRing(ring.toSequence(factory)))
              .toList();
      if (!kept.isEmpty()) {
        parts.add(Parts.polygon(factory, kept));
      }
    }
    return Parts.assemble(plain.geometry(), parts);
  }

  private static Vertices withoutNewRepeats(Vertices before, Vertices rounded) {
    if (rounded.withoutRepeats() == rounded) {
      return rounded;
    }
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
  private Geometry snapped(Figure figure, Figure plain) {
    List<Geometry> parts = Parts.of(plain.geometry());
    try {
      if (figure.geometry() instanceof Polygonal) {
        SnappingCost.draw(figure, plain, scale, context);
        parts = Parts.of(plainly(Figure.of(Ordinates.around(figure, this::reduced))).geometry());
      }
    } catch (TopologyException | IllegalArgumentException e) {
      parts.clear(); // JTS gives up on a grid finer than the doubles.
    }
    parts.removeIf(part -> part.getLength() == 0);
    return Parts.assemble(figure.geometry(), parts);
  }

  private Geometry reduced(Geometry polygonal) {
    context.budget.draw(Budget.VERTEX);
    return GeometryPrecisionReducer.reduce(polygonal, new PrecisionModel(scale));
  }

  /** Whether a line or ring of a valid geometry would be gone if it were snapped alone. */
  private boolean collapses(Chain chain) {
    GeometryFactory factory = new GeometryFactory();
    CoordinateSequence flat = chain.vertices().flat().toSequence(factory);
    Geometry alone = chain.isRing() ? factory.createPolygon(flat) : factory.createLineString(flat);
    try {
      return !Topology.isValid(plainly(Figure.of(alone)), context)
          && (!chain.isRing() || reduced(alone).isEmpty());
    } catch (TopologyException | IllegalArgumentException e) {
      return true;
    }
  }

  private Figure plainly(Figure figure) {
    return figure.map(chain -> round(chain.vertices()));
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
    if (!Double.isFinite(scaled) || Math.abs(value) >= 0x1p52) {
      return value;
    }
    double nearest = Math.rint(scaled);
    // The product is off by a unit in its last place, which matters near a half.
    if (0.5 - Math.abs(scaled - nearest) > 4 * Math.ulp(scaled)) {
      return nearest / scale + 0.0;
    }
    BigDecimal written = new BigDecimal(DoubleWriter.toString(value));
    return Double.parseDouble(written.setScale(decimals, RoundingMode.HALF_UP).toString());
  }
}
