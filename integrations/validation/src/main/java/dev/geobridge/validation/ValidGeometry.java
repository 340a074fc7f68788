package dev.geobridge.validation;

import static java.lang.annotation.ElementType.ANNOTATION_TYPE;
import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.TYPE_USE;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dev.geobridge.finding.Finding;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.validation.internal.GeometryConstraint;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * The value must have no error by {@link Validator#standard()}, and must meet the attributes here.
 * Warnings pass. A geometry that is too costly to judge within the standard limits fails.
 *
 * <pre>{@code
 * record Order(@ValidGeometry(types = Polygonal.class) TypedFeature<@Valid Zone> zone) {}
 * }</pre>
 *
 * <p>It applies to a JTS {@code Geometry}, a {@code JtsFeature}, a {@code TypedFeature}, a {@code
 * JtsFeatureCollection} and any {@code GeoJsonObject}. Any other value, a {@code FeatureStream}
 * too, throws {@link jakarta.validation.UnexpectedTypeException}. Null passes unless {@link
 * #required()} is set.
 *
 * <p>Each error, up to 10,000, is one violation at the path of the annotated element. Its message
 * is {@link Finding#toString()}, with the rule, the JSON Pointer and the feature's id, and none of
 * that is evaluated as a template.
 *
 * <p>Under Hibernate Validator, the dynamic payload of each violation is its {@link Finding}, whose
 * pointer starts at the annotated value:
 *
 * <pre>{@code
 * HibernateConstraintViolation<?> detailed = violation.unwrap(HibernateConstraintViolation.class);
 * Finding finding = detailed.getDynamicPayload(Finding.class);  // null for other constraints
 * }</pre>
 *
 * <p>The constraint does not look at properties. Those of a typed feature are reached by {@code
 * TypedFeature<@Valid P>} at any depth, and by {@code @Valid} on a field, parameter or return value
 * that is itself a {@code TypedFeature}. They are not reached by {@code List<@Valid
 * TypedFeature<P>>}, or when the feature is the very object given to {@code validate}: a provider
 * looks into a container only where one is declared.
 */
@Documented
@Constraint(validatedBy = GeometryConstraint.class)
@Target({FIELD, METHOD, PARAMETER, ANNOTATION_TYPE, TYPE_USE})
@Retention(RUNTIME)
@Repeatable(ValidGeometry.List.class)
public @interface ValidGeometry {
  /**
   * The types that each geometry may have; by default, all. Another is an {@code unexpected-type}.
   *
   * <p>A class of JTS or of the model stands for its GeoJSON type, whichever of the two holds the
   * value. {@code Puntal}, {@code Lineal} and {@code Polygonal} each stand for a single and a multi
   * type. {@code GeometryCollection} admits no multi type, and its parts may be of any type. A
   * class that stands for no type throws {@link jakarta.validation.ConstraintDeclarationException}.
   */
  Class<?>[] types() default {};

  /**
   * Whether each geometry must be there and not be empty. A null value, or a feature without a
   * geometry, is then a {@code missing-member}, and an empty geometry is an {@code empty-part}. A
   * collection may still have no features.
   */
  boolean required() default false;

  /**
   * The most positions that the whole value may have, with the closing one of each ring. More is a
   * {@code size-limit}, and then nothing else is checked.
   */
  long maxPositions() default Long.MAX_VALUE;

  /** A template of your own. If it is given, the first error is the only violation. */
  String message() default "";

  /** The groups that the constraint belongs to. */
  Class<?>[] groups() default {};

  /** The payload of the constraint. */
  Class<? extends Payload>[] payload() default {};

  /** Several constraints on one element, as for different groups. */
  @Documented
  @Target({FIELD, METHOD, PARAMETER, ANNOTATION_TYPE, TYPE_USE})
  @Retention(RUNTIME)
  @interface List {
    /** The constraints. */
    ValidGeometry[] value();
  }
}
