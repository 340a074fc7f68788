package dev.geobridge.spring;

import static dev.geobridge.format.MediaTypes.GEO_JSON;
import static org.springframework.http.MediaType.ALL_VALUE;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_PROBLEM_JSON_VALUE;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

/**
 * Adds the media types and the problems of GeoJSON to an operation. What the user declared stays.
 */
final class OperationDocs implements GlobalOperationComponentsCustomizer {
  private final DataSize maxBodySize;

  OperationDocs(DataSize maxBodySize) {
    this.maxBodySize = maxBodySize;
  }

  @Override
  public Operation customize(Operation operation, HandlerMethod method) {
    return operation; // Springdoc calls the other method instead.
  }

  @Override
  public Operation customize(Operation operation, Components components, HandlerMethod method) {
    MethodParameter[] parameters = method.getMethodParameters();
    if (operation.getRequestBody() != null
        && Arrays.stream(parameters).anyMatch(p -> GeoJsonTypes.isBody(p) && isObject(p))
        && !GeoJsonTypes.declares(method, RequestMapping::consumes)) {
      offerBoth(operation.getRequestBody().getContent());
    }
    ApiResponses responses = operation.getResponses();
    if (responses == null) {
      return operation;
    }
    if (isObject(method.getReturnType())
        && !GeoJsonTypes.declares(method, RequestMapping::produces)) {
      responses.forEach(
          (status, response) -> offerBoth(status.startsWith("2") ? response.getContent() : null));
    }
    boolean takesBody = GeoJsonTypes.takesBody(method);
    if (takesBody || Arrays.stream(parameters).anyMatch(GeoJsonTypes::isBox)) {
      responses.computeIfAbsent("400", status -> problem("The request is not valid", components));
    }
    if (takesBody && !maxBodySize.isNegative()) {
      String description = "The body has more than " + maxBodySize.toBytes() + " bytes";
      responses.computeIfAbsent("413", status -> problem(description, components));
    }
    return operation;
  }

  private static boolean isObject(MethodParameter parameter) {
    return GeoJsonTypes.isObject(GeoJsonTypes.contentOf(parameter));
  }

  /** Replaces the one media type that springdoc gives by default. */
  private static void offerBoth(@Nullable Content content) {
    if (content == null || content.size() != 1) {
      return;
    }
    MediaType body = content.getOrDefault(ALL_VALUE, content.get(APPLICATION_JSON_VALUE));
    if (body != null) {
      content.clear();
      content.addMediaType(GEO_JSON, body).addMediaType(APPLICATION_JSON_VALUE, body);
    }
  }

  private static ApiResponse problem(String description, Components components) {
    MediaType body = new MediaType().schema(ProblemSchema.addTo(components));
    return new ApiResponse()
        .description(description)
        .content(new Content().addMediaType(APPLICATION_PROBLEM_JSON_VALUE, body));
  }
}
