package dev.geobridge.internal.bind;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.SerializedName;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Gson from passing over what a class tells Jackson. On a record's components, {@code
 * JsonIgnore} and the name of a {@code JsonProperty} are honoured. Any other annotation that would
 * change a name or a value is refused.
 */
final class JacksonAnnotations implements ExclusionStrategy {
  /** Jackson 2 and 3 share this package. */
  private static final String SHARED = "com.fasterxml.jackson.annotation.";

  @Override
  public boolean shouldSkipField(FieldAttributes field) {
    return field.getDeclaringClass().isRecord()
        && field.getAnnotations().stream().anyMatch(JacksonAnnotations::ignores);
  }

  @Override
  public boolean shouldSkipClass(Class<?> type) {
    return false;
  }

  /** The name of the member that a field is bound to. */
  static String memberName(Field field) {
    SerializedName gsons = field.getAnnotation(SerializedName.class);
    if (gsons != null) {
      return gsons.value();
    }
    return Stream.of(field.getAnnotations())
        .filter(
            annotation ->
                field.getDeclaringClass().isRecord() && nameOf(annotation).equals("JsonProperty"))
        .map(annotation -> attribute(annotation, "value").toString())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(field.getName());
  }

  /**
   * Refuses a class that Gson would bind against the word of an annotation.
   *
   * @return a guard round Gson's adapter if that depends on the direction or the object, or else
   *     null
   */
  static <T> @Nullable TypeAdapter<T> check(Class<?> type, Supplier<TypeAdapter<T>> gsons) {
    Map<Method, Field> getters = new HashMap<>();
    String bypassedOnReading = null;
    List<Class<?>> ancestry = Ancestry.of(type).filter(c -> !Ancestry.isOfTheJdk(c)).toList();
    List<Field> bound =
        ancestry.stream()
            .flatMap(c -> Stream.of(c.getDeclaredFields()))
            .filter(JacksonAnnotations::isBound)
            .toList();
    for (AnnotatedElement place : ancestry.stream().flatMap(JacksonAnnotations::places).toList()) {
      for (Annotation annotation : place.getDeclaredAnnotations()) {
        if (isJacksons(annotation) && !isMet(annotation, place, bound)) {
          throw refusal(type, annotation.annotationType().getSimpleName());
        }
        String name = nameOf(annotation);
        if (name.equals("JsonProperty")
            && place instanceof Method getter
            && getter.getParameterCount() == 0) {
          getters.put(
              getter,
              fieldOf(getter, annotation, bound)
                  .orElseThrow(() -> refusal(type, name + " on " + getter.getName() + "()")));
        } else if ((name.equals("JsonCreator") || name.equals("JsonProperty"))
            && isBypassed(annotation, place)) {
          bypassedOnReading = name;
        }
      }
    }
    // Gson calls a record's own accessors.
    getters
        .entrySet()
        .removeIf(
            getter ->
                type.isRecord() && getter.getKey().getName().equals(getter.getValue().getName()));
    return getters.isEmpty() && bypassedOnReading == null
        ? null
        : new JacksonAccessors<>(gsons.get(), type, getters, bypassedOnReading).nullSafe();
  }

  static IllegalArgumentException refusal(Class<?> type, String annotation) {
    return new IllegalArgumentException(
        type.getName()
            + " has Jackson's @"
            + annotation
            + ", which Gson would ignore; to bind it by Jackson, use a TypedFeature in a mapper that has the GeoBridgeModule");
  }

  /** The field that Gson writes under the name of this getter's property. */
  private static Optional<Field> fieldOf(Method getter, Annotation property, List<Field> bound) {
    Object name = attribute(property, "value");
    return bound.stream()
        .filter(
            field -> name.equals("") ? isAccessor(getter, field) : name.equals(memberName(field)))
        .findFirst();
  }

