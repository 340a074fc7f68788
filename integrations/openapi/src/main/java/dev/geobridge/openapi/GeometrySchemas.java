package dev.geobridge.openapi;

import io.swagger.v3.oas.models.media.Schema;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The schemas of RFC 7946 section 3.1. Each method that names a geometry gives a reference. */
final class GeometrySchemas {
  private final Document document;
  private final PartSchemas parts;

  GeometrySchemas(Document document) {
    this.document = document;
    parts = new PartSchemas(document);
  }

  Schema<Object> anyOf(Set<GeometryKind> kinds) {
    GeometryKind first = kinds.iterator().next();
    if (kinds.size() == 1) {
      return of(first);
    }
    return document.define(
        "GeoJson" + GeometryKind.nameOf(kinds),
        document.union(),
        union -> {
          Document.addChoices(union, byType(kinds));
          union.setExample(Examples.of(first));
        });
  }

  Map<String, Schema<?>> byType(Set<GeometryKind> kinds) {
    Map<String, Schema<?>> choices = new LinkedHashMap<>();
    kinds.forEach(kind -> choices.put(kind.type(), of(kind)));
    return choices;
  }

  Schema<Object> linearRing() {
    return define("LinearRing", GeometryKind.LINE_STRING, this::ring, Examples.linearRing());
  }

  private Schema<Object> of(GeometryKind kind) {
    return define(kind.type(), kind, () -> content(kind), Examples.of(kind));
  }

  private Schema<Object> define(
      String name, GeometryKind kind, Supplier<Schema<?>> content, Object example) {
    return document.define(
        "GeoJson" + name,
        document.typed("object"),
        geometry -> {
          Document.addRequired(geometry, "type", document.constant(kind.type()));
          Document.addRequired(geometry, kind.content(), content.get());
          geometry.addProperty("bbox", parts.bbox());
          geometry.setExample(example);
        });
  }

  private Schema<Object> content(GeometryKind kind) {
    return switch (kind) {
      case POINT -> emptyOrAtLeast(2, parts::number, "Longitude, latitude and perhaps a height.");
      case MULTI_POINT -> document.array(parts.position());
      case LINE_STRING -> line();
      case MULTI_LINE_STRING -> document.array(line());
      case POLYGON -> document.array(ring());
      case MULTI_POLYGON -> document.array(document.array(ring()));
      case GEOMETRY_COLLECTION -> document.array(anyOf(GeometryKind.all()));
    };
  }

  private Schema<Object> line() {
    return emptyOrAtLeast(2, parts::position, "Two or more positions.");
  }

  private Schema<Object> ring() {
    return emptyOrAtLeast(
        4, parts::position, "Four or more positions, and the last repeats the first.");
  }

  /**
   * An empty geometry or part is written as an empty array, so {@code minItems} would not do. To
   * generators of clients, this is still a plain array, which a choice of two would not be.
   */
  private Schema<Object> emptyOrAtLeast(int least, Supplier<Schema<?>> item, String description) {
    Schema<Object> array = document.array(item.get());
    array.setNot(document.array(item.get(), 1, least - 1));
    array.setDescription(description);
    return array;
  }
}
