package dev.geobridge.validation.internal;

import static java.util.stream.Collectors.joining;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.Severity;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.validation.ValidGeometry;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Finds the errors of a value under one {@link ValidGeometry}. */
public final class GeometryConstraint implements ConstraintValidator<ValidGeometry, Object> {
  private final Set<GeoJsonType> types = EnumSet.noneOf(GeoJsonType.class);
  private boolean required;
  private long maxPositions;

  @Override
  public void initialize(ValidGeometry constraint) {
    for (Class<?> named : constraint.types()) {
      types.addAll(GeometryTypes.admittedBy(named));
    }
    required = constraint.required();
    maxPositions = constraint.maxPositions();
    if (maxPositions < 0) {
      throw new ConstraintDeclarationException("maxPositions of @ValidGeometry is negative");
    }
  }

  @Override
  public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
    List<Finding> errors = errorsOf(value);
    if (!errors.isEmpty()) {
      Violations.raise(errors, context);
    }
    return errors.isEmpty();
  }

  private List<Finding> errorsOf(@Nullable Object value) {
    long positions = Slot.allOf(value).mapToLong(Slot::positions).sum();
    if (positions > maxPositions) {
      String message = "Expected at most " + maxPositions + " positions, found " + positions;
      return List.of(Finding.of(Rule.SIZE_LIMIT, "", message));
    }
    // The validator's own report may fill up with warnings before the first error.
    Report.Builder errors = Report.builder();
    Slot.allOf(value).forEach(slot -> checkAttributes(slot, errors));
    validate(
        value,
        Validator.standard()
            .withListener(
                finding -> {
                  if (finding.severity() == Severity.ERROR) {
                    errors.add(finding);
                  }
                }));
    return errors.build().findings();
  }

  private void checkAttributes(Slot slot, Report.Builder errors) {
    Object geometry = slot.geometry();
    if (geometry == null) {
      if (required) {
        errors.add(slot.error(Rule.MISSING_MEMBER, "", "Expected a geometry, found null"));
      }
      return;
    }
    GeoJsonType type = GeometryTypes.of(geometry);
    if (!types.isEmpty() && !types.contains(type)) {
      String expected = types.stream().map(GeoJsonType::toString).collect(joining(" or "));
      errors.add(
          slot.error(
              Rule.UNEXPECTED_TYPE, "/type", "Expected a " + expected + ", found a " + type));
    }
    if (required && slot.isEmpty()) {
      errors.add(slot.error(Rule.EMPTY_PART, "", "Expected positions, found an empty " + type));
    }
  }

  private static void validate(@Nullable Object value, Validator validator) {
    if (value instanceof Geometry geometry) {
      validator.validate(geometry);
    } else if (value instanceof TypedFeature<?> feature) {
      validator.validate(feature);
    } else if (value instanceof JtsFeature feature) {
      validator.validate(feature);
    } else if (value instanceof JtsFeatureCollection<?> collection) {
      validator.validate(collection);
    } else if (value instanceof GeoJsonObject object) {
      validator.validate(object);
    }
  }
}
