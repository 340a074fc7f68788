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
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.topology.Repairer;
import dev.geobridge.jts.internal.topology.Topology;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Reprojection;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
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
  private final Reprojection.Transform transform;
  private final SourcePlane plane;
  private final GeometryFactory factory;
  private boolean warnedInexact;

  /** A reprojector from the context's system. */
  public Reprojector(Figure source, Context context) {
    this.source = source;
    this.context = context;
    transform = transform(context.srid, context.options, context.pointer());
    plane = new SourcePlane(transform, source.geometry().getEnvelopeInternal());
    factory = ReferenceSystems.wgs84Factory(source.geometry());
  }

  /** The transform from this SRID, or a refusal that says why there is none. */
  public static Reprojection.Transform transform(int srid, Options options, String pointer) {
    if (options.reprojection == null) {
      throw new GeoJsonException(
          Finding.of(
              Rule.UNSUPPORTED_CRS,
              pointer,
              "RFC 7946 takes only WGS 84, not " + ReferenceSystems.name(srid) + "; reproject it"));
    }
    try {
      return options.reprojection.toWgs84(srid);
    } catch (IllegalArgumentException e) {
      throw new GeoJsonException(
          Cure.NAME_SOURCE_SYSTEM.addTo(
              Finding.of(
                  Rule.UNSUPPORTED_CRS,
                  pointer,
                  ReferenceSystems.name(srid)
                      + " cannot be transformed ("
                      + e.getMessage()
                      + "); name the source system")));
    }
  }

  /**
   * The figure in WGS 84, cut at the antimeridian. Only a geographic source with a long edge is
   * left uncut, since it does not say which way that edge goes.
   */
  public Result toWgs84() {
    if (source.chains().isEmpty()) {
      return new Result(Figure.of(source.rebuild(factory, Chain::vertices)), true);
    }
    boolean geographic = plane.isGeographic();
    Figure moved =
        Figure.of(
            geographic || source.geometry().getDimension() == 0
                ? source.rebuild(factory, chain -> vertexByVertex(chain, geographic))
                : unrolled());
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
        : new Result(keptValid(new Cutter(AS_WRITTEN, context).cut(moved)), true);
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
      if (ring.isInsideOut()) {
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
    return new Cutter(new LongEdges(Antimeridian.SHORTEST, null, circling.pole()), context)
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

  /**
   * Rings that touch at a pole share an edge in degrees, an edge that is made straight may cross a
   * near one, and parts from two copies of the map may overlap. A source that was invalid already
   * is left for repair to report.
   */
  private Figure keptValid(Figure result) {
    if (result.geometry().getDimension() < 2
        || Topology.isValid(result, context)
        || !Topology.isValid(source, context)) {
      return result;
    }
    return new Repairer(context).repair(result);
  }

  private List<Place> places(Chain chain) {
    Vertices vertices = chain.vertices();
    List<Place> places = new ArrayList<>(vertices.size());
    for (int i = 0; i < vertices.size(); i++) {
      Place place = plane.place(vertices.row(i));
      if (place == null) {
        throw new GeoJsonException(offTheMap(chain, i));
      }
      String doubt =
          warnedInexact ? null : transform.inexactAt(place.longitude(), place.latitude());
      if (doubt != null) {
        warnedInexact = true;
        context.report(Rule.INEXACT_TRANSFORM, inexact(doubt));
      }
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

  private String inexact(String doubt) {
    return "The transform from "
        + ReferenceSystems.name(context.srid)
        + " may be more than 10 m off, since "
        + doubt
        + "; if that matters, transform the data with PROJ and its grids first";
  }

  private static boolean hasLongEdge(Chain chain) {
    Vertices vertices = chain.vertices();
    return IntStream.range(1, vertices.size())
        .anyMatch(i -> Math.abs(vertices.x(i) - vertices.x(i - 1)) > 180);
  }
}
