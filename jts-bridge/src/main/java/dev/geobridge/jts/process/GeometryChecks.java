package dev.geobridge.jts.process;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.geom.Chain;
import dev.geobridge.jts.internal.geom.Cutter;
import dev.geobridge.jts.internal.geom.Degrees;
import dev.geobridge.jts.internal.geom.LongEdges;
import dev.geobridge.jts.internal.geom.Parts;
import dev.geobridge.jts.internal.geom.RingOrientation;
import dev.geobridge.jts.internal.geom.TopologyFaults;
import dev.geobridge.jts.internal.geom.Vertices;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.model.Crs;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/** Checks the coordinates and the topology of one geometry that is no GeometryCollection. */
@SuppressWarnings("ReferenceEquality")
final class GeometryChecks {
  private final Options options;
  private final Findings findings;
  private final LongEdges longEdges;
  private final Cutter cutter;
  private final String pointer;

  GeometryChecks(Options options, Findings findings, LongEdges longEdges, String pointer) {
    this.options = options;
    this.findings = findings;
    this.longEdges = longEdges;
    this.pointer = pointer;
    cutter = new Cutter(longEdges);
  }

  static boolean isGeographic(GeoJsonObject object) {
    Crs crs = object.crs();
    return crs == null || Degrees.isGeographic(crs.srid());
  }

  Coverage check(GeoJsonGeometry model) {
    Geometry geometry = ToJts.PACKED.convert(model);
    List<Chain> chains = Parts.chains(geometry, pointer);
    boolean degrees = isGeographic(model) && checkRanges(chains);
    checkDimensions(chains);
    for (Chain chain : chains) {
      checkRepeats(chain);
      if (chain.isRing() && options.codec.judgesByRfc()) {
        checkWinding(
            chain,
            degrees ? cutter.orientation(chain.vertices()) : RingOrientation.of(chain.vertices()));
      }
    }
    if (geometry.getDimension() > 0) {
      checkTopology(
          geometry,
          degrees && chains.stream().anyMatch(chain -> longEdges.takesShortWay(chain.vertices())));
    }
    Extent asWritten = Extent.plain(geometry);
    return new Coverage(asWritten, degrees ? Extent.of(cutter.cut(geometry)) : asWritten);
  }

  /** Says whether the numbers can be degrees at all. */
  private boolean checkRanges(List<Chain> chains) {
    boolean degrees = true;
    for (Chain chain : chains) {
      Finding fault = Degrees.fault(chain);
      if (fault != null) {
        findings.add(fault);
        degrees = false;
        continue;
      }
      Vertices vertices = chain.vertices();
      int beyond = first(vertices.size(), i -> Math.abs(vertices.x(i)) > 180);
      if (beyond >= 0) {
        findings.add(
            chain.finding(
                Rule.LONGITUDE_RANGE,
                beyond,
                vertices.position(beyond)
                    + " has a longitude beyond ±180; normalize to cut and wrap it"));
      }
      Finding longEdge = options.longEdgeWarning(chain, longEdges);
      if (longEdge != null) {
        findings.add(longEdge);
      }
    }
    return degrees;
  }

  private void checkDimensions(List<Chain> chains) {
    boolean mixed = false;
    boolean extra = !options.codec.judgesByRfc();
    for (Chain chain : chains) {
      Vertices vertices = chain.vertices();
      int usual = length(chains.get(0).vertices(), 0);
      int odd = mixed ? -1 : first(vertices.size(), i -> length(vertices, i) != usual);
      if (odd >= 0) {
        mixed = true;
        findings.add(
            chain.finding(
                Rule.MIXED_DIMENSIONS,
                odd,
                "This position has "
                    + length(vertices, odd)
                    + " numbers and the first has "
                    + usual
                    + "; make them agree, or normalize with --force-2d"));
      }
      if (!extra && vertices.dimension() > 3) {
        extra = true;
        findings.add(
            chain.finding(
                Rule.EXTRA_ORDINATES,
                first(vertices.size(), i -> length(vertices, i) > 3),
                "Numbers after the third have no agreed meaning; move them to the properties"));
      }
    }
  }

  private void checkRepeats(Chain chain) {
    Vertices vertices = chain.vertices();
    int before =
        first(
            vertices.size() - 1,
            i -> vertices.x(i) == vertices.x(i + 1) && vertices.y(i) == vertices.y(i + 1));
    if (before >= 0) {
      findings.add(
          chain.finding(
              Rule.REPEATED_POINT,
              before + 1,
              "This position is at the same place as the one before; remove it"));
    }
  }

  private void checkWinding(Chain ring, int direction) {
    boolean hole = ring.role() == Chain.Role.HOLE;
    if (direction == (hole ? RingOrientation.COUNTERCLOCKWISE : RingOrientation.CLOCKWISE)) {
      String message =
          hole
              ? "This hole runs counterclockwise, not clockwise; normalize to reverse it"
              : "This shell runs clockwise, not counterclockwise; normalize to reverse it";
      findings.add(
          Finding.of(Rule.WINDING, ring.pointer(), message)
              .withPosition(ring.vertices().position(0)));
    }
  }

  private void checkTopology(Geometry geometry, boolean cuts) {
    boolean multi = geometry instanceof GeometryCollection;

    List<TopologyFaults.Part> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      String at = pointer + "/coordinates" + (multi ? "/" + i : "");
      if (multi && part.isEmpty() && !findings.isRefused()) {
        findings.add(Rule.EMPTY_PART, at, "Most readers refuse an empty part; remove it");
      }
      for (Geometry piece : cuts ? cutter.pieces(part) : List.of(part)) {
        parts.add(new TopologyFaults.Part(piece, at, piece == part));
      }
    }
    Geometry whole =
        cuts
            ? Parts.multi(geometry, parts.stream().map(TopologyFaults.Part::geometry).toList())
            : geometry;
    TopologyFaults.of(whole, parts, pointer + "/coordinates").forEach(findings::add);
  }

  private static int length(Vertices vertices, int index) {
    int length = vertices.dimension();
    while (length > 2
        && Double.isNaN(vertices.values()[index * vertices.dimension() + length - 1])) {
      length--;
    }
    return length;
  }

  private static int first(int count, IntPredicate test) {
    for (int i = 0; i < count; i++) {
      if (test.test(i)) {
        return i;
      }
    }
    return -1;
  }
}
