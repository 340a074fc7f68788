package dev.geobridge.spring;

import static java.util.Objects.requireNonNullElse;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.finding.TextLocation;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;

/**
 * Why a mapper refused a body, in words that name none of the application's classes.
 *
 * @param pointer the value that the mapper was reading
 */
record MappingFault(Rule rule, String pointer, String message, long line, long column) {
  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

  static MappingFault ofText(Rule rule, String pointer, String message) {
    return new MappingFault(rule, pointer, message, 0, 0);
  }

  static MappingFault ofSyntax(String message, long line, long column) {
    // Jackson appends where an open bracket was, in words about its own settings.
    return new MappingFault(
        Rule.JSON_SYNTAX,
        "",
        message.replaceFirst("(?s) \\([\\w ]+ at \\[Source: .*", ""),
        line,
        column);
  }

  static MappingFault ofUnknownMember(String pointer) {
    return ofText(Rule.BAD_PROPERTIES, pointer, "This member is not known; leave it out");
  }

  /** A value that does not fit its type, or that a constructor or a setter refused. */
  static MappingFault ofValue(String pointer, @Nullable Class<?> expected, Throwable thrown) {
    Throwable cause = NestedExceptionUtils.getMostSpecificCause(thrown);
    // Other exceptions are accidents, whose messages are not meant for clients.
    String reason =
        cause instanceof IllegalArgumentException || cause instanceof DateTimeException
            ? cause.getMessage()
            : null;
    String message =
        expected == null
            ? requireNonNullElse(reason, "This value cannot be read")
            : "Expected " + kind(expected) + (reason == null ? "" : ": " + reason);
    return ofText(Rule.BAD_PROPERTIES, pointer, message);
  }

  /** One step of a JSON Pointer (RFC 6901). */
  static String step(Object nameOrIndex) {
    return "/" + nameOrIndex.toString().replace("~", "~0").replace("/", "~1");
  }

  Finding toFinding() {
    return Finding.of(rule, pointer, message)
        .withLocation(line > 0 && column > 0 ? new TextLocation(line, column, "", "") : null);
  }

  private static String kind(Class<?> declared) {
    Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(declared);
    if (WHOLE.contains(type)) {
      return "a whole number";
    } else if (Number.class.isAssignableFrom(type)) {
      return "a number";
    } else if (type == Boolean.class) {
      return "true or false";
    } else if (type == String.class) {
      return "a string";
    } else if (type.isEnum()) {
      return "one of the allowed values";
    } else if (Temporal.class.isAssignableFrom(type)) {
      return "a date or time";
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "an array";
    }
    return "another kind of value";
  }
}
