package dev.geobridge.spring;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import dev.geobridge.jts.FeatureStream;
import dev.geobridge.jts.JtsFeature;
import dev.geobridge.jts.JtsFeatureCollection;
import dev.geobridge.jts.TypedFeature;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.GeoJsonObject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.method.HandlerMethod;

/** Tells from a controller's declared types where it has GeoJSON. */
final class GeoJsonTypes {
  private static final List<Class<?>> OBJECTS =
      List.of(
          Geometry.class,
          GeoJsonObject.class,
          JtsFeature.class,
          TypedFeature.class,
          JtsFeatureCollection.class,
          FeatureStream.class);

  /** From the outside in. */
  private static final List<Class<?>> WRAPPERS =
      List.of(
          Callable.class,
          CompletionStage.class,
          DeferredResult.class,
          HttpEntity.class,
          Optional.class);

  private static final ConcurrentLruCache<ResolvableType, Boolean> HOLDERS =
      new ConcurrentLruCache<>(1024, GeoJsonTypes::search);

  private GeoJsonTypes() {}

  /** Whether a value of this type is written as one GeoJSON object. */
  static boolean isObject(ResolvableType type) {
    return OBJECTS.stream().anyMatch(own -> own.isAssignableFrom(type.toClass()))
        || isStreamOfFeatures(type);
  }

  static boolean isStreamOfFeatures(ResolvableType type) {
    Class<?> element = type.as(Stream.class).getGeneric().toClass();
    return element == TypedFeature.class || element == JtsFeature.class;
  }

  /**
   * Whether GeoJSON is anywhere in a type, its type arguments, its fields or its listed subtypes.
   */
  static boolean isHeldBy(MethodParameter parameter) {
    return HOLDERS.get(ResolvableType.forMethodParameter(parameter));
  }

  static boolean isBody(MethodParameter parameter) {
    return (parameter.hasParameterAnnotation(RequestBody.class)
            || parameter.hasParameterAnnotation(RequestPart.class)
            || HttpEntity.class.isAssignableFrom(parameter.getParameterType()))
        && isHeldBy(parameter);
  }

  static boolean isBox(MethodParameter parameter) {
    return contentOf(parameter).toClass() == BoundingBox.class;
  }

  static boolean takesBody(HandlerMethod method) {
    return Arrays.stream(method.getMethodParameters()).anyMatch(GeoJsonTypes::isBody);
  }

  /** Whether the mapping of a method or of its class names these media types itself. */
  static boolean declares(HandlerMethod method, Function<RequestMapping, String[]> types) {
    return Stream.of(
            method.getMethodAnnotation(RequestMapping.class),
            AnnotatedElementUtils.findMergedAnnotation(method.getBeanType(), RequestMapping.class))
        .anyMatch(mapping -> mapping != null && types.apply(mapping).length > 0);
  }

  /** The declared type, without what Spring takes off before it reads or writes the value. */
  static ResolvableType contentOf(MethodParameter parameter) {
    ResolvableType type = ResolvableType.forMethodParameter(parameter);
    for (Class<?> wrapper : WRAPPERS) {
      type = wrapper.isAssignableFrom(type.toClass()) ? type.as(wrapper).getGeneric() : type;
    }
    return type;
  }

  private static boolean search(ResolvableType start) {
    Deque<ResolvableType> waiting = new ArrayDeque<>(List.of(start));
    Set<Type> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      ResolvableType type = waiting.remove();
      Class<?> raw = type.toClass();
      if (isObject(type) || raw == BoundingBox.class) {
        return true;
      }
      if (type.isArray()) {
        waiting.add(type.getComponentType());
      } else if (type.getType() != raw && seen.add(type.getType())) {
        waiting.addAll(List.of(type.getGenerics()));
      }
      if (!raw.getName().startsWith("java.") && seen.add(raw)) {
        partsOf(raw).map(ResolvableType::forType).forEach(waiting::add);
      }
    }
    return false;
  }

  private static Stream<Type> partsOf(Class<?> type) {
    JsonSubTypes listed = type.getAnnotation(JsonSubTypes.class);
    return Stream.<Stream<? extends Type>>of(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getDeclaredFields())
                .filter(GeoJsonTypes::isBound)
                .map(Field::getGenericType),
            Stream.ofNullable(type.getPermittedSubclasses()).flatMap(Arrays::stream),
            Stream.ofNullable(listed)
                .flatMap(all -> Arrays.stream(all.value()))
                .map(JsonSubTypes.Type::value))
        .flatMap(parts -> parts);
  }

  private static boolean isBound(Field field) {
    JsonIgnore ignore = field.getAnnotation(JsonIgnore.class);
    return !Modifier.isStatic(field.getModifiers())
        && !field.isSynthetic()
        && (ignore == null || !ignore.value());
  }
}
