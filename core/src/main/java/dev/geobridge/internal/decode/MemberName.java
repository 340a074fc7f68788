package dev.geobridge.internal.decode;

import dev.geobridge.model.GeoJsonType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The members that GeoJSON defines. A name is looked up once, and is a number from then on. */
@SuppressWarnings("EnumOrdinal")
enum MemberName {
  TYPE,
  BBOX,
  CRS,
  ID,
  PROPERTIES,
  GEOMETRY,
  COORDINATES,
  GEOMETRIES,
  FEATURES;

  /** The names as they are written, by ordinal. */
  static final List<String> TEXTS = Arrays.stream(values()).map(MemberName::toString).toList();

  private final String text = name().toLowerCase(Locale.ROOT);

  /** A bit for each type that defines this member. */
  private final int types =
      Arrays.stream(GeoJsonType.values())
          .filter(type -> type.defines(text))
          .mapToInt(type -> 1 << type.ordinal())
          .sum();

  /** The member that is written exactly so, or null. */
  static @Nullable MemberName of(String text) {
    return switch (text) {
      case "type" -> TYPE;
      case "bbox" -> BBOX;
      case "crs" -> CRS;
      case "id" -> ID;
      case "properties" -> PROPERTIES;
      case "geometry" -> GEOMETRY;
      case "coordinates" -> COORDINATES;
      case "geometries" -> GEOMETRIES;
      case "features" -> FEATURES;
      default -> null;
    };
  }

  boolean isDefinedBy(@Nullable GeoJsonType type) {
    return type != null && (types >> type.ordinal() & 1) != 0;
  }

  /** Whether the member holds coordinates, directly or in geometries. */
  boolean holdsCoordinates() {
    return this == GEOMETRY || this == COORDINATES || this == GEOMETRIES;
  }

  @Override
  public String toString() {
    return text;
  }
}