  /**
   * Whether this is on a creator or a setter that Gson never calls: any but a record's canonical
   * one.
   */
  private static boolean isBypassed(Annotation annotation, AnnotatedElement place) {
    AnnotatedElement owner =
        place instanceof Parameter parameter ? parameter.getDeclaringExecutable() : place;
    if (!(owner instanceof Executable call) || call.getDeclaringClass().isEnum()) {
      return false;
    }
    RecordComponent[] components = call.getDeclaringClass().getRecordComponents();
    boolean canonical =
        call instanceof Constructor<?>
            && components != null
            && Arrays.equals(
                call.getParameterTypes(),
                Stream.of(components).map(RecordComponent::getType).toArray());
    String mode =
        nameOf(annotation).equals("JsonCreator") ? attribute(annotation, "mode").toString() : "";
    return !mode.equals("DISABLED") && (!canonical || mode.equals("DELEGATING"));
  }

  private static boolean isAccessor(Method method, Field field) {
    return Pattern.compile(
            "(get|is|set)?" + Pattern.quote(field.getName()), Pattern.CASE_INSENSITIVE)
        .matcher(method.getName())
        .matches();
  }

  private static Stream<AnnotatedElement> places(Class<?> type) {
    List<AnnotatedElement> places = new ArrayList<>(List.of(type));
    places.addAll(List.of(type.getDeclaredFields()));
    for (Executable[] calls : List.of(type.getDeclaredMethods(), type.getDeclaredConstructors())) {
      for (Executable call : calls) {
        places.add(call);
        places.addAll(List.of(call.getParameters()));
      }
    }
    return places.stream();
  }

  /** Whether binding these fields does what the annotation asks. */
  private static boolean isMet(Annotation annotation, AnnotatedElement place, List<Field> bound) {
    Stream<Field> fields = bound.stream().filter(field -> concerns(place, field));
    return switch (nameOf(annotation)) {
      case "JsonIgnore" -> !ignores(annotation) || fields.findAny().isEmpty();
      case "JsonProperty" -> {
        Object name = attribute(annotation, "value");
        yield attribute(annotation, "access").toString().matches("AUTO|READ_WRITE")
            && fields.anyMatch(field -> name.equals("") || name.equals(memberName(field)));
      }
      case "JsonIgnoreProperties" -> ((String[]) attribute(annotation, "value")).length == 0;
      case "JsonCreator" -> !((Executable) place).getDeclaringClass().isEnum();
      case "JsonInclude", "JsonPropertyOrder", "JsonPropertyDescription", "JsonClassDescription" ->
          true;
      default -> false;
    };
  }

  /** Whether an annotation in this place may be about the field. */
  private static boolean concerns(AnnotatedElement place, Field field) {
    if (place instanceof Method method && field.getDeclaringClass().isRecord()) {
      return isAccessor(method, field);
    }
    // Another class's getter may give any field, and a parameter's name is seldom compiled in.
    return !(place instanceof Field) || place.equals(field);
  }

  private static boolean isBound(Field field) {
    return field.isEnumConstant()
        || ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
            && !new JacksonAnnotations().shouldSkipField(new FieldAttributes(field)));
  }

  private static boolean ignores(Annotation annotation) {
    return nameOf(annotation).equals("JsonIgnore") && attribute(annotation, "value").equals(true);
  }

  /** Each of Jackson's annotations bears a mark, as does a user's that bundles some. */
  private static boolean isJacksons(Annotation annotation) {
    return Stream.of(annotation.annotationType().getAnnotations())
        .anyMatch(mark -> nameOf(mark).startsWith("JacksonAnnotation"));
  }

  /** The simple name of an annotation of the shared package, or else the full name. */
  private static String nameOf(Annotation annotation) {
    return annotation.annotationType().getName().replace(SHARED, "");
  }

  private static Object attribute(Annotation annotation, String name) {
    try {
      return annotation.annotationType().getMethod(name).invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot read " + annotation, e);
    }
  }
}
