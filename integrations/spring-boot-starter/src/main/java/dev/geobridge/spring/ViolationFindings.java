package dev.geobridge.spring;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.validator.engine.HibernateConstraintViolation;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** Turns the violations of one request into findings that point into its JSON. Not thread-safe. */
final class ViolationFindings {
  private final @Nullable JsonMapping mapping;
  private final Map<List<?>, String> memberNames = new HashMap<>();

  ViolationFindings(@Nullable JsonMapping mapping) {
    this.mapping = mapping;
  }

  /** The finding for a violation in a value of this type, which is at this pointer. */
  Finding of(ConstraintViolation<?> violation, ResolvableType type, String start) {
    String pointer = start + pointerOf(violation, type);
    Finding found =
        violation instanceof HibernateConstraintViolation<?> detailed
            ? detailed.getDynamicPayload(Finding.class)
            : null;
    if (found == null) {
      return Finding.of(Rule.BAD_PROPERTIES, pointer, violation.getMessage());
    }
    boolean reworded = !violation.getConstraintDescriptor().getMessageTemplate().isEmpty();
    return Finding.of(
            found.rule(),
            pointer + found.pointer(),
            reworded ? violation.getMessage() : found.message())
        .withSeverity(found.severity())
        .withFeature(found.featureIndex(), found.featureId())
        .withPosition(found.position());
  }

  /**
   * A path has Java's names and leaves containers out, so the declared types are walked with it.
   */
  private String pointerOf(ConstraintViolation<?> violation, ResolvableType start) {
    StringBuilder pointer = new StringBuilder();
    ResolvableType type = start;
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getKind() == ElementKind.METHOD || node.getKind() == ElementKind.PARAMETER) {
        continue;
      }
      if (node.isInIterable()) {
        Object place = node.getIndex() != null ? node.getIndex() : node.getKey();
        if (place == null) {
          break; // A set does not say where an element stood.
        }
        pointer.append(type.toClass() == JtsFeatureCollection.class ? "/features" : "");
        pointer.append(MappingFault.step(place));
        type = elementOf(type);
      } else if (type.toClass() == TypedFeature.class) {
        pointer.append("/properties");
        type = type.getGeneric();
      } else if (type.toClass() == Optional.class) {
        type = type.getGeneric();
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        Class<?> owner = ownerOf(node.getName(), type, violation.getLeafBean());
        pointer.append(MappingFault.step(memberName(owner, node.getName())));
        Field field = ReflectionUtils.findField(owner, node.getName());
        type = field == null ? ResolvableType.NONE : ResolvableType.forField(field, type);
      }
    }
    return pointer.toString();
  }

  private static ResolvableType elementOf(ResolvableType container) {
    if (container.isArray()) {
      return container.getComponentType();
    }
    return Map.class.isAssignableFrom(container.toClass())
        ? container.asMap().getGeneric(1)
        : container.as(Iterable.class).getGeneric();
  }

  /** The declared class, unless the property is one of a subclass. */
  private static Class<?> ownerOf(String property, ResolvableType declared, @Nullable Object leaf) {
    Class<?> type = declared.toClass();
    return ReflectionUtils.findField(type, property) == null
            && leaf != null
            && type.isInstance(leaf)
        ? leaf.getClass()
        : type;
  }

  private String memberName(Class<?> owner, String property) {
    return memberNames.computeIfAbsent(
        List.of(owner, property),
        key -> mapping == null ? property : mapping.memberName(owner, property));
  }
}
