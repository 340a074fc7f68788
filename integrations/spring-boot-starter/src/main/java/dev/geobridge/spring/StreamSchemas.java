package dev.geobridge.spring;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.TypedFeature;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes a returned stream of features as the FeatureCollection that is written for it. */
final class StreamSchemas implements ModelConverter {
  @Override
  public @Nullable Schema<?> resolve(
      AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
    // A stream in a field is still an array.
    if (type.getType() != null && !type.isSchemaProperty()) {
      TypeFactory types = TypeFactory.defaultInstance();
      JavaType declared = types.constructType(type.getType());
      JavaType element = declared.containedTypeOrUnknown(0);
      if (declared.hasRawClass(Stream.class)
          && (element.hasRawClass(TypedFeature.class) || element.hasRawClass(JtsFeature.class))) {
        return context.resolve(
            new AnnotatedType(types.constructParametricType(FeatureStream.class, element))
                .jsonViewAnnotation(type.getJsonViewAnnotation())
                .ctxAnnotations(type.getCtxAnnotations())
                .resolveAsRef(true));
      }
    }
    return chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
  }
}
