package dev.geobridge.jts.internal.reproject;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.topology.Repairer;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Reprojection;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * Brings one figure from its plane to WGS 84, ground and all, by a caller's {@link Reprojection}.
 */
@SuppressWarnings("ReferenceEquality")
public final class Reprojector {
  /**
   * A figure in WGS 84, with that SRID.
   *
   * @param edgesDecided whether the source said which way each edge goes, so that it is now literal
   */
  public record Result(Figure figure, boolean edgesDecided) {}

  private static final LongEdges AS_WRITTEN = new LongEdges(Antimeridian.LITERAL, null, null);

  private static final String STALE_CRS =
      "if they are longitudes and latitudes, name EPSG:4326 as the source system";

  private final Figure source;
  private final Context context;
  private final Transformer transformer;
  private final SourcePlane plane;
  private final GeometryFactory factory;

  /** A reprojector from the context's system. */
  public Reprojector(Figure source, Context context) {
    this.source = source;
    this.context = context;
    transformer = Transformer.toWgs84(context.srid, context.pointer(), context);
    plane =
        new SourcePlane(
            transformer.transform, source.geometry().getEnvelopeInternal(), context.budget);
    factory = ReferenceSystems.wgs84Factory(source.geometry());
  }

  /**
   * The figure in WGS 84, cut at the antimeridian. Only a geographic source with a long edge is
   * left uncut, since it does not say which way that edge goes. It stays valid, though rings that
   * touch at a pole share an edge in degrees, a straightened edge may cross a near one, and parts
   * from two copies of the map may overlap.
   */
  public Result toWgs84() {
    if (source.chains().isEmpty()) {
      return new Result(source.rebuilt(factory, Chain::vertices), true);
    }
    boolean geographic = plane.isGeographic();
    Figure moved = plane.isSmall() && !geographic ? plainly() : null;
    if (moved == null) {
      moved =
          geographic || source.geometry().getDimension() == 0
              ? source.rebuilt(factory, chain -> vertexByVertex(chain, geographic))
              : Figure.of(unrolled());
    }
    if (plane.isDoubtful()) {
      context.report(
          Cure.NAME_WGS84.addTo(
              context.finding(
                  Rule.CRS_DOUBTFUL,
                  "The numbers look like degrees, yet are transformed from "
                      + ReferenceSystems.name(context.srid)
                      + "; "
                      + STALE_CRS)));
    }
    // In degrees, a long edge is as open to doubt as it is in WGS 84.
    return geographic && moved.chains().stream().anyMatch(Reprojector::hasLongEdge)
        ? new Result(moved, false)
        : new Result(
            Repairer.keptValid(source, new Cutter(AS_WRITTEN, context).cut(moved), context), true);
  }

  /** The figure with each vertex moved; or null if it is near a pole or over the antimeridian. */
  private @Nullable Figure plainly() {
    Envelope reach = new Envelope();
    Figure moved =
        source.rebuilt(
            factory,
            chain -> {
              double[] values = chain.vertices().values().clone();
              double[] xy = new double[2];
              for (int i = 0, at = 0; at < values.length; i++, at += chain.vertices().dimension()) {
                xy[0] = values[at];
                xy[1] = values[at + 1];
                if (!plane.moves(xy)) {
                  throw new GeoJsonException(offTheMap(chain, i));
                }
                transformer.warnIfInexact(xy[0], xy[1]);
                reach.expandToInclude(xy[0], xy[1]);
                values[at] = xy[0];
                values[at + 1] = xy[1];
              }
              return chain.vertices().withValues(values);
            });
    boolean plain =
        reach.getWidth() <= EdgeTracer.WIDE
            && Math.max(-reach.getMinX(), reach.getMaxX()) < 180
            && Math.max(-reach.getMinY(), reach.getMaxY()) < 90 - Place.POLE_RADIUS;
    return plain ? moved : null;
  }

  /** Longitudes of a geographic source stay on the copy of the map where they were written. */
  private Vertices vertexByVertex(Chain chain, boolean geographic) {
    List<double[]> rows = new ArrayList<>(chain.vertices().size());
    for (Place place : places(chain)) {
      double[] row = place.row();
      double written = place.source()[0];
      if (geographic) {
        row[0] = place.isOnPole() ? written : row[0] + 360 * Math.rint((written - row[0]) / 360);
      }
      rows.add(row);
    }
    return chain.vertices().withRows(rows);
  }

