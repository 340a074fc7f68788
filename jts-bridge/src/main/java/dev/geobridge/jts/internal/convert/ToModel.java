package dev.geobridge.jts.internal.convert;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.internal.topology.RingOrientation;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Builds the model from a JTS geometry. What GeoJSON cannot hold is reported; a part that is
 * refused comes back empty.
 */
public final class ToModel {

  private static final Positions NONE = Positions.of();

  private final Direction shellDirection;
  private final Findings findings;
  private final String pointer;
  private final List<Object> path = new ArrayList<>();
  private boolean measuresReported;

  private ToModel(Direction shellDirection, String pointer, Findings findings) {
    this.shellDirection = shellDirection;
    this.pointer = pointer;
    this.findings = findings;
  }

  public static GeoJsonGeometry convert(
      Geometry geometry, Direction shellDirection, String pointer, Findings findings) {
    return new ToModel(shellDirection, pointer, findings).geometry(geometry);
  }

  public static Finding emptyPartDropped(String pointer) {
    return Finding.of(
        Rule.EMPTY_PART_DROPPED,
        pointer,
        "This part is empty, which most readers refuse, so it is left out");
  }

  private GeoJsonGeometry geometry(Geometry geometry) {
    boolean mixed = Parts.isMixedCollection(geometry);
    path.add(mixed ? "geometries" : "coordinates");
    GeoJsonGeometry model =
        mixed
            ? GeoJsonGeometryCollection.of(parts(geometry, false, this::geometry))
            : shape(geometry);
    path.remove(path.size() - 1);
    return model;
  }

  private GeoJsonGeometry shape(Geometry geometry) {
    if (geometry instanceof Point) {
      Position position = position(geometry);
      return position == null ? GeoJsonPoint.empty() : GeoJsonPoint.of(position);
    } else if (geometry instanceof LineString) {
      return GeoJsonLineString.of(line(geometry));
    } else if (geometry instanceof Polygon) {
      return GeoJsonPolygon.of(rings(geometry));
    } else if (geometry instanceof MultiPoint) {
      return GeoJsonMultiPoint.of(Positions.copyOf(parts(geometry, true, this::position)));
    } else if (geometry instanceof MultiLineString) {
      return GeoJsonMultiLineString.of(parts(geometry, true, this::line));
    }
    return GeoJsonMultiPolygon.of(parts(geometry, true, this::rings));
  }

  private <T> List<T> parts(
      Geometry whole, boolean dropsEmpty, Function<Geometry, @Nullable T> convert) {
    List<T> parts = new ArrayList<>(whole.getNumGeometries());
    for (int i = 0; i < whole.getNumGeometries(); i++) {
      path.add(i);
      T part =
          dropsEmpty && isDropped(whole.getGeometryN(i))
              ? null
              : convert.apply(whole.getGeometryN(i));
      if (part != null) {
        parts.add(part);
      }
      path.remove(path.size() - 1);
    }
    return parts;
  }

  private @Nullable Position position(Geometry point) {
    Vertices vertices = Vertices.of(((Point) point).getCoordinateSequence());
    if (vertices.dimension() == 2 && vertices.size() == 1 && vertices.position(0) != null) {
      return vertices.position(0);
    }
    Positions positions = positions(vertices, LocatedVertices.Role.POINT);
    return positions.isEmpty() ? null : positions.get(0);
  }

  private Positions line(Geometry line) {
    return positions(
        Vertices.of(((LineString) line).getCoordinateSequence()), LocatedVertices.Role.LINE);
  }

  private List<Positions> rings(Geometry geometry) {
    Polygon polygon = (Polygon) geometry;
    List<Positions> rings = new ArrayList<>(1);
    boolean sound = true;
    for (int i = 0; !polygon.isEmpty() && i <= polygon.getNumInteriorRing(); i++) {
      LinearRing ring = i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
      path.add(i);
      if (!isDropped(ring)) {
        Positions positions = ring(Vertices.of(ring.getCoordinateSequence()), i > 0);
        sound &= !positions.isEmpty();
        rings.add(positions);
      }
      path.remove(path.size() - 1);
    }
    return sound ? rings : List.of();
  }

  private Positions ring(Vertices vertices, boolean hole) {
    if (vertices.size() < 4) {
      findings.refuse(
          Finding.of(
                  Rule.SHORT_RING,
                  here(),
                  "A ring needs four or more positions, found "
                      + vertices.size()
                      + "; complete or remove it")
              .withPosition(vertices.position(0)));
      return NONE;
    }
    Positions ring = positions(vertices, LocatedVertices.Role.SHELL);
    boolean closed = ring.isEmpty() || ring.isClosed();
    if (!closed) {
      findings.add(
          Rule.UNCLOSED_RING,
          here(),
          "The ends of this ring differ in Z or M; close it by repeating its first position");
      List<Position> positions = new ArrayList<>(ring);
      positions.add(ring.get(0));
      ring = Positions.copyOf(positions);
    }
    if (!RingOrientation.needsReversing(vertices, hole, shellDirection)) {
      return ring;
    }
    boolean unchanged =
        closed
            && ring.dimension() == vertices.dimension()
            && vertices.measures() == 0
            && !ring.isEmpty();
    Vertices reversed =
        (unchanged ? vertices : Vertices.ofGeoJson(ring.toPackedArray(), ring.dimension()))
            .reversed();
    return Positions.copyOf(reversed.values(), reversed.size(), reversed.dimension());
  }

  private Positions positions(Vertices vertices, LocatedVertices.Role role) {
    Vertices held = vertices.measures() == 0 ? vertices : withoutStrandedMeasures(vertices);
    try {
      return Positions.copyOf(held.values(), held.size(), held.dimension());
    } catch (IllegalArgumentException notFinite) {
      int index = 0;
      while (held.position(index) != null
          && Arrays.stream(held.row(index)).noneMatch(Double::isInfinite)) {
        index++;
      }
      findings.refuse(Degrees.notFinite(new LocatedVertices(held, role, here()), index));
      return NONE;
    }
  }

  /** GeoJSON has only places, so a measure with no Z before it would be read as Z. */
  private Vertices withoutStrandedMeasures(Vertices vertices) {
    Vertices full = vertices.withLayout(true, vertices.measures());
    double[] values = full.values().clone();
    for (int at = 0; at < values.length; at++) {
      if (at % full.dimension() > 2 && Double.isNaN(values[at - 1]) && !Double.isNaN(values[at])) {
        values[at] = Double.NaN;
        if (!measuresReported) {
          findings.add(
              Rule.ORDINATES_DROPPED,
              here(),
              "GeoJSON cannot hold M without Z, so M is left out; add a Z, or move M to the properties");
        }
        measuresReported = true;
      }
    }
    return full.withValues(values);
  }

  private boolean isDropped(Geometry part) {
    if (part.isEmpty()) {
      findings.add(emptyPartDropped(here()));
    }
    return part.isEmpty();
  }

  private String here() {
    return pointer + path.stream().map(step -> "/" + step).collect(Collectors.joining());
  }
}
