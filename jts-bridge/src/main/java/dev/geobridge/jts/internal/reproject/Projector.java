package dev.geobridge.jts.internal.reproject;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Budget;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.topology.Repairer;
import dev.geobridge.jts.internal.topology.Topology;
import dev.geobridge.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Brings one figure from WGS 84 into the plane in which it is stored. An edge gains vertices only
 * where it would bend far from its chord, and a valid figure stays valid.
 */
public final class Projector {
  /** How far an edge may stray from its chord, as a share of the chord. */
  private static final double STRAY = 0.02;

  /** How many times nearer the edges are followed at each further try, if a polygon breaks. */
  private static final int[] FINER = {8, 64};

  /** In the plane's unit. A ring that has turned inside out goes round the whole map. */
  private static final double NARROWEST_MAP = 1e7;

  /** An edge that spans fewer degrees is nearly straight, unless it leaps over the map's rim. */
  private static final double SHORT = 1;

  /** In the plane's unit for each degree, which is some 110 km or 365,000 feet of ground. */
  private static final double LEAP = 5e5;

  /**
   * A polygon with less area, as a share of its diameter's square, may stray off its own ground.
   */
  private static final double THIN = 1e-3;

  /** In the plane's unit. Places on a pole that is one point differ only by so much noise. */
  private static final double NOISE = 1e-3;

  /** An edge that still bends when it has been halved so often has a break in it. */
  private static final int MOST_HALVINGS = 24;

  private final int srid;
  private final Context context;
  private final Transformer transformer;
  private int fineness = 1;

  public Projector(int srid, Context context) {
    this.srid = srid;
    this.context = context;
    transformer = Transformer.fromWgs84(srid, context);
  }

  /**
   * The figure in the plane, built by this factory.
   *
   * @throws GeoJsonException if some of it is outside the system's domain
   */
  public Figure project(Figure source, GeometryFactory factory) {

    Figure result = source.rebuilt(factory, this::project);
    if (source.geometry().getDimension() < 2
        || isSound(source, result)
        || !Topology.isValid(source, context)) {
      return result;
    }
    for (int finer : FINER) {
      fineness = finer;
      List<Figure> tried = new ArrayList<>(1);
      if (context.budget.tryWithin(
          context.budget.left() / 4, () -> tried.add(source.rebuilt(factory, this::project)))) {
        result = tried.get(0);
        if (isSound(source, result)) {
          return result;
        }
      }
    }
    Chain shell = insideOut(source, result);
    if (shell != null) {
      throw refusal(
          "This polygon holds the far side of the map of ", "; store only a part of it", shell, 0);
    }
    return new Repairer(context).repair(result);
  }

  private boolean isSound(Figure source, Figure result) {
    return Topology.isValid(result, context) && insideOut(source, result) == null;
  }

  /** The shell of a polygon that has lost its ground, as one round the map's antipode does. */
  private @Nullable Chain insideOut(Figure source, Figure result) {
    List<Geometry> before = Parts.of(source.geometry());
    List<Geometry> after = Parts.of(result.geometry());
    for (List<Chain> rings : Figure.byPart(source.chains())) {
      Chain shell = rings.get(0);
      int part = Math.max(0, shell.part());
      if (mayBeInsideOut(before.get(part), after.get(part))) {
        Coordinate inside = before.get(part).getInteriorPoint().getCoordinate();
        double[] xy = place(new double[] {inside.x, inside.y}, shell, 0).source();
        if (!SimplePointInAreaLocator.isContained(new Coordinate(xy[0], xy[1]), after.get(part))) {
          return shell;
        }
      }
    }
    return null;
  }

  private static boolean mayBeInsideOut(Geometry before, Geometry after) {
    double diameter = before.getEnvelopeInternal().getDiameter();
    return after.getEnvelopeInternal().getDiameter() > NARROWEST_MAP
        && (before.getArea() > THIN * diameter * diameter
            || after.getArea() > NARROWEST_MAP * NARROWEST_MAP);
  }

  private Vertices project(Chain chain) {
    List<double[]> rows = new ArrayList<>(chain.vertices().size());
    Place last = null;
    for (int i = 0; i < chain.vertices().size(); i++) {
      Place next = place(chain.vertices().row(i), chain, i);
      if (last != null) {
        addBends(last, next, 0, rows, chain, i - 1);
      }
      rows.add(next.source());
      last = next;
    }
    return chain.vertices().withRows(rows);
  }

  private void addBends(
      Place from, Place to, int halvings, List<double[]> rows, Chain chain, int edge) {
    double degrees =
        Math.abs(to.longitude() - from.longitude()) + Math.abs(to.latitude() - from.latitude());
    double chord = distance(from.source(), to.source());
    boolean leaps = chord > NOISE + (Degrees.isGeographic(srid) ? 10 : LEAP) * degrees;
    if (degrees < SHORT / fineness && !leaps) {
      return;
    }
    context.budget.draw(3 * Budget.VERTEX);
    // The middle alone would not do, since an edge across the equator bends both ways.
    if (DoubleStream.of(0.25, 0.5, 0.75)
        .allMatch(
            share ->
                distance(
                        place(Ordinates.between(from.row(), to.row(), share), chain, edge).source(),
                        Ordinates.between(from.source(), to.source(), share))
                    <= NOISE + STRAY / fineness * chord)) {
      return;
    }
    Place middle = place(Ordinates.between(from.row(), to.row(), 0.5), chain, edge);
    if (halvings == MOST_HALVINGS) {
      throw refusal(
          "The edge from here leaves the map of ", "; split the geometry there", chain, edge);
    }
    addBends(from, middle, halvings + 1, rows, chain, edge);
    rows.add(middle.source());
    addBends(middle, to, halvings + 1, rows, chain, edge);
  }

  /** The place of a position in degrees, which is this vertex or lies on the edge from it. */
  private Place place(double[] degrees, Chain chain, int vertex) {
    context.budget.draw(1);
    double[] xy = {onMap(degrees[0], 180), onMap(degrees[1], 90)};
    try {
      transformer.transform.apply(xy);
    } catch (IllegalArgumentException e) {
      xy[0] = Double.NaN;
    }
    if (!Double.isFinite(xy[0]) || !Double.isFinite(xy[1])) {
      throw refusal(
          Position.lonLat(degrees[0], degrees[1]) + " is outside what ",
          " can map; check the position, and that its longitude comes first",
          chain,
          vertex);
    }
    transformer.warnIfInexact(degrees[0], degrees[1]);
    double[] row = degrees.clone();
    System.arraycopy(xy, 0, row, 0, 2);
    return new Place(row, degrees[0], degrees[1]);
  }

  private GeoJsonException refusal(String fault, String cure, Chain chain, int vertex) {
    return new GeoJsonException(
        context.finding(
            Rule.NOT_TRANSFORMABLE, chain, vertex, fault + ReferenceSystems.name(srid) + cure));
  }

  /** A rounding error must not carry a position over the rim of the map. */
  private static double onMap(double degrees, double rim) {
    double beyond = Math.abs(degrees) - rim;
    return beyond > 0 && beyond <= Degrees.TOLERANCE ? Math.copySign(rim, degrees) : degrees;
  }

  private static double distance(double[] a, double[] b) {
    return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]));
  }
}
