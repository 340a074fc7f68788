package dev.geobridge.jts.internal.topology;

import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.internal.spi.Messages;
import dev.geobridge.jts.internal.geometry.Ordinates;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/**
 * Rounds x, y and z of one geometry that is no GeometryCollection, and keeps it valid if it was.
 */
@SuppressWarnings("ReferenceEquality")
public final class Rounder {
  private final int decimals;
  private final double scale;

  public Rounder(int decimals) {
    this.decimals = decimals;
    scale = BigDecimal.TEN.pow(decimals).doubleValue();
  }

  public Geometry round(Geometry geometry, String pointer, Findings findings) {
    Geometry rounded = plainly(geometry);
    if (rounded == geometry) {
      return geometry;
    }
    String how = "Rounded to " + decimals + " decimals";
    if (!Repairer.isValid(rounded) && geometry.isValid()) {
      rounded = snapped(geometry);
      if (rounded.isEmpty() || !rounded.isValid()) {
        findings.add(
            Rule.NOT_ROUNDED,
            pointer,
            "This geometry keeps its digits, since it would vanish or break at "
                + decimals
                + " decimals");
        return geometry;
      }
      how += ", with edges snapped together to keep it valid";
      long collapsed = Parts.of(geometry).stream().mapToLong(this::collapsedChains).sum();
      if (collapsed > 0) {
        findings.add(
            Rule.PART_COLLAPSED,
            pointer,
            "Parts or holes too small for "
                + decimals
                + " decimals are gone: "
                + collapsed
                + "; use more decimals to keep them");
      }
    }
    findings.add(Rule.ROUNDED, pointer, how);
    return rounded;
  }

  private Geometry snapped(Geometry geometry) {
    try {
      List<Geometry> parts =
          Parts.of(
              plainly(
                  geometry instanceof Polygonal
                      ? Ordinates.around(geometry, this::reduced)
                      : geometry));
      parts.removeIf(part -> part.getLength() == 0);
      return Parts.assemble(geometry, parts);
    } catch (TopologyException | IllegalArgumentException e) {
      return Parts.assemble(geometry, List.of()); // JTS gives up on a grid finer than the doubles.
    }
  }

  private Geometry reduced(Geometry polygonal) {
    return GeometryPrecisionReducer.reduce(polygonal, new PrecisionModel(scale));
  }

  private long collapsedChains(Geometry part) {
    if (!(part instanceof Polygon polygon)) {
      return plainly(part).isValid() ? 0 : 1;
    }
    return Parts.rings(polygon).stream()
        .map(ring -> part.getFactory().createPolygon(ring))
        .filter(ring -> !plainly(ring).isValid() && snapped(ring).isEmpty())
        .count();
  }

  private Geometry plainly(Geometry geometry) {
    return Parts.map(geometry, "", chain -> round(chain.vertices()));
  }

  private Vertices round(Vertices vertices) {
    double[] rounded = vertices.values().clone();
    int spatial = vertices.hasZ() ? 3 : 2;
    for (int at = 0; at < rounded.length; at += vertices.dimension()) {
      for (int place = 0; place < spatial; place++) {
        rounded[at + place] = round(rounded[at + place]);
      }
    }
    return Arrays.equals(rounded, vertices.values()) ? vertices : vertices.withValues(rounded);
  }

  /** Rounds the decimal that the number is written as, with a half going away from zero. */
  private double round(double value) {
    double scaled = value * scale;
    if (!Double.isFinite(scaled)) {
      return value;
    }
    double nearest = Math.rint(scaled);
    // The product is off by a unit in its last place, which matters near a half.
    if (0.5 - Math.abs(scaled - nearest) > 4 * Math.ulp(scaled)) {
      return nearest / scale + 0.0;
    }
    BigDecimal written = new BigDecimal(Messages.decimal(value));
    return Double.parseDouble(written.setScale(decimals, RoundingMode.HALF_UP).toString());
  }
}
