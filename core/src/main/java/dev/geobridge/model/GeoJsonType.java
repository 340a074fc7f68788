package dev.geobridge.model;

/** The nine values of the {@code type} member (RFC 7946 section 1.4). */
public enum GeoJsonType {
  POINT("Point"),
  MULTI_POINT("MultiPoint"),
  LINE_STRING("LineString"),
  MULTI_LINE_STRING("MultiLineString"),
  POLYGON("Polygon"),
  MULTI_POLYGON("MultiPolygon"),
  GEOMETRY_COLLECTION("GeometryCollection"),
  FEATURE("Feature"),
  FEATURE_COLLECTION("FeatureCollection");

  private final String text;

  GeoJsonType(String text) {
    this.text = text;
  }

  /** Whether this is one of the seven geometry types. */
  public boolean isGeometry() {
    return this != FEATURE && this != FEATURE_COLLECTION;
  }

  /** Whether GeoJSON, in any version, gives a member of this name a meaning on this type. */
  public boolean defines(String member) {
    return switch (member) {
      case "type", "bbox", "crs" -> true;
      case "coordinates" -> isGeometry() && this != GEOMETRY_COLLECTION;
      case "geometries" -> this == GEOMETRY_COLLECTION;
      case "geometry", "properties", "id" -> this == FEATURE;
      case "features" -> this == FEATURE_COLLECTION;
      default -> false;
    };
  }

  /** Whether RFC 7946 section 7.1 keeps a member of this name off this type. */
  public boolean forbids(String member) {
    return switch (member) {
      case "coordinates", "geometries" -> !isGeometry();
      case "geometry", "properties" -> this != FEATURE;
      case "features" -> this != FEATURE_COLLECTION;
      default -> false;
    };
  }

  /** The name as GeoJSON spells it, such as {@code MultiPolygon}. */
  @Override
  public String toString() {
    return text;
  }
}
