package dev.geobridge.spring;

import static org.springframework.web.context.request.RequestAttributes.SCOPE_REQUEST;

import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Makes {@code @Valid} on a body of typed features reach their properties. Spring hands the
 * provider the bare body, and a provider looks into a feature only where one is declared.
 */
@ControllerAdvice
class PropertiesValidation extends RequestBodyAdviceAdapter {
  /** Enough to fill a problem, and few enough for a small heap. */
  private static final int MOST_ERRORS = 1000;

  /** The request attribute with the body, since a binder does not know its parameter. */
  private static final String BODY = PropertiesValidation.class.getName();

  /** Spring runs a binder's validators for any name that starts with Valid, as ours does. */
  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return (parameter.hasParameterAnnotation(Valid.class)
            || parameter.hasParameterAnnotation(Validated.class))
        && GeoJsonTypes.isHeldBy(parameter);
  }

  @Override
  public Object afterBodyRead(
      Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    if (body instanceof TypedFeature
        || body instanceof JtsFeatureCollection
        || body instanceof List) {
      RequestContextHolder.currentRequestAttributes().setAttribute(BODY, body, SCOPE_REQUEST);
    }
    return body;
  }

  @InitBinder
  void addTo(WebDataBinder binder, WebRequest request) {
    Object body = request.getAttribute(BODY, SCOPE_REQUEST);
    if (body != null
        && body == binder.getTarget()
        && binder.getValidator() instanceof SmartValidator provider) {
      binder.addValidators(new Cascade(provider, body instanceof TypedFeature));
    }
  }

  /** An error in the properties at a pointer. */
  static final class PropertyError extends FieldError {
    final String pointer;

    PropertyError(String object, String path, String pointer, ObjectError error) {
      super(
          object,
          error instanceof FieldError field ? path + "." + field.getField() : path,
          error instanceof FieldError field ? field.getRejectedValue() : null,
          false,
          error.getCodes(),
          error.getArguments(),
          error.getDefaultMessage());
      this.pointer = pointer;
      if (error.contains(ConstraintViolation.class)) {
        wrap(error.unwrap(ConstraintViolation.class));
      }
    }
  }

  private record Cascade(SmartValidator provider, boolean lone) implements SmartValidator {
    @Override
    public boolean supports(Class<?> type) {
      return true;
    }

    @Override
    public void validate(Object body, Errors errors) {
      validate(body, errors, new Object[0]);
    }

    @Override
    public void validate(Object body, Errors errors, Object... groups) {
      BindingResult result = (BindingResult) errors;
      if (!(body instanceof Iterable<?> features)) {
        check(body, "", "", result, groups);
        return;
      }
      String member = body instanceof List ? "" : "features";
      int index = 0;
      for (Object feature : features) {
        if (result.getErrorCount() < MOST_ERRORS) {
          String pointer = (member.isEmpty() ? "/" : "/features/") + index;
          check(feature, member + "[" + index++ + "].", pointer, result, groups);
        }
      }
    }

    /**
     * Where Spring validates the whole method, it skips the validators that unwrap to the provider.
     * That pass reaches the properties of a lone feature, and reports its geometry with them.
     */
    @Override
    public <T> @Nullable T unwrap(@Nullable Class<T> type) {
      return lone ? provider.unwrap(type) : null;
    }

    private void check(
        Object feature, String path, String pointer, BindingResult result, Object[] groups) {
      if (feature instanceof TypedFeature<?> typed && typed.properties() != null) {
        Errors own = new BeanPropertyBindingResult(typed.properties(), result.getObjectName());
        provider.validate(typed.properties(), own, groups);
        for (ObjectError error : own.getAllErrors()) {
          result.addError(
              new PropertyError(
                  result.getObjectName(), path + "properties", pointer + "/properties", error));
        }
      }
    }
  }
}
