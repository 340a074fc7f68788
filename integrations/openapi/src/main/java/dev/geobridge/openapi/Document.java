package dev.geobridge.openapi;

import static io.swagger.v3.oas.models.Components.COMPONENTS_SCHEMAS_REF;
import static java.util.Objects.requireNonNull;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.jackson.ModelResolver;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.ComposedSchema;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The OpenAPI document that is being made: its components, and how its version spells a schema.
 * Each schema is made anew, since swagger-core and springdoc change what they are given.
 */
final class Document {
  private final ModelConverterContext context;
  private final boolean openapi31;

  Document(ModelConverterContext context) {
    this.context = context;
    // One instance of a converter may serve both versions, so only the chain can tell.
    boolean found = false;
    for (Iterator<ModelConverter> chain = context.getConverters(); chain.hasNext(); ) {
      found |= chain.next() instanceof ModelResolver resolver && resolver.isOpenapi31();
    }
    openapi31 = found;
  }

  /** A reference to a component. A new one is listed before it is filled, so it may hold itself. */
  Schema<Object> define(String name, Schema<Object> blank, Consumer<Schema<Object>> fill) {
    if (!context.getDefinedModels().containsKey(name)) {
      blank.setName(name);
      context.defineModel(name, blank);
      fill.accept(blank);
    }
    return reference(name);
  }

  /** What all converters together make of a type, as a reference if it is a component. */
  @Nullable Schema<?> resolve(AnnotatedType type) {
    Schema<?> schema = context.resolve(type.resolveAsRef(true));
    // A type that holds itself comes back as its unfinished component.
    return schema != null && schema.get$ref() == null && schema.getName() != null
        ? reference(schema.getName())
        : schema;
  }

  /** The component that a reference leads to, or else the schema itself. */
  Schema<?> follow(Schema<?> schema) {
    return schema.get$ref() == null
        ? schema
        : requireNonNull(context.getDefinedModels().get(nameOf(schema)));
  }

  static String nameOf(Schema<?> reference) {
    return reference.get$ref().substring(reference.get$ref().lastIndexOf('/') + 1);
  }

  private Schema<Object> reference(String name) {
    Schema<Object> schema = openapi31 ? new JsonSchema() : new Schema<>();
    schema.set$ref(COMPONENTS_SCHEMAS_REF + name);
    return schema;
  }

  Schema<Object> typed(String type) {
    return withType(new Schema<>(), type);
  }

  Schema<Object> array(Schema<?> items) {
    Schema<Object> schema = withType(new ArraySchema(), "array");
    schema.setItems(items);
    return schema;
  }

  /** An array of from {@code least} to {@code most} items. */
  Schema<Object> array(Schema<?> items, int least, int most) {
    Schema<Object> schema = array(items);
    schema.setMinItems(least);
    schema.setMaxItems(most);
    return schema;
  }

  Schema<Object> constant(String text) {
    Schema<Object> schema = typed("string");
    schema.addEnumItemObject(text);
    return schema;
  }

  Schema<Object> anyOf(Schema<?> first, Schema<?> second) {
    Schema<Object> schema = openapi31 ? new JsonSchema() : new ComposedSchema();
    schema.addAnyOfItem(first);
    schema.addAnyOfItem(second);
    return schema;
  }

  /** An object that {@link #addChoices} is to fill. */
  Schema<Object> union() {
    return withType(new ComposedSchema(), "object");
  }

  /** Makes a union one of these references, each under the value of its {@code type} member. */
  static void addChoices(Schema<?> union, Map<String, Schema<?>> choices) {
    Discriminator discriminator = new Discriminator().propertyName("type");
    choices.forEach(
        (type, reference) -> {
          union.addOneOfItem(reference);
          discriminator.mapping(type, reference.get$ref());
        });
    union.setDiscriminator(discriminator);
  }

  Schema<Object> objectOrNull(Schema<?> object) {
    if (openapi31) {
      return anyOf(object, typed("null"));
    }
    // In 3.0, "nullable" widens only the type beside it, so null needs a branch of its own too.
    Schema<Object> onlyNull = typed("object");
    onlyNull.setNullable(true);
    onlyNull.addEnumItemObject(null);
    Schema<Object> either = anyOf(object, onlyNull);
    either.setType("object");
    either.setNullable(true);
    return either;
  }

  /** swagger-core has a class for each kind of schema in 3.0, and one for all in 3.1. */
  private Schema<Object> withType(Schema<Object> in30, String type) {
    if (!openapi31) {
      in30.setType(type);
      return in30;
    }
    Schema<Object> schema = new JsonSchema();
    schema.addType(type);
    return schema;
  }

  static void addRequired(Schema<?> object, String name, Schema<?> member) {
    object.addProperty(name, member);
    object.addRequiredItem(name);
  }
}
