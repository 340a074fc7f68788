package dev.geobridge.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Hands the server a failure that comes after a part of a GeoJSON response was sent. Any resolver
 * would end that response as a success, and the server breaks the connection instead.
 */
final class BrokenResponses implements HandlerExceptionResolver {
  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    if (response.isCommitted()
        && handler instanceof HandlerMethod method
        && (StreamReturns.wasUsedFor(request) || GeoJsonTypes.isHeldBy(method.getReturnType()))
        && !isFromClient(thrown)) {
      throw new IllegalStateException("A GeoJSON response failed after a part was sent", thrown);
    }
    return null;
  }

  /** Spring's own test for a lost client also takes the end of a database's socket for one. */
  private static boolean isFromClient(@Nullable Throwable thrown) {
    return thrown != null
        && (thrown instanceof AsyncRequestNotUsableException || isFromClient(thrown.getCause()));
  }
}