  private Geometry unrolled() {
    Geometry whole = source.geometry();
    Iterator<List<Chain>> filled = Figure.byPart(source.chains()).iterator();
    List<Geometry> parts = new ArrayList<>();
    for (Geometry part : Parts.of(whole)) {
      if (part.isEmpty()) {
        parts.add(factory.createEmpty(part.getDimension()));
      } else if (part instanceof Polygon) {
        parts.addAll(Parts.of(polygon(filled.next())));
      } else {
        Chain chain = filled.next().get(0);
        GlobePath line = GlobePath.line(plane, chain.vertices(), places(chain));
        parts.add(
            factory.createLineString(line.movedBy(line.offsetTowards(0)).toSequence(factory)));
      }
    }
    Geometry like = factory.createEmpty(whole.getDimension());
    like.setUserData(whole.getUserData());
    return Parts.assemble(whole instanceof GeometryCollection ? Parts.promoted(like) : like, parts);
  }

  private Geometry polygon(List<Chain> chains) {
    List<GlobePath> rings = new ArrayList<>();
    for (Chain chain : chains) {
      GlobePath ring = GlobePath.ring(plane, chain.vertices(), places(chain));
      if (ring.isInsideOut(context)) {
        throw new GeoJsonException(
            context.finding(
                Rule.NOT_TRANSFORMABLE,
                chain,
                0,
                "This ring goes round both poles; split the polygon between them"));
      }
      rings.add(ring);
    }
    GlobePath circling = rings.stream().filter(GlobePath::circlesGlobe).findFirst().orElse(null);
    if (circling == null) {
      return polygonOf(onOneCopy(rings));
    }
    // A ring round the globe cannot be unrolled and closed, but none of its edges is long.
    Figure wrapped = Figure.of(polygonOf(rings.stream().map(GlobePath::wrapped).toList()));
    return new Cutter(new LongEdges(Antimeridian.SHORTEST, null, circling.pole(context)), context)
        .cut(wrapped)
        .geometry();
  }

  /** The rings, with each hole on the copy of the map where its shell is. */
  private List<Vertices> onOneCopy(List<GlobePath> rings) {
    GlobePath shell = rings.get(0);
    double offset = shell.offsetTowards(0);
    DoubleSummaryStatistics span = shell.longitudes();
    List<Vertices> placed = new ArrayList<>(List.of(shell.movedBy(offset)));
    for (GlobePath hole : rings.subList(1, rings.size())) {
      if (span.getMax() - span.getMin() <= 360) {
        placed.add(hole.movedBy(hole.offsetTowards(offset + (span.getMin() + span.getMax()) / 2)));
      } else {
        double reached =
            shell.startLongitude() + new EdgeTracer(plane).eastward(shell.start(), hole.start());
        placed.add(hole.movedBy(offset + reached - hole.startLongitude()));
      }
    }
    return placed;
  }

  private Polygon polygonOf(List<Vertices> rings) {
    return Parts.polygon(
        factory,
        rings.stream().map(ring -> factory.createLinearRing(ring.toSequence(factory))).toList());
  }

  private List<Place> places(Chain chain) {
    Vertices vertices = chain.vertices();
    List<Place> places = new ArrayList<>(vertices.size());
    for (int i = 0; i < vertices.size(); i++) {
      Place place = plane.place(vertices.row(i));
      if (place == null) {
        throw new GeoJsonException(offTheMap(chain, i));
      }
      transformer.warnIfInexact(place.longitude(), place.latitude());
      places.add(place);
    }
    return places;
  }

  private Finding offTheMap(Chain chain, int index) {
    Finding fault =
        context.finding(
            Rule.NOT_TRANSFORMABLE,
            chain,
            index,
            "This position is outside what "
                + ReferenceSystems.name(context.srid)
                + " can map; check the numbers, the axis order and the crs"
                + (plane.isDoubtful() ? ", and " + STALE_CRS : ""));
    return plane.isDoubtful() ? Cure.NAME_WGS84.addTo(fault) : fault;
  }

  private static boolean hasLongEdge(Chain chain) {
    Vertices vertices = chain.vertices();
    return IntStream.range(1, vertices.size())
        .anyMatch(i -> Math.abs(vertices.x(i) - vertices.x(i - 1)) > 180);
  }
}
