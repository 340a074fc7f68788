package dev.geobridge.jts.internal.wkb;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import java.util.Arrays;

/** The numbers that every position of a geometry has. EWKB has one such layout for all parts. */
final class EwkbLayout {
  boolean hasZ;
  boolean hasM;
  private boolean decided;

  /**
   * The layout of the geometry's first position.
   *
   * @throws GeoJsonException if another differs, or a number is not finite: PostGIS would store it,
   *     and then print no JSON for that row
   */
  EwkbLayout(Context geometry) {
    geometry.forEachFigure(
        (figure, context) -> figure.chains().forEach(chain -> check(chain, context)));
  }

  private void check(Chain chain, Context context) {
    Vertices vertices = chain.vertices();
    if (!decided) {
      decided = true;
      hasZ = !Double.isNaN(vertices.z(0));
      hasM = !Double.isNaN(vertices.m(0));
    }
    if (vertices.measures() > 1) {
      throw refusal(
          context.finding(
              Rule.EXTRA_ORDINATES,
              chain,
              0,
              "EWKB holds at most four numbers a position; move the others to a column"));
    }
    int notFinite = vertices.firstNotFinite();
    for (int i = 0; i < vertices.size(); i++) {
      if (i == notFinite) {
        throw refusal(
            context.finding(
                Rule.BAD_POSITION,
                chain,
                i,
                "Expected finite numbers, found "
                    + Arrays.toString(vertices.row(i))
                    + "; correct or remove this position"));
      }
      if (Double.isNaN(vertices.z(i)) == hasZ) {
        throw refusal(context.finding(Rule.MIXED_DIMENSIONS, chain, i, mixed("height", hasZ)));
      }
      if (Double.isNaN(vertices.m(i)) == hasM) {
        throw refusal(context.finding(Rule.MIXED_DIMENSIONS, chain, i, mixed("measure", hasM)));
      }
    }
  }

  private static String mixed(String number, boolean firstHasIt) {
    String fault =
        firstHasIt
            ? "no " + number + " and the first has one"
            : "a " + number + " and the first has none";
    return "This position has "
        + fault
        + ", which EWKB cannot hold; give every position a "
        + number
        + ", or force 2D";
  }

  private static GeoJsonException refusal(Finding finding) {
    return new GeoJsonException(finding.withSeverity(Severity.ERROR));
  }
}
