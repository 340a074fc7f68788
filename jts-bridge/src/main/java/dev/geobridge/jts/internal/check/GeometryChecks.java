package dev.geobridge.jts.internal.check;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.internal.topology.RingOrientation;
import dev.geobridge.jts.internal.topology.TopologyFaults;
import dev.geobridge.jts.ops.Extent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/** Checks the coordinates and the topology of one geometry that is no GeometryCollection. */
@SuppressWarnings("ReferenceEquality")
final class GeometryChecks {
  private final CodecView codec;
  private final Findings findings;
  private final LongEdges longEdges;
  private final Cutter cutter;
  private final String pointer;

  GeometryChecks(CodecView codec, Findings findings, LongEdges longEdges, String pointer) {
    this.codec = codec;
    this.findings = findings;
    this.longEdges = longEdges;
    this.pointer = pointer;
    cutter = new Cutter(longEdges);
  }

  /** Checks the geometry, and gives what it covers if that is to be measured. */
  BoxContent check(Geometry geometry, boolean geographic, boolean measured) {
    List<LocatedVertices> chains = Parts.chains(geometry, pointer);
    boolean degrees = geographic && checkRanges(chains);
    checkDimensions(chains);
    for (LocatedVertices chain : chains) {
      checkRepeats(chain);
      if (chain.isRing() && codec.judgesByRfc()) {
        checkWinding(
            chain,
            degrees ? cutter.orientation(chain.vertices()) : RingOrientation.of(chain.vertices()));
      }
    }
    boolean cuts =
        degrees && chains.stream().anyMatch(chain -> longEdges.takesShortWay(chain.vertices()));
    Geometry judged = geometry.getDimension() > 0 ? checkTopology(geometry, cuts) : geometry;
    if (!measured) {
      return BoxContent.NONE;
    }
    Extent asWritten = Extent.plain(geometry);
    return new BoxContent(asWritten, degrees ? Extent.of(judged) : asWritten);
  }

  /** Says whether the numbers can be degrees at all. */
  private boolean checkRanges(List<LocatedVertices> chains) {
    List<Finding> faults = Degrees.faults(chains);
    if (!faults.isEmpty()) {
      faults.forEach(findings::add);
      return false;
    }
    for (LocatedVertices chain : chains) {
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
      int pastPole = first(vertices.size(), i -> Math.abs(vertices.y(i)) > 90);
      if (pastPole >= 0) {
        findings.add(
            chain.finding(
                Rule.LATITUDE_RANGE,
                pastPole,
                vertices.position(pastPole)
                    + " is beyond the pole by a rounding error; normalize to snap it"));
      }
      Finding longEdge = longEdges.warning(chain);
      if (longEdge != null) {
        findings.add(longEdge);
      }
    }
    return true;
  }

  private void checkDimensions(List<LocatedVertices> chains) {
    int usual = chains.isEmpty() ? 2 : length(chains.get(0).vertices(), 0);
    boolean mixed = false;
    boolean extra = !codec.judgesByRfc();
    for (LocatedVertices chain : chains) {
      Vertices vertices = chain.vertices();

      int odd =
          mixed || (usual == 2 && vertices.dimension() == 2)
              ? -1
              : first(vertices.size(), i -> length(vertices, i) != usual);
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
                    + "; make them agree, or force 2D"));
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

  private void checkRepeats(LocatedVertices chain) {
    Vertices vertices = chain.vertices();
    int before = 0;
    int last = vertices.size() - 1;
    while (before < last
        && !(vertices.x(before) == vertices.x(before + 1)
            && vertices.y(before) == vertices.y(before + 1))) {
      before++;
    }
    if (before < last) {
      findings.add(
          chain.finding(
              Rule.REPEATED_POINT,
              before + 1,
              "This position is at the same place as the one before; remove it"));
    }
  }

  private void checkWinding(LocatedVertices ring, Direction direction) {
    boolean hole = ring.role() == LocatedVertices.Role.HOLE;
    if (direction == (hole ? Direction.COUNTERCLOCKWISE : Direction.CLOCKWISE)) {
      String message =
          hole
              ? "This hole runs counterclockwise, not clockwise; normalize to reverse it"
              : "This shell runs clockwise, not counterclockwise; normalize to reverse it";
      findings.add(
          Finding.of(Rule.WINDING, ring.pointer(), message)
              .withPosition(ring.vertices().position(0)));
    }
  }

  /** Returns the geometry that was judged: this one, or what cutting made of it. */
  private Geometry checkTopology(Geometry geometry, boolean cuts) {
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
    TopologyFaults.of(parts).forEach(findings::add);
    return cuts
        ? Parts.multi(geometry, parts.stream().map(TopologyFaults.Part::geometry).toList())
        : geometry;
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
