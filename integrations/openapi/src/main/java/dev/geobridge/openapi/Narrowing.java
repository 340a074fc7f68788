package dev.geobridge.openapi;

import io.swagger.v3.core.converter.AnnotatedType;
import java.lang.annotation.Annotation;
import java.util.EnumSet;
import java.util.Set;
import org.locationtech.jts.geom.GeometryCollection;

/** Reads the types of a {@code ValidGeometry} by reflection, since its module is optional. */
final class Narrowing {
  private static final String CONSTRAINT = "dev.geobridge.validation.ValidGeometry";

  private Narrowing() {}

  /** Those of the kinds that the constraint at this use admits, or all if it would leave none. */
  static Set<GeometryKind> apply(Set<GeometryKind> kinds, AnnotatedType use) {
    Set<GeometryKind> admitted = EnumSet.noneOf(GeometryKind.class);
    Annotation[] annotations = use.getCtxAnnotations();
    for (Annotation annotation : annotations == null ? new Annotation[0] : annotations) {
      // A constraint with groups holds only for some calls.
      if (annotation.annotationType().getName().equals(CONSTRAINT)
          && classes(annotation, "groups").length == 0) {
        for (Class<?> named : classes(annotation, "types")) {
          admitted.addAll(
              named == GeometryCollection.class
                  ? Set.of(GeometryKind.GEOMETRY_COLLECTION)
                  : GeometryKind.heldBy(named));
        }
      }
    }
    admitted.retainAll(kinds);
    return admitted.isEmpty() ? kinds : admitted;
  }

  private static Class<?>[] classes(Annotation annotation, String attribute) {
    try {
      return (Class<?>[]) annotation.annotationType().getMethod(attribute).invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Use one version of geobridge-openapi and geobridge-validation", e);
    }
  }
}
