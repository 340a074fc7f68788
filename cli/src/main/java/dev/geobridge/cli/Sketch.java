package dev.geobridge.cli;

import dev.geobridge.model.Position;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;

/** Draws a geometry as SVG, whole and close up, in a bounded number of points. */
final class Sketch {
  private static final int SIZE = 240;
  private static final int MOST_POINTS = 1200;
  private static final int MOST_MARKS = 30;
  private static final int CLOSE_UP_VERTICES = 6;
  private static final int MOST_CLOSE_UP_EDGES = 100;

  private final List<Geometry> chains = new ArrayList<>();
  private final Coordinate centre;
  private final double radius;

  private Sketch(Geometry geometry, Coordinate centre, double radius) {
    this.centre = centre;
    this.radius = radius > 0 ? radius : 1;
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if (!part.isEmpty() && (part instanceof LineString || part instanceof Point)) {
                chains.add(part);
              }
            });
  }

  /** The whole geometry with its faults marked, and the surroundings of the first. */
  static String figures(Geometry geometry, List<Position> faults) {
    List<Coordinate> marks =
        faults.stream()
            .limit(MOST_MARKS)
            .map(fault -> new Coordinate(fault.x(), fault.y()))
            .toList();
    Envelope box = geometry.getEnvelopeInternal();
    Sketch whole =
        new Sketch(geometry, box.centre(), 0.55 * Math.max(box.getWidth(), box.getHeight()));
    String figures = whole.figure(whole.outline(), marks, "The whole geometry");
    if (!marks.isEmpty() && geometry.getNumPoints() > 1) {
      Sketch close = new Sketch(geometry, marks.get(0), reach(geometry, marks.get(0)));
      String width =
          new BigDecimal(Math.min(2 * close.radius, Double.MAX_VALUE), new MathContext(2))
              .toString();
      figures += close.figure(close.edges(), marks.subList(0, 1), "Close-up, " + width + " across");
    }
    return "<div class=figures>" + figures + "</div>";
  }

  /** Far enough from the fault to take in the few vertices that make it. */
  private static double reach(Geometry geometry, Coordinate fault) {
    return Arrays.stream(geometry.getCoordinates())
            .mapToDouble(fault::distance)
            .sorted()
            .distinct()
            .limit(CLOSE_UP_VERTICES)
            .max()
            .orElse(0)
        * 1.1;
  }

  private String figure(String drawing, List<Coordinate> marks, String caption) {
    StringBuilder svg =
        new StringBuilder(
            "<figure><svg role=img viewBox=\"0 0 " + SIZE + " " + SIZE + "\">" + drawing);
    marks.forEach(mark -> svg.append(circle("fault", mark, 7)));
    return svg + "</svg><figcaption>" + caption + "</figcaption></figure>";
  }

  /** Every chain, on a grid that is made coarser until the drawing is small enough. */
  private String outline() {
    for (int grid = 1; ; grid *= 2) {
      Set<String> areas = new LinkedHashSet<>();
      Set<String> lines = new LinkedHashSet<>();
      int points = 0;
      for (int i = 0; i < chains.size() && points <= MOST_POINTS; i++) {
        List<String> pixels = pixels(chains.get(i), grid);
        boolean isArea = chains.get(i) instanceof LinearRing && pixels.size() > 1;
        String path = "M" + String.join(" ", pixels) + (pixels.size() == 1 ? "h0" : "");
        points += (isArea ? areas : lines).add(path) ? pixels.size() : 0;
      }
      if (points <= MOST_POINTS || grid > SIZE) {
        return path("area", areas)
            + path(chains.get(0) instanceof Point ? "points" : "line", lines);
      }
    }
  }

  private List<String> pixels(Geometry chain, int grid) {
    List<String> pixels = new ArrayList<>();
    for (Coordinate vertex : chain.getCoordinates()) {
      String pixel =
          Math.round(x(vertex) / grid) * grid + "," + Math.round(y(vertex) / grid) * grid;
      if (pixels.size() <= MOST_POINTS
          && (pixels.isEmpty() || !pixel.equals(pixels.get(pixels.size() - 1)))) {
        pixels.add(pixel);
      }
    }
    return pixels;
  }

  /** The edges that pass through the view, and their vertices. */
  private String edges() {
    Set<String> edges = new LinkedHashSet<>();
    Set<String> vertices = new LinkedHashSet<>();
    for (Geometry chain : chains) {
      Coordinate[] points = chain.getCoordinates();
      for (int i = 0; i < points.length && edges.size() < MOST_CLOSE_UP_EDGES; i++) {
        LineSegment edge = new LineSegment(points[Math.max(0, i - 1)], points[i]);
        if (edge.distance(centre) <= 1.5 * radius) {
          edges.add("M" + nearEnd(edge, edge.p0) + " " + nearEnd(edge, edge.p1));
          vertices.add("M" + nearEnd(edge, edge.p1) + "h0");
        }
      }
    }
    return path("line", edges) + path("points", vertices);
  }

  /** An end of an edge, brought along it to just outside the view if it is far away. */
  private String nearEnd(LineSegment edge, Coordinate end) {
    LineSegment outward = new LineSegment(edge.closestPoint(centre), end);
    Coordinate near =
        outward.getLength() > 4 * radius
            ? outward.pointAlong(4 * radius / outward.getLength())
            : end;
    return Math.round(x(near)) + "," + Math.round(y(near));
  }

  private String circle(String style, Coordinate place, int size) {
    return "<circle class="
        + style
        + " cx="
        + Math.round(x(place))
        + " cy="
        + Math.round(y(place))
        + " r="
        + size
        + " />";
  }

  private static String path(String style, Set<String> steps) {
    return steps.isEmpty()
        ? ""
        : "<path class=" + style + " d=\"" + String.join("", steps) + "\"/>";
  }

  private double x(Coordinate place) {
    return SIZE / 2.0 * (1 + (place.x - centre.x) / radius);
  }

  private double y(Coordinate place) {
    return SIZE / 2.0 * (1 - (place.y - centre.y) / radius);
  }
}
