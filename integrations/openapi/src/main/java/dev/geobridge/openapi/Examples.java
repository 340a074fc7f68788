package dev.geobridge.openapi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Examples that all lie in one box, so that a tool may put any of them together. */
final class Examples {
  static final List<Double> BBOX = List.of(13.37, 52.51, 13.39, 52.52);
  static final List<Double> POSITION = List.of(13.37, 52.51);

  private static final List<List<Double>> LINE = List.of(POSITION, List.of(13.39, 52.52));
  private static final List<List<Double>> RING =
      List.of(
          POSITION, List.of(13.39, 52.51), List.of(13.39, 52.52), List.of(13.37, 52.52), POSITION);

  private Examples() {}

  static Map<String, Object> of(GeometryKind kind) {
    return geometry(
        kind,
        switch (kind) {
          case POINT -> POSITION;
          case MULTI_POINT, LINE_STRING -> LINE;
          case MULTI_LINE_STRING -> List.of(LINE);
          case POLYGON -> List.of(RING);
          case MULTI_POLYGON -> List.of(List.of(RING));
          case GEOMETRY_COLLECTION -> List.of(of(GeometryKind.POLYGON), of(GeometryKind.POINT));
        });
  }

  static Map<String, Object> linearRing() {
    return geometry(GeometryKind.LINE_STRING, RING);
  }

  private static Map<String, Object> geometry(GeometryKind kind, List<?> content) {
    Map<String, Object> geometry = new LinkedHashMap<>();
    geometry.put("type", kind.type());
    geometry.put(kind.content(), content);
    return geometry;
  }
}
