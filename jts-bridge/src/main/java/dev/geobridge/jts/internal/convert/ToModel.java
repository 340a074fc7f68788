package dev.geobridge.jts.internal.convert;

import dev.geobridge.finding.Rule;
import dev.geobridge.jts.internal.geometry.Chain;
import dev.geobridge.jts.internal.geometry.Figure;
import dev.geobridge.jts.internal.geometry.Vertices;
import dev.geobridge.jts.internal.shape.Context;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.internal.topology.RingOrientation;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Point;

/** Builds the model of a shape, without its empty parts and what GeoJSON cannot hold. */
public final class ToModel {
  private ToModel() {}

  /**
   * The model of the context's shape, with its shells in this direction or, for null, as they are.
   */
  public static GeoJsonObject object(Context here, @Nullable Winding shells) {
    Shape shape = here.shape;
    if (shape.isFigure()) {
      // Layers of points are the longest, and a flat one has nothing to report or to wind.
      if (shape.geometry() instanceof Point point
          && !point.isEmpty()
          && isFlat(point.getCoordinateSequence())) {
        return shape.addMembersTo(GeoJsonPoint.of(Position.lonLat(point.getX(), point.getY())));
      }
      Figure figure = here.figure();
      figure.emptyChains().forEach(empty -> reportDropped(empty, here));
      return shape.addMembersTo(geometry(shape.type(), Writable.of(figure, here).chains(), shells));
    }
    List<Context> children = here.children();
    if (shape.isFeature()) {
      GeoJsonGeometry geometry =
          children.isEmpty() ? null : (GeoJsonGeometry) object(children.get(0), shells);
      return shape.addMembersTo(Feature.of(geometry, shape.properties()).withId(shape.id()));
    }
    return shape.addMembersTo(
        GeoJsonGeometryCollection.of(
            children.stream().map(child -> (GeoJsonGeometry) object(child, shells)).toList()));
  }

  public static void reportDropped(Chain empty, Context context) {
    context.findings.add(
        Rule.EMPTY_PART_DROPPED,
        context.pointer(empty),
        "This part is empty, which most readers refuse, so it is left out");
  }

  private static GeoJsonGeometry geometry(
      GeoJsonType type, List<Chain> chains, @Nullable Winding shells) {
    return switch (type) {
      case POINT ->
          chains.isEmpty() ? GeoJsonPoint.empty() : GeoJsonPoint.of(position(chains.get(0)));
      case MULTI_POINT ->
          GeoJsonMultiPoint.of(Positions.copyOf(chains.stream().map(ToModel::position).toList()));
      case LINE_STRING ->
          GeoJsonLineString.of(
              positions(chains.isEmpty() ? Vertices.NONE : chains.get(0).vertices()));
      case MULTI_LINE_STRING -> GeoJsonMultiLineString.of(lines(chains, null));
      case POLYGON -> GeoJsonPolygon.of(lines(chains, shells));
      default ->
          GeoJsonMultiPolygon.of(
              Figure.byPart(chains).stream().map(rings -> lines(rings, shells)).toList());
    };
  }

  private static List<Positions> lines(List<Chain> chains, @Nullable Winding shells) {
    List<Positions> lines = new ArrayList<>(chains.size());
    chains.forEach(chain -> lines.add(positions(RingOrientation.wound(chain, shells))));
    return lines;
  }

  private static Position position(Chain point) {
    return positions(point.vertices()).get(0);
  }

  private static boolean isFlat(CoordinateSequence point) {
    return Double.isFinite(point.getX(0) + point.getY(0))
        && !point.hasM()
        && Double.isNaN(point.getZ(0));
  }

  private static Positions positions(Vertices vertices) {
    return Positions.copyOf(vertices.values(), vertices.size(), vertices.dimension());
  }
}
