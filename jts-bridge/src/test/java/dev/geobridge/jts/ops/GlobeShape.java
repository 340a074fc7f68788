package dev.geobridge.jts.ops;

import dev.geobridge.jts.Shapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * Rings on the globe, and an oracle for what they cover that shares no code with the product.
 *
 * @param rings the corners of each, without the closing one; every edge goes the short way
 */
record GlobeShape(List<List<double[]>> rings) {
  GlobeShape turned(double degrees) {
    return eachRing(
        ring ->
            ring.stream()
                .map(p -> new double[] {Math.IEEEremainder(p[0] + degrees, 360), p[1]})
                .toList());
  }

  /** The same shape with other first corners, directions and order of rings. */
  GlobeShape shuffled(Random random) {
    GlobeShape shuffled =
        eachRing(
            ring -> {
              List<double[]> corners = new ArrayList<>(ring);
              Collections.rotate(corners, random.nextInt(ring.size()));
              if (random.nextBoolean()) {
                Collections.reverse(corners);
              }
              return corners;
            });
    Collections.shuffle(shuffled.rings, random);
    return shuffled;
  }

  /** As a Polygon whose height is twice its latitude and whose measure is three times it. */
  Geometry toPolygon() {
    return Shapes.polygon(toString());
  }

  /** Whether a lone ring winds round a place. One round the globe takes the smaller cap. */
  static boolean winds(List<double[]> ring, double x, double y) {
    int fromSouth = 0;
    double eastward = 0;
    for (int i = 0; i < ring.size(); i++) {
      double[] a = ring.get(i);
      double[] b = ring.get((i + 1) % ring.size());
      double run = Math.IEEEremainder(b[0] - a[0], 360);
      double share = Math.IEEEremainder(x - a[0], 360) / run;
      if (share > 0 && share < 1 && a[1] + share * (b[1] - a[1]) < y) {
        fromSouth += run > 0 ? 1 : -1;
      }
      eastward += run;
    }
    int laps = (int) Math.round(eastward / 360);
    return fromSouth != (laps * northwardness(ring) > 0 ? 0 : laps);
  }

  /** The integral of the sine of the latitude over the longitude. */
  static double northwardness(List<double[]> ring) {
    double sum = 0;
    for (int i = 0; i < ring.size(); i++) {
      double[] a = ring.get(i);
      double[] b = ring.get((i + 1) % ring.size());
      for (double share = 0.025; share < 1; share += 0.05) {
        sum +=
            0.05
                * Math.IEEEremainder(b[0] - a[0], 360)
                * Math.sin(Math.toRadians(a[1] + share * (b[1] - a[1])));
      }
    }
    return sum;
  }

  /** Whether a place is in a valid result, by the parity of the edges to its south. */
  static boolean isIn(Geometry result, double x, double y) {
    boolean inside = false;
    for (Object ring : LinearComponentExtracter.getLines(result)) {
      Coordinate[] corners = ((Geometry) ring).getCoordinates();
      for (int i = 1; i < corners.length; i++) {
        Coordinate a = corners[i - 1];
        Coordinate b = corners[i];
        inside ^= (a.x < x) != (b.x < x) && a.y + (x - a.x) / (b.x - a.x) * (b.y - a.y) < y;
      }
    }
    return inside;
  }

  @Override
  public String toString() {
    return rings.stream()
        .map(
            ring ->
                Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                    .map(p -> List.of(p[0], p[1], 2 * p[1], 3 * p[1]))
                    .toList())
        .toList()
        .toString();
  }

  private GlobeShape eachRing(UnaryOperator<List<double[]>> change) {
    return new GlobeShape(new ArrayList<>(rings.stream().map(change).toList()));
  }
}
