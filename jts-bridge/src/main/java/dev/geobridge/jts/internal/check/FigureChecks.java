package dev.geobridge.jts.internal.check;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.convert.Writable;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import dev.geobridge.jts.internal.topology.RingOrientation;
import dev.geobridge.jts.internal.topology.Topology;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.ops.Winding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Checks the coordinates and the topology of one figure. */
@SuppressWarnings("ReferenceEquality")
final class FigureChecks {
  private final Context context;
  private final LongEdges longEdges;
  private final Figure figure;

  /** Whether a longitude lies off the map, so that cutting would move it. */
  private boolean offMap;

  FigureChecks(Context context) {
    this.context = context;
    longEdges = LongEdges.of(context);
    figure = Writable.of(context.figure(), context);
  }

  /** Checks the figure, and gives what it covers if that is to be measured. */
  BoxContent check(boolean measured) {
    boolean local = figure.isLocal();
    boolean degrees = context.isDegrees() && (local || checkRanges());
    checkDimensions();
    Cutter cutter = null;
    for (Chain chain : figure.chains()) {
      checkRepeats(chain);
      boolean cut = degrees && !local && longEdges.takesShortWay(chain.vertices());
      cutter = cut ? new Cutter(longEdges, context) : cutter;
      if (chain.isRing() && context.options.codec.judgesByRfc()) {
        checkWinding(
            chain,
            cut
                ? requireNonNull(cutter).orientation(chain.vertices())
                : RingOrientation.of(chain.vertices()));
      }
    }
    if (!context.findings.isRefused()) {
      figure
          .emptyChains()
          .forEach(
              empty ->
                  context.findings.add(
                      Rule.EMPTY_PART,
                      context.pointer(empty),
                      "Most readers refuse an empty part; remove it"));
    }
    Figure judged = cutter == null ? figure : pieces(cutter);
    Topology.faults(judged.chains(), context).forEach(context::report);
    if (!measured) {
      return BoxContent.NONE;
    }
    Extent afterCutting = degrees ? Extent.of(judged.geometry()) : Extent.plain(figure.geometry());
    return new BoxContent(
        offMap || judged != figure ? Extent.plain(figure.geometry()) : afterCutting, afterCutting);
  }

  /** Says whether the numbers can be degrees at all. */
  private boolean checkRanges() {
    List<Finding> faults = Degrees.faults(figure.chains(), context);
    if (!faults.isEmpty()) {
      faults.forEach(context::report);
      return false;
    }
    for (Chain chain : figure.chains()) {
      Vertices vertices = chain.vertices();
      int beyond = vertices.firstBeyond(0, 180);
      if (beyond >= 0) {
        offMap = true;
        report(
            Rule.LONGITUDE_RANGE,
            chain,
            beyond,
            vertices.position(beyond)
                + " has a longitude beyond ±180; normalize to cut and wrap it");
      }
      int pastPole = vertices.firstBeyond(1, 90);
      if (pastPole >= 0) {
        report(
            Rule.LATITUDE_RANGE,
            chain,
            pastPole,
            vertices.position(pastPole)
                + " is beyond the pole by a rounding error; normalize to snap it");
      }
      longEdges.warn(chain, context);
    }
    return true;
  }

  private void checkDimensions() {
    if (figure.layout().dimension() == 2) {
      return;
    }
    int usual = length(figure.chains().get(0).vertices(), 0);
    for (Chain chain : figure.chains()) {
      Vertices vertices = chain.vertices();
      int odd = first(vertices, length -> length != usual);
      if (odd >= 0) {
        context.reportOnce(
            Cure.FORCE_2D.addTo(
                context.finding(
                    Rule.MIXED_DIMENSIONS,
                    chain,
                    odd,
                    "This position has "
                        + length(vertices, odd)
                        + " numbers and the first has "
                        + usual
                        + "; make them agree, or force 2D")));
      }
      int extra = context.options.codec.judgesByRfc() ? first(vertices, length -> length > 3) : -1;
      if (extra >= 0) {
        context.reportOnce(
            context.finding(
                Rule.EXTRA_ORDINATES,
                chain,
                extra,
                "Numbers after the third have no agreed meaning; move them to the properties"));
      }
    }
  }

  private void checkRepeats(Chain chain) {
    Vertices vertices = chain.vertices();
    for (int i = 1, size = vertices.size(); i < size; i++) {
      if (vertices.x(i) == vertices.x(i - 1) && vertices.y(i) == vertices.y(i - 1)) {
        report(
            Rule.REPEATED_POINT,
            chain,
            i,
            "This position is at the same place as the one before; remove it");
        return;
      }
    }
  }

  private void checkWinding(Chain ring, @Nullable Winding direction) {
    if (direction == (ring.isHole() ? Winding.COUNTERCLOCKWISE : Winding.CLOCKWISE)) {
      String message =
          ring.isHole()
              ? "This hole runs counterclockwise, not clockwise; normalize to reverse it"
              : "This shell runs clockwise, not counterclockwise; normalize to reverse it";
      context.report(
          Finding.of(Rule.WINDING, context.pointer(ring), message)
              .withPosition(ring.vertices().position(0)));
    }
  }

  /** The figure as it is judged where an edge goes the short way. A piece stands for its part. */
  private Figure pieces(Cutter cutter) {
    List<Geometry> pieces = new ArrayList<>();
    List<Chain> chains = new ArrayList<>();
    for (List<Chain> part : Figure.byPart(figure.chains())) {
      int index = part.get(0).part();
      Geometry whole = figure.geometry().getGeometryN(Math.max(0, index));
      for (Geometry piece : cutter.pieces(new Figure(whole, part))) {
        pieces.add(piece);
        chains.addAll(
            piece == whole
                ? part
                : Figure.of(piece).chains().stream()
                    .map(chain -> new Chain(chain.vertices(), chain.role(), index, -1))
                    .toList());
      }
    }
    return new Figure(Parts.multi(figure.geometry(), pieces), chains);
  }

  private void report(Rule rule, Chain chain, int index, String message) {
    context.report(context.finding(rule, chain, index, message));
  }

  /** The first position with such a count of numbers, or -1. */
  private static int first(Vertices vertices, IntPredicate length) {
    return IntStream.range(0, vertices.size())
        .filter(i -> length.test(length(vertices, i)))
        .findFirst()
        .orElse(-1);
  }

  private static int length(Vertices vertices, int index) {
    int length = vertices.dimension();
    while (length > 2
        && Double.isNaN(vertices.values()[index * vertices.dimension() + length - 1])) {
      length--;
    }
    return length;
  }
}
