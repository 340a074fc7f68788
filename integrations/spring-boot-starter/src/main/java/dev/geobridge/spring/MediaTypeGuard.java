package dev.geobridge.spring;

import static org.springframework.web.servlet.HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Keeps GeoJSON from the media types for which Spring would answer 500. One is a wildcard as
 * Content-Type. The other is YAML, for which springdoc's jars give Spring a mapper without our
 * module; a mapping that names its own media types may still have it.
 */
final class MediaTypeGuard implements HandlerInterceptor {
  private static final List<MediaType> JSON =
      List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

  @Override
  public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
      throws HttpMediaTypeNotSupportedException {
    if (!(handler instanceof HandlerMethod method)) {
      return true;
    }
    String sent = Objects.toString(request.getContentType(), "").split(";", 2)[0];
    if ((sent.contains("*")
            || (isYaml(sent) && !GeoJsonTypes.declares(method, RequestMapping::consumes)))
        && GeoJsonTypes.takesBody(method)) {
      throw new HttpMediaTypeNotSupportedException("Expected JSON, found " + sent, JSON);
    }
    if (Collections.list(request.getHeaders(HttpHeaders.ACCEPT)).stream()
            .anyMatch(MediaTypeGuard::isYaml)
        && !GeoJsonTypes.declares(method, RequestMapping::produces)
        && GeoJsonTypes.isHeldBy(method.getReturnType())) {
      request.setAttribute(PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE, new LinkedHashSet<>(JSON));
    }
    return true;
  }

  private static boolean isYaml(String header) {
    return header.toLowerCase(Locale.ROOT).contains("yaml");
  }
}
