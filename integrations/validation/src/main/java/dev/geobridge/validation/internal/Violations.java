package dev.geobridge.validation.internal;

import dev.geobridge.finding.Finding;
import jakarta.validation.ConstraintValidatorContext;
import java.util.List;
import java.util.regex.Pattern;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;

/** Turns findings into violations. */
final class Violations {
  private static final Pattern TEMPLATE_SYNTAX = Pattern.compile("[\\\\{}$]");

  private Violations() {}

  static void raise(List<Finding> errors, ConstraintValidatorContext context) {
    if (!context.getDefaultConstraintMessageTemplate().isEmpty()) {
      attach(errors.get(0), context);
      return;
    }
    context.disableDefaultConstraintViolation();
    for (Finding error : errors) {
      attach(error, context);
      // With its place: violations are a set, so a bare message that occurs twice would count once.
      String literal = TEMPLATE_SYNTAX.matcher(error.toString()).replaceAll("\\\\$0");
      context.buildConstraintViolationWithTemplate(literal).addConstraintViolation();
    }
  }

  private static void attach(Finding error, ConstraintValidatorContext context) {
    // By name first, so that under another provider no class of Hibernate's is needed.
    if (context.getClass().getName().startsWith("org.hibernate.validator.")) {
      context.unwrap(HibernateConstraintValidatorContext.class).withDynamicPayload(error);
    }
  }
}
