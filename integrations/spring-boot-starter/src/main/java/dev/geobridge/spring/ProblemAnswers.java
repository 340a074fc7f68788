package dev.geobridge.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/**
 * Sends a request's problem. It is noted before the application's exception handlers run, and sent
 * if none of them answers. Spring's stock handler answers with a problem of its own, which then
 * gets the findings.
 */
@ControllerAdvice
class ProblemAnswers implements ResponseBodyAdvice<Object> {
  private static final Log LOG = LogFactory.getLog(ProblemAnswers.class);
  private static final String NOTE = Problem.class.getName();

  private final RequestFaults faults;

  ProblemAnswers(RequestFaults faults) {
    this.faults = faults;
  }

  @Nullable ModelAndView note(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    request.setAttribute(
        NOTE,
        handler instanceof HandlerMethod method && !response.isCommitted()
            ? faults.problemOf(thrown, method, request)
            : null);
    return null;
  }

  @Nullable ModelAndView answer(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    if (!(request.getAttribute(NOTE) instanceof Problem problem)) {
      return null;
    }
    LOG.debug("Refused the GeoJSON of a request", thrown);
    byte[] body = problem.toJson().getBytes(UTF_8);
    response.setStatus(problem.status());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.setContentLength(body.length);
    try {
      response.getOutputStream().write(body);
    } catch (IOException e) {
      LOG.debug("The client has gone", e);
    }
    return new ModelAndView();
  }

  @Override
  public boolean supports(
      MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converter) {
    return returnType.getDeclaringClass() == ResponseEntityExceptionHandler.class;
  }

  @Override
  public @Nullable Object beforeBodyWrite(
      @Nullable Object body,
      MethodParameter returnType,
      MediaType contentType,
      Class<? extends HttpMessageConverter<?>> converter,
      ServerHttpRequest request,
      ServerHttpResponse response) {
    if (body instanceof ProblemDetail detail
        && contentType.getSubtype().endsWith("json")
        && request instanceof ServletServerHttpRequest servlet
        && servlet.getServletRequest().getAttribute(NOTE) instanceof Problem problem) {
      // The stock handler answers 500 for the arguments of a @Validated controller.
      if (detail.getStatus() == 500) {
        response.setStatusCode(HttpStatusCode.valueOf(problem.status()));
        detail.setStatus(problem.status());
      }
      detail.setDetail(problem.detail());
      detail.setProperty("findings", problem.findings());
    }
    return body;
  }
}
