package dev.geobridge.recipes.spring;

import org.springframework.core.NestedRuntimeException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ResponseStatusException;

@RestControllerAdvice
class BadRequests {
  @ExceptionHandler({
    HttpMessageNotReadableException.class,
    MethodArgumentTypeMismatchException.class,
    ResponseStatusException.class
  })
  ProblemDetail explain(NestedRuntimeException e) {
    return e instanceof ResponseStatusException refusal
        ? refusal.getBody()
        : ProblemDetail.forStatusAndDetail(
            HttpStatus.BAD_REQUEST, e.getMostSpecificCause().getMessage());
  }
}
