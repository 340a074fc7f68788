package dev.geobridge.openapi;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.Members;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.jackson.TypeNameResolver;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The schemas of RFC 7946 sections 3.2 and 3.3, for one use of a type. All that sets two schemas
 * apart is in their names, as in {@code GeoJsonPolygonalFeatureOfZone}.
 */
final class FeatureSchemas {
  private final Document document;
  private final AnnotatedType use;
  private final GeometrySchemas geometries;
  private final PartSchemas parts;

  FeatureSchemas(Document document, AnnotatedType use) {
    this.document = document;
    this.use = use;
    geometries = new GeometrySchemas(document);
    parts = new PartSchemas(document);
  }

  /** It has no example of its own, so that tools make one with the user's properties. */
  Schema<Object> feature(JavaType type) {
    Properties properties = propertiesOf(type);
    return document.define(
        name("Feature", properties),
        document.typed("object"),
        feature -> {
          Schema<Object> geometry = document.objectOrNull(geometries.anyOf(kinds()));
          geometry.setExample(Examples.of(kinds().iterator().next()));
          Document.addRequired(feature, "type", document.constant("Feature"));
          feature.addProperty("id", parts.featureId());
          Document.addRequired(feature, "geometry", geometry);
          Document.addRequired(feature, "properties", document.objectOrNull(properties.schema));
          feature.addProperty("bbox", parts.bbox());
        });
  }

  Schema<Object> collection(JavaType feature) {
    return document.define(
        name("FeatureCollection", propertiesOf(feature)),
        document.typed("object"),
        collection -> {
          Document.addRequired(collection, "type", document.constant("FeatureCollection"));
          Document.addRequired(collection, "features", document.array(feature(feature)));
          collection.addProperty("bbox", parts.bbox());
        });
  }

  Schema<Object> anyObject() {
    return document.define(
        name("Object", untyped()),
        document.union(),
        union -> {
          Map<String, Schema<?>> choices = geometries.byType(kinds());
          choices.put("Feature", feature(TypeFactory.unknownType()));
          choices.put("FeatureCollection", collection(TypeFactory.unknownType()));
          Document.addChoices(union, choices);
          union.setExample(Examples.of(kinds().iterator().next()));
        });
  }

  private Set<GeometryKind> kinds() {
    return Narrowing.apply(GeometryKind.all(), use);
  }

  private String name(String noun, Properties properties) {
    return "GeoJson"
        + (kinds().equals(GeometryKind.all()) ? "" : GeometryKind.nameOf(kinds()))
        + noun
        + (properties.name == null ? "" : "Of" + properties.name);
  }

  private record Properties(@Nullable String name, Schema<?> schema) {}

  private Properties untyped() {
    return new Properties(null, document.typed("object"));
  }

  private Properties propertiesOf(JavaType feature) {
    JavaType type = feature.containedTypeOrUnknown(0);
    if (!feature.hasRawClass(TypedFeature.class) || isFreeForm(type)) {
      return untyped();
    }
    Schema<?> schema =
        document.resolve(
            new AnnotatedType(type)
                .jsonViewAnnotation(use.getJsonViewAnnotation())
                .components(use.getComponents()));
    if (schema == null) {
      return untyped();
    }
    // The name of a component tells its view too. That of an array has brackets, which no name may.
    String name =
        schema.get$ref() != null ? Document.nameOf(schema) : TypeNameResolver.std.nameForType(type);
    return new Properties(name.replace("[]", "Array"), schema);
  }

  /** In 3.0, swagger-core would say of a map of objects that each value is a JSON object. */
  private static boolean isFreeForm(JavaType type) {
    return type.isJavaLangObject()
        || type.hasRawClass(Members.class)
        || (type.isMapLikeType() && type.getContentType().isJavaLangObject());
  }
}
