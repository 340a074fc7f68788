package dev.geobridge.spring;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.spring.Problem.Fault;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Decides whether an exception is a fault of a request's GeoJSON, and says what the fault is. */
@ControllerAdvice
class RequestFaults extends RequestBodyAdviceAdapter {
  /** The request attribute with the class of the converter that has bound a body of GeoJSON. */
  private static final String CONVERTER = RequestFaults.class.getName();

  /** The types of parameters and results with which a controller writes its own response. */
  private static final List<Class<?>> RAW_OUTPUT =
      List.of(
          ServletResponse.class,
          OutputStream.class,
          Writer.class,
          byte[].class,
          Resource.class,
          StreamingResponseBody.class,
          ResponseBodyEmitter.class);

  private final List<JsonMapping> mappings;

  RequestFaults(List<JsonMapping> mappings) {
    this.mappings = mappings;
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return GeoJsonTypes.isHeldBy(parameter);
  }

  @Override
  public Object afterBodyRead(
      Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    RequestContextHolder.currentRequestAttributes()
        .setAttribute(CONVERTER, converter, RequestAttributes.SCOPE_REQUEST);
    return body;
  }

  /** The problem, or null if the exception is about something else. */
  @Nullable Problem problemOf(Exception thrown, HandlerMethod method, HttpServletRequest request) {
    Class<?> converter = (Class<?>) request.getAttribute(CONVERTER);
    if (thrown instanceof BodyLimit.Exceeded exceeded) {
      return Problem.of(413, Finding.of(Rule.SIZE_LIMIT, "", String.valueOf(exceeded.getReason())));
    } else if (thrown instanceof HttpMessageNotReadableException) {
      return GeoJsonTypes.takesBody(method) ? Problem.of(400, unreadable(thrown.getCause())) : null;
    } else if (thrown instanceof GeoJsonException refusal) {
      return converter != null && !writesItself(method) ? Problem.of(400, refusal.finding()) : null;
    }
    List<Fault> faults;
    if (thrown instanceof MethodArgumentTypeMismatchException mismatch
        && GeoJsonTypes.isBox(mismatch.getParameter())) {
      faults = List.of(Fault.ofBox(mismatch.getName(), mismatch));
    } else if (thrown instanceof MissingServletRequestParameterException missing
        && missing.getMethodParameter() != null
        && GeoJsonTypes.isBox(missing.getMethodParameter())) {
      Finding finding = Finding.of(Rule.BAD_BBOX, "", "Expected west,south,east,north, found none");
      faults = List.of(new Fault(finding, missing.getParameterName()));
    } else {
      faults = ValidationFaults.of(thrown, method, mappingOf(converter));
    }
    return faults.isEmpty() ? null : Problem.of(400, faults);
  }

  private Finding unreadable(@Nullable Throwable cause) {
    if (cause == null) {
      return Finding.of(Rule.NOT_GEOJSON, "", "The body is empty or null");
    }
    MappingFault fault =
        mappings.stream()
            .map(mapping -> mapping.faultOf(cause))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(MappingFault.ofText(Rule.JSON_SYNTAX, "", "The body cannot be read as JSON"));
    GeoJsonException ours = GeoJsonException.findIn(cause);
    return ours == null
        ? fault.toFinding()
        : ours.finding().withPointer(fault.pointer() + ours.finding().pointer());
  }

  /** Then an exception of ours may as well come from writing the response. */
  private static boolean writesItself(HandlerMethod method) {
    Class<?> result = GeoJsonTypes.contentOf(method.getReturnType()).toClass();
    return CharSequence.class.isAssignableFrom(result)
        || Stream.concat(Stream.of(result), Arrays.stream(method.getMethod().getParameterTypes()))
            .anyMatch(type -> RAW_OUTPUT.stream().anyMatch(raw -> raw.isAssignableFrom(type)));
  }

  /** By name, since each Spring has only some of the converters. */
  private @Nullable JsonMapping mappingOf(@Nullable Class<?> converter) {
    for (Class<?> type = converter; type != null; type = type.getSuperclass()) {
      for (JsonMapping mapping : mappings) {
        if (mapping.converterName().equals(type.getSimpleName())) {
          return mapping;
        }
      }
    }
    return null;
  }
}
