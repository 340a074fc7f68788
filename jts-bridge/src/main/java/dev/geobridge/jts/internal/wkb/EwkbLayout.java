package dev.geobridge.jts.internal.wkb;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** The numbers that every position of a geometry has. EWKB has one such layout for all parts. */
record EwkbLayout(boolean hasZ, boolean hasM) {
  private static final EwkbLayout FLAT = new EwkbLayout(false, false);

  /**
   * The layout of the geometry's first position.
   *
   * @throws GeoJsonException if another differs, or a number is not finite: PostGIS would store it,
   *     and then print no JSON for that row
   */
  static EwkbLayout of(Geometry geometry) {
    List<LocatedVertices> chains = Parts.chains(geometry, "");
    if (chains.isEmpty()) {
      return FLAT;
    }
    Vertices first = chains.get(0).vertices();
    EwkbLayout layout = new EwkbLayout(!Double.isNaN(first.z(0)), !Double.isNaN(first.m(0)));
    chains.forEach(layout::check);
    return layout;
  }

  private void check(LocatedVertices chain) {
    Vertices vertices = chain.vertices();
    if (vertices.measures() > 1) {
      throw refusal(
          chain.finding(
              Rule.EXTRA_ORDINATES,
              0,
              "EWKB holds at most four numbers a position; move the others to a column"));
    }
    for (int i = 0; i < vertices.size(); i++) {
      double z = vertices.z(i);
      double m = vertices.m(i);
      if (!Double.isFinite(vertices.x(i))
          || !Double.isFinite(vertices.y(i))
          || Double.isInfinite(z)
          || Double.isInfinite(m)) {
        throw refusal(
            chain.finding(
                Rule.BAD_POSITION,
                i,
                "Expected finite numbers, found "
                    + Arrays.toString(vertices.row(i))
                    + "; correct or remove this position"));
      }
      if (Double.isNaN(z) == hasZ) {
        throw mixed(chain, i, "height", hasZ);
      }
      if (Double.isNaN(m) == hasM) {
        throw mixed(chain, i, "measure", hasM);
      }
    }
  }

  private static GeoJsonException mixed(
      LocatedVertices chain, int index, String number, boolean firstHasIt) {
    String fault =
        firstHasIt
            ? "no " + number + " and the first has one"
            : "a " + number + " and the first has none";
    return refusal(
        chain.finding(
            Rule.MIXED_DIMENSIONS,
            index,
            "This position has "
                + fault
                + ", which EWKB cannot hold; give every position a "
                + number
                + ", or force 2D"));
  }

  private static GeoJsonException refusal(Finding finding) {
    return new GeoJsonException(finding.withSeverity(Severity.ERROR));
  }
}
