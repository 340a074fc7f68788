package dev.geobridge.spring;

import static java.util.Objects.requireNonNull;

import dev.geobridge.jts.FeatureStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Hands Spring a returned stream of features as a {@link FeatureStream}. It closes the stream even
 * if Spring never writes it, as for 304 or 406.
 */
final class StreamReturns implements HandlerMethodReturnValueHandler {
  private static final String USED = StreamReturns.class.getName();

  private final HandlerMethodReturnValueHandler usual;

  private StreamReturns(HandlerMethodReturnValueHandler usual) {
    this.usual = usual;
  }

  static void addTo(RequestMappingHandlerAdapter adapter) {
    List<HandlerMethodReturnValueHandler> all =
        new ArrayList<>(requireNonNull(adapter.getReturnValueHandlers()));
    all.add(0, new StreamReturns(new HandlerMethodReturnValueHandlerComposite().addHandlers(all)));
    adapter.setReturnValueHandlers(all);
  }

  static boolean wasUsedFor(HttpServletRequest request) {
    return request.getAttribute(USED) != null;
  }

  @Override
  public boolean supportsReturnType(MethodParameter returnType) {
    Class<?> type = returnType.getParameterType();
    return HttpEntity.class.isAssignableFrom(type)
        ? isStream(returnType)
        : (type == FeatureStream.class
                || (Stream.class.isAssignableFrom(type) && isStream(returnType)))
            && (returnType.hasMethodAnnotation(ResponseBody.class)
                || AnnotatedElementUtils.hasAnnotation(
                    returnType.getContainingClass(), ResponseBody.class));
  }

  @Override
  public void handleReturnValue(
      @Nullable Object value,
      MethodParameter returnType,
      ModelAndViewContainer container,
      NativeWebRequest request)
      throws Exception {
    request.setAttribute(USED, true, RequestAttributes.SCOPE_REQUEST);
    Object body = value instanceof HttpEntity<?> entity ? entity.getBody() : value;
    try (FeatureStream<?> features =
        body instanceof Stream<?> stream ? FeatureStream.of(stream) : (FeatureStream<?>) body) {
      usual.handleReturnValue(withBody(value, features, request), returnType, container, request);
    }
  }

  private static boolean isStream(MethodParameter returnType) {
    var content = GeoJsonTypes.contentOf(returnType);
    return content.toClass() == FeatureStream.class || GeoJsonTypes.isStreamOfFeatures(content);
  }

  private static @Nullable Object withBody(
      @Nullable Object value, @Nullable Object body, NativeWebRequest request) {
    if (!(value instanceof HttpEntity<?> entity)) {
      return body;
    }
    int status =
        entity instanceof ResponseEntity<?> response
            ? response.getStatusCode().value()
            : requireNonNull(request.getNativeResponse(HttpServletResponse.class)).getStatus();
    // The constructors that take headers differ between Spring 6 and 7.
    return ResponseEntity.status(status).headers(entity.getHeaders()).body(body);
  }
}
