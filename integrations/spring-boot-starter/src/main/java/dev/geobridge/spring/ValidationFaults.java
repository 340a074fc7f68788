package dev.geobridge.spring;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.spring.Problem.Fault;
import dev.geobridge.spring.PropertiesValidation.PropertyError;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;

/** Collects the faults of a controller's arguments from each of Spring's ways to validate them. */
final class ValidationFaults {
  /** Violations come as a set, and only the first are sent. */
  private static final Comparator<Fault> ORDER =
      Comparator.comparing(
          Fault::finding,
          Comparator.comparing(Finding::pointer, ValidationFaults::compareIndexed)
              .thenComparing(Finding::message));

  private final HandlerMethod method;
  private final ViolationFindings findings;
  private final List<Fault> faults = new ArrayList<>();
  private boolean inGeoJson;

  private ValidationFaults(HandlerMethod method, @Nullable JsonMapping mapping) {
    this.method = method;
    findings = new ViolationFindings(mapping);
  }

  /** Every fault of the arguments if one is in GeoJSON or a box, and otherwise none. */
  static List<Fault> of(Exception thrown, HandlerMethod method, @Nullable JsonMapping mapping) {
    ValidationFaults all = new ValidationFaults(method, mapping);
    if (thrown instanceof MethodArgumentNotValidException invalid) {
      invalid.getAllErrors().forEach(error -> all.add(invalid.getParameter(), error));
    } else if (thrown instanceof MethodValidationResult result) {
      all.add(result);
    } else if (thrown instanceof ConstraintViolationException invalid
        && invalid.getConstraintViolations() != null) {
      invalid.getConstraintViolations().forEach(all::addIfOfArgument);
    }
    return all.inGeoJson ? all.faults.stream().sorted(ORDER).toList() : List.of();
  }

  /** A violation in a return value, or in a call to another bean, is the server's own. */
  private void add(MethodValidationResult result) {
    if (result.isForReturnValue() || !isHandler(result.getTarget(), result.getMethod().getName())) {
      return;
    }
    for (ParameterValidationResult argument : result.getParameterValidationResults()) {
      for (MessageSourceResolvable error : argument.getResolvableErrors()) {
        addIfOfArgument(
            error instanceof ObjectError inBean
                ? inBean.unwrap(ConstraintViolation.class)
                : argument.unwrap(error, ConstraintViolation.class));
      }
    }
  }

  private void addIfOfArgument(ConstraintViolation<?> violation) {
    MethodParameter[] parameters = method.getMethodParameters();
    Object[] arguments = violation.getExecutableParameters();
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKind() == ElementKind.PARAMETER) {
        add(parameters[node.as(Path.ParameterNode.class).getParameterIndex()], violation);
        return;
      } else if (arguments == null
          || arguments.length != parameters.length
          || !isHandler(violation.getRootBean(), node.getName())) {
        return;
      }
    }
  }

  private boolean isHandler(Object target, String name) {
    return method.getBeanType().isInstance(target) && method.getMethod().getName().equals(name);
  }

  private void add(MethodParameter parameter, ObjectError error) {
    if (error.contains(ConstraintViolation.class)) {
      ConstraintViolation<?> violation = error.unwrap(ConstraintViolation.class);
      ResolvableType root = ResolvableType.forClass(violation.getRootBeanClass());
      add(
          parameter,
          error instanceof PropertyError property
              ? findings.of(violation, root, property.pointer)
              : findings.of(violation, GeoJsonTypes.contentOf(parameter), ""));
    } else if (error instanceof FieldError field
        && error.contains(TypeMismatchException.class)
        && error.unwrap(TypeMismatchException.class).getRequiredType() == BoundingBox.class) {
      inGeoJson = true;
      faults.add(Fault.ofBox(field.getField(), error.unwrap(TypeMismatchException.class)));
    } else {
      String message =
          error.getDefaultMessage() == null || error.contains(TypeMismatchException.class)
              ? "is not valid"
              : error.getDefaultMessage();
      String field = error instanceof FieldError named ? named.getField() + " " : "";
      add(parameter, Finding.of(Rule.BAD_PROPERTIES, "", field + message));
    }
  }

  private void add(MethodParameter parameter, ConstraintViolation<?> violation) {
    add(parameter, findings.of(violation, GeoJsonTypes.contentOf(parameter), ""));
  }

  private void add(MethodParameter parameter, Finding finding) {
    boolean inBody = GeoJsonTypes.isBody(parameter);
    inGeoJson |= inBody || GeoJsonTypes.isBox(parameter);
    faults.add(new Fault(finding, inBody ? null : nameOf(parameter)));
  }

  /** Alphabetical, except that the longer of two numbers comes later: /9 is before /10. */
  private static int compareIndexed(String one, String other) {
    int at = 0;
    while (at < one.length() && at < other.length() && one.charAt(at) == other.charAt(at)) {
      at++;
    }
    int byLength = digitsFrom(one, at) - digitsFrom(other, at);
    return byLength != 0 ? byLength : one.compareTo(other);
  }

  private static int digitsFrom(String text, int start) {
    int end = start;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end - start;
  }

  private String nameOf(MethodParameter parameter) {
    RequestParam named = parameter.getParameterAnnotation(RequestParam.class);
    return named != null && !named.name().isEmpty()
        ? named.name()
        : method.getMethod().getParameters()[parameter.getParameterIndex()].getName();
  }
}
