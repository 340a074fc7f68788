package dev.geobridge.spring;

import dev.geobridge.model.BoundingBox;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.ParameterCustomizer;
import org.springframework.core.MethodParameter;

/** Describes a box as OGC API - Features does: one parameter, with commas between its numbers. */
final class BoxParameterDocs implements ParameterCustomizer {
  @Override
  public @Nullable Parameter customize(@Nullable Parameter parameter, MethodParameter declared) {
    if (parameter == null || !GeoJsonTypes.isBox(declared)) {
      return parameter;
    }
    if ("query".equals(parameter.getIn())) {
      parameter.style(Parameter.StyleEnum.FORM).explode(false);
    }
    Schema<?> schema = parameter.getSchema();
    // Springdoc converts the default to a box, which its own mapper would write as {}.
    if (schema != null && schema.getDefault() instanceof BoundingBox box) {
      schema.setDefault(Arrays.stream(box.toArray()).boxed().toList());
    }
    return parameter;
  }
}
