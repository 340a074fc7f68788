package dev.geobridge.openapi;

import com.fasterxml.jackson.databind.JavaType;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * Describes each type that GeoBridge binds as the JSON that it is bound to, in OpenAPI 3.0 or 3.1,
 * and leaves all others to the next converter. Stateless and safe to share between threads.
 *
 * <p>swagger-core finds it on the class path. Add it yourself only if you add a {@code
 * ModelResolver} of your own, which answers for every type: add this converter after that one.
 *
 * <p>The names of its components start with {@code GeoJson}. A {@code TypedFeature<P>} shows {@code
 * P} as the other converters describe it, and a {@code FeatureStream} is a FeatureCollection. The
 * {@code types} of a {@code @ValidGeometry} without groups narrow the schema and its example. Every
 * example is valid GeoJSON, and where a Polygon is allowed it is one.
 */
public final class GeoJsonModelConverter implements ModelConverter {
  /** A converter for either version of OpenAPI. */
  public GeoJsonModelConverter() {}

  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
    if (type.getType() != null) {
      JavaType javaType = Json.mapper().constructType(type.getType());
      Document document = new Document(context);
      Schema<?> schema = isOverridden(type, javaType) ? null : describe(type, javaType, document);
      if (schema != null) {
        return type.isResolveAsRef() || type.isSchemaProperty() ? schema : document.follow(schema);
      }
    }
    return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
  }

  /** Whether the user's {@code @Schema} says that the value is written as something else. */
  private static boolean isOverridden(AnnotatedType type, JavaType javaType) {
    var own = AnnotationsUtils.getSchemaAnnotation(type.getCtxAnnotations());
    return own != null
        && (!own.ref().isEmpty()
            || own.type().equals("string")
            || (own.implementation() != Void.class && !javaType.hasRawClass(own.implementation())));
  }

  private static @Nullable Schema<?> describe(AnnotatedType use, JavaType type, Document document) {
    Class<?> raw = type.getRawClass();
    GeometrySchemas geometries = new GeometrySchemas(document);
    FeatureSchemas features = new FeatureSchemas(document, use);
    PartSchemas parts = new PartSchemas(document);
    if (raw == LinearRing.class) {
      return geometries.linearRing();
    } else if (Geometry.class.isAssignableFrom(raw)
        || GeoJsonGeometry.class.isAssignableFrom(raw)) {
      return geometries.anyOf(Narrowing.apply(GeometryKind.heldBy(bound(raw)), use));
    } else if (raw == TypedFeature.class || raw == JtsFeature.class || raw == Feature.class) {
      return features.feature(type);
    } else if (raw == JtsFeatureCollection.class
        || raw == FeatureStream.class
        || raw == FeatureCollection.class) {
      return features.collection(type.containedTypeOrUnknown(0));
    } else if (raw == GeoJsonObject.class) {
      return features.anyObject();
    } else if (raw == BoundingBox.class) {
      return parts.boundingBox();
    } else if (raw == Position.class) {
      return parts.position();
    } else if (raw == Positions.class) {
      return document.array(parts.position());
    } else if (raw == FeatureId.class) {
      return parts.featureId();
    } else if (raw == Members.class || raw == Crs.class) {
      return document.typed("object");
    } else if (raw == Finding.class) {
      return new ReportSchemas(document).finding();
    }
    return raw == Report.class ? new ReportSchemas(document).report() : null;
  }

  /** A user's subclass of a JTS geometry is written as the class that it extends. */
  private static Class<?> bound(Class<?> geometry) {
    return GeometryKind.heldBy(geometry).isEmpty() ? bound(geometry.getSuperclass()) : geometry;
  }
}
