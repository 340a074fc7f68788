package dev.geobridge.spring;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.unit.DataSize;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Refuses a body that holds GeoJSON and is too large, before any of it is parsed. */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
class BodyLimit extends RequestBodyAdviceAdapter {
  private final int limit;

  BodyLimit(DataSize size) {
    if (size.toGigabytes() >= 2) {
      throw new IllegalArgumentException(
          "geobridge.max-body-size must be under 2GB, or -1 for no limit");
    }
    limit = size.isNegative() ? -1 : (int) size.toBytes();
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return limit >= 0 && GeoJsonTypes.isHeldBy(parameter);
  }

  /** The bytes take far less memory than what is bound from them, so they are simply held. */
  @Override
  public HttpInputMessage beforeBodyRead(
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter)
      throws IOException {
    if (message.getHeaders().getContentLength() > limit) {
      throw new Exceeded(limit);
    }
    InputStream in = message.getBody();
    InputStream body = new ByteArrayInputStream(in.readNBytes(limit));
    if (in.read() >= 0) {
      throw new Exceeded(limit);
    }
    return new HttpInputMessage() {
      @Override
      public InputStream getBody() {
        return body;
      }

      @Override
      public HttpHeaders getHeaders() {
        return message.getHeaders();
      }
    };
  }

  /** It carries its status, so an application's own handler of Spring's errors answers 413 too. */
  static final class Exceeded extends ResponseStatusException {
    Exceeded(int limit) {
      super(
          HttpStatusCode.valueOf(413),
          "The body has more than " + limit + " bytes; send fewer features or positions");
    }
  }
}
