package dev.geobridge.jts.internal.convert;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Degrees;
import java.util.Arrays;
import java.util.List;

/** What GeoJSON can hold of a JTS figure, which is nearly always all. The rest is reported. */
public final class Writable {
  private Writable() {}

  /** The figure as its text would have it. A part that is refused comes back empty. */
  public static Figure of(Figure figure, Context context) {
    return figure.map(chain -> vertices(chain, context));
  }

  private static Vertices vertices(Chain chain, Context context) {
    Vertices vertices = chain.vertices();
    if (chain.isRing() && vertices.size() < 4) {
      context.findings.refuse(
          Finding.of(
                  Rule.SHORT_RING,
                  context.pointer(chain),
                  "A ring needs four or more positions, found "
                      + vertices.size()
                      + "; complete or remove it")
              .withPosition(vertices.position(0)));
      return Vertices.NONE;
    }
    vertices = vertices.measures() > 0 ? withoutStrandedMeasures(chain, context) : vertices;
    int notFinite = vertices.firstNotFinite();
    if (notFinite >= 0) {
      context.findings.refuse(Degrees.notFinite(chain, notFinite, context));
      return Vertices.NONE;
    }
    if (chain.isRing()
        && vertices.dimension() > 2
        && !Ordinates.same(vertices.row(0), vertices.row(vertices.size() - 1))) {
      context.findings.add(
          Rule.UNCLOSED_RING,
          context.pointer(chain),
          "The ends of this ring differ in Z or M; close it by repeating its first position");
      List<double[]> rows = vertices.rows();
      rows.add(rows.get(0));
      return vertices.withRows(rows);
    }
    return vertices;
  }

  /** GeoJSON has only places, so a measure with no Z before it would be read as Z. */
  private static Vertices withoutStrandedMeasures(Chain chain, Context context) {
    Vertices full = chain.vertices().withLayout(true, chain.vertices().measures());
    double[] values = full.values().clone();
    for (int at = 0; at < values.length; at++) {
      if (at % full.dimension() > 2 && Double.isNaN(values[at - 1])) {
        values[at] = Double.NaN;
      }
    }
    if (Arrays.equals(values, full.values())) {
      return full;
    }
    context.reportOnce(
        Finding.of(
            Rule.ORDINATES_DROPPED,
            context.pointer(chain),
            "GeoJSON cannot hold M without Z, so M is left out; add a Z, or move M to the properties"));
    return full.withValues(values);
  }
}
