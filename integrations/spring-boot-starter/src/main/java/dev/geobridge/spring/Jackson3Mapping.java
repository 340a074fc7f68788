package dev.geobridge.spring;

import dev.geobridge.finding.Rule;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.PropertyBindingException;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;

/** The exceptions and the member names of Jackson 3. */
final class Jackson3Mapping implements JsonMapping {
  private final ObjectProvider<JsonMapper> mappers;

  Jackson3Mapping(ObjectProvider<JsonMapper> mappers) {
    this.mappers = mappers;
  }

  @Override
  public String converterName() {
    return "AbstractJacksonHttpMessageConverter";
  }

  @Override
  public @Nullable MappingFault faultOf(Throwable thrown) {
    if (!(thrown instanceof JacksonException jackson) || thrown instanceof JacksonIOException) {
      return null;
    }
    StringBuilder path = new StringBuilder();
    for (JacksonException.Reference step : jackson.getPath()) {
      if (step.getPropertyName() != null || step.getIndex() >= 0) {
        path.append(
            MappingFault.step(
                step.getPropertyName() != null ? step.getPropertyName() : step.getIndex()));
      }
    }
    String pointer = path.toString();
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof StreamConstraintsException limit) {
        return MappingFault.ofText(Rule.SIZE_LIMIT, pointer, limit.getOriginalMessage());
      } else if (cause instanceof StreamReadException syntax
          && !(cause instanceof InputCoercionException)) {
        TokenStreamLocation at =
            syntax.getLocation() == null ? TokenStreamLocation.NA : syntax.getLocation();
        return MappingFault.ofSyntax(syntax.getOriginalMessage(), at.getLineNr(), at.getColumnNr());
      }
    }
    return thrown instanceof PropertyBindingException
        ? MappingFault.ofUnknownMember(pointer)
        : MappingFault.ofValue(
            pointer,
            thrown instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null,
            thrown);
  }

  @Override
  public String memberName(Class<?> owner, String property) {
    JsonMapper mapper = mappers.getIfUnique();
    if (mapper == null) {
      return property;
    }
    JavaType type = mapper.constructType(owner);
    ClassIntrospector classes = mapper.deserializationConfig().classIntrospectorInstance();
    return classes
        .introspectForDeserialization(type, classes.introspectClassAnnotations(type))
        .findProperties()
        .stream()
        .filter(member -> member.getInternalName().equals(property))
        .map(BeanPropertyDefinition::getName)
        .findFirst()
        .orElse(property);
  }
}
