package dev.geobridge.jts.internal.reproject;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.topology.Repairer;
import dev.geobridge.jts.internal.topology.Validity;
import dev.geobridge.jts.ops.Reprojection;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Brings one geometry that is no GeometryCollection from its plane to WGS 84, ground and all. */
@SuppressWarnings("ReferenceEquality")
final class Unprojection {
  private static final LongEdges AS_WRITTEN =
      new LongEdges(LongEdges.Mode.LITERAL, null, LongEdges.Cap.SMALLER);

  private static final String STALE_CRS =
      "if they are longitudes and latitudes, name EPSG:4326 as the source system";

  private final Geometry source;
  private final int srid;
  private final Reprojection.Transform transform;
  private final String pointer;
  private final Findings findings;
  private final int crossingLimit;
  private final SourcePlane plane;
  private final GeometryFactory factory;

  private boolean warnedInexact;
  private boolean capped;

  Unprojection(
      Geometry source,
      int srid,
      Reprojection.Transform transform,
      String pointer,
      Findings findings,
      int crossingLimit) {
    this.source = source;
    this.srid = srid;
    this.transform = transform;
    this.pointer = pointer;
    this.findings = findings;
    this.crossingLimit = crossingLimit;
    plane = new SourcePlane(transform, source.getEnvelopeInternal());
    factory = Reprojector.wgs84Factory(source);
  }

  Reprojector.Reprojected result() {
    if (source.isEmpty()) {
      return new Reprojector.Reprojected(Parts.labelled(source, factory), true);
    }
    boolean geographic = plane.isGeographic();
    Geometry moved =
        geographic || source.getDimension() == 0
            ? Parts.rebuild(source, factory, pointer, chain -> vertexByVertex(chain, geographic))
            : unrolled();
    if (plane.isDoubtful()) {
      findings.add(
          Rule.CRS_DOUBTFUL,
          pointer,
          "The numbers look like degrees, yet are transformed from "
              + SourceSystem.name(srid)
              + "; "
              + STALE_CRS);
    }
    // In degrees, a long edge is as open to doubt as it is in WGS 84.
    if (geographic && Parts.chains(moved, "").stream().anyMatch(Unprojection::hasLongEdge)) {
      return new Reprojector.Reprojected(moved, false);
    }
    Geometry cut = cut(moved, AS_WRITTEN);
    if (cut != moved || capped) {
      findings.add(Rule.ANTIMERIDIAN_CUT, pointer, "Cut or wrapped at the antimeridian");
    }
    return new Reprojector.Reprojected(keptValid(cut), true);
  }

  /** Longitudes of a geographic source stay on the copy of the map where they were written. */
  private Vertices vertexByVertex(LocatedVertices chain, boolean geographic) {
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
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < source.getNumGeometries(); i++) {
      Geometry part = source.getGeometryN(i);
      List<LocatedVertices> chains = chainsOfPart(i);
      if (chains.isEmpty()) {
        parts.add(factory.createEmpty(part.getDimension()));
      } else if (part instanceof Polygon) {
        parts.addAll(Parts.of(polygon(chains)));
      } else {
        GlobePath line = GlobePath.line(plane, chains.get(0).vertices(), places(chains.get(0)));
        parts.add(
            factory.createLineString(line.movedBy(line.offsetTowards(0)).toSequence(factory)));
      }
    }
    Geometry like =
        source instanceof GeometryCollection
            ? Parts.promoted(factory.createEmpty(source.getDimension()))
            : factory.createEmpty(source.getDimension());
    like.setUserData(source.getUserData());
    return Parts.assemble(like, parts);
  }

  private List<LocatedVertices> chainsOfPart(int index) {
    if (!(source instanceof GeometryCollection)) {
      return Parts.chains(source, pointer);
    }
    String own = "/coordinates";
    return Parts.chains(source.getGeometryN(index), "").stream()
        .map(
            chain ->
                new LocatedVertices(
                    chain.vertices(),
                    chain.role(),
                    pointer + own + "/" + index + chain.pointer().substring(own.length())))
        .toList();
  }

  private Geometry polygon(List<LocatedVertices> chains) {
    List<GlobePath> rings = new ArrayList<>();
    for (LocatedVertices chain : chains) {
      GlobePath ring = GlobePath.ring(plane, chain.vertices(), places(chain));
      if (ring.isInsideOut()) {
        throw new GeoJsonException(
            chain.finding(
                Rule.NOT_TRANSFORMABLE,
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
    capped = true;
    return cut(
        polygonOf(rings.stream().map(GlobePath::wrapped).toList()),
        new LongEdges(LongEdges.Mode.SHORTEST, null, circling.cap()));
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

  private Geometry cut(Geometry geometry, LongEdges longEdges) {
    Cutter cutter = new Cutter(longEdges, Cutter.Faults.KEPT, pointer, crossingLimit);
    Geometry cut = cutter.cut(geometry);
    if (cutter.collapsed() > 0) {
      findings.add(
          Rule.PART_COLLAPSED,
          pointer,
          "Parts that have no area left on the globe are gone: " + cutter.collapsed());
    }
    if (cutter.displaced() > 0) {
      findings.add(
          Rule.NOT_REPAIRED,
          pointer,
          "The pieces of this invalid polygon may not cover the same ground; repair it as planar before it is transformed");
    }
    return cut;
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
  private Geometry keptValid(Geometry result) {
    if (result.getDimension() < 2 || Validity.holds(result) || !Validity.holds(source)) {
      return result;
    }
    return new Repairer(findings, pointer, crossingLimit).repair(result);
  }

  private List<Place> places(LocatedVertices chain) {
    Vertices vertices = chain.vertices();
    List<Place> places = new ArrayList<>(vertices.size());
    for (int i = 0; i < vertices.size(); i++) {
      Place place = plane.place(vertices.row(i));
      if (place == null) {
        throw new GeoJsonException(chain.finding(Rule.NOT_TRANSFORMABLE, i, offTheMap()));
      }
      String doubt =
          warnedInexact ? null : transform.inexactAt(place.longitude(), place.latitude());
      if (doubt != null) {
        warnedInexact = true;
        findings.add(Finding.of(Rule.INEXACT_TRANSFORM, pointer, inexact(doubt)));
      }
      places.add(place);
    }
    return places;
  }

  private String offTheMap() {
    return "This position is outside what "
        + SourceSystem.name(srid)
        + " can map; check the numbers, the axis order and the crs"
        + (plane.isDoubtful() ? ", and " + STALE_CRS : "");
  }

  private String inexact(String doubt) {
    return "The transform from "
        + SourceSystem.name(srid)
        + " may be more than 10 m off, since "
        + doubt
        + "; if that matters, transform the data with PROJ and its grids first";
  }

  private static boolean hasLongEdge(LocatedVertices chain) {
    Vertices vertices = chain.vertices();
    return IntStream.range(1, vertices.size())
        .anyMatch(i -> Math.abs(vertices.x(i) - vertices.x(i - 1)) > 180);
  }
}
