package dev.geobridge.validation;

import static dev.geobridge.validation.Fixtures.BOW_TIE;
import static dev.geobridge.validation.Fixtures.POINT;
import static dev.geobridge.validation.Fixtures.VALIDATOR;
import static dev.geobridge.validation.Fixtures.findingOf;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;

import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.model.FeatureId;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;

class MessageTest {
  /** Evaluates all that it can, as other providers do by default. */
  private static final Validator EAGER =
      Validation.byProvider(HibernateValidator.class)
          .configure()
          .customViolationExpressionLanguageFeatureLevel(
              ExpressionLanguageFeatureLevel.BEAN_METHODS)
          .buildValidatorFactory()
          .getValidator();

  record Area(@ValidGeometry(types = Polygonal.class) JtsFeature feature) {}

  @Test
  void aClientsIdComesBackAsItWasSent() {
    List<String> ids =
        new ArrayList<>(
            List.of(
                "${1+1}",
                "#{1+1}",
                "{x}",
                "{types}",
                "\\${1+1}",
                "${validatedValue}",
                "it's {0}",
                "C:\\zones\\",
                "{jakarta.validation.constraints.NotNull.message}"));
    // Every text of five letters from the template's syntax.
    for (int code = 0; code < 5 * 5 * 5 * 5 * 5; code++) {
      StringBuilder id = new StringBuilder();
      for (int rest = code; id.length() < 5; rest /= 5) {
        id.append("\\${}1".charAt(rest % 5));
      }
      ids.add(id.toString());
    }
    for (Validator validator : List.of(VALIDATOR, EAGER)) {
      for (String id : ids) {
        assertThat(
            violation(validator, id).getMessage(),
            is(
                "error unexpected-type: Expected a Polygon or MultiPolygon, found a Point"
                    + " (at /geometry/type, feature id \""
                    + id
                    + "\")"));
      }
    }
  }

  @Test
  void aMessageIsOneShortLineAndTheFindingHasTheWholeId() {
    String id = "a\n" + "b".repeat(1000);
    ConstraintViolation<?> violation = violation(VALIDATOR, id);
    assertThat(violation.getMessage(), matchesPattern(".{1,250}"));
    assertThat(findingOf(violation).featureId(), is(FeatureId.of(id)));
  }

  @Test
  void aMessageOfYourOwnIsOneViolationWithTheFirstFinding() {
    record Bean(
        @ValidGeometry(
                types = Point.class,
                maxPositions = 9,
                message = "one point of {maxPositions}")
            Geometry value) {}
    ConstraintViolation<?> violation = only(VALIDATOR.validate(new Bean(BOW_TIE)));
    assertThat(violation.getMessage(), is("one point of 9"));
    assertThat(findingOf(violation).rule(), is(Rule.UNEXPECTED_TYPE));
  }

  private static ConstraintViolation<?> violation(Validator validator, String id) {
    return only(validator.validate(new Area(JtsFeature.of(POINT).withId(FeatureId.of(id)))));
  }

  private static ConstraintViolation<?> only(Set<? extends ConstraintViolation<?>> violations) {
    assertThat(violations, hasSize(1));
    return violations.iterator().next();
  }
}
