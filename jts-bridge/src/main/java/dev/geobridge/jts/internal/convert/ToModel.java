package dev.geobridge.jts.internal.convert;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.json.JsonPath;
import dev.geobridge.jts.internal.geom.Chain;
import dev.geobridge.jts.internal.geom.Degrees;
import dev.geobridge.jts.internal.geom.Parts;
import dev.geobridge.jts.internal.geom.RingOrientation;
import dev.geobridge.jts.internal.geom.Vertices;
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
  /** The direction that leaves rings as they are. */
  public static final int AS_IS = 0;

  private static final Positions NONE = Positions.of();

  private final int shellDirection;
  private final Findings findings;
  private final String pointer;
  private final JsonPath path = new JsonPath();
  private boolean measuresReported;

  private ToModel(int shellDirection, String pointer, Findings findings) {
    this.shellDirection = shellDirection;
    this.pointer = pointer;
    this.findings = findings;
  }

  public static GeoJsonGeometry convert(
      Geometry geometry, int shellDirection, String pointer, Findings findings) {
    return new ToModel(shellDirection, pointer, findings).geometry(geometry);
  }

  private GeoJsonGeometry geometry(Geometry geometry) {
    boolean mixed = Parts.isMixedCollection(geometry);
    path.push(mixed ? "geometries" : "coordinates");
    GeoJsonGeometry model =
        mixed
            ? GeoJsonGeometryCollection.of(parts(geometry, false, this::geometry))
            : shape(geometry);
    path.pop();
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
      path.push(i);
      T part =
          dropsEmpty && isDropped(whole.getGeometryN(i))
              ? null
              : convert.apply(whole.getGeometryN(i));
      if (part != null) {
        parts.add(part);
      }
      path.pop();
    }
    return parts;
  }

  private @Nullable Position position(Geometry point) {
    Vertices vertices = Vertices.of(((Point) point).getCoordinateSequence());
    if (vertices.dimension() == 2 && vertices.size() == 1 && vertices.position(0) != null) {
      return vertices.position(0);
    }
    Positions positions = positions(vertices, Chain.Role.POINT);
    return positions.isEmpty() ? null : positions.get(0);
  }

  private Positions line(Geometry line) {
    return positions(Vertices.of(((LineString) line).getCoordinateSequence()), Chain.Role.LINE);
  }

  private List<Positions> rings(Geometry geometry) {
    Polygon polygon = (Polygon) geometry;
    List<Positions> rings = new ArrayList<>(1);
    boolean sound = true;
    for (int i = 0; !polygon.isEmpty() && i <= polygon.getNumInteriorRing(); i++) {
      LinearRing ring = i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
      path.push(i);
      if (!isDropped(ring)) {
        Positions positions = ring(Vertices.of(ring.getCoordinateSequence()), i > 0);
        sound &= !positions.isEmpty();
        rings.add(positions);
      }
      path.pop();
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
    Positions ring = positions(vertices, Chain.Role.SHELL);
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
    if (shellDirection == AS_IS
        || !RingOrientation.needsReversing(vertices, hole, shellDirection)) {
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

  private Positions positions(Vertices vertices, Chain.Role role) {
    Vertices held = vertices.measures() == 0 ? vertices : withoutStrandedMeasures(vertices);
    try {
      return Positions.copyOf(held.values(), held.size(), held.dimension());
    } catch (IllegalArgumentException notFinite) {
      int index = 0;
      while (held.position(index) != null
          && Arrays.stream(held.row(index)).noneMatch(Double::isInfinite)) {
        index++;
      }
      findings.refuse(Degrees.notFinite(new Chain(held, role, here()), index));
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
      findings.add(
          Rule.EMPTY_PART_DROPPED,
          here(),
          "This part is empty, which most readers refuse, so it is left out");
    }
    return part.isEmpty();
  }

  private String here() {
    return pointer + path;
  }
}
