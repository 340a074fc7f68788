package dev.geobridge.spring;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.PropertyBindingException;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.geobridge.finding.Rule;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;

/** The exceptions and the member names of Jackson 2. */
final class Jackson2Mapping implements JsonMapping {
  private final ObjectProvider<ObjectMapper> mappers;

  Jackson2Mapping(ObjectProvider<ObjectMapper> mappers) {
    this.mappers = mappers;
  }

  @Override
  public String converterName() {
    return "AbstractJackson2HttpMessageConverter";
  }

  @Override
  public @Nullable MappingFault faultOf(Throwable thrown) {
    if (!(thrown instanceof JsonProcessingException)) {
      return null;
    }
    StringBuilder path = new StringBuilder();
    if (thrown instanceof JsonMappingException mapping) {
      for (JsonMappingException.Reference step : mapping.getPath()) {
        if (step.getFieldName() != null || step.getIndex() >= 0) {
          path.append(
              MappingFault.step(
                  step.getFieldName() != null ? step.getFieldName() : step.getIndex()));
        }
      }
    }
    String pointer = path.toString();
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof StreamConstraintsException limit) {
        return MappingFault.ofText(Rule.SIZE_LIMIT, pointer, limit.getOriginalMessage());
      } else if (cause instanceof JsonParseException syntax) {
        JsonLocation at = syntax.getLocation() == null ? JsonLocation.NA : syntax.getLocation();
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
    ObjectMapper mapper = mappers.getIfUnique();
    if (mapper == null) {
      return property;
    }
    return mapper
        .getDeserializationConfig()
        .introspect(mapper.constructType(owner))
        .findProperties()
        .stream()
        .filter(member -> member.getInternalName().equals(property))
        .map(BeanPropertyDefinition::getName)
        .findFirst()
        .orElse(property);
  }
}
