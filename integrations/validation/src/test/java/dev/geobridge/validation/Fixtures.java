package dev.geobridge.validation;

import dev.geobridge.finding.Finding;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;
import org.hibernate.validator.engine.HibernateConstraintViolation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A validator that nothing was registered with, and shapes to give it. */
final class Fixtures {
  static final Validator VALIDATOR = Validation.buildDefaultValidatorFactory().getValidator();

  static final Geometry POINT = wkt("POINT (1 2)");
  static final Geometry SQUARE = wkt("POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))");
  static final Geometry BOW_TIE = wkt("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))");

  private Fixtures() {}

  static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static Finding findingOf(ConstraintViolation<?> violation) {
    HibernateConstraintViolation<?> detailed = violation.unwrap(HibernateConstraintViolation.class);
    Finding finding = detailed.getDynamicPayload(Finding.class);
    return finding;
  }

  static List<Finding> findings(Object bean) {
    return VALIDATOR.validate(bean).stream().map(Fixtures::findingOf).toList();
  }

  /** The rule and the pointer of each violation, sorted. */
  static List<String> faults(Object bean) {
    return findings(bean).stream()
        .map(f -> (f.rule() + " " + f.pointer()).strip())
        .sorted()
        .toList();
  }
}
